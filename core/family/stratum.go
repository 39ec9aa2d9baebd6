package family

import (
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/poly"
)

// stratum is the set of values of a for which one run of the table holds. It
// shrinks as the run asks whether coefficients vanish. It is the table's ring.
type stratum struct {
	// modulus is squarefree and vanishes on the set. It is zero for the generic stratum.
	modulus poly.Poly
	// shed holds polynomials whose roots were left out, and need runs of their own.
	shed []poly.Poly
	// inField says to compute in ℚ[a]/(modulus). Inverses there are huge for a
	// large modulus, so that waits until the run has left the generic path. Until
	// then, common factors cancel just as they do in the generic run.
	inField bool
	work    *meter
}

// smallModulus is the degree up to which inverses cost less than common factors.
const smallModulus = 4

func rootsOf(modulus poly.Poly, work *meter) *stratum {
	return &stratum{modulus: modulus, inField: modulus.Degree() <= smallModulus, work: work}
}

// vanishes reports whether c is zero on the stratum, after shrinking it so that
// c is zero everywhere on it or nowhere.
func (s *stratum) vanishes(c poly.Poly) bool {
	if c.Degree() < 1 {
		return c.IsZero()
	}
	if s.modulus.IsZero() {
		if c = c.Primitive(); !slices.ContainsFunc(s.shed, c.Equal) {
			s.shed = append(s.shed, c)
		}
		return false
	}
	zeros := roots.GCD(c, s.modulus)
	if zeros.Degree() == 0 || zeros.Degree() == s.modulus.Degree() {
		return zeros.Degree() > 0
	}
	// The larger part keeps the work done so far.
	rest := s.modulus.Quo(zeros)
	if zeros.Degree() >= rest.Degree() {
		s.modulus, s.shed = zeros, append(s.shed, rest)
		return true
	}
	s.modulus, s.shed = rest, append(s.shed, zeros)
	return false
}

// withTrueDegree drops the leading coefficients that vanish.
func (s *stratum) withTrueDegree(v vector) vector {
	length := len(v)
	for len(v) > 0 && s.vanishes(v.lead()) {
		v = v[:len(v)-1]
	}
	s.inField = s.inField || 0 < len(v) && len(v) < length && !s.modulus.IsZero()
	return v
}

// Mul returns v·w.
func (s *stratum) Mul(v, w vector) vector {
	s.work.multiply(v, w)
	product := make(vector, len(v)+len(w)-1)
	for j, b := range w {
		if b.IsZero() {
			continue
		}
		for i, a := range v {
			product[i+j] = product[i+j].Add(a.Mul(b))
		}
	}
	return product
}

// Eliminate removes v's term of w's degree.
func (s *stratum) Eliminate(v, w vector) vector {
	s.work.multiply(v, vector{w.lead()})
	s.work.multiply(w, vector{v[w.Degree()]})
	if v = v.eliminate(w); s.inField {
		return s.Simplify(v)
	}
	return v
}

// Simplify returns v, or a multiple by a unit of the stratum, with smaller entries.
func (s *stratum) Simplify(v vector) vector {
	switch {
	case len(v) == 0:
		return v
	case s.inField:
		return v.mapped(func(c poly.Poly) poly.Poly { return c.Rem(s.modulus) }).integral()
	}
	v, content := v.primitive()
	if s.vanishes(content) {
		return nil
	}
	return v
}

// Row prepares v for dividing by.
func (s *stratum) Row(v vector) vector {
	if v = s.withTrueDegree(v); len(v) == 0 || !s.inField || v.lead().Degree() == 0 {
		return v
	}
	return s.Simplify(v.mapped(v.lead().InverseMod(s.modulus).Mul))
}

// eliminate removes v's term of w's degree, multiplying v by a factor of w's
// leading coefficient so as not to divide.
func (v vector) eliminate(w vector) vector {
	mine, theirs := v[w.Degree()], w.lead()
	if common := roots.GCD(mine, theirs).Primitive(); common.Degree() > 0 {
		mine, theirs = mine.Quo(common), theirs.Quo(common)
	}
	result := make(vector, len(v))
	for d, c := range v {
		if d != w.Degree() {
			result[d] = c.Mul(theirs)
		}
		if d < w.Degree() {
			result[d] = result[d].Sub(w[d].Mul(mine))
		}
	}
	return result.trimmed()
}

// primitive returns the nonzero v divided by the gcd of its entries, and that gcd.
func (v vector) primitive() (vector, poly.Poly) {
	// Two combinations of the entries nearly always have no other common factor.
	var first, second poly.Poly
	for d, c := range v {
		first, second = first.Add(c), second.AddScaled(big.NewRat(int64(d*d+1), 1), c)
	}
	content := roots.GCD(roots.GCD(first, second), v.lead()).Primitive()
	for content.Degree() > 0 {
		quotients, exact := make(vector, len(v)), true
		for d := 0; d < len(v) && exact; d++ {
			var rest poly.Poly
			if quotients[d], rest = v[d].DivMod(content); !rest.IsZero() {
				content, exact = roots.GCD(content, v[d]).Primitive(), false
			}
		}
		if exact {
			return quotients.integral(), content
		}
	}
	return v.integral(), content
}
