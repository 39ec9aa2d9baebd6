package poly

import "math/big"

// DivMod returns q and r with f = q·g + r and deg r < deg g. It panics if g is zero.
func (f Poly) DivMod(g Poly) (q, r Poly) {
	if g.IsZero() {
		panic("poly: division by zero")
	}
	if f.field.ext != g.field.ext {
		f, g = together(f, g)
	}
	if f.Degree() < g.Degree() {
		return f.field.Zero(), f
	}
	if f.field.ext != nil {
		return f.field.ext.divMod(f, g)
	}
	if f.field.p != 0 {
		return f.divModPrime(g)
	}
	// Divide the numerators in ℤ[t], scaling all by as little as makes each step exact.
	divisor := g.Primitive()
	n, lead := g.Degree(), divisor.num[g.Degree()]
	work, den := make([]*big.Int, len(f.num)), new(big.Int).Set(f.den)
	for i, c := range f.num {
		work[i] = new(big.Int).Set(c)
	}
	var term, scale big.Int
	for d := f.Degree(); d >= n; d-- {
		top := work[d]
		if top.Sign() == 0 {
			continue
		}
		if scale.Quo(lead, content([]*big.Int{top}, lead)); !isOne(&scale) {
			for _, c := range work {
				c.Mul(c, &scale)
			}
			den.Mul(den, &scale)
		}
		top.Quo(top, lead)
		for j, b := range divisor.num[:n] {
			if b.Sign() != 0 {
				work[d-n+j].Sub(work[d-n+j], term.Mul(top, b))
			}
		}
	}
	q = f.field.normalize(work[n:], den).Scale(new(big.Rat).Quo(divisor.Lead(), g.Lead()))
	return q, f.field.normalize(work[:n:n], den)
}

func (f Poly) divModPrime(g Poly) (q, r Poly) {
	words := func(numbers []*big.Int) []int64 {
		small := make([]int64, len(numbers))
		for i, c := range numbers {
			small[i] = c.Int64()
		}
		return small
	}
	p, n, work, divisor := f.field.p, g.Degree(), words(f.num), words(g.num)
	inverse := new(big.Int).ModInverse(g.num[n], big.NewInt(p)).Int64()
	for d := f.Degree(); d >= n; d-- {
		work[d] = work[d] * inverse % p
		for j := 0; j < n && work[d] != 0; j++ {
			work[d-n+j] = (work[d-n+j] + (p-work[d])*divisor[j]) % p
		}
	}
	return f.field.Ints(work[n:]...), f.field.Ints(work[:n]...)
}

// Quo returns the quotient of [Poly.DivMod].
func (f Poly) Quo(g Poly) Poly {
	q, _ := f.DivMod(g)
	return q
}

// Rem returns the remainder of [Poly.DivMod].
func (f Poly) Rem(g Poly) Poly {
	_, r := f.DivMod(g)
	return r
}
