package modular

import "context"

// FastGCD is the one by transforms, for a prime that has spectra of the given size.
func FastGCD(ctx context.Context, p Prime, size int, f, g []uint32) ([]uint32, error) {
	return newTransform(p, size).gcd(ctx, f, g)
}

// FastConductor is the one by fibres.
func FastConductor(ctx context.Context, p Prime, size int, x, y []uint32) ([]uint32, error) {
	return newTransform(p, size).conductor(ctx, x, y)
}
