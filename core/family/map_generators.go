package family

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/family/internal/macaulay"
	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/zeros"
	"example.com/lacuna/core/poly"
)

// net is a family with two parameters. Entry [i][d] is the coefficient of t^d in
// its i-th polynomial, and lies in ℤ[a, b], with a as x and b as y.
type net [][]bivariate.Poly

// newNet takes a curve as [SolveMap] does. It drops the constant terms, and clears the denominators.
func newNet(curve []poly.Multi) net {
	fs := make(net, len(curve))
	for i, f := range curve {
		multiple := big.NewInt(1)
		for _, term := range f {
			multiple.Mul(multiple, new(big.Rat).Mul(term.Coefficient, new(big.Rat).SetInt(multiple)).Denom())
		}
		for _, term := range f {
			d := slices.Concat(term.Exponents, []int{0, 0, 0})[2]
			for len(fs[i]) <= d {
				fs[i] = append(fs[i], nil)
			}
			if d > 0 {
				fs[i][d] = fs[i][d].AddScaled(new(big.Rat).SetInt(multiple), bivariate.FromTerms(poly.Multi{term}))
			}
		}
	}
	return fs
}

// on returns the generators on a set, and the degree of each polynomial there. They lack the coefficients that
// are zero on all of it, are not constant, and ascend in degree.
func (fs net) on(ctx context.Context, z zeros.Locus) (restricted net, degrees []int, err error) {
	for _, f := range fs {
		kept, degree := make([]bivariate.Poly, len(f)), 0
		for d, coefficient := range f {
			isZero, err := z.Kills(ctx, coefficient)
			if err != nil {
				return nil, nil, err
			}
			if !isZero {
				kept[d], degree = coefficient, d
			}
		}
		degrees = append(degrees, degree)
		if degree > 0 {
			restricted = append(restricted, kept[:degree+1])
		}
	}
	slices.SortStableFunc(restricted, func(f, g []bivariate.Poly) int { return len(f) - len(g) })
	return restricted, degrees, nil
}

func (fs net) degrees() []int {
	degrees := make([]int, len(fs))
	for i, f := range fs {
		degrees[i] = len(f) - 1
	}
	return degrees
}

// leadFactors returns the irreducible factors of L, other than a and b.
func (fs net) leadFactors(ctx context.Context) ([]bivariate.Poly, error) {
	var all []bivariate.Poly
	for _, f := range fs {
		factors, err := zeros.Factors(ctx, without(f[len(f)-1:], axes)[0])
		if err != nil {
			return nil, err
		}
		all = append(all, factors...)
	}
	return all, nil
}

// majorants returns two families with one parameter: all numbers are replaced by their absolute values, and then
// b or a by 1. Bounds for their minors hold for ours: in the parameter that is left, and on |a| = |b| = 1.
func (fs net) majorants() (inEach [2]generators) {
	for parameter := range inEach {
		for _, f := range fs {
			g := make(bivariate.Poly, len(f))
			for d, coefficient := range f {
				for _, term := range coefficient.Terms() {
					g[d] = g[d].Add(poly.Q.Monomial(new(big.Rat).Abs(term.Coefficient), term.Exponents[parameter]))
				}
			}
			inEach[parameter] = append(inEach[parameter], g)
		}
	}
	return inEach
}

// netImage is a net modulo a prime, at one point after another.
type netImage struct {
	p            modular.Prime
	coefficients [][]zeros.Image
	values       [][]uint32
	member       *macaulay.Member
}

// modulo refuses the primes that [generators.modulo] does.
func (fs net) modulo(p modular.Prime) (*netImage, error) {
	degrees := fs.degrees()
	if p == 2 || int(p) <= slices.Max(degrees) {
		return nil, lifting.ErrUnlucky
	}
	r := &netImage{p: p, member: macaulay.NewMember(p, degrees)}
	for _, f := range fs {
		images := make([]zeros.Image, len(f))
		for d, coefficient := range f {
			images[d] = zeros.Reduce(p, coefficient)
		}
		r.coefficients = append(r.coefficients, images)
		r.values = append(r.values, make([]uint32, len(f)))
	}
	return r, nil
}

// at returns the member at a point, and false if L is zero there. It replaces the member before.
func (r *netImage) at(point zeros.Point) (*macaulay.Member, bool) {
	for i, f := range r.coefficients {
		for d, coefficient := range f {
			r.values[i][d] = coefficient.At(r.p, point)
		}
	}
	return r.member, r.member.Set(r.values)
}

// visit offers members with L ≠ 0 at points of a set, modulo one prime after another, until try is done.
func (fs net) visit(ctx context.Context, z zeros.Locus, try func(modular.Prime, *macaulay.Member) (done bool, err error)) error {
	return lifting.Search(ctx, func(p modular.Prime) (bool, error) {
		points, err := z.Modulo(ctx, p)
		if err != nil || len(points) == 0 {
			return false, err
		}
		r, err := fs.modulo(p)
		if err != nil {
			return false, err
		}
		for _, point := range points {
			if member, ok := r.at(point); ok {
				if done, err := try(p, member); done || err != nil {
					return done, err
				}
			}
		}
		return false, nil
	})
}
