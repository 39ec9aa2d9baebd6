package modular

import (
	"context"
	"math/bits"
	"slices"
)

// NonzeroRoots returns those of a nonzero f in 𝔽_p, for an odd p.
func NonzeroRoots(ctx context.Context, p Prime, f []uint32) ([]uint32, error) {
	if len(f) < 2 {
		return nil, ctx.Err()
	}
	power := []uint32{1}
	for bit := bits.Len32(uint32(p-1)) - 1; bit >= 0; bit-- {
		if power = p.Product(power, power); (p-1)>>bit&1 == 1 {
			power = slices.Insert(power, 0, 0)
		}
		_, power = p.DivMod(Trim(power), f)
	}
	split := p.GCD(f, p.Difference(power, []uint32{1}))
	if len(split) < 2 {
		return nil, ctx.Err()
	}
	factors, err := Factors(ctx, p, split)
	roots := make([]uint32, len(factors))
	for i, factor := range factors {
		roots[i] = p.Neg(factor[0])
	}
	return roots, err
}
