package modular

import (
	"context"

	"example.com/lacuna/core/internal/progress"
)

// PlaneRing is the ring A of a plane curve f = 0 with one place at infinity, as a
// free module over 𝔽_p[x]. Entry d of a vector belongs to the monomial of degree d.
type PlaneRing struct {
	P Prime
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
	ideal lattice
}

// Jacobian returns the ideal of the singular points.
func (a PlaneRing) Jacobian(ctx context.Context) (Jacobian, error) {
	ideal, err := a.enlarged(ctx, a.multiples(a.FY), a.FX)
	return Jacobian{a, ideal}, err
}

// enlarged adds v, y·v, … to the rows of an ideal, until one is there already.
func (a PlaneRing) enlarged(ctx context.Context, rows [][]uint32, v []uint32) (lattice, error) {
	t := &Table{frame: frame{p: a.P, m: len(rows)}, rows: make([][]uint32, len(rows)), work: newSum(a.P)}
	for _, row := range rows {
		t.place(a.P.Monic(row))
	}
	for {
		t.work.load(v)
		added, err := t.insert(ctx)
		if err != nil || added == nil {
			return lattice{a.P, t.rows}, err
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
	straight, mixed, hessian := product(a.FYY, a.FXX), product(a.FXY, a.FXY), newSum(a.P)
	hessian.reset(max(len(straight), len(mixed)))
	hessian.add(0, 1, straight)
	hessian.add(0, a.P.Neg(1), mixed)
	ideal, err := a.enlarged(ctx, j.ideal.rows, hessian.result())
	return err == nil && ideal.degree(0) == 0, err
}

// radical adds the squarefree parts of the minimal polynomials of x and y modulo
// the ideal. By Seidenberg's lemma that is enough.
func (j Jacobian) radical(ctx context.Context) (lattice, error) {
	a, ideal := j.ring, j.ideal
	timesX := func(v []uint32) []uint32 { return shifted(v, len(a.Apery)) }
	timesY := func(v []uint32) []uint32 { return a.module().apply(a.Times[0], v) }
	for _, times := range []func([]uint32) []uint32{timesX, timesY} {
		var minimal []uint32
		var powers [][]uint32
		for power, known := []uint32{1}, newEliminator(a.P); minimal == nil; power = ideal.remainder(times(power)) {
			if err := progress.Report(ctx, "finding the singular points", len(powers), 0); err != nil {
				return lattice{}, err
			}
			minimal, powers = known.add(power, shifted([]uint32{1}, len(powers))), append(powers, power)
		}
		derivative := make([]uint32, len(minimal)-1)
		for i := range derivative {
			derivative[i] = a.P.Mul(uint32(i+1), minimal[i+1])
		}
		squarefree, _ := a.P.DivMod(minimal, a.P.GCD(minimal, derivative))
		value := newSum(a.P)
		value.reset(len(ideal.ascending()[len(a.Apery)-1]))
		for i, c := range squarefree {
			value.add(0, c, powers[i])
		}
		var err error
		if ideal, err = a.enlarged(ctx, ideal.rows, value.result()); err != nil {
			return lattice{}, err
		}
	}
	return ideal, nil
}

// Rows returns the reduced basis over 𝔽_p[x], by the class of the degree.
func (j Jacobian) Rows() [][]uint32 { return j.ideal.reduced() }
