package roots

import (
	"context"
	"math/big"

	"example.com/lacuna/core/poly"
)

// factorOverExtension is Trager's algorithm. Once a shift by a multiple of the generator
// makes the norm squarefree, each factor of the norm holds one factor of f.
func factorOverExtension(ctx context.Context, f poly.Poly) (factors []poly.Poly, complete bool, err error) {
	k := f.Field()
	if f = f.Monic(); f.Degree() == 1 {
		return []poly.Poly{f}, true, nil
	}
	for steps := int64(0); ; steps++ {
		shifted := func(g poly.Poly, by int64) poly.Poly {
			return g.Compose(k.Power(1).AddScaled(big.NewRat(by, 1), k.Generator()))
		}
		norm, err := Norm(ctx, shifted(f, steps))
		if err != nil {
			return nil, false, err
		}
		if Distinct(norm).Degree() < norm.Degree() {
			continue
		}
		rational, complete, err := Factor(ctx, norm)
		if err != nil {
			return nil, false, err
		}
		for _, g := range rational[:len(rational)-1] {
			factor := GCD(f, shifted(g, -steps))
			factors, f = append(factors, factor), f.Quo(factor)
		}
		return append(factors, f), complete, ctx.Err()
	}
}
