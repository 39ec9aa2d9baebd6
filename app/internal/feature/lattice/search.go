package lattice

import (
	"context"
	"fmt"
	"slices"

	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// knowledge is what is proved of an ideal.
type knowledge struct {
	status figure.Status
	reason string
}

var theorems = map[curve.Obstruction]string{
	curve.NoLowDegree:         "Ruled out by the normal form: for $Γ = ⟨m, n⟩$, a curve with non-exact degrees has one below $m + n − 1$.",
	curve.NotQuasiHomogeneous: "Ruled out for plane curves by the normal form: if all degrees are exact, $Γ$ has two generators.",
	curve.TooFewNonExact:      `Ruled out for plane curves by the bound $"ne" ≥ 2^{h−1}$.`,
}

func known(p model.Picture, ideal semigroup.Ideal) knowledge {
	if theorem := curve.Obstruct(ideal, p.Plane); p.At == "" && theorem != curve.Unobstructed {
		return knowledge{figure.RuledOut, theorems[theorem]}
	}
	return knowledge{status: figure.NotFound}
}

// Search looks for a curve with the present Γ and a given ideal.
var Search = model.Kind[SearchJob, SearchAnswer]{Name: "search", Run: search}

// SearchJob holds the generators of the ideal.
type SearchJob struct {
	model.Input
	Ideal []int
}

// SearchAnswer lists what was met on the way, the target last. Text is for when it was not found.
type SearchAnswer struct {
	Found []Found
	Text  string
}

// Found is a curve whose d(Ω) has the given generators.
type Found struct {
	Curve []string
	Ideal []int
}

func search(ctx context.Context, w *model.Work, job SearchJob, _ func(SearchAnswer)) (answer SearchAnswer, err error) {
	const tries = 4000
	if err := w.Open(ctx, job.Input); err != nil {
		return answer, err
	}
	algebra, err := w.Algebra(ctx)
	if err != nil {
		return answer, err
	}
	found, err := curve.Search(ctx, algebra, algebra.Semigroup().Ideal(job.Ideal...), tries)
	for _, realization := range found {
		answer.Found = append(answer.Found, Found{poly.Strings(realization.Curve), realization.Ideal.Generators()})
	}
	answer.Text = fmt.Sprintf("None of %d curves tried has this ideal. That does not prove that there is none.", tries)
	return answer, err
}

func (f *Feature) remember(found Found) {
	const most = 500
	if key := model.Commas(found.Ideal); f.realized[key] == nil && len(f.realized) < most {
		f.realized[key] = found.Curve
	}
}

// find loads a curve with the selected ideal, searching if none is known.
func (f *Feature) find(m *model.Model) {
	ideal, ok := Selected(m)
	if !ok || m.At != "" {
		return
	}
	curve := f.realized[model.Commas(ideal.Generators())]
	if f.SearchNote = ""; curve == nil {
		f.target = ideal.Generators()
		m.Forget(Search.Name)
		return
	}
	input.Change(m, model.Event{}, "curve", func() { m.Curve, m.Parameters = slices.Clone(curve), nil })
	m.Do(model.Effect{Kind: model.NewHistoryEntry})
}

func (f *Feature) seek(m *model.Model) {
	result := Search.Want(m, SearchJob{m.Input, f.target}, model.Prompt)
	if !result.Done {
		return
	}
	found := result.Answer.Found
	for _, each := range found {
		f.remember(each)
	}
	if n := len(found); n > 0 && slices.Equal(found[n-1].Ideal, f.target) {
		f.realized[model.Commas(f.target)] = found[n-1].Curve
		f.find(m)
	} else {
		f.target, f.SearchNote = nil, result.Answer.Text
	}
	m.PlanAgain()
}
