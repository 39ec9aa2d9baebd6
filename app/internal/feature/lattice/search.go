package lattice

import (
	"context"

	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/core/atlas"
)

var (
	// Search looks for a curve with the present Γ and a given ideal.
	Search = model.Kind[SearchJob, SearchAnswer]{Name: "search"}
	// Survey looks for any that the atlas leaves open, while the page is idle.
	Survey = model.Kind[SearchJob, SearchAnswer]{Name: "survey"}
)

// SearchJob holds a curve to vary, and the generators of the ideal, if one is sought.
type SearchJob struct {
	model.Input
	Ideal []int `json:",omitzero"`
}

// SearchAnswer lists what was met on the way.
type SearchAnswer struct{ Found []Found }

func search(ctx context.Context, w *model.Work, job SearchJob, publish func(SearchAnswer)) (answer SearchAnswer, err error) {
	if err := w.Open(ctx, job.Input); err != nil {
		return answer, err
	}
	s, err := subject.Of(ctx, w.Analysis)
	if err != nil {
		return answer, err
	}
	quest := atlas.Quest{Semigroup: s.Semigroup(), Model: s.Curve}
	if s.Branch != nil {
		quest.Setting = atlas.Orders
	}
	if job.Ideal != nil {
		quest.Target = new(quest.Semigroup.Ideal(job.Ideal...))
		if known, err := atlas.Witness(ctx, quest.Setting, *quest.Target); err != nil || known.Curve != nil && known.Extension == "" {
			return SearchAnswer{[]Found{{known.Curve, job.Ideal}}}, err
		}
	}
	err = atlas.Search(ctx, quest, func(entry atlas.Entry) {
		answer.Found = append(answer.Found, Found{entry.Curve, atlas.Ideal(quest.Semigroup, entry.NonExact).Generators()})
		publish(answer)
	})
	return answer, err
}

// take keeps what a search has found since it was last heard of.
func (f *Feature) take(m *model.Model, result model.Result[SearchAnswer]) {
	if result.Serial > f.taken {
		f.taken = result.Serial
		for _, found := range result.Answer.Found {
			f.finds.add(m.Picture(), found)
		}
	}
}

// survey keeps the first curve seen with this Γ as its model, so that a slider does not start it again.
func (f *Feature) survey(m *model.Model) {
	if p := m.Picture(); f.tally.Open == 0 || atlas.Covers(settingOf(p), p.Semigroup) || m.Approximate || m.Moving {
		return
	}
	if f.model == nil {
		f.model = new(m.Input)
	}
	f.take(m, Survey.Want(m, SearchJob{Input: *f.model}, model.Patient))
}

// find loads a curve with the selected ideal as soon as there is one.
func (f *Feature) find(m *model.Model) {
	if ideal, ok := Selected(m); ok && !ideal.Equal(m.Picture().Differentials) && f.finds.entry(m.Picture(), ideal).Status != atlas.Impossible {
		f.target, f.SearchNote, f.hovered = ideal.Generators(), "", nil
		m.Forget(Search.Name)
	}
}

func (f *Feature) seek(m *model.Model) {
	p := m.Picture()
	ideal := p.Semigroup.Ideal(f.target...)
	if job, ok := f.previewJob(m, ideal); ok {
		if preview := Preview.Want(m, job, model.Prompt); preview.Serial > 0 {
			f.load(m, preview.Answer)
		}
		return
	}
	result := Search.Want(m, SearchJob{m.Input, f.target}, model.Prompt)
	if f.take(m, result); f.finds.entry(p, ideal).Curve != nil {
		m.PlanAgain()
	} else if result.Done {
		f.target, f.SearchNote = nil, "The search found no curve with this ideal. That does not prove that there is none."
		m.PlanAgain()
	}
}

func (f *Feature) load(m *model.Model, curve PreviewAnswer) {
	centre := middle(m, Ideal.Get(m))
	input.Replace(m, curve.Curve, curve.Extension)
	Around.Set(m, centre) // the pointer may still rest on the node
	if m.At != "" {
		m.At = "0"
	}
	f.loaded = true
	m.Focus("lattice-frame")
	m.PlanAgain()
}
