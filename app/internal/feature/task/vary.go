package task

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/core"
	"example.com/lacuna/core/atlas"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// varying finds another task of like difficulty. The same seed gives the same one.
var varying = model.Kind[varyJob, variation]{Name: "variant"}

type varyJob struct {
	Job
	Seed int
}

// variation has an empty Goal if none was found, and no Curve if that stays.
type variation struct {
	Curve []string `json:",omitzero"`
	Goal  string
}

func (f *Feature) takeVariant(m *model.Model) {
	seed := variant.Get(m) + 1
	result := varying.Want(m, varyJob{JobOf(m.Document, m.Input), seed}, model.Prompt)
	if !result.Done {
		return
	}
	f.varying = false
	if result.Answer.Goal == "" {
		m.Problem = cmp.Or(m.Problem, "No other task like this one was found.")
		return
	}
	m.Checkpoint()
	if curve := result.Answer.Curve; curve != nil {
		input.Replace(m, curve, "")
		m.At = map[bool]string{true: "0"}[m.At != ""]
	}
	// The author's words were about the other curve.
	Prompt.Reset(m)
	Goal.Set(m, result.Answer.Goal)
	variant.Set(m, seed)
	ForgetWork(m)
	m.PlanAgain()
}

func vary(ctx context.Context, w *model.Work, job varyJob, _ func(variation)) (variation, error) {
	const tries = 400
	a, _ := job.aim()
	random := rand.New(rand.NewPCG(uint64(job.Seed), 0))
	p, err := pictureOf(ctx, w, job.Input)
	if err != nil {
		return variation{}, err
	}
	if a.kind == Semigroup || a.kind == Ideal {
		return variation{Goal: a.otherTarget(p, random)}, nil
	}
	s, err := subject.Of(ctx, w.Analysis)
	if err != nil {
		return variation{}, err
	}
	own := sample{p, s.Curve}
	in := model.Input{Names: job.Names, Request: core.Request{Characteristic: job.Request.Characteristic, At: map[bool]string{true: "0"}[p.At != ""]}}
	for try := range tries {
		in.Request.Curve = own.neighbour(random)
		next, err := pictureOf(ctx, w, in)
		if ctx.Err() != nil {
			return variation{}, ctx.Err()
		}
		// A curve with the same answer will do, once the search has gone on for long.
		isNew := next.GammaKey != p.GammaKey || a.kind == NonExact && next.Key != p.Key || try > tries/2
		if err != nil || !next.HasGamma || !isNew {
			continue
		}
		if goal, ok := a.carriedOver(own, sample{next, w.Curve}, job.Goal, random); ok {
			return variation{in.Request.Curve, goal}, nil
		}
	}
	return variation{}, nil
}

// sample is a curve with its figures.
type sample struct {
	model.Picture
	curve []poly.Poly
}

func (s sample) value(f poly.Poly) int {
	if s.At != "" {
		return f.Order()
	}
	return f.Degree()
}

// neighbour returns a curve with as many terms, and degrees or orders close by.
func (s sample) neighbour(random *rand.Rand) (rows []string) {
	for _, f := range s.curve {
		lead := max(s.value(f)+random.IntN(5)-2, 2)
		g := poly.Q.Power(lead)
		for range min(f.TermCount(), 4) - 1 {
			exponent := 1 + random.IntN(lead-1)
			if s.At != "" {
				exponent += lead
			}
			g = g.AddScaled(big.NewRat([]int64{1, -1, 2, -2}[random.IntN(4)], 1), poly.Q.Power(exponent))
		}
		rows = append(rows, g.String())
	}
	return rows
}

// needsCancelling reports whether no single product of coordinates, or for a form of those and one differential, has the degree n.
func (s sample) needsCancelling(kind Kind, n int) bool {
	var values []int
	for _, f := range s.curve {
		if s.value(f) > 0 {
			values = append(values, s.value(f))
		}
	}
	if kind == Form {
		n++
	}
	_, isSum := semigroup.NewMonoid(values...).Factor(n)
	return !isSum
}

func (s sample) gainsGenerator() bool {
	return slices.ContainsFunc(s.Gamma, func(n int) bool { return s.needsCancelling(Function, n) })
}

// carriedOver returns the goal for the next curve, and whether that is of like difficulty.
func (a aim) carriedOver(own, next sample, goal string, random *rand.Rand) (string, bool) {
	genus, was := next.Semigroup.Genus(), own.Semigroup.Genus()
	if genus < max(was-2, 1) || genus > was+max(3, was/2) || next.gainsGenerator() != own.gainsGenerator() || len(next.Gamma) != len(own.Gamma) {
		return "", false
	}
	if !a.isTried() {
		isAlike := !own.HasOmega || next.HasOmega && (next.NonExact() == 0) == (own.NonExact() == 0)
		return goal, isAlike && a.fault(next.Picture) == ""
	}
	n := a.values[0]
	var alike []int
	for other := max(n-4, 1); other <= n+4; other++ {
		isMet := aim{kind: a.kind, values: []int{other}}.fault(next.Picture) == ""
		if isMet && next.needsCancelling(a.kind, other) == own.needsCancelling(a.kind, n) {
			alike = append(alike, other)
		}
	}
	if alike == nil {
		return "", false
	}
	return fmt.Sprintf("%s:%d", a.kind, alike[random.IntN(len(alike))]), true
}

// otherTarget returns another ideal of the same Γ that occurs, or a semigroup of nearly the same genus.
func (a aim) otherTarget(p model.Picture, random *rand.Rand) string {
	var others [][]int
	if target, isIdeal := a.target(); a.kind == Ideal && isIdeal {
		entries, _ := atlas.Entries(settingOf(p.At), target.Semigroup())
		for _, entry := range entries {
			ideal := atlas.Ideal(target.Semigroup(), entry.NonExact)
			if entry.Status == atlas.Occurs && entry.Extension == "" && !ideal.Equal(target) && !slices.Equal(ideal.Generators(), p.Omega) {
				others = append(others, ideal.Generators())
			}
		}
	} else if gamma, err := semigroup.New(a.values...); err == nil {
		for _, summary := range atlas.Semigroups() {
			isClose := max(summary.Genus-gamma.Genus(), gamma.Genus()-summary.Genus) <= 1
			if isClose && !slices.Equal(summary.Generators, gamma.Generators()) && !slices.Equal(summary.Generators, p.Gamma) {
				others = append(others, summary.Generators)
			}
		}
	}
	if others == nil {
		return ""
	}
	return string(a.kind) + ":" + link.Commas(others[random.IntN(len(others))])
}
