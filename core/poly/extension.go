package poly

import (
	"math/big"
	"sync"
)

// Extension describes a number field ℚ(a) inside ℂ. Package numberfield makes
// descriptions, and proves what is asked of them here.
type Extension struct {
	// Minimal is monic and irreducible over ℚ, of degree at least 2.
	Minimal Poly
	// Letter stands for a in [Poly.String].
	Letter string
	// Re + Im·i is at most half as far from a as from any other root. Im is zero exactly if a is real.
	Re, Im *big.Rat
	// Basis spans the field over ℚ, and begins with 1. [Poly.Summands] writes numbers in it.
	Basis []Named
	// Base is the field that this one extends, and Image is its generator as a polynomial in a over ℚ.
	Base  Field
	Image Poly
}

// extension is shared by all polynomials over a number field of degree n. They keep
// the numerator of tᵈ·aʲ at index d·n + j.
type extension struct {
	Extension
	n int
	// high[k]/scale is a^(n+k), for the powers that a product reaches.
	high  [][]*big.Int
	scale *big.Int
	// spelling changes from powers of a to the named basis.
	spelling func() []Poly
}

// NewExtension returns a number field. Each call makes a field of its own.
func NewExtension(description Extension) Field {
	e := &extension{Extension: description, n: description.Minimal.Degree()}
	power, powers := Q.Power(e.n-1), Q.Zero()
	for k := range e.n - 1 {
		power = power.Shift(1).Rem(e.Minimal)
		powers = powers.Add(power.Shift(k * e.n))
	}
	for k := range e.n - 1 {
		e.high = append(e.high, block(powers.num, k, e.n))
	}
	e.scale, e.spelling = powers.den, sync.OnceValue(e.namedEchelon)
	return Field{ext: e}
}

// block returns the d-th run of n numbers, which is short or empty past the end.
func block(num []*big.Int, d, n int) []*big.Int {
	return num[min(d*n, len(num)):min((d+1)*n, len(num))]
}

// IsExtension reports whether k is a number field other than ℚ.
func (k Field) IsExtension() bool { return k.ext != nil }

// Extension returns the description of a number field, which must not be changed.
// Any other field has the basis 1, and the minimal polynomial t.
func (k Field) Extension() Extension {
	if k.ext == nil {
		return Extension{Minimal: Q.Power(1), Re: new(big.Rat), Im: new(big.Rat), Basis: []Named{{Value: Q.Power(0)}}}
	}
	return k.ext.Extension
}

// Degree returns the degree over ℚ or 𝔽_p.
func (k Field) Degree() int {
	if k.ext == nil {
		return 1
	}
	return k.ext.n
}

// Minimal returns the minimal polynomial of the generator, over ℚ.
func (k Field) Minimal() Poly { return k.Extension().Minimal }

// Letter returns the name of a number field's generator in [Poly.String].
func (k Field) Letter() string { return k.Extension().Letter }

// Generator returns the a of ℚ(a), as a constant.
func (k Field) Generator() Poly { return k.Unflatten(Q.Power(1).Rem(k.Minimal())) }

// Flatten returns the polynomial over ℚ that has f's coefficient of tᵈ·aʲ in degree
// d·n + j, for the degree n of f's field. A constant becomes a polynomial in a.
func (f Poly) Flatten() Poly { return Poly{Field{p: f.field.p}, f.num, f.den} }

// Unflatten undoes [Poly.Flatten].
func (k Field) Unflatten(flat Poly) Poly { return Poly{k, flat.num, flat.den} }

// Embed returns f over k. It panics unless f lies over ℚ, or over a field that k was built on.
func (k Field) Embed(f Poly) Poly {
	switch {
	case f.field == k || f.IsZero():
		return k.Unflatten(f)
	case k.ext == nil || f.field.p != 0:
		panic("poly: the operands lie over unrelated fields")
	case f.field.ext == nil:
		return k.Unflatten(Poly{Q, respaced(f.num, 1, k.ext.n), f.den})
	}
	components, image, total := k.ext.Base.Embed(f).Components(), k.Unflatten(k.ext.Image), k.Zero()
	for j := len(components) - 1; j >= 0; j-- {
		total = total.Mul(image).Add(components[j])
	}
	return total
}

// FieldOf returns the largest field of some polynomials, which must hold the others.
func FieldOf(polynomials ...Poly) (k Field) {
	for _, f := range polynomials {
		if k == Q || f.field.Degree() > k.Degree() {
			k = f.field
		}
	}
	return k
}

// together returns f and g over the larger of their fields.
func together(f, g Poly) (Poly, Poly) {
	if f.field.Degree() < g.field.Degree() {
		return g.field.Embed(f), g
	}
	return f, f.field.Embed(g)
}

// respaced moves runs of the length from to the starts of longer ones.
func respaced(num []*big.Int, from, to int) []*big.Int {
	if len(num) == 0 {
		return nil
	}
	last := len(num) - 1
	spaced := zeros(last/from*to + last%from + 1)
	for d := range last/from + 1 {
		copy(spaced[d*to:], block(num, d, from))
	}
	return spaced
}

// Components returns the fⱼ over ℚ with f = Σ aʲ·fⱼ, one for each j below the field's degree.
func (f Poly) Components() []Poly {
	n := f.field.Degree()
	components := make([]Poly, n)
	for j := range components {
		var num []*big.Int
		for i := j; i < len(f.num); i += n {
			num = append(num, f.num[i])
		}
		components[j] = Field{p: f.field.p}.normalize(num, f.denominator())
	}
	return components
}

// eachComponent applies a map that is linear over the field, and defined over ℚ.
func (f Poly) eachComponent(change func(Poly) Poly) Poly {
	flat := Q.Zero()
	for j, component := range f.Components() {
		flat = flat.Add(f.field.Embed(change(component)).Flatten().Shift(j))
	}
	return f.field.Unflatten(flat)
}

// IsRational reports whether no coefficient is irrational.
func (f Poly) IsRational() bool {
	if f.field.ext != nil {
		for i, c := range f.num {
			if i%f.field.ext.n != 0 && c.Sign() != 0 {
				return false
			}
		}
	}
	return true
}

// Rational returns a polynomial over a number field as one over ℚ, and any other
// as it is. It panics if a coefficient is irrational.
func (f Poly) Rational() Poly {
	if f.field.ext == nil {
		return f
	}
	if !f.IsRational() {
		panic("poly: a coefficient is irrational")
	}
	return f.Components()[0]
}
