package main

import (
	"context"
	"log"

	"example.com/lacuna/core"
	"example.com/lacuna/web/internal/browser"
)

// modules times a whole report with one operation in it, so the bases and the conductor are included.
func modules(ctx context.Context, tab *browser.Tab) {
	heading("on dense-12-18, with M = (t², t³)", "native", "Chromium", "memory")
	// The last two take a module that is nearly A, whose generators are far longer.
	for _, expression := range []string{"M + A", "M*Ω", "M ∩ A", "A : K[t]", "A : M", "A ∩ (x + 9, y + 5)", "(x + 9, y + 5) : (x + 9, y + 5)"} {
		run, report := timeReport(ctx, tab, core.Request{Curve: curveOf("dense-12-18"), Module: core.Polynomials{"t^2", "t^3"}, Evaluate: []string{expression}})
		if refusal := report.Evaluated[0].Error; refusal != nil {
			log.Panicf("%s is refused: %v", expression, refusal)
		}
		row("`"+expression+"`", run.native.String(), run.Time.String(), run.memory())
	}
}
