package singular

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/internal/symmetric"
	"example.com/lacuna/core/poly"
)

// labels names the points over the roots of a squarefree polynomial by the values
// of a linear form u that tells them apart.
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
	one := values.Field().Power(0)
	for slope := int64(0); ; slope++ {
		b := labels{values: values, u: linearForm(curve, slope), powers: []poly.Poly{one}}
		reduced := b.u.Rem(values)
		for k := range values.Degree() {
			if err := progress.Report(ctx, "telling the singular points apart", k, values.Degree()); err != nil {
				return labels{}, err
			}
			b.powers = append(b.powers, b.powers[k].Mul(reduced).Rem(values))
		}
		b.all = roots.Distinct(symmetric.FromSums(values.Field(), symmetric.Sums(values, one, b.powers)))
		if b.all.Degree() == values.Degree() || !slices.ContainsFunc(curve[1:], b.confuses) {
			return b, nil
		}
	}
}

// confuses reports whether f differs at two values with one label: somewhere it
// is then not its mean over the label.
func (b labels) confuses(f poly.Poly) bool {
	total := b.pulledBack(b.numerator(symmetric.Sums(b.values, f, b.powers[:b.all.Degree()])))
	count := b.pulledBack(b.numerator(b.tracesModulo(b.values)))
	return !count.Mul(f).Sub(total).Rem(b.values).IsZero()
}

// tracesModulo returns the traces on K[t]/(f), whose roots must be among the values.
func (b labels) tracesModulo(f poly.Poly) []poly.Poly {
	return symmetric.Sums(f, f.Field().Power(0), b.powers[:b.all.Degree()])
}

// numerator returns W with W/all = Σ n(P)/(U − u(P)), so that n(P) = W/all′ at u(P).
func (b labels) numerator(traces []poly.Poly) poly.Poly {
	field, series := b.all.Field(), slices.Clone(traces)
	slices.Reverse(series)
	return b.all.Mul(field.Polynomial(series...)).Quo(field.Power(len(traces)))
}

// pulledBack returns f(u), modulo the values.
func (b labels) pulledBack(f poly.Poly) poly.Poly {
	total := f.Field().Zero()
	for d, power := range b.powers[:f.Degree()+1] {
		total = total.Add(power.Mul(f.Scalar(d)))
	}
	return total
}

// part is a set of points that agree in all that has been measured.
type part struct {
	Invariants
	labels poly.Poly
}

// split divides the parts by the lengths of the module with the given traces, and records them.
func (b labels) split(parts []part, traces []poly.Poly, record func(*Invariants, int)) []part {
	numerator, slope := b.numerator(traces), b.all.Derivative()
	var finer []part
	for _, p := range parts {
		top, bottom := numerator.Rem(p.labels), slope.Rem(p.labels)
		for length, rest := 0, p.labels; rest.Degree() > 0; length++ {
			if some := roots.GCD(rest, top.SubScaled(big.NewRat(int64(length), 1), bottom)); some.Degree() > 0 {
				piece := part{p.Invariants, some}
				record(&piece.Invariants, length)
				if i := slices.IndexFunc(finer, func(q part) bool { return q.Invariants == piece.Invariants }); i >= 0 {
					finer[i].labels = finer[i].labels.Mul(some)
				} else {
					finer = append(finer, piece)
				}
				rest = rest.Quo(some)
			}
		}
	}
	return finer
}
