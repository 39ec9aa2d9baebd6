package minors

import (
	"context"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Bounding a minor Δ of a matrix (mᵢⱼ) over ℤ[a].
//
// Δ is a sum over the permutations σ of the products ±Π m_{i,σ(i)}. So (Jacobi's bound)
//
//	ord Δ ≥ min Σ ord m_{i,σ(i)},     deg Δ ≤ max Σ deg m_{i,σ(i)},        (2)
//
// over the σ that meet no zero entry. Each is an [assignment] problem. On the circle |a| = 1,
// an entry is at most its norm ‖mᵢⱼ‖₁, so by Hadamard's inequality
//
//	|Δ(a)|² ≤ Πᵢ Σⱼ ‖mᵢⱼ‖₁².                                             (3)
//
// By Parseval's identity, the mean of |Δ(a)|² on the circle is ‖Δ‖₂². So (3) bounds that, and with
// it each coefficient (Goldstein and Graham, SIAM Review 16, 1974). See [hadamard] for a refinement.

// Bound describes a minor that may be nonzero.
type Bound struct {
	Position
	// IsPivot tells a pivot minor from a vanishing one.
	IsPivot bool
	// The minor is a^Order times a polynomial with at most Length coefficients, and ‖Δ‖₂ < 2^Bits.
	Order, Length, Bits int
}

// Bounds lists the minors of a profile, row by row, for a matrix whose entries have the given
// estimates. It leaves out those in which every permutation meets a zero entry.
func Bounds(ctx context.Context, profile Profile, matrix [][]Estimate) ([]Bound, error) {
	if len(profile) == 0 {
		return nil, nil
	}
	width := profile[len(profile)-1].Degree + 1
	orders := assignment{costs: measured(matrix, width, forbidden, func(e Estimate) int { return e.order })}
	negatedDegrees := assignment{costs: measured(matrix, width, forbidden, func(e Estimate) int { return -e.degree })}
	sizes := newHadamard(profile, measured(matrix, width, magnitude{}, func(e Estimate) magnitude { return e.norm.times(e.norm) }))

	var bounds []Bound
	isPivot := make([]bool, width)
	for i, row := range profile {
		if err := progress.Report(ctx, "bounding the minors", i, len(profile)); err != nil {
			return nil, err
		}
		orders.offer(i)
		negatedDegrees.offer(i)
		for d := row.Degree; !row.IsLeading() && d >= max(row.Pivot, 0); d-- {
			if isPivot[d] {
				continue
			}
			order := orders.with(d)
			if order >= forbidden/2 {
				continue
			}
			degree := -negatedDegrees.with(d)
			bounds = append(bounds, Bound{Position{i, d}, d == row.Pivot, order, degree - order + 1, sizes.bits(i, d)})
		}
		if row.Pivot != Dependent {
			isPivot[row.Pivot] = true
			orders.accept(row.Pivot)
			negatedDegrees.accept(row.Pivot)
			sizes.accept(i, row.Pivot)
		}
	}
	return bounds, nil
}

// measured returns a matrix of the given width, with one measure of each estimate.
func measured[Measure any](matrix [][]Estimate, width int, ofZero Measure, measure func(Estimate) Measure) [][]Measure {
	measures := make([][]Measure, len(matrix))
	for i, row := range matrix {
		measures[i] = make([]Measure, width)
		for d := range width {
			if d < len(row) && !row[d].isZero() {
				measures[i][d] = measure(row[d])
			} else {
				measures[i][d] = ofZero
			}
		}
	}
	return measures
}

// Estimate bounds a polynomial in ℤ[a]: its order from below, and its degree and the norm ‖·‖₁
// from above. The zero value stands for the zero polynomial.
type Estimate struct {
	order, degree int
	norm          magnitude
}

func (e Estimate) isZero() bool { return e.norm.isZero() }

// Estimates returns those of a row over ℤ[a].
func Estimates(row []poly.Poly) []Estimate {
	estimates := make([]Estimate, len(row))
	for d, c := range row {
		e := Estimate{order: c.Order(), degree: c.Degree()}
		coefficients, _ := c.Fraction()
		for _, n := range coefficients {
			e.norm = e.norm.plus(magnitudeOf(n))
		}
		estimates[d] = e
	}
	return estimates
}

// EstimateProduct returns the estimates of the product of two rows, as polynomials in t.
func EstimateProduct(f, g []Estimate) []Estimate {
	product := make([]Estimate, len(f)+len(g)-1)
	for i, u := range f {
		if u.isZero() {
			continue
		}
		for j, v := range g {
			if !v.isZero() {
				product[i+j] = product[i+j].plus(u.times(v))
			}
		}
	}
	return product
}

func (e Estimate) times(f Estimate) Estimate {
	return Estimate{e.order + f.order, e.degree + f.degree, e.norm.times(f.norm)}
}

// plus needs a nonzero f.
func (e Estimate) plus(f Estimate) Estimate {
	if e.isZero() {
		return f
	}
	return Estimate{min(e.order, f.order), max(e.degree, f.degree), e.norm.plus(f.norm)}
}
