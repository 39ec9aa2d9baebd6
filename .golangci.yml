version: "2"
linters:
  default: standard
  enable: [errorlint, misspell, nilerr, unconvert, unparam, usetesting, wastedassign]
  exclusions:
    rules:
      # The wrappers that keep the released API use each other, and are tested.
      - path: (deprecated[a-z_]*|_test)\.go$
        linters: [staticcheck]
        text: SA1019
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
