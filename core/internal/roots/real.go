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
	// rationals is shared by the roots of f.
	rationals func(context.Context) ([]*big.Rat, error)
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
	search.bisect(shifted(right, -1), big.NewInt(-1), -reach)
	search.bisect(right, new(big.Int), -reach)
	rationals := rationalRoots(f)
	for i := range search.found {
		search.found[i].rationals = rationals
	}
	return search.found, ctx.Err()
}

type isolation struct {
	ctx   context.Context
	f     []*big.Int
	found []Root
}

// bisect finds the roots of g in [0, 1), which stands for [low, low + 1)/2^scale.
func (s *isolation) bisect(g []*big.Int, low *big.Int, scale int) {
	if g[0].Sign() == 0 {
		s.found = append(s.found, Root{f: s.f, low: low, scale: scale, exact: true})
		g = g[1:]
	}
	reversed := slices.Clone(g)
	slices.Reverse(reversed)
	switch changes := signChanges(shifted(reversed, 1)); {
	case changes == 0 || s.ctx.Err() != nil:
	case changes == 1:
		s.found = append(s.found, Root{f: s.f, low: low, scale: scale, rising: g[0].Sign() < 0})
	default:
		half := make([]*big.Int, len(g))
		for i, c := range g {
			half[i] = new(big.Int).Lsh(c, uint(len(g)-1-i))
		}
		twice := new(big.Int).Lsh(low, 1)
		s.bisect(half, twice, scale+1)
		s.bisect(shifted(half, 1), new(big.Int).Add(twice, big.NewInt(1)), scale+1)
	}
}

// shifted returns g(t + by), for by = ±1.
func shifted(g []*big.Int, by int) []*big.Int {
	result := make([]*big.Int, len(g))
	for i, c := range g {
		result[i] = new(big.Int).Set(c)
	}
	for i := range len(g) - 1 {
		for j := len(g) - 2; j >= i; j-- {
			if by > 0 {
				result[j].Add(result[j], result[j+1])
			} else {
				result[j].Sub(result[j], result[j+1])
			}
		}
	}
	return result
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

// Approximate returns a number within 2^−bits of the root.
func (r Root) Approximate(bits int) *big.Rat { return r.refined(bits).end(0) }

func (r Root) refined(bits int) Root {
	for !r.exact && r.scale < bits {
		r.low, r.scale = new(big.Int).Lsh(r.low, 1), r.scale+1
		middle := new(big.Int).Add(r.low, big.NewInt(1))
		sign := signAt(r.f, middle, r.scale)
		if r.exact = sign == 0; r.exact || (sign < 0) == r.rising {
			r.low = middle
		}
	}
	return r
}

// end returns (low + offset)/2^scale.
func (r Root) end(offset int64) *big.Rat {
	numerator := new(big.Int).Add(r.low, big.NewInt(offset))
	return new(big.Rat).SetFrac(numerator.Lsh(numerator, uint(max(-r.scale, 0))), new(big.Int).Lsh(big.NewInt(1), uint(max(r.scale, 0))))
}

// signAt returns the sign of f(numerator/2^scale).
func signAt(f []*big.Int, numerator *big.Int, scale int) int {
	point := new(big.Int).Lsh(numerator, uint(max(-scale, 0)))
	var value, term big.Int
	for i, c := range slices.Backward(f) {
		value.Add(value.Mul(&value, point), term.Lsh(c, uint(max(scale, 0)*(len(f)-1-i))))
	}
	return value.Sign()
}

// Simplest returns the root and true if it is rational, and otherwise a number that is
// off by at most 2⁻¹⁰⁰, both absolutely and as a share of its size.
func (r Root) Simplest(ctx context.Context) (*big.Rat, bool, error) {
	r = r.refined(100)
	for !r.exact && r.low.BitLen() <= 101 {
		r = r.refined(r.scale + 1)
	}
	low, high := r.end(0), r.end(1)
	if r.exact {
		return low, true, nil
	}
	candidates, err := r.rationals(ctx)
	for _, c := range candidates {
		if low.Cmp(c) < 0 && c.Cmp(high) < 0 {
			return c, true, nil
		}
	}
	return low, false, err
}

// rationalRoots returns a function that finds the rational roots of f when it is first called.
func rationalRoots(f poly.Poly) func(context.Context) ([]*big.Rat, error) {
	var found []*big.Rat
	known := false
	return func(ctx context.Context) ([]*big.Rat, error) {
		if !known && Denominator(f, poly.Q.Power(1)) != nil {
			// Linear factors are tried first, so a search that is cut short has them all.
			factors, _, err := Factor(ctx, f)
			if err != nil {
				return nil, err
			}
			for _, factor := range factors {
				if factor.Degree() == 1 {
					found = append(found, factor.Neg().Coefficient(0))
				}
			}
		}
		known = true
		return found, nil
	}
}
