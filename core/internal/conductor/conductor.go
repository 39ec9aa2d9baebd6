package conductor

import (
	"context"

	"example.com/lacuna/core/internal/modular"
)

// Modulo returns the resultant in s of (x(s) − x(t))/(s − t) and
// (y(s) − y(t))/(s − t), for nonconstant x and y of degrees below p. It is
// f_y(x, y)/x′ for the curve's equation f, and zero if the pair is improper.
func Modulo(ctx context.Context, p modular.Prime, x, y []uint32) ([]uint32, error) {
	radix := modular.NewRadix(p, x)
	equation, err := modular.CharacteristicPolynomial(ctx, "finding the equation", p, radix.X, y)
	if err != nil {
		return nil, err
	}
	// Horner's rule in y gives f_y(x, y), in base x.
	byY, s, slope := radix.Multiplier(y), modular.NewSum(p), []uint32{uint32(radix.M)}
	for k := radix.M - 1; k > 0; k-- {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		byY.Apply(s, slope)
		slope = s.Result()
		for i, c := range modular.Trim(equation[k]) {
			slope[i*radix.M] = p.Add(slope[i*radix.M], p.Mul(c, uint32(k)))
		}
	}
	conductor, _ := p.DivMod(modular.Trim(radix.Contract(slope)), p.Derivative(radix.X))
	p.Scale(conductor, p.Pow(x[radix.M], len(y)-2))
	return conductor, nil
}
