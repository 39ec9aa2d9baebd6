package core

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/branch"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// BranchReport holds the results for orders at one value t₀ of t. In its polynomials,
// t stands for t − t₀. The parts from Semigroup on need index 1. A basis that an
// O(tⁿ) leaves open is left out, with a notice.
type BranchReport struct {
	At string `json:"at"`
	// Index is the gcd of the orders in the algebra.
	Index         int                  `json:"index"`
	Semigroup     *SemigroupReport     `json:"semigroup,omitempty"`
	Algebra       *AlgebraReport       `json:"algebra,omitempty"`
	Module        *ModuleReport        `json:"module,omitempty"`
	Differentials *DifferentialsReport `json:"differentials,omitempty"`
	Plane         *BranchPlaneReport   `json:"plane,omitempty"`
	Lattice       *LatticeReport       `json:"lattice,omitempty"`
	Atlas         *AtlasReport         `json:"atlas,omitempty"`
	// Evaluated answers each of [Request.Evaluate], by orders. It is a pointer so that the report stays comparable.
	Evaluated *[]EvaluatedReport `json:"evaluated,omitempty"`
}

// BranchPlaneReport holds the invariants of a plane branch.
type BranchPlaneReport struct {
	// Exponents is the Puiseux characteristic (β₀, β₁, …).
	Exponents []int `json:"exponents"`
	Milnor    int   `json:"milnor"`
	Tjurina   int   `json:"tjurina"`
	// Zariski is Zariski's invariant, if some order is non-exact.
	Zariski int `json:"zariski,omitempty"`
}

func (a *Analysis) reportBranch(ctx context.Context, report *Report) error {
	if !a.hasBranch() {
		return nil
	}
	b, err := a.Branch(ctx)
	if err != nil {
		return err
	}
	var notices []string
	report.Branch, notices, err = b.Report(ctx)
	report.Notices = append(report.Notices, notices...)
	return err
}

// Report computes all that the request asks of the branch. The notices say why a part is missing.
func (b *Branch) Report(ctx context.Context) (_ *BranchReport, notices []string, _ error) {
	w := &branchWriter{Branch: b, report: &BranchReport{At: b.Centre.String(), Index: 1}}
	_, err := b.Algebra(ctx)
	if improper, ok := errors.AsType[*branch.ImproperError](err); ok {
		w.report.Index = improper.Index
		return w.report, []string{improper.Error()}, nil
	}
	for _, part := range []func(context.Context) error{w.writeDifferentials, w.writeModule, w.writeAlgebra, w.writeLattice, w.writeAtlas} {
		if err == nil {
			err = part(ctx)
		}
	}
	if err != nil {
		return nil, nil, err
	}
	return w.report, w.notices, nil
}

type branchWriter struct {
	*Branch
	report  *BranchReport
	notices []string
}

// basis writes out a canonical basis, or notes that an O(tⁿ) leaves it open.
func (w *branchWriter) basis(elements []poly.Poly, err error) ([]string, error) {
	short, ok := errors.AsType[*branch.PrecisionError](err)
	if !ok {
		return poly.Strings(elements), err
	}
	if !slices.Contains(w.notices, short.Error()) {
		w.notices = append(w.notices, short.Error())
	}
	return nil, nil
}

func (w *branchWriter) writeAlgebra(ctx context.Context) error {
	gamma := w.algebra.Semigroup()
	w.report.Semigroup = &SemigroupReport{gamma.Generators(), gamma.Frobenius(), gamma.Genus()}
	canonical, err := w.basis(w.algebra.Basis(ctx))
	if canonical != nil {
		w.report.Algebra = &AlgebraReport{canonical}
	}
	return err
}

func (w *branchWriter) writeModule(ctx context.Context) error {
	if len(w.ModuleGenerators) == 0 {
		return nil
	}
	m, err := w.Module(ctx)
	if err != nil {
		return err
	}
	canonical, err := w.basis(m.Basis(ctx))
	w.report.Module = &ModuleReport{m.Orders().Generators(), canonical, m.Orders().Minus(m.Expected())}
	return err
}

func (w *branchWriter) writeDifferentials(ctx context.Context) error {
	if w.analysis.Field.Characteristic() != 0 {
		return nil
	}
	omega, err := w.Differentials(ctx)
	if err != nil {
		return err
	}
	if plane, ok := branch.NewPlane(omega); ok {
		w.report.Plane = (*BranchPlaneReport)(&plane)
	}
	canonical, err := w.basis(omega.Basis(ctx))
	w.report.Differentials = &DifferentialsReport{omega.Orders().Generators(), canonical, omega.NonExact()}
	return err
}

func (w *branchWriter) writeLattice(ctx context.Context) (err error) {
	if slices.Contains(w.analysis.request.With, WithLattice) {
		w.report.Lattice, err = countOverIdeals(ctx, w.algebra.Semigroup())
	}
	if w.report.Lattice != nil && w.report.Lattice.Count == "" {
		w.notices = append(w.notices, "The count of the branch's over-ideals was cut short, so it is a lower bound.")
	}
	return err
}

func countOverIdeals(ctx context.Context, gamma semigroup.Semigroup) (*LatticeReport, error) {
	count, err := gamma.Exact().OverIdeals().Count(ctx, maxCountStates)
	switch {
	case err != nil:
		return nil, err
	case count.Exact:
		return &LatticeReport{Count: count.Value.String()}, nil
	}
	return &LatticeReport{AtLeast: count.Value.String()}, nil
}
