VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo development)
NPM_PACKAGES := axe-core@4.14.1 typescript@7.1.2
NPM := .cache/npm/installed
LINT_VERSION := v2.15.0
LINT := .cache/golangci-lint-$(LINT_VERSION)/golangci-lint
WASM := GOOS=js GOARCH=wasm
RELEASE = lacuna-$(VERSION)-$(shell go env GOOS)-$(shell go env GOARCH)
FUZZ_TIME ?= 10m

.PHONY: run build site test test-exports lint bench fuzz screenshots package tools

run: build
	bin/lacuna serve

build: site
	rm -rf cmd/lacuna/site && cp -R dist cmd/lacuna/site
	CGO_ENABLED=0 go build -tags site -trimpath -ldflags '-s -w -X main.version=$(VERSION)' -o bin/lacuna ./cmd/lacuna

site:
	rm -rf dist
	GOOS= GOARCH= go run ./web/sitebuilder dist

# The browser tests build the site themselves, which Go's test cache cannot see.
# Go's WebAssembly runner has little room for the environment, so it gets none.
test: tools $(NPM)
	go test $$(go list ./... | grep -v /browsertest)
	$(WASM) go test -exec "env -i 'PATH=$$PATH' '$$(go env GOROOT)/lib/wasm/go_js_wasm_exec'" ./core/...
	go test -count=1 ./web/browsertest

test-exports: tools
	go test -count=1 -tags exports ./app/export ./web/browsertest -run 'Outside'

lint: tools $(LINT) $(NPM)
	go vet -tags exports ./...
	$(WASM) go vet ./wasm/... ./app/... ./core/...
	$(LINT) run --build-tags exports
	$(WASM) $(LINT) run ./wasm/...
	.cache/npm/node_modules/.bin/tsc --noEmit --strict --checkJs --target es2022 --lib es2022,dom,dom.iterable web/static/*.js
	.cache/npm/node_modules/.bin/tsc --noEmit --strict --checkJs --target es2022 --lib es2022,dom web/bench/*.js

bench: tools
	@go run ./web/bench $(BENCH_FLAGS)

fuzz:
	go test ./core/parse -run '^$$' -fuzz FuzzList -fuzztime $(FUZZ_TIME)
	go test ./app -run '^$$' -fuzz FuzzReadLink -fuzztime $(FUZZ_TIME)

screenshots: tools
	go run ./web/screenshots docs/images

package: build
	rm -rf release/$(RELEASE) && mkdir -p release/$(RELEASE)
	cp -R bin/lacuna README.md docs release/$(RELEASE)
	cp -R dist release/$(RELEASE)/site
	tar -czf release/$(RELEASE).tar.gz -C release $(RELEASE)
	rm -r release/$(RELEASE)

tools:
	@.ci/tools

$(NPM): Makefile | tools
	npm install --prefix $(@D) --no-save --no-audit --no-fund --ignore-scripts $(NPM_PACKAGES)
	touch $@

# It runs once, so a quick build matters more than a quick linter.
$(LINT):
	GOBIN=$(abspath $(@D)) CGO_ENABLED=0 go install -ldflags='-s -w' -gcflags='all=-l -dwarf=false' \
		github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
