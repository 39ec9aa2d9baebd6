package lifting

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/modular"
)

// Bounded is a modular method for a vector of integers whose size is known beforehand.
type Bounded struct {
	// Stage names the work in reports of progress, if it is not empty.
	Stage string
	// The vector has Length entries, each below 2^Bits in absolute value.
	Length, Bits int
	// Image returns the vector modulo p, or [ErrUnlucky]. Zeros at the end may be left out.
	Image func(ctx context.Context, p modular.Prime) ([]uint32, error)
}

// ToBound returns the vector. Once the product P of the primes is at least 2^(Bits+1), each
// entry is the only integer between ±P/2 that has its residues. So nothing is left to check.
func ToBound(ctx context.Context, method Bounded) ([]*big.Int, error) {
	var images CRT
	err := Search(ctx, func(p modular.Prime) (bool, error) {
		if p == 2 { // its residues do not lie evenly around 0
			return false, ErrUnlucky
		}
		step, err := during(ctx, method.Stage, images.Bits(), method.Bits)
		if err != nil {
			return false, err
		}
		image, err := method.Image(step, p)
		if err != nil {
			return false, err
		}
		images.Add(p, modular.Padded(image, method.Length))
		return images.Bits() > method.Bits, nil
	})
	if err != nil {
		return nil, err
	}
	lifted, entries := images.Integers(), make([]*big.Int, method.Length)
	for i := range entries {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		entries[i] = lifted.Numerator(i)
	}
	return entries, nil
}
