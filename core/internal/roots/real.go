package roots

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
)

// Root is a real root of a squarefree polynomial. It is low/2^scale if exact,
// and otherwise the only root strictly between that and (low + 1)/2^scale.
type Root struct {
	f     []*big.Int
	low   *big.Int
	scale int
	exact bool
	// rising says that f is negative just above the lower end.
	rising bool
}

// Real isolates the real roots of a squarefree polynomial, in ascending order,
// by bisection and Descartes' rule of signs.
func Real(ctx context.Context, f poly.Poly) ([]Root, error) {
	if f.Degree() < 1 {
		return nil, nil
	}
	coefficients, _ := f.Primitive().Fraction()
	n, reach := f.Degree(), 0
	for i, c := range coefficients[:n] { // Fujiwara's bound: all roots are below 2^reach
		reach = max(reach, (c.BitLen()-coefficients[n].BitLen()+1)/(n-i)+2)
	}
	right := make([]*big.Int, n+1)
	for i, c := range coefficients {
		right[i] = new(big.Int).Lsh(c, uint(reach*i))
	}
	search := &isolation{ctx: ctx, f: coefficients}
	search.bisect(bernstein(right, -1), big.NewInt(-1), -reach)
	if coefficients[0].Sign() == 0 {
		search.found = append(search.found, Root{f: coefficients, low: new(big.Int), exact: true})
	}
	search.bisect(bernstein(right, 1), new(big.Int), -reach)
	return search.found, ctx.Err()
}

type isolation struct {
	ctx   context.Context
	f     []*big.Int
	found []Root
}

// bisect finds the roots in (low, low + 1)/2^scale from the Bernstein coefficients there, which it overwrites.
func (s *isolation) bisect(b []*big.Int, low *big.Int, scale int) {
	switch changes := signChanges(b); {
	case changes == 0 || s.ctx.Err() != nil:
	case changes == 1:
		first := slices.IndexFunc(b, func(c *big.Int) bool { return c.Sign() != 0 })
		s.found = append(s.found, Root{f: s.f, low: low, scale: scale, rising: b[first].Sign() < 0})
	default:
		left, twice := halve(b), new(big.Int).Lsh(low, 1)
		middle := new(big.Int).Add(twice, big.NewInt(1))
		s.bisect(left, twice, scale+1)
		if b[0].Sign() == 0 {
			s.found = append(s.found, Root{f: s.f, low: middle, scale: scale + 1, exact: true})
		}
		s.bisect(b, middle, scale+1)
	}
}

// bernstein returns a positive multiple of the Bernstein coefficients of g, from 0 to 1 for side 1
// and from −1 to 0 for side −1. The i-th from 0 is Σ C(i, k)/C(n, k)·gₖ·sideᵏ.
func bernstein(g []*big.Int, side int) []*big.Int {
	n := len(g) - 1
	binomials, multiple := []*big.Int{big.NewInt(1)}, big.NewInt(1)
	for k := range n {
		next := new(big.Int).Mul(binomials[k], big.NewInt(int64(n-k)))
		binomials = append(binomials, next.Quo(next, big.NewInt(int64(k+1))))
		multiple.Mul(multiple, new(big.Int).Quo(next, new(big.Int).GCD(nil, nil, multiple, next)))
	}
	b := make([]*big.Int, n+1)
	for k, c := range g {
		b[k] = new(big.Int).Quo(multiple, binomials[k])
		if b[k].Mul(b[k], c); side < 0 && k%2 == 1 {
			b[k].Neg(b[k])
		}
	}
	for i := range n {
		for k := n; k > i; k-- {
			b[k].Add(b[k], b[k-1])
		}
	}
	if side < 0 {
		slices.Reverse(b)
	}
	return b
}

// halve is de Casteljau's algorithm, times 2ⁿ. It returns the left half, and leaves the right one in b.
func halve(b []*big.Int) (left []*big.Int) {
	for last := len(b) - 1; last >= 0; last-- {
		left = append(left, new(big.Int).Lsh(b[0], uint(last)))
		for k := range last {
			b[k].Add(b[k], b[k+1])
		}
		b[last].Lsh(b[last], uint(last))
	}
	return left
}

func signChanges(g []*big.Int) int {
	changes, last := 0, 0
	for _, c := range g {
		if c.Sign()*last < 0 {
			changes++
		}
		if c.Sign() != 0 {
			last = c.Sign()
		}
	}
	return changes
}
