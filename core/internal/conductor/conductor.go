package conductor

import (
	"context"

	"example.com/lacuna/core/internal/modular"
)

// Modulo returns the resultant in s of (x(s) − x(t))/(s − t) and
// (y(s) − y(t))/(s − t), for nonconstant x and y of degrees below p. It is
// f_y(x, y)/x′ for the curve's equation f, and zero if the pair is improper.
func Modulo(ctx context.Context, p modular.Prime, x, y []uint32) ([]uint32, error) {
	fr := modular.NewRadix(p, x)
	equation, err := modular.CharacteristicPolynomial(ctx, p, fr.X, y)
	if err != nil {
		return nil, err
	}
	byY, s, slope := fr.Multiplier(y), modular.NewSum(p), []uint32{uint32(fr.M)}
	for k := 1; k < fr.M; k++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		byY.Apply(s, slope)
		slope = s.Result()
		for i, c := range modular.Trim(equation[fr.M-k]) {
			slope[i*fr.M] = p.Add(slope[i*fr.M], p.Mul(c, uint32(fr.M-k)))
		}
	}
	conductor, _ := p.DivMod(modular.Trim(fr.Contract(slope)), p.Derivative(fr.X))
	p.Scale(conductor, p.Pow(x[fr.M], len(y)-2))
	return conductor, nil
}
