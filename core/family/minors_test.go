package family

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// read takes each generator as its coefficients of a⁰, a¹, ….
func read(texts ...string) generators {
	var curve [][]poly.Poly
	for _, text := range texts {
		curve = append(curve, sample.Read(text))
	}
	return newGenerators(curve)
}

func summary(f Family) []string {
	var lines []string
	for _, o := range append([]Outcome{f.Generic}, f.Exceptional...) {
		line := fmt.Sprint(o.Condition, ", ", o.Drops, ": index ", o.Index)
		if o.Index == 1 {
			line += fmt.Sprint(o.Differentials.Semigroup().Generators(), o.NonExact())
		}
		lines = append(lines, line)
	}
	return lines
}

// Too low a bound on a degree or a size would show at a prime and a point that the interpolation has not seen.
func TestMinorsHoldAtAFreshPrime(t *testing.T) {
	const p, elsewhere = modular.Prime(100_000_007), 123456
	for _, texts := range [][]string{
		{"t^4-3t^3+9t, 5t^2", "2t^7-8t^5+t^2, t^7-t"},
		{"t^4+t^2, t^3", "t^6+t^3, 0, 1000t^5"},
		{"t^3, t^2", "t^7+t^4, t^5", "t^8-t^2"},
		{"t^5+t^4", "t^6, t^4"},
	} {
		fs := read(texts...)
		r := sample.Must(fs.modulo(p))
		// The traces of special members give all others skew rows.
		for _, a := range []uint32{elsewhere, 0, 1} {
			member, _ := r.at(a)
			s := sample.Must(newStratum(t.Context(), fs, sample.Must(findTraces(t.Context(), member, defaultLimits.maxEntries))))
			sample.Equal(t, "error", s.complete(t.Context(), fs), nil)
			member, _ = r.at(elsewhere)
			for module, known := range s.minors {
				var want []string
				for j, b := range known.Bounds {
					image, _ := p.Image(sample.Must(known.Minor(t.Context(), j)).Shift(b.Order))
					if len(image) > 0 {
						want = append(want, fmt.Sprint(b.Position, p.At(image, elsewhere)))
					}
				}
				values, ok := member.Follow(s.of[module])
				sample.Equal(t, "followed", ok, true)
				var got []string
				for _, value := range values {
					got = append(got, fmt.Sprint(value.Position, value.Residue))
				}
				sample.Equal(t, texts[0], got, want)
			}
		}
	}
}

// primesBelow are in ascending order, from 2.
func primesBelow(n modular.Prime) (primes []modular.Prime) {
	for p := modular.Prime(2); p < n; p++ {
		if !slices.ContainsFunc(primes, func(q modular.Prime) bool { return p%q == 0 }) {
			primes = append(primes, p)
		}
	}
	return primes
}

func TestSmallPrimesChangeNoAnswer(t *testing.T) {
	for _, texts := range [][]string{
		{"t^3-t", "t^4, t"},
		{"t^3+t^2", "t^4-2t^5+t, 0, t^5"},
		{"t^4+t^2", "t^6-2t^3, 0, t^3"},
		{"t^3+t^2", "t^4+t, t^2", "t^5-t^2, 0, 3t"},
		{"t^4-3t^3+t", "t^5+2t^4-t, t^2"},
		{"t^5+t^4", "t^7+t, t^5"},
	} {
		fs := read(texts...)
		ctx, unlucky := sample.WithPrimes(t.Context(), primesBelow(400)...)
		got := sample.Must(solve(ctx, fs, defaultLimits))
		sample.Equal(t, fmt.Sprint(texts), summary(got), summary(sample.Must(solve(t.Context(), fs, defaultLimits))))
		unlucky.Includes(t, fmt.Sprint(texts), 2, 3)
	}
}

func TestAPrimeThatProposesWrongGenericTracesIsRefused(t *testing.T) {
	const p = 1009
	for about, texts := range map[string][]string{
		"a degree": {"1009t^3+t^2", "t^4+t, t^2"},
		"Γ":        {"t^4+t^2", "t^6+t, 1009t^5"},
		"Ω":        {"t^3+1009t", "t^4+t^2, t^3"},
	} {
		s := &stratification{fs: read(texts...), maxEntries: defaultLimits.maxEntries}
		want, _, err := s.findGeneric(t.Context())
		sample.Equal(t, "error", err, nil)
		ctx, unlucky := sample.WithPrimes(t.Context(), p)
		got, _, err := s.findGeneric(ctx)
		sample.Equal(t, "error", err, nil)
		sample.Equal(t, about, got.equal(want.traces), true)
		unlucky.Includes(t, about, p)
	}
}

func TestAPrimeThatProposesWrongSpecialTracesIsRefuted(t *testing.T) {
	// In (t³, t⁴ + (a² − 2)·t² + 1009·t), a root of a² − 2 modulo 1009 gives the monomial curve.
	const p = 1009
	fs, f := read("t^3", "t^4-2t^2+1009t, 0, t^2"), sample.Read("t^2-2")[0]
	s := &stratification{fs: fs, maxEntries: defaultLimits.maxEntries}
	_, _, err := s.findGeneric(t.Context())
	sample.Equal(t, "error", err, nil)

	r := sample.Must(fs.modulo(p))
	member, _ := r.at(sample.Must(r.rootsOf(t.Context(), f))[0])
	proposed := sample.Must(findTraces(t.Context(), member, s.maxEntries))
	sample.Equal(t, "proposed", proposed.outcome.NonExact(), nil)

	ctx, _ := sample.WithPrimes(t.Context(), p)
	for name, classify := range map[string]func(context.Context, poly.Poly) error{"irreducible": s.classifyIrreducible, "by minors": s.classifyByMinors} {
		s.parts = nil
		sample.Equal(t, name, classify(ctx, f), nil)
		sample.Equal(t, name, len(s.parts), 1)
		sample.Equal(t, name, s.parts[0].NonExact(), []int{0, 4})
	}

	test := newResultantTest(f, sample.Must(newStratum(t.Context(), fs, proposed)), s.generic)
	test.add(p, member)
	sample.Equal(t, "after the unlucky prime", []bool{test.isProved(), test.isRefuted}, []bool{false, false})
	r = sample.Must(fs.modulo(1031))
	member, _ = r.at(sample.Must(r.rootsOf(t.Context(), f))[0])
	test.add(1031, member)
	sample.Equal(t, "after a lucky one", test.isRefuted, true)
}

func TestMinorsSplitAPolynomialThatIsNotFactored(t *testing.T) {
	fs := read("t^3-3t", "t^4, t^2")
	s := &stratification{fs: fs, maxEntries: defaultLimits.maxEntries}
	sample.Equal(t, "error", s.classifyByMinors(t.Context(), sample.Read("(t+3)(t^2+8t+12)(t^2+1)")[0]), nil)
	var got []string
	for _, part := range s.parts {
		got = append(got, fmt.Sprint(part.Condition.Monic(), " ", part.NonExact()))
	}
	slices.Sort(got)
	sample.Equal(t, "parts", got, []string{"t+3 [1 4]", "t^2+1 [0 1 4]", "t^2+8*t+12 [4]"})
}

func TestTablesTakeOverWhenTheMatrixIsTooLarge(t *testing.T) {
	fs := read("t^4+t^3", "t^5, t^3")
	var stages []string
	ctx := progress.With(t.Context(), func(stage string, _, _ int) {
		if !slices.Contains(stages, stage) {
			stages = append(stages, stage)
		}
	})
	got := sample.Must(solve(ctx, fs, limits{quickSide: defaultLimits.quickSide, maxEntries: 50}))
	sample.Equal(t, "first stages", stages[:2], []string{"solving one member, row", "solving the generic curve, row"})
	sample.Equal(t, "no minor was sampled", slices.Contains(stages, "finding special values"), false)
	sample.Equal(t, "outcomes", summary(got), summary(sample.Must(solve(t.Context(), fs, defaultLimits))))

	// Here the tables first give up on their budget.
	_, err := coverByTables(t.Context(), fs, &budget{20 * 20 * 20 / 4})
	sample.Equal(t, "over budget", errors.Is(err, errBudget), true)
	sample.Equal(t, "outcomes", summary(sample.Must(solve(t.Context(), fs, limits{maxEntries: 50}))), summary(got))
}

// countdown is a context that ends once it has been asked so many times.
type countdown struct {
	context.Context
	left *int
}

func (c countdown) Err() error {
	if *c.left == 0 {
		return context.Canceled
	}
	*c.left--
	return nil
}

func TestStoppingAnywhereGivesTheErrorOrTheAnswer(t *testing.T) {
	fs := read("t^3+t^2", "t^4-2t^5+t, 0, t^5", "t^6+t^2")
	for _, within := range []limits{defaultLimits, {quickSide: defaultLimits.quickSide}} {
		const plenty = 1 << 30
		left := plenty
		want := summary(sample.Must(solve(countdown{t.Context(), &left}, fs, within)))
		asked := plenty - left
		for stop := 0; stop < asked; stop += 1 + asked/97 {
			left = stop
			got, err := solve(countdown{t.Context(), &left}, fs, within)
			if !errors.Is(err, context.Canceled) {
				sample.Equal(t, "error", err, nil)
				sample.Equal(t, fmt.Sprint("stopped at ", stop), summary(got), want)
			}
		}
	}
}
