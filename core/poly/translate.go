package poly

import "math/big"

// Translate returns f(t + c). It panics unless the field contains c.
func (f Poly) Translate(c *big.Rat) Poly {
	if c = f.field.Constant(c).Lead(); c.Sign() == 0 || f.Degree() < 1 {
		return f
	}
	if f.field.ext != nil {
		return f.eachComponent(func(part Poly) Poly { return part.Translate(c) })
	}
	// For c = a/b, Horner's rule gives bⁿ·f((u + a)/b) in integers, and then u = b·t.
	n, power := f.Degree(), big.NewInt(1)
	num := make([]*big.Int, n+1)
	var term big.Int
	for d := n; d >= 0; d-- {
		num[d] = new(big.Int).Mul(f.num[d], power)
		power.Mul(power, c.Denom())
	}
	for low := range n {
		for d := n - 1; d >= low; d-- {
			num[d].Add(num[d], term.Mul(num[d+1], c.Num()))
		}
	}
	power.SetInt64(1)
	for _, coefficient := range num[1:] {
		coefficient.Mul(coefficient, power.Mul(power, c.Denom()))
	}
	return f.field.normalize(num, power.Mul(power, f.den))
}
