VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo development)
GOOS ?= $(shell go env GOOS)
GOARCH ?= $(shell go env GOARCH)
FUZZ_TIME ?= 10m
# The commits whose API stays, the latest last.
RELEASED := 36cf432 e25f015

NPM_PACKAGES := @mdn/browser-compat-data@8.1.9 axe-core@4.14.1 typescript@7.1.2
NPM := .cache/npm/installed
TSC := .cache/npm/node_modules/.bin/tsc --noEmit --strict --checkJs --target es2022
LINT_VERSION := v2.15.0
LINT := .cache/golangci-lint-$(LINT_VERSION)/golangci-lint
HOST := GOOS= GOARCH=
WASM := GOOS=js GOARCH=wasm
APICHECK := go -C .ci/apicheck
RELEASE = release/lacuna-$(VERSION)-$(GOOS)-$(GOARCH)
COMMAND = lacuna$(if $(filter windows,$(GOOS)),.exe)
STAMP = -X example.com/lacuna/core.version=$(VERSION)
BUILD = CGO_ENABLED=0 go build -tags site -trimpath -ldflags '-s -w $(STAMP)'

.PHONY: run build site carried-site package test test-native test-wasm test-browser test-proofs test-exports \
	lint lint-go lint-js lint-api api-listing golden widths atlas bench fuzz screenshots tools

run: build
	bin/$(COMMAND) serve

build: carried-site
	$(BUILD) -o bin/$(COMMAND) ./cmd/lacuna

site:
	rm -rf dist
	$(HOST) go run -ldflags '$(STAMP)' ./web/sitebuilder dist

carried-site: site
	rm -rf cmd/lacuna/site && cp -R dist cmd/lacuna/site

package: carried-site
	rm -rf $(RELEASE) && mkdir -p $(RELEASE)
	$(BUILD) -o $(RELEASE)/$(COMMAND) ./cmd/lacuna
	cp -R README.md docs $(RELEASE)
	cp -R dist $(RELEASE)/site
	$(HOST) go run ./web/packager $(GOOS) $(GOARCH) $(RELEASE)
	rm -r $(RELEASE)

test: test-native test-wasm test-browser test-proofs

# Vetting is left to lint, which would otherwise do it all again.
test-native:
	go test -vet=off $$(go list ./... | grep -v /browsertest)
	$(APICHECK) test -vet=off .

# Go's WebAssembly runner has little room for the environment, so it gets next to none.
# Properties get their hundred cases natively, where they take a fifth of the time.
# With -trimpath, they share their compiled packages with the engine.
test-wasm: tools
	$(WASM) go test -vet=off -trimpath -exec "env -i RAPID_CHECKS=8 'PATH=$$PATH' '$$(go env GOROOT)/lib/wasm/go_js_wasm_exec'" ./core/...

# These tests build the site themselves, which Go's test cache cannot see.
test-browser: tools $(NPM)
	go test -vet=off -count=1 ./web/browsertest

# The atlas calls some ideals impossible on the word of Singular.
test-proofs: tools
	go test -vet=off -count=1 -tags exports ./core/atlas -run Outside

test-exports: tools
	go test -count=1 -tags exports ./... -run 'Outside'

lint: lint-go lint-js lint-api

# golangci-lint runs go vet's analyzers too.
lint-go: $(LINT)
	$(LINT) run --build-tags exports
	$(WASM) $(LINT) run ./wasm/...
	cd .ci/apicheck && $(abspath $(LINT)) run

lint-js: $(NPM)
	$(TSC) --lib es2022,dom,dom.iterable web/static/*.js
	$(TSC) --lib es2022,dom web/bench/*.js

lint-api:
	$(APICHECK) run . ../.. $(RELEASED:%=released/%.zip)

api-listing:
	rm -rf .cache/released && mkdir -p .cache/released
	git archive $(lastword $(RELEASED)) | tar -x -C .cache/released
	$(APICHECK) run . -write ../../.cache/released released/$(lastword $(RELEASED)).zip

golden:
	UPDATE_GOLDEN=1 go test -count=1 ./app/... -run Golden

widths:
	UPDATE_GOLDEN=1 go test -count=1 ./app/internal/scene -run Widths

bench: tools
	@go run ./web/bench $(BENCH_FLAGS)

# As in: make atlas GAMMA=4,7 TRIES=500000 LIMIT=60. It goes on from what the data file records.
atlas:
	go run ./core/atlas/internal/generate $(if $(LIMIT),-seconds $(LIMIT)) $(if $(TRIES),-tries $(TRIES)) $(GAMMA)

# Go fuzzes one target at a time.
fuzz:
	set -e; for file in $$(grep -rl --include='*_test.go' '^func Fuzz' app core); do \
		for target in $$(sed -n 's/^func \(Fuzz[A-Za-z0-9_]*\).*/\1/p' $$file); do \
			go test ./$$(dirname $$file) -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZ_TIME); \
		done; \
	done

screenshots: tools
	go run ./web/screenshots docs/images

tools:
	@.ci/tools

$(NPM): Makefile | tools
	npm install --prefix $(@D) --no-save --no-audit --no-fund --ignore-scripts $(NPM_PACKAGES)
	touch $@

# It runs once, so a quick build matters more than a quick linter.
$(LINT):
	GOBIN=$(abspath $(@D)) CGO_ENABLED=0 go install -ldflags='-s -w' -gcflags='all=-l -dwarf=false' \
		github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
