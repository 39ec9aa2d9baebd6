package core_test

import (
	"context"
	"testing"

	"example.com/lacuna/core"
)

// watchful counts how often it is asked whether it has ended.
type watchful struct {
	context.Context
	looks int
}

func (w *watchful) Err() error {
	w.looks++
	return nil
}

// Each of these loops takes seconds at the limits of the input, so each round must look at the context.
func TestLongLoopsHeedTheContext(t *testing.T) {
	branch := func(ctx context.Context, a *core.Analysis) { _, _ = a.Branch(ctx) }
	algebra := func(ctx context.Context, a *core.Analysis) { _, _ = a.Algebra(ctx) }
	for name, c := range map[string]struct {
		request core.Request
		work    func(context.Context, *core.Analysis)
		rounds  int
	}{
		"moving a module to an irrational centre": {core.Request{Curve: core.Polynomials{"t"}, Module: core.Polynomials{"t^40"}, At: "sqrt(2)"}, branch, 40},
		"writing a curve in its inner polynomial": {core.Request{Curve: core.Polynomials{"(t^2+t)^40", "(t^2+t)^41"}}, algebra, 81},
	} {
		analysis, err := core.Open(t.Context(), c.request)
		if err != nil {
			t.Fatal(err)
		}
		ctx := &watchful{Context: t.Context()}
		if c.work(ctx, analysis); ctx.looks < c.rounds {
			t.Errorf("%s: %d looks in %d rounds", name, ctx.looks, c.rounds)
		}
	}
}
