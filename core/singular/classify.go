package singular

import (
	"context"
	"slices"
	"strconv"

	"example.com/lacuna/core/internal/roots"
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
	if l.algebra.Semigroup().Genus() == 0 {
		return nil, nil
	}
	cover, isConductor, err := l.cover(ctx)
	if err != nil {
		return nil, err
	}
	m := measurement{Locus: l, delta: l.algebra.Semigroup().Genus(), defect: l.nonExact()}
	var values poly.Poly
	classes := []class{}
	if !isConductor {
		values = roots.Distinct(cover)
	} else {
		// The simple roots of the conductor are the values at nodes.
		repeated := roots.GCD(cover, cover.Derivative())
		values = roots.Distinct(repeated)
		m.conductor = repeated.Mul(values)
		if simple := cover.Quo(m.conductor); simple.Degree() > 0 {
			count := simple.Degree() / 2
			classes, m.delta, m.defect = append(classes, l.nodes(simple, count)), m.delta-count, m.defect-count
		}
	}
	if values.Degree() > 0 {
		if err := m.run(ctx, values); err != nil {
			return nil, err
		}
	}
	for _, p := range m.parts {
		classes = append(classes, class{Kind{p.Invariants, p.labels.Degree()}, roots.GCD(values, m.pulledBack(p.labels))})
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

func (m *measurement) run(ctx context.Context, values poly.Poly) (err error) {
	if m.labels, err = newLabels(ctx, values, m.moving); err != nil {
		return err
	}
	m.parts = []part{{labels: m.all}}
	m.measure(values, func(v *Invariants, n int) { v.Branches = n })
	m.measure(values.Mul(m.ramification()), func(v *Invariants, n int) { v.Multiplicity = n })
	m.parts = slices.DeleteFunc(m.parts, func(p part) bool { return p.Multiplicity == 1 })
	if err := m.measureDelta(ctx); err != nil {
		return err
	}
	if m.plane {
		m.measureType()
	}
	return m.measureDefect(ctx)
}

// measure records, for each point, how many roots of f lie over it.
func (m *measurement) measure(f poly.Poly, record func(*Invariants, int)) {
	m.parts = m.split(m.parts, m.tracesModulo(f), record)
}

func (m *measurement) measureDelta(ctx context.Context) error {
	if !m.conductor.IsZero() {
		m.measure(m.conductor, func(v *Invariants, n int) { v.Delta = n / 2 })
		return nil
	}
	for i, p := range m.parts {
		m.parts[i].Delta = p.Multiplicity - 1 // the least that is possible
		m.delta -= p.labels.Degree() * m.parts[i].Delta
	}
	if m.allot(m.delta, func(Invariants) bool { return true }, func(v *Invariants) *int { return &v.Delta }) {
		return nil
	}
	traces, err := m.overAlgebra().traces(ctx, m.u, m.all.Degree())
	if err == nil {
		m.parts = m.split(m.parts, traces, func(v *Invariants, n int) { v.Delta = n })
	}
	return err
}

// measureType sets μ and the type. A triple point is of type D if its tangent cone is
// no cube, which is when the conductor has order 2 on one of its branches.
func (m *measurement) measureType() {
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
		double = m.values.Quo(roots.GCD(m.values, m.conductor.Quo(m.values).Quo(m.values)))
	}
	m.measure(double, name)
}

// measureDefect uses that K[t]/Ω has length δ − (r − 1) − defect at a point.
func (m *measurement) measureDefect(ctx context.Context) error {
	for _, p := range m.parts {
		m.defect -= p.labels.Degree() * p.Loops()
	}
	// Simple points, and those with the least δ for their multiplicity, are quasi-homogeneous.
	open := func(v Invariants) bool { return v.Type == "" && v.Delta >= v.Multiplicity }
	if !m.allot(m.defect, open, func(v *Invariants) *int { return &v.Defect }) {
		traces, err := m.overDifferentials().traces(ctx, m.u, m.all.Degree())
		if err != nil {
			return err
		}
		m.parts = m.split(m.parts, traces, func(v *Invariants, n int) { v.Defect = v.Delta - v.Loops() - n })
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
