package poly

import "math/big"

func (e *extension) mul(f, g Poly) Poly {
	switch {
	case f.IsRational() || g.IsRational(): // no power of a grows
		return f.field.Unflatten(f.Flatten().Mul(g.Flatten()))
	case f.Degree() == 0:
		return e.addMultiple(f.field.Zero(), f, g)
	case g.Degree() == 0:
		return e.addMultiple(f.field.Zero(), g, f)
	}
	n, wide := e.n, 2*e.n-1
	product := Poly{Q, respaced(f.num, n, wide), one}.Mul(Poly{Q, respaced(g.num, n, wide), one}).num
	length := (len(product)-1)/wide + 1
	num, storage := zeros(length*n), make([]big.Int, length*n)
	var term big.Int
	for i, c := range product {
		d, j := i/wide, i%wide
		switch {
		case c.Sign() == 0:
		case j < n && isOne(e.scale):
			num[d*n+j] = c // the product's own, so it may be added to
		case j < n:
			num[d*n+j] = c.Mul(c, e.scale)
		default:
			for k, weight := range e.high[j-n] {
				if at := d*n + k; weight.Sign() != 0 {
					num[at] = storage[at].Add(num[at], term.Mul(c, weight))
				}
			}
		}
	}
	den := new(big.Int).Mul(f.den, g.den)
	return f.field.normalize(num, den.Mul(den, e.scale))
}

// addMultiple returns f + c·g for nonzero c and g, of which c is constant. It is the
// step of every reduction, so it makes each number once.
func (e *extension) addMultiple(f, c, g Poly) Poly {
	turns, den := e.turns(c)
	den.Mul(den, g.den)
	common := content([]*big.Int{den}, f.denominator())
	fScale, gScale := den.Quo(den, common), new(big.Int).Quo(f.denominator(), common)
	if !isOne(gScale) {
		for i := range turns {
			turns[i].Mul(&turns[i], gScale)
		}
	}
	num := zeros(max(len(f.num), (g.Degree()+1)*e.n))
	copy(num, f.num)
	var term, total big.Int
	for i, old := range num {
		total.SetInt64(0)
		for j, b := range block(g.num, i/e.n, e.n) {
			if b.Sign() != 0 {
				total.Add(&total, term.Mul(b, &turns[j*e.n+i%e.n]))
			}
		}
		if total.Sign() != 0 || old.Sign() != 0 && !isOne(fScale) {
			num[i] = new(big.Int).Add(&total, term.Mul(old, fScale))
		}
	}
	return g.field.normalize(num, fScale.Mul(fScale, f.denominator()))
}

// turns returns the coordinates of c, c·a, …, c·aⁿ⁻¹, one after the other, and their denominator.
func (e *extension) turns(c Poly) ([]big.Int, *big.Int) {
	turns := make([]big.Int, e.n*e.n)
	var term big.Int
	for j := range e.n {
		turn := turns[j*e.n:][:e.n]
		for i, part := range c.num {
			if i+j < e.n {
				turn[i+j].Mul(part, e.scale)
			} else if part.Sign() != 0 {
				for k, weight := range e.high[i+j-e.n] {
					turn[k].Add(&turn[k], term.Mul(part, weight))
				}
			}
		}
	}
	return turns, new(big.Int).Mul(c.den, e.scale)
}

// divMod brings down one term of f at a time, so that each step is as short as g.
func (e *extension) divMod(f, g Poly) (q, r Poly) {
	if g.IsRational() {
		divisor := g.Rational()
		q = f.eachComponent(func(part Poly) Poly { return part.Quo(divisor) })
		return q, f.Sub(q.Mul(g))
	}
	n, inverse := g.Degree(), g.LeadScalar().Inverse()
	monic, digits := g.Mul(inverse), make([]Poly, f.Degree()-n+1)
	r = f.field.normalize(append([]*big.Int{}, f.num[min(len(digits)*e.n, len(f.num)):]...), f.den)
	for d := len(digits) - 1; d >= 0; d-- {
		r = r.Shift(1).Add(f.Scalar(d))
		digits[d] = r.Scalar(n)
		r = r.Sub(monic.Mul(digits[d]))
	}
	return f.field.Polynomial(digits...).Mul(inverse), r
}
