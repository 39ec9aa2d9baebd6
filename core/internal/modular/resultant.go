package modular

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/newton"
	"example.com/lacuna/core/internal/progress"
)

// CharacteristicPolynomial returns that of y(t) over 𝔽_p[X], where X = x(t) has
// degree m < p. Entry k is the coefficient of Yᵏ, a polynomial in X with
// ⌊(m − k)·deg y/m⌋ + 1 entries, which may end in zeros.
//
// It comes from the traces of the powers of y by Newton's identities. In base x
// a trace is a dot product, since the trace of tʳ is a constant for r < m.
func CharacteristicPolynomial(ctx context.Context, stage string, p Prime, x, y []uint32) ([][]uint32, error) {
	radix, work := NewRadix(p, x), NewSum(p)
	m, basic, byY := radix.M, p.PowerSums(radix.X), radix.Multiplier(y)
	identities := newton.New(polynomialRing{work}, m)
	power := []uint32{1}
	for k := 1; k <= m; k++ {
		if err := progress.Report(ctx, stage, k, m); err != nil {
			return nil, err
		}
		byY.Apply(work, power)
		power = work.Result()
		trace := make([]uint32, 0, (len(power)-1)/m+1)
		for digit := range slices.Chunk(power, m) {
			trace = append(trace, p.Dot(digit, basic))
		}
		identities.Add(trace)
	}
	// The radix is monic, so its variable is X divided by x's leading coefficient.
	shrink := p.Inv(x[m])
	for _, coefficient := range identities.Coefficients() {
		scale := uint32(1)
		for i, c := range coefficient {
			coefficient[i], scale = p.Mul(c, scale), p.Mul(scale, shrink)
		}
	}
	return identities.Coefficients(), nil
}

// Values returns the monic polynomial whose given power is Π (X − f(t)), over
// the roots t of q. The degree of q must be below p.
func Values(ctx context.Context, p Prime, q, f []uint32, power int) ([]uint32, error) {
	q = p.Monic(q)
	basic, share, degree := p.PowerSums(q), p.Inv(uint32(power)), (len(q)-1)/power
	identities := newton.New(p.Residues(degree), degree)
	product := []uint32{1}
	for range degree {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		product = p.MulMod(product, f, q)
		identities.Add(p.Mul(p.Dot(product, basic), share))
	}
	return identities.Coefficients(), nil
}

// PowerSums returns the sums of the r-th powers of the roots of f, for r < deg f < p.
// They are the coefficients of f′/f at infinity.
func (p Prime) PowerSums(f []uint32) []uint32 {
	sums, _ := p.DivMod(Shifted(p.Derivative(f), len(f)-1), f)
	slices.Reverse(sums)
	return sums
}

// Residues returns 𝔽_p as a ring for Newton's identities up to a degree below p.
func (p Prime) Residues(degree int) newton.Ring[uint32] {
	ring := &residueRing{p, make([]uint32, degree+1)}
	for k := 1; k <= degree; k++ {
		ring.negInverses[k] = p.Neg(p.Inv(uint32(k)))
	}
	return ring
}

type residueRing struct {
	Prime
	negInverses []uint32
}

func (*residueRing) One() uint32                     { return 1 }
func (r *residueRing) NegQuo(a uint32, k int) uint32 { return r.Mul(a, r.negInverses[k]) }

// polynomialRing is 𝔽_p[X] for Newton's identities. It keeps leading zeros.
type polynomialRing struct{ work *Sum }

func (polynomialRing) One() []uint32 { return []uint32{1} }

func (r polynomialRing) Dot(a, b [][]uint32) []uint32 {
	length := 0
	for i := range a {
		length = max(length, len(a[i])+len(b[i])-1)
	}
	r.work.Reset(length)
	for i := range a {
		r.work.AddProduct(a[i], b[i])
	}
	return r.work.Result()
}

func (r polynomialRing) NegQuo(a []uint32, k int) []uint32 {
	p := r.work.p
	p.Scale(a, p.Neg(p.Inv(uint32(k))))
	return a
}
