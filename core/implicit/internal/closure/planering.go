package closure

import (
	"context"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
)

// PlaneRing is the ring A of a plane curve f = 0 with one place at infinity, as a
// free module over 𝔽_p[x]. Entry d of a vector belongs to the monomial of degree d.
type PlaneRing struct {
	P modular.Prime
	// Apery holds the degree of the basis monomial of each class modulo deg x.
	Apery []int
	// Times[k][class] is the k-th generator of A times that monomial. The first generator is y.
	Times [][][]uint32
	// Factor writes the monomial of a class other than 0 as a generator times that of another.
	Factor func(class int) (k, rest int)
	// The rest are partial derivatives of f.
	FX, FY, FXX, FXY, FYY []uint32
}

func (a PlaneRing) module() free { return free{a.P, a.Apery} }

// multiples returns v times each basis monomial.
func (a PlaneRing) multiples(v []uint32) [][]uint32 {
	multiples := make([][]uint32, len(a.Apery))
	multiples[0] = v
	var fill func(class int) []uint32
	fill = func(class int) []uint32 {
		if multiples[class] == nil && len(v) > 0 {
			k, rest := a.Factor(class)
			multiples[class] = a.module().apply(a.Times[k], fill(rest))
		}
		return multiples[class]
	}
	for class := range multiples {
		fill(class)
	}
	return multiples
}

// Jacobian is the ideal (f_x, f_y) of a [PlaneRing].
type Jacobian struct {
	ring  PlaneRing
	ideal modtable.Lattice
}

// Jacobian returns the ideal of the singular points.
func (a PlaneRing) Jacobian(ctx context.Context) (Jacobian, error) {
	ideal, err := a.enlarged(ctx, a.multiples(a.FY), a.FX)
	return Jacobian{a, ideal}, err
}

// enlarged adds v, y·v, … to the rows of an ideal, until one is there already.
func (a PlaneRing) enlarged(ctx context.Context, rows [][]uint32, v []uint32) (modtable.Lattice, error) {
	t := modtable.FromRows(a.P, rows)
	for {
		added, err := t.Insert(ctx, v)
		if err != nil || added == nil {
			return t.Lattice(), err
		}
		v = a.module().apply(a.Times[0], added)
	}
}

// Colength returns the Tjurina number.
func (j Jacobian) Colength() int { return len(j.ring.module().gaps(j.ideal)) }

// IsNodal reports whether the Hessian vanishes at no singular point, so that all are nodes.
func (j Jacobian) IsNodal(ctx context.Context) (bool, error) {
	a := j.ring
	product := func(v, w []uint32) []uint32 { return a.module().apply(a.multiples(v), w) }
	straight, mixed, hessian := product(a.FYY, a.FXX), product(a.FXY, a.FXY), modular.NewSum(a.P)
	hessian.Reset(max(len(straight), len(mixed)))
	hessian.Add(0, 1, straight)
	hessian.Add(0, a.P.Neg(1), mixed)
	ideal, err := a.enlarged(ctx, j.ideal.Rows, hessian.Result())
	return err == nil && ideal.Degree(0) == 0, err
}

// radical adds the squarefree parts of the minimal polynomials of x and y modulo
// the ideal. By Seidenberg's lemma that is enough.
func (j Jacobian) radical(ctx context.Context) (modtable.Lattice, error) {
	a, ideal := j.ring, j.ideal
	timesX := func(v []uint32) []uint32 { return modular.Shifted(v, len(a.Apery)) }
	timesY := func(v []uint32) []uint32 { return a.module().apply(a.Times[0], v) }
	for _, times := range []func([]uint32) []uint32{timesX, timesY} {
		var minimal []uint32
		var powers [][]uint32
		for power, known := []uint32{1}, modular.NewEchelon(a.P); minimal == nil; power = ideal.Remainder(times(power)) {
			if err := progress.Report(ctx, "finding the singular points", len(powers), 0); err != nil {
				return modtable.Lattice{}, err
			}
			minimal, powers = known.Relation(power), append(powers, power)
		}
		squarefree, _ := a.P.DivMod(minimal, a.P.GCD(minimal, a.P.Derivative(minimal)))
		value := modular.NewSum(a.P)
		value.Reset(len(ideal.Ascending()[len(a.Apery)-1]))
		for i, c := range squarefree {
			value.Add(0, c, powers[i])
		}
		var err error
		if ideal, err = a.enlarged(ctx, ideal.Rows, value.Result()); err != nil {
			return modtable.Lattice{}, err
		}
	}
	return ideal, nil
}

// Rows returns the reduced basis over 𝔽_p[x], by the class of the degree.
func (j Jacobian) Rows() [][]uint32 { return j.ideal.Reduced() }
