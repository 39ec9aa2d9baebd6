package modular

import (
	"context"

	"example.com/lacuna/core/internal/progress"
)

// CharacteristicPolynomial returns that of y(t) over 𝔽_p[X], where X = x(t) has
// degree m < p. Entry k is the coefficient of Y^(m−k), a polynomial in X.
//
// It comes from the traces of the powers of y by Newton's identities. In base x
// a trace is a dot product, since the trace of tʳ is a constant for r < m.
func CharacteristicPolynomial(ctx context.Context, p Prime, x, y []uint32) ([][]uint32, error) {
	fr := newFrame(p, x)
	basic, byY := fr.powerSums(), fr.multiplier(y)
	traces, coefficients := [][]uint32{nil}, [][]uint32{{1}}
	power, s := []uint32{1}, newSum(p)
	for k := 1; k <= fr.m; k++ {
		if err := progress.Report(ctx, "finding the equation", k, fr.m); err != nil {
			return nil, err
		}
		byY.apply(s, power)
		power = s.result()
		trace := make([]uint32, (len(power)-1)/fr.m+1)
		for d, c := range power {
			trace[d/fr.m] = p.Add(trace[d/fr.m], p.Mul(c, basic[d%fr.m]))
		}
		traces = append(traces, trace)

		s.reset(len(trace))
		for i := 1; i <= k; i++ {
			s.addProduct(traces[i], coefficients[k-i])
		}
		coefficient := s.result()
		p.Scale(coefficient, p.Neg(p.Inv(uint32(k))))
		coefficients = append(coefficients, coefficient)
	}
	// The frame's x is monic, so its variable is X divided by x's leading coefficient.
	shrink := p.Inv(x[fr.m])
	for _, coefficient := range coefficients {
		scale := uint32(1)
		for i, c := range coefficient {
			coefficient[i], scale = p.Mul(c, scale), p.Mul(scale, shrink)
		}
	}
	return coefficients, nil
}

// powerSums returns the sums of the r-th powers of the roots of x, for r < m.
func (fr frame) powerSums() []uint32 {
	sums := []uint32{uint32(fr.m)}
	for r := 1; r < fr.m; r++ {
		total := fr.p.Mul(uint32(r), fr.x[fr.m-r])
		for i := 1; i < r; i++ {
			total = fr.p.Add(total, fr.p.Mul(fr.x[fr.m-i], sums[r-i]))
		}
		sums = append(sums, fr.p.Neg(total))
	}
	return sums
}
