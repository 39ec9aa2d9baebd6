package worker

import (
	"context"
	"fmt"

	g "maragu.dev/gomponents"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/mathml"
	"example.com/lacuna/app/internal/panel"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

func (r *run) do(ctx context.Context) error {
	switch r.Job.Kind {
	case app.JobCount:
		return r.count(ctx)
	case app.JobText:
		return r.text(ctx)
	}
	if err := r.open(ctx); err != nil {
		return err
	}
	r.Partial = func(content g.Node) { _ = r.show(content, nil) }
	switch r.Job.Kind {
	case app.JobLive:
		return r.live(ctx)
	case app.JobWitness:
		return r.show(r.Witness(ctx))
	case app.JobTab:
		return r.tab(ctx)
	case app.JobSearch:
		return r.search(ctx)
	case app.JobPoints:
		return r.plot(ctx, true)
	case app.JobFamily:
		family, table, err := r.Family(ctx)
		r.answer.Family = family
		return r.show(table, err)
	}
	return fmt.Errorf("there is no job of kind %q", r.Job.Kind)
}

func (r *run) show(content g.Node, err error) error {
	if err == nil {
		r.answer.HTML, r.unsent = mathml.String(content), true
	}
	return err
}

func (r *run) tab(ctx context.Context) (err error) {
	if r.Job.Tab != app.TabSteps {
		return r.show(r.Tab(ctx))
	}
	algorithm := r.Job.Tools[app.ToolAlgorithm]
	replay := r.replays[algorithm]
	if replay == nil {
		if replay, err = panel.Record(ctx, r.Analysis, algorithm); err != nil {
			return err
		}
	}
	r.replays[algorithm], r.answer.Steps = replay, replay.Len()
	return r.show(r.Step(replay), nil)
}

func (r *run) count(ctx context.Context) error {
	gamma, err := semigroup.New(r.Job.Gamma...)
	if err == nil {
		r.answer.Count, err = app.CountOverIdeals(ctx, gamma.Exact(), app.PatientCount)
	}
	return err
}

func (r *run) search(ctx context.Context) error {
	const tries = 4000
	algebra, err := r.Analysis.Algebra(ctx)
	if err != nil {
		return err
	}
	found, err := curve.Search(ctx, algebra, algebra.Semigroup().Ideal(r.Job.Ideal...), tries)
	for _, realization := range found {
		r.answer.Found = append(r.answer.Found, app.Found{Curve: poly.Strings(realization.Curve), Ideal: realization.Ideal.Generators()})
	}
	r.answer.Text = fmt.Sprintf("None of %d curves tried has this ideal. That does not prove that there is none.", tries)
	return err
}
