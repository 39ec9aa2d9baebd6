package lattice

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/atlas"
	"example.com/lacuna/core/semigroup"
)

var statuses = map[atlas.Status]figure.Status{atlas.Open: figure.NotFound, atlas.Occurs: figure.Realized, atlas.Impossible: figure.RuledOut}

func settingOf(p model.Picture) atlas.Setting {
	if p.At != "" {
		return atlas.Orders
	}
	return atlas.Degrees
}

// finds holds the ideals that the atlas leaves open and this visit has seen, by their
// generators. One that is known only from a family or a slider has no curve.
type finds map[string]Found

// Found is a curve whose d(Ω) has the given generators.
type Found struct {
	Curve []string
	Ideal []int
}

// add keeps the first curve found for an ideal.
func (all finds) add(p model.Picture, found Found) {
	key := link.Commas(found.Ideal)
	if old, seen := all[key]; seen && old.Curve != nil || len(all) >= atlas.MaxIdeals {
		return
	}
	if _, seen := all[key]; seen || atlas.Lookup(settingOf(p), p.Semigroup.Ideal(found.Ideal...)).Status == atlas.Open {
		all[key] = found
	}
}

// gather adds the present curve, and the members of its family.
func (all finds) gather(m *model.Model) {
	p := m.Picture()
	own := Found{Ideal: p.Omega}
	if len(m.Parameters) == 0 && m.Extension == "" && !m.IsImplicit() && !m.IsGlued() && (p.At == "" || p.At == "0") {
		for _, row := range m.CurveRows() {
			own.Curve = append(own.Curve, m.Curve[row])
		}
	}
	all.add(p, own)
	for _, ideal := range familyIdeals(m) {
		all.add(p, Found{Ideal: ideal.Generators()})
	}
}

// familyIdeals returns those that members of the family have in this lattice.
func familyIdeals(m *model.Model) (ideals []semigroup.Ideal) {
	p, solved := m.Picture(), family.Current(m)
	if solved == nil {
		return nil
	}
	for _, outcome := range solved.Outcomes {
		if slices.Equal(outcome.Gamma, p.Gamma) && len(outcome.Omega) > 0 {
			ideals = append(ideals, p.Semigroup.Ideal(outcome.Omega...))
		}
	}
	return ideals
}

// entry returns all that is known of an ideal.
func (all finds) entry(p model.Picture, ideal semigroup.Ideal) atlas.Entry {
	entry := atlas.Lookup(settingOf(p), ideal)
	if entry.Status != atlas.Open || len(all) == 0 {
		return entry
	}
	if found, seen := all[link.Commas(ideal.Generators())]; seen {
		return atlas.Entry{NonExact: entry.NonExact, Status: atlas.Occurs, Curve: found.Curve}
	}
	return entry
}

// Count counts the over-ideals with more patience than a keystroke has.
var Count = model.Kind[CountJob, CountAnswer]{Name: "count"}

// CountJob holds the generators of Γ.
type CountJob struct{ Gamma []int }

// CountAnswer is exact, or a lower bound.
type CountAnswer struct{ OverIdeals semigroup.Count }

func count(ctx context.Context, _ *model.Work, job CountJob, _ func(CountAnswer)) (answer CountAnswer, err error) {
	gamma, err := semigroup.New(job.Gamma...)
	if err == nil {
		answer.OverIdeals, err = gamma.Exact().OverIdeals().Count(ctx, figure.PatientCount)
	}
	return answer, err
}

// Size returns the number of over-ideals, as far as they are counted.
func Size(m *model.Model) semigroup.Count {
	if counted := model.Find[*Feature](m).size; counted.Value != nil {
		return counted
	}
	return m.Picture().OverIdeals
}

// listed returns the number of over-ideals, if the atlas can list them all.
func listed(m *model.Model) (int, bool) {
	size := Size(m)
	if !size.Exact || size.Value.Cmp(big.NewInt(atlas.MaxIdeals)) > 0 {
		return 0, false
	}
	return int(size.Value.Int64()), true
}

// Tally shares out the over-ideals by what the atlas says of them.
var Tally = model.Kind[TallyJob, atlas.Counts]{Name: "tally"}

// TallyJob holds the generators of Γ.
type TallyJob struct {
	Setting atlas.Setting
	Gamma   []int
}

func tally(_ context.Context, _ *model.Work, job TallyJob, _ func(atlas.Counts)) (atlas.Counts, error) {
	gamma, err := semigroup.New(job.Gamma...)
	if err != nil {
		return atlas.Counts{}, err
	}
	entries, _ := atlas.Entries(job.Setting, gamma)
	return atlas.Count(entries), nil
}

// counts adds this visit's finds to the tally, and reports whether there is one.
func (f *Feature) counts() (atlas.Counts, bool) {
	counts := f.tally
	counts.Occur, counts.Open = counts.Occur+len(f.finds), counts.Open-len(f.finds)
	return counts, counts.Ideals > 0
}
