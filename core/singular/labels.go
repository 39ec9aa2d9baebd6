package singular

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/symmetric"
	"example.com/lacuna/core/poly"
)

// labels names the points over the roots of a squarefree polynomial by the values
// of a linear form u that tells them apart, as in a rational univariate representation.
//
// Every invariant is the length n(P), at the point P, of some A-module. The trace of
// uᵏ on that module is Σ n(P)·u(P)ᵏ, and one such sum for each point gives back all n(P).
type labels struct {
	values, u poly.Poly
	// powers holds those of u, modulo values.
	powers []poly.Poly
	// all has the labels as its roots, once each.
	all poly.Poly
}

func newLabels(ctx context.Context, values poly.Poly, curve []poly.Poly) (labels, error) {
	for slope := range slopes(values.Field(), 0) {
		b, err := labelsBy(ctx, values, linearForm(curve, slope))
		// If u and all coordinates but the first agree at two values, the first does too.
		if err != nil || b.all.Degree() == values.Degree() || !slices.ContainsFunc(curve[1:], b.confuses) {
			return b, err
		}
	}
	return labels{}, lifting.ErrUnlucky
}

func labelsBy(ctx context.Context, values, u poly.Poly) (_ labels, err error) {
	one, reduced := values.Field().Power(0), u.Rem(values)
	b := labels{values: values, u: u, powers: []poly.Poly{one}}
	for k := range values.Degree() {
		if err := progress.Report(ctx, "telling the singular points apart", k, values.Degree()); err != nil {
			return labels{}, err
		}
		b.powers = append(b.powers, b.powers[k].Mul(reduced).Rem(values))
	}
	b.all, err = factoring.Distinct(ctx, symmetric.FromSums(values.Field(), symmetric.Sums(values, one, b.powers)))
	return b, err
}

// confuses reports whether f differs at two values with one label: somewhere it
// is then not its mean over the label.
func (b labels) confuses(f poly.Poly) bool {
	total := b.pulledBack(b.numerator(symmetric.Sums(b.values, f, b.powers[:b.all.Degree()])))
	count := b.pulledBack(b.numerator(b.tracesModulo(b.values)))
	return !count.Mul(f).Sub(total).Rem(b.values).IsZero()
}

// tracesModulo returns the traces on K[t]/(f), whose roots must be among the values.
func (b labels) tracesModulo(f poly.Poly) []poly.Number {
	return symmetric.Sums(f, f.Field().Power(0), b.powers[:b.all.Degree()])
}

// numerator returns W with W/all = Σ n(P)/(U − u(P)), so that n(P) = W/all′ at u(P).
func (b labels) numerator(traces []poly.Number) poly.Poly {
	field, series := b.all.Field(), slices.Clone(traces)
	slices.Reverse(series)
	return b.all.Mul(field.FromCoeffs(series...)).Quo(field.Power(len(traces)))
}

// pulledBack returns f(u), modulo the values.
func (b labels) pulledBack(f poly.Poly) poly.Poly {
	total := f.Field().Zero()
	for d, power := range b.powers[:f.Degree()+1] {
		total = total.Add(power.Times(f.Coeff(d)))
	}
	return total
}

// part is a set of points that agree in all that has been measured.
type part struct {
	Invariants
	labels poly.Poly
}

// split divides the parts by the lengths of the module with the given traces, and records them.
func (b labels) split(ctx context.Context, parts []part, traces []poly.Number, record func(*Invariants, int)) ([]part, error) {
	numerator, slope := b.numerator(traces), b.all.Derivative()
	var finer []part
	for _, p := range parts {
		top, bottom := numerator.Rem(p.labels), slope.Rem(p.labels)
		for length, rest := 0, p.labels; rest.Degree() > 0; length++ {
			some, err := factoring.GCD(ctx, rest, top.SubTimes(poly.Q.Int(int64(length)), bottom))
			if err != nil {
				return nil, err
			}
			if some.Degree() > 0 {
				piece := part{p.Invariants, some}
				record(&piece.Invariants, length)
				finer, rest = merged(finer, piece), rest.Quo(some)
			}
		}
	}
	return finer, nil
}

// merged adds a piece to the part with the same invariants, or as a new one.
func merged(parts []part, piece part) []part {
	i := slices.IndexFunc(parts, func(p part) bool { return p.Invariants == piece.Invariants })
	if i < 0 {
		return append(parts, piece)
	}
	parts[i].labels = parts[i].labels.Mul(piece.labels)
	return parts
}
