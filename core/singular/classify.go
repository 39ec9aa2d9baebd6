package singular

import (
	"context"
	"slices"
	"strconv"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// class is a kind, and the monic squarefree polynomial of its values of t.
type class struct {
	Kind
	values poly.Poly
}

func (l *Locus) nodes(values poly.Poly, count int) class {
	node := Invariants{Branches: 2, Multiplicity: 2, Delta: 1}
	if l.plane {
		node.Milnor, node.Tjurina, node.Type = 1, 1, "A1"
	}
	return class{Kind{node, count}, values}
}

// classify finds the classes, worst first.
func (l *Locus) classify(ctx context.Context) ([]class, error) {
	if l.genus() == 0 {
		return nil, nil
	}
	cover, isConductor, err := l.cover(ctx)
	if err != nil {
		return nil, err
	}
	m := measurement{Locus: l, delta: l.genus(), defect: l.nonExact()}
	classes := []class{}
	if isConductor {
		// The simple roots of the conductor are the values at nodes. Only the others need measuring.
		conductor := cover
		if cover, err = factoring.GCD(ctx, conductor, conductor.Derivative()); err != nil {
			return nil, err
		}
		if m.values, err = factoring.Distinct(ctx, cover); err != nil {
			return nil, err
		}
		m.conductor = cover.Mul(m.values)
		if simple := conductor.Quo(m.conductor); simple.Degree() > 0 {
			count := simple.Degree() / 2
			classes = append(classes, l.nodes(simple, count))
			m.delta, m.defect = m.delta-count, m.defect-count
		}
	} else if m.values, err = factoring.Distinct(ctx, cover); err != nil {
		return nil, err
	}
	if m.values.Degree() > 0 {
		if err := m.run(ctx); err != nil {
			return nil, err
		}
	}
	for _, p := range m.parts {
		values, err := factoring.GCD(ctx, m.values, m.pulledBack(p.labels))
		if err != nil {
			return nil, err
		}
		classes = append(classes, class{Kind{p.Invariants, p.labels.Degree()}, values})
	}
	slices.SortStableFunc(classes, func(a, b class) int { return worstFirst(a.Invariants, b.Invariants) })
	return classes, nil
}

// measurement finds the invariants of the points over some values of t.
type measurement struct {
	*Locus
	labels
	parts []part
	// conductor is the part of the conductor over these points, if it is known.
	conductor poly.Poly
	// delta and defect are what the points have yet to account for, of the genus and of ne.
	delta, defect int
}

func (m *measurement) run(ctx context.Context) (err error) {
	if m.labels, err = newLabels(ctx, m.values, m.moving); err != nil {
		return err
	}
	m.parts = []part{{labels: m.all}}
	for _, step := range []func(context.Context) error{m.measureBranches, m.measureDelta, m.measureType, m.measureDefect} {
		if err := step(ctx); err != nil {
			return err
		}
	}
	return nil
}

// countRoots records, for each point, how many roots of f lie over it.
func (m *measurement) countRoots(ctx context.Context, f poly.Poly, record func(*Invariants, int)) (err error) {
	m.parts, err = m.split(ctx, m.parts, m.tracesModulo(f), record)
	return err
}

// measureLength records the length of a quotient at each point.
func (m *measurement) measureLength(ctx context.Context, q quotient, record func(*Invariants, int)) error {
	traces, err := q.traces(ctx, m.u, m.all.Degree())
	if err != nil {
		return err
	}
	m.parts, err = m.split(ctx, m.parts, traces, record)
	return err
}

// measureBranches sets r and the multiplicity, and drops the smooth points that the cover had.
func (m *measurement) measureBranches(ctx context.Context) error {
	if err := m.countRoots(ctx, m.values, func(v *Invariants, n int) { v.Branches = n }); err != nil {
		return err
	}
	ramification, err := m.ramification(ctx)
	if err != nil {
		return err
	}
	err = m.countRoots(ctx, m.values.Mul(ramification), func(v *Invariants, n int) { v.Multiplicity = n })
	m.parts = slices.DeleteFunc(m.parts, func(p part) bool { return p.Multiplicity == 1 })
	return err
}

func (m *measurement) measureDelta(ctx context.Context) error {
	if !m.conductor.IsZero() {
		return m.countRoots(ctx, m.conductor, func(v *Invariants, n int) { v.Delta = n / 2 })
	}
	for i, p := range m.parts {
		m.parts[i].Delta = p.Multiplicity - 1 // the least that is possible
		m.delta -= p.labels.Degree() * m.parts[i].Delta
	}
	if m.allot(m.delta, func(Invariants) bool { return true }, func(v *Invariants) *int { return &v.Delta }) {
		return nil
	}
	return m.measureLength(ctx, m.overAlgebra(), func(v *Invariants, n int) { v.Delta = n })
}

// measureType sets μ and the type in the plane. A triple point is of type D if its tangent
// cone is no cube, which is when the conductor has order 2 on one of its branches.
func (m *measurement) measureType(ctx context.Context) error {
	if !m.plane {
		return nil
	}
	name := func(v *Invariants, transversal int) {
		v.Milnor = 2*v.Delta - v.Loops()
		switch index := strconv.Itoa(v.Milnor); {
		case v.Multiplicity == 2:
			v.Type = "A" + index
		case v.Multiplicity == 3 && transversal > 0:
			v.Type = "D" + index
		case v.Multiplicity == 3 && v.Milnor <= 8:
			v.Type = "E" + index
		}
	}
	double := m.field().Power(0)
	if !m.conductor.IsZero() {
		// Each value is at least a double root of this part of the conductor.
		higher, err := factoring.GCD(ctx, m.values, m.conductor.Quo(m.values).Quo(m.values))
		if err != nil {
			return err
		}
		double = m.values.Quo(higher)
	}
	return m.countRoots(ctx, double, name)
}

// measureDefect uses that K[t]/Ω has length δ − (r − 1) − defect at a point.
func (m *measurement) measureDefect(ctx context.Context) error {
	for _, p := range m.parts {
		m.defect -= p.labels.Degree() * p.Loops()
	}
	// Simple points, and those with the least δ for their multiplicity, are quasi-homogeneous.
	open := func(v Invariants) bool { return v.Type == "" && v.Delta >= v.Multiplicity }
	if !m.allot(m.defect, open, func(v *Invariants) *int { return &v.Defect }) {
		err := m.measureLength(ctx, m.overDifferentials(), func(v *Invariants, n int) { v.Defect = v.Delta - v.Loops() - n })
		if err != nil {
			return err
		}
	}
	for i, p := range m.parts {
		if m.plane {
			m.parts[i].Tjurina = p.Milnor - p.Defect
		}
	}
	return nil
}

// allot adds a known total to one invariant of the open points, if there is only
// one way to do that. It spares the traces on a large module.
func (m *measurement) allot(total int, open func(Invariants) bool, invariant func(*Invariants) *int) bool {
	count, last := 0, 0
	for i, p := range m.parts {
		if open(p.Invariants) {
			count, last = count+p.labels.Degree(), i
		}
	}
	if count == 1 {
		*invariant(&m.parts[last].Invariants) += total
	}
	return count == 1 || total == 0
}
