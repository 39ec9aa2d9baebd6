package core

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/internal/isomorphism"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

// ComparisonReport says whether the algebras of two curves are isomorphic over the
// algebraic closure of their field. An improper curve counts as its proper parametrization.
type ComparisonReport struct {
	Isomorphic bool `json:"isomorphic"`
	// Substitution, put for t in the first algebra, gives the second. It is written with
	// roots, or else with a letter α, of which Where then gives the equation.
	Substitution string `json:"substitution,omitempty"`
	Where        string `json:"where,omitempty"`
	// Differs names the first of semigroup, nonExact, singularities and basis that tells
	// the curves apart, and Reason says how, in a sentence.
	Differs string `json:"differs,omitempty"`
	Reason  string `json:"reason,omitempty"`
}

// Compared reads the curve of [Request.Compare], with the request's field, parameters and value of t.
func (a *Analysis) Compared(ctx context.Context) (*Analysis, error) {
	r := a.request
	other, err := Open(ctx, Request{Curve: r.Compare, Characteristic: r.Characteristic, Extension: r.Extension, Parameters: r.Parameters, At: r.At})
	return other, inCompared(err)
}

// inCompared makes a refusal one of the second curve.
func inCompared(err error) error {
	refused, ok := errors.AsType[*Error](err)
	if !ok {
		return err
	}
	moved := *refused
	moved.Field, moved.Message = "compare", strings.Replace(refused.Message, "the curve", "the curve to compare with", 1)
	return &moved
}

// Compare decides whether the curve is isomorphic to that of [Request.Compare]. It refuses
// with [CodeUnsupported] where it cannot decide, and says why.
func (a *Analysis) Compare(ctx context.Context) (ComparisonReport, error) {
	first, second, err := a.bothAlgebras(ctx)
	if err != nil {
		return ComparisonReport{}, err
	}
	own, other := first.Semigroup().Generators(), second.Semigroup().Generators()
	if !slices.Equal(own, other) {
		return ComparisonReport{Differs: "semigroup", Reason: fmt.Sprintf("The semigroups differ: ⟨%s⟩ against ⟨%s⟩.", listed(own), listed(other))}, nil
	}
	substitution, obstruction, err := isomorphism.Find(ctx, first, second)
	switch {
	case errors.Is(err, isomorphism.ErrUncentred):
		return ComparisonReport{}, refusal(CodeUnsupported, "compare",
			"The semigroups agree, but isomorphism is not decided: in this characteristic no single coefficient fixes the translation of t.")
	case err != nil:
		return ComparisonReport{}, err
	case obstruction == nil:
		return isomorphicBy(ctx, poly.FieldOf(first.Generators()...), substitution)
	}
	if a.Field.Characteristic() == 0 {
		if report, err := differingInvariant(ctx, first, second); err != nil || report.Differs != "" {
			return report, err
		}
	}
	if obstruction.OneSided {
		return ComparisonReport{Differs: "basis", Reason: fmt.Sprintf("Once t is centred, the basis element of degree %d has a term of degree %d in only one of them.", obstruction.Degree, obstruction.Term)}, nil
	}
	return ComparisonReport{Differs: "basis", Reason: fmt.Sprintf("Once t is centred, no scaling of t makes the bases agree as far as the term of degree %d in the element of degree %d.", obstruction.Term, obstruction.Degree)}, nil
}

// listed writes numbers between commas, and leaves out the end of a long list.
func listed(numbers []int) string {
	const most = 12
	text := strings.ReplaceAll(strings.Trim(fmt.Sprint(numbers[:min(len(numbers), most)]), "[]"), " ", ", ")
	if len(numbers) > most {
		text += ", …"
	}
	return text
}

// bothAlgebras returns those of the two proper parametrizations, over one field.
func (a *Analysis) bothAlgebras(ctx context.Context) (first, second *basis.Algebra, err error) {
	other, err := a.Compared(ctx)
	if err != nil {
		return nil, nil, err
	}
	for _, analysis := range []*Analysis{a, other} {
		err := analysis.Parametrize(ctx)
		if higher, ok := errors.AsType[*GenusError](err); ok {
			return nil, nil, refusal(CodeUnsupported, "compare", "A comparison needs two parametrizations. "+higher.Error())
		} else if err != nil {
			return nil, nil, err
		}
	}
	own, others := slices.Clone(a.Curve), other.Curve
	if a.Field.IsExtension() || other.Field.IsExtension() {
		// Reading the second curve's roots over the first one's field makes a field that holds both.
		options := parse.Options{Field: a.Field}
		var texts []string
		for _, f := range others {
			texts = append(texts, f.Typed())
		}
		if letter := parse.ExtensionLetter(a.request.Extension); letter != "" {
			options.Values = map[string]poly.Poly{letter: a.options.Values[letter]}
		}
		reading, err := parse.Each(ctx, texts, options)
		if err != nil {
			return nil, nil, located(err, "compare", "the curve to compare with", 1)
		}
		others = reading.Polynomials
		for _, polynomials := range [][]poly.Poly{own, others} {
			for i, f := range polynomials {
				polynomials[i] = reading.Field.Embed(f)
			}
		}
	}
	if first, err = properAlgebra(ctx, own); err != nil {
		return nil, nil, err
	}
	second, err = properAlgebra(ctx, others)
	return first, second, err
}

func properAlgebra(ctx context.Context, generators []poly.Poly) (*basis.Algebra, error) {
	algebra, err := basis.NewAlgebra(ctx, generators...)
	if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
		return basis.NewAlgebra(ctx, improper.Proper...)
	}
	return algebra, err
}

// isomorphicBy writes a substitution, with a root for α where a number field holds one.
func isomorphicBy(ctx context.Context, k poly.Field, s isomorphism.Substitution) (ComparisonReport, error) {
	alpha, isKnown := s.Power.Poly(), s.Exponent <= 1 || s.Power.Equal(k.Int(1))
	if !isKnown && k.Characteristic() == 0 {
		root, err := numberfield.Root(ctx, k.Embed(alpha), s.Exponent, "α")
		if ctx.Err() != nil {
			return ComparisonReport{}, ctx.Err()
		}
		if err == nil { // or else its field is too large
			alpha, k, isKnown = root, root.Field(), true
		}
	}
	shifted, to := k.Power(1).Sub(k.Embed(s.From.Poly())), k.Embed(s.To.Poly())
	if isKnown {
		return ComparisonReport{Isomorphic: true, Substitution: k.Embed(alpha).Mul(shifted).Add(to).Typed()}, nil
	}
	text := "α*t"
	if !s.From.IsZero() {
		text = "α*(" + shifted.Typed() + ")"
	}
	if !to.IsZero() {
		text += "+" + to.Typed()
	}
	return ComparisonReport{Isomorphic: true, Substitution: strings.Replace(text, "+-", "-", 1), Where: fmt.Sprintf("α^%d = %s", s.Exponent, alpha.Typed())}, nil
}

// differingInvariant compares the non-exact degrees, and then the singular points. It names no part if those agree.
func differingInvariant(ctx context.Context, first, second *basis.Algebra) (ComparisonReport, error) {
	var both [2]*Analysis
	var nonExact [2][]int
	for i, algebra := range []*basis.Algebra{first, second} {
		both[i] = &Analysis{Field: poly.FieldOf(algebra.Generators()...), Curve: algebra.Generators(), algebra: algebra}
		omega, err := both[i].Differentials(ctx)
		if err != nil {
			return ComparisonReport{}, err
		}
		nonExact[i] = curve.NonExact(omega)
	}
	if !slices.Equal(nonExact[0], nonExact[1]) {
		return ComparisonReport{Differs: "nonExact", Reason: fmt.Sprintf("The non-exact degrees differ: {%s} against {%s}.", listed(nonExact[0]), listed(nonExact[1]))}, nil
	}
	// These invariants belong to the algebra, whether or not its generators make a plane curve.
	counts := map[singular.Invariants][2]int{}
	for i, analysis := range both {
		kinds, err := analysis.Singularities(ctx)
		if _, isRefusal := errors.AsType[*Error](err); isRefusal {
			return ComparisonReport{}, nil // the bases still tell them apart
		} else if err != nil {
			return ComparisonReport{}, err
		}
		for _, kind := range kinds {
			key := singular.Invariants{Branches: kind.Branches, Multiplicity: kind.Multiplicity, Delta: kind.Delta}
			count := counts[key]
			count[i] += kind.Count
			counts[key] = count
		}
	}
	byDelta := func(v, w singular.Invariants) int {
		return slices.Compare([]int{w.Delta, w.Multiplicity, w.Branches}, []int{v.Delta, v.Multiplicity, v.Branches})
	}
	for _, kind := range slices.SortedStableFunc(maps.Keys(counts), byDelta) {
		if count := counts[kind]; count[0] != count[1] {
			return ComparisonReport{Differs: "singularities", Reason: fmt.Sprintf("The singular points differ: those with r = %d, multiplicity %d and δ = %d number %d against %d.",
				kind.Branches, kind.Multiplicity, kind.Delta, count[0], count[1])}, nil
		}
	}
	return ComparisonReport{}, nil
}

func (a *Analysis) reportComparison(ctx context.Context, report *Report) error {
	if len(a.request.Compare) == 0 {
		return nil
	}
	comparison, err := a.Compare(ctx)
	if refused, ok := errors.AsType[*Error](err); ok && refused.Code == CodeUnsupported {
		report.Notices = append(report.Notices, refused.Message)
		return nil
	} else if err != nil {
		return err
	}
	if report.Comparison = &comparison; a.hasBranch() {
		report.Notices = append(report.Notices, "The comparison is of the whole curves, and not of their branches.")
	}
	return nil
}
