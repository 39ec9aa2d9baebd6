package roots

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// rationalRoots returns a function that finds the nonzero rational roots of a squarefree f when it is first called.
func rationalRoots(f poly.Poly) func(context.Context) ([]*big.Rat, error) {
	var found []*big.Rat
	known := false
	return func(ctx context.Context) (_ []*big.Rat, err error) {
		if !known {
			found, err = liftedRoots(ctx, f.Primitive())
			known = err == nil
		}
		return found, err
	}
}

// liftedRoots lifts the roots modulo a prime. By Cauchy's bound, the leading coefficient
// times a rational root is an integer of at most twice the largest coefficient.
func liftedRoots(ctx context.Context, f poly.Poly) (found []*big.Rat, _ error) {
	coefficients, _ := f.Fraction()
	lead, lowest := coefficients[f.Degree()], coefficients[f.Order()]
	for p := range modular.Primes() {
		image, ok := p.Image(f)
		if !ok || p.Int(lowest) == 0 || len(p.GCD(image, p.Derivative(image))) > 1 {
			continue
		}
		residues, err := modular.NonzeroRoots(ctx, p, image)
		for _, residue := range residues {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			root, modulus := newton(coefficients, p, residue, f.Height()+2)
			c := new(big.Rat).SetFrac(leastResidue(root.Mul(root, lead), modulus), lead)
			if c.Sign() != 0 && new(big.Int).Rem(lowest, c.Num()).Sign() == 0 && f.At(c).Sign() == 0 {
				found = append(found, c)
			}
		}
		return found, err
	}
	panic("unreachable: the primes do not end")
}

// newton lifts a simple root of f modulo p to one modulo a power of p above 2^bits.
func newton(f []*big.Int, p modular.Prime, residue uint32, bits int) (root, modulus *big.Int) {
	if modulus = big.NewInt(int64(p)); modulus.BitLen() > bits {
		return big.NewInt(int64(residue)), modulus
	}
	root, half := newton(f, p, residue, (bits+1)/2)
	modulus.Mul(half, half)
	var value, slope, sum big.Int
	for _, c := range slices.Backward(f) {
		slope.Rem(sum.Add(sum.Mul(&slope, root), &value), half)
		value.Rem(sum.Add(sum.Mul(&value, root), c), modulus)
	}
	value.Mul(&value, slope.ModInverse(&slope, half))
	return root.Mod(root.Sub(root, &value), modulus), modulus
}

// leastResidue returns that of least absolute value.
func leastResidue(n, modulus *big.Int) *big.Int {
	half := new(big.Int).Rsh(modulus, 1)
	residue := new(big.Int).Add(n, half)
	return residue.Sub(residue.Mod(residue, modulus), half)
}
