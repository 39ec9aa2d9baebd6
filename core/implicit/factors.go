package implicit

import (
	"math/big"
	"slices"
)

// coprimeFactors returns pairwise coprime numbers above 1 of which the given ones are
// products. Small primes are split off, and the rest only as far as gcds go.
func coprimeFactors(numbers []*big.Int) []*big.Int {
	var factors, pending []*big.Int
	for _, n := range numbers {
		pending = append(pending, new(big.Int).Abs(n))
	}
	for small := int64(2); small < 128; small++ {
		if prime := big.NewInt(small); slices.ContainsFunc(pending, func(n *big.Int) bool { return new(big.Int).Rem(n, prime).Sign() == 0 }) {
			factors = append(factors, prime)
			for _, n := range pending {
				divideOut(n, prime)
			}
		}
	}
	for len(pending) > 0 {
		n, common := pending[0], new(big.Int)
		if pending = pending[1:]; n.BitLen() < 2 {
			continue
		}
		i := slices.IndexFunc(factors, func(f *big.Int) bool { return common.GCD(nil, nil, f, n).BitLen() > 1 })
		if i < 0 {
			factors = append(factors, n)
			continue
		}
		pending = append(pending, common, divideOut(n, common), divideOut(factors[i], common))
		factors = slices.Delete(factors, i, i+1)
	}
	return factors
}

// divideOut divides n by a factor as often as it goes, in place.
func divideOut(n, factor *big.Int) *big.Int {
	for new(big.Int).Rem(n, factor).Sign() == 0 {
		n.Quo(n, factor)
	}
	return n
}

// leastRoot takes from n > 1 all the square, cube, fifth and seventh roots that are whole.
func leastRoot(n *big.Int) *big.Int {
	for _, k := range []int{2, 3, 5, 7} {
		// Newton's method falls to the floor of the root.
		root, next := new(big.Int), new(big.Int).Lsh(big.NewInt(1), uint(n.BitLen()/k+1))
		for root.Sign() == 0 || next.Cmp(root) < 0 {
			root.Set(next)
			next.Quo(n, next.Exp(root, big.NewInt(int64(k-1)), nil))
			next.Add(next, new(big.Int).Mul(root, big.NewInt(int64(k-1)))).Quo(next, big.NewInt(int64(k)))
		}
		if next.Exp(root, big.NewInt(int64(k)), nil).Cmp(n) == 0 {
			return leastRoot(root)
		}
	}
	return n
}
