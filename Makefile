VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo development)
LINT_VERSION := v2.15.0
LINT := .cache/golangci-lint-$(LINT_VERSION)/golangci-lint
WASM := GOOS=js GOARCH=wasm

.PHONY: build test lint

build:
	go build -trimpath -ldflags '-X main.version=$(VERSION)' -o bin/lacuna ./cmd/lacuna

test:
	go test ./...

lint: $(LINT)
	go vet ./...
	$(WASM) go vet ./app/... ./core/...
	$(LINT) run

$(LINT):
	GOBIN=$(abspath $(@D)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
