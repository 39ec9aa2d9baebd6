VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo development)
LINT_VERSION := v2.15.0
LINT := .cache/golangci-lint-$(LINT_VERSION)/golangci-lint
WASM := GOOS=js GOARCH=wasm
RELEASE = lacuna-$(VERSION)-$(shell go env GOOS)-$(shell go env GOARCH)

.PHONY: run build site test test-exports lint bench fuzz screenshots package chromium clean

run: build
	bin/lacuna serve

build: site
	rm -rf cmd/lacuna/site && cp -R dist cmd/lacuna/site
	CGO_ENABLED=0 go build -tags site -trimpath -ldflags '-s -w -X main.version=$(VERSION)' -o bin/lacuna ./cmd/lacuna

site:
	rm -rf dist
	GOOS= GOARCH= go run ./web/sitebuilder dist

test:
	go test ./...

lint: $(LINT)
	go vet ./...
	$(WASM) go vet ./wasm/... ./app/... ./core/...
	$(LINT) run
	$(WASM) $(LINT) run ./wasm/...

$(LINT):
	GOBIN=$(abspath $(@D)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
