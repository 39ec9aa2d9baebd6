package disc

import (
	"context"
	"errors"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Roots encloses the complex roots of a squarefree polynomial f of degree n.
//
// Take distinct nodes b₁, …, bₙ, with the Weierstrass weights wᵢ = f(bᵢ)/(lead·Π(bᵢ − bⱼ)). Let
// no other node be nearer to bᵢ than dᵢ, and let σ ≥ 2·Σ |wⱼ|/dⱼ.
//
// Theorem. If σ ≤ 1/4, exactly one root ζ has |ζ − bᵢ| < dᵢ/2, and |ζ − (bᵢ − wᵢ)| ≤ |wᵢ|·σ/(1 − σ).
//
// Proof. By Lagrange's formula, f(z) = lead·Π(z − bⱼ)·(1 + Σ wⱼ/(z − bⱼ)). So for |z − bᵢ| ≤ dᵢ/2
// the roots are the zeros of (z − bᵢ)(1 + S) + wᵢ, where S is that sum without its i-th term. There
// |z − bⱼ| ≥ dⱼ/2, and so |S| ≤ σ. On the circle, |(z − bᵢ)·S + wᵢ| ≤ σ·dᵢ < |z − bᵢ|, and Rouché's
// theorem gives one zero inside. It satisfies ζ − bᵢ + wᵢ = wᵢ·S/(1 + S).
type Roots struct {
	// Discs holds one root each, and keeps its order.
	Discs []Disc

	exact    poly.Poly
	f, slope *Polynomial
	embedding
	nodes []node
	// places holds each node that is exactly a complex128 in range, and NaN for the others.
	places []complex128
	// moves counts how often a node has moved.
	moves  int
	random *rand.Rand
}

// Isolate encloses the roots of a squarefree, nonconstant polynomial over ℚ or a number field.
func Isolate(ctx context.Context, f poly.Poly) (*Roots, error) {
	f = f.Primitive()
	n := f.Degree()
	r := &Roots{exact: f, Discs: make([]Disc, n), nodes: make([]node, n), places: make([]complex128, n), random: rand.New(rand.NewPCG(5, 6))}
	var err error
	if r.f, err = r.Polynomial(ctx, f); err != nil {
		return nil, err
	}
	if r.slope, err = r.Polynomial(ctx, f.Derivative()); err != nil {
		return nil, err
	}
	guesses := starts(r.f.coefficients)
	if len(guesses) < n { // 0 is a root, and any point well inside the others stands for it
		least := 0
		if n > 1 {
			least = guesses[0].exp
		}
		guesses = append(guesses, wide{1, least - 60})
	}
	all := make([]int, n)
	for i, guess := range guesses {
		all[i] = i
		r.move(i, guess.dyadic())
	}
	if !slices.ContainsFunc(r.places, isNaN) {
		r.improve(ctx, all, byCoefficients(r.f.coefficients))
	}
	sigma, err := r.settle(ctx)
	if err != nil {
		return nil, err
	}
	for i, node := range r.nodes {
		r.Discs[i] = node.disc(sigma, n)
	}
	return r, nil
}

func isNaN(z complex128) bool { return math.IsNaN(real(z)) }

// improve runs Aberth's iteration in float64, and reports whether that achieved much.
func (r *Roots) improve(ctx context.Context, active []int, ratio logDerivative) (moved bool) {
	guesses := slices.Clone(r.places)
	aberth(ctx, guesses, active, ratio)
	for _, i := range active {
		if guesses[i] != r.places[i] {
			moved = moved || taxicab(guesses[i]-r.places[i]) > 0x1p-44*taxicab(guesses[i])
			r.move(i, wide{m: guesses[i]}.dyadic())
		}
	}
	return moved
}

// settle moves the nodes until the theorem applies to them, and returns their σ.
func (r *Roots) settle(ctx context.Context) (float64, error) {
	// A node is left alone once its weight is 2³⁶ times less than its distance from the others.
	const settled = -36
	inFloats := true
	for round := 0; ; round++ {
		var active []int
		sigma, moves := 0.0, r.moves
		for i := range r.nodes {
			if i%16 == 0 {
				if err := progress.Report(ctx, "locating the values of t, pass", round+1, 0); err != nil {
					return 0, err
				}
			}
			ratio := r.weigh(i)
			sigma += math.Ldexp(2, max(ratio, -100))
			if ratio > settled {
				active = append(active, i)
			}
		}
		// Weighing moves a node that coincides with another, which outdates the earlier weights.
		if r.moves == moves && (sigma <= 0x1p-20 || sigma <= 0.25 && len(active) == 0) {
			return sigma, nil
		}
		if inFloats = inFloats && round < 64+len(r.nodes) && !slices.ContainsFunc(r.places, isNaN); inFloats {
			weights := make([]complex128, len(r.nodes))
			for i, node := range r.nodes {
				weights[i] = node.weight.complex()
			}
			inFloats = r.improve(ctx, active, byWeights(slices.Clone(r.places), weights))
			continue
		}
		// Weierstrass's step works at any scale. A little noise keeps it from
		// being caught in a symmetry that the roots do not have.
		for _, i := range active {
			r.weigh(i)
			step := r.nodes[i].weight
			step.m *= complex(1, (r.random.Float64()-0.5)*0x1p-12)
			r.move(i, r.nodes[i].minus(step.dyadic()).at(r.nodes[i].bound-50))
		}
	}
}

// Refine about doubles the digits of some of the given discs, by Newton's step, and
// returns which. Those that are far ahead wait, or they would grow without need.
func (r *Roots) Refine(ctx context.Context, which []int) ([]int, error) {
	least := math.MaxInt
	for _, i := range which {
		least = min(least, r.digits(i))
	}
	which = slices.DeleteFunc(slices.Clone(which), func(i int) bool { return r.digits(i) > 2*least })
	for _, i := range which {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		disc, digits := r.Discs[i], r.digits(i)
		steep, unit := r.nodes[i].product.size(), disc.radius-digits
		value := r.f.numeratorAt(disc.centre, steep+unit)
		slope := r.slope.numeratorAt(disc.centre, steep-digits-bits.Len(uint(len(r.nodes)+1)))
		r.move(i, disc.centre.minus(value.over(slope, unit)))
	}
	sigma, err := r.settle(ctx)
	if err != nil {
		return nil, err
	}
	for _, i := range which {
		finer := r.nodes[i].disc(sigma, len(r.nodes))
		if r.meetsOthers(&finer, i) {
			return nil, errStrayed
		}
		r.Discs[i] = finer
	}
	return which, nil
}

var errStrayed = errors.New("disc: a node has strayed to another root")

// meetsOthers reports false only if a root in d must be the i-th. Newton's step starts so
// near to that root that it stays with it, but no proof rests on that.
func (r *Roots) meetsOthers(d *Disc, i int) bool {
	for j := range r.Discs {
		if j != i && d.Meets(&r.Discs[j]) {
			return true
		}
	}
	return false
}

// digits returns how many bits a disc is smaller than its distance from the others, or from 0.
func (r *Roots) digits(i int) int {
	disc := r.Discs[i]
	return max(min(r.nodes[i].distance, max(disc.centre.size(), disc.radius+64))-disc.radius, 32)
}
