package modular

import (
	"context"
	"slices"
)

// Conductor returns the resultant in s of (x(s) − x(t))/(s − t) and
// (y(s) − y(t))/(s − t), for nonconstant x and y of degrees below p. It is
// f_y(x, y)/x′ for the curve's equation f, and zero if the pair is improper.
func Conductor(ctx context.Context, p Prime, x, y []uint32) ([]uint32, error) {
	fr := newFrame(p, x)
	equation, err := CharacteristicPolynomial(ctx, p, fr.x, y)
	if err != nil {
		return nil, err
	}
	byY, s, slope := fr.multiplier(y), newSum(p), []uint32{uint32(fr.m)}
	for k := 1; k < fr.m; k++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		byY.apply(s, slope)
		slope = s.result()
		for i, c := range Trim(equation[k]) {
			slope[i*fr.m] = p.Add(slope[i*fr.m], p.Mul(c, uint32(fr.m-k)))
		}
	}
	conductor, _ := p.DivMod(Trim(fr.contract(slope)), p.Derivative(fr.x))
	p.Scale(conductor, p.Pow(x[fr.m], len(y)-2))
	return conductor, nil
}

// Derivative returns f′.
func (p Prime) Derivative(f []uint32) []uint32 {
	derivative := make([]uint32, len(f)-1)
	for i := range derivative {
		derivative[i] = p.Mul(f[i+1], uint32(i+1))
	}
	return Trim(derivative)
}

// Values returns the monic polynomial whose given power is Π (X − f(t)), over
// the roots t of q. The degree of q must be below p.
func Values(ctx context.Context, p Prime, q, f []uint32, power int) ([]uint32, error) {
	fr := newFrame(p, q)
	basic, share := fr.powerSums(), p.Inv(uint32(power))
	traces, coefficients, product := []uint32{}, []uint32{1}, []uint32{1}
	for k := 1; k <= fr.m/power; k++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		product = p.mulMod(product, f, fr.x)
		traces = slices.Insert(traces, 0, p.Mul(p.dot(product, basic), share))
		coefficients = append(coefficients, p.Mul(p.dot(traces, coefficients), p.Neg(p.Inv(uint32(k)))))
	}
	slices.Reverse(coefficients)
	return coefficients, nil
}

func (p Prime) mulMod(f, g, modulus []uint32) []uint32 {
	_, rest := p.DivMod(p.Product(f, g), modulus)
	return rest
}
