package core

import "encoding/json"

// Report holds the results for a [Request]. Polynomials are text that GAP and
// Singular read back. The parts from Semigroup to Lattice need index 1.
type Report struct {
	// ID is that of the request.
	ID json.RawMessage `json:"id,omitempty"`
	// Curve holds the polynomials as read, expanded, with parameters substituted.
	Curve []string `json:"curve,omitempty"`
	// Extension is the minimal polynomial of the letter in the coefficients, over a number
	// field. Embedding holds that root in decimals.
	Extension string `json:"extension,omitempty"`
	Embedding string `json:"embedding,omitempty"`
	// Index is the gcd of the degrees in the algebra.
	Index         int                  `json:"index,omitempty"`
	Improper      *ImproperReport      `json:"improper,omitempty"`
	Semigroup     *SemigroupReport     `json:"semigroup,omitempty"`
	Algebra       *AlgebraReport       `json:"algebra,omitempty"`
	Module        *ModuleReport        `json:"module,omitempty"`
	Differentials *DifferentialsReport `json:"differentials,omitempty"`
	Plane         *PlaneReport         `json:"plane,omitempty"`
	Lattice       *LatticeReport       `json:"lattice,omitempty"`
	Family        *FamilyReport        `json:"family,omitempty"`
	Map           *MapReport           `json:"map,omitempty"`
	// Singularities has one entry for each kind of singular point over ℂ.
	Singularities []SingularityReport `json:"singularities,omitzero"`
	// Ideal holds the relations between the polynomials, for any index.
	Ideal *IdealReport `json:"ideal,omitempty"`
	// Atlas says which over-ideals occur.
	Atlas *AtlasReport `json:"atlas,omitempty"`
	// Branch holds the results for orders at [Request.At].
	Branch *BranchReport `json:"branch,omitempty"`
	// Evaluated answers each of [Request.Evaluate], by degrees.
	Evaluated []EvaluatedReport `json:"evaluated,omitempty"`
	// Comparison is the verdict on [Request.Compare].
	Comparison *ComparisonReport `json:"comparison,omitempty"`
	// Notices says how the input was interpreted, and why a part is missing.
	Notices []string `json:"notices,omitempty"`
	// Version and Link say, in an exported report, which build made it and where the
	// explorer shows it. [Analyze] leaves them empty.
	Version string `json:"version,omitempty"`
	Link    string `json:"link,omitempty"`
	// Error stands in place of all else but ID. [Analyze] returns it separately.
	Error *Error `json:"error,omitempty"`
}

// ImproperReport explains an index above 1: the curve is Proper composed with Inner.
type ImproperReport struct {
	Inner  string   `json:"inner"`
	Proper []string `json:"proper"`
	// Equation is that of a plane curve, if it was asked for.
	Equation string `json:"equation,omitempty"`
}

// SemigroupReport describes Γ = d(A).
type SemigroupReport struct {
	Generators []int `json:"generators"`
	Frobenius  int   `json:"frobenius"`
	Genus      int   `json:"genus"`
}

// AlgebraReport holds the canonical basis of A.
type AlgebraReport struct {
	Basis []string `json:"basis"`
}

// ModuleReport describes M by the minimal generators of d(M) and its canonical basis.
type ModuleReport struct {
	Generators []int    `json:"generators"`
	Basis      []string `json:"basis,omitzero"`
	// Gained holds the degrees of M outside the ideal of its given generators.
	Gained []int `json:"gained"`
}

// DifferentialsReport describes Ω.
type DifferentialsReport struct {
	Generators []int    `json:"generators"`
	Basis      []string `json:"basis,omitzero"`
	NonExact   []int    `json:"nonExact"`
}

// PlaneReport holds the invariants of a plane curve.
type PlaneReport struct {
	// Sequence is the Abhyankar–Moh sequence, in its own order.
	Sequence []int  `json:"sequence"`
	Milnor   int    `json:"milnor"`
	Tjurina  int    `json:"tjurina"`
	Equation string `json:"equation,omitempty"`
	// GeometricGenus and ApproximateRoots, g₁, …, g_h, are for a given equation or sequence.
	GeometricGenus   *int     `json:"geometricGenus,omitempty"`
	ApproximateRoots []string `json:"approximateRoots,omitempty"`
}

// LatticeReport holds the number of over-ideals of the exact degrees, in decimal.
// If the count was cut short, AtLeast stands in place of Count.
type LatticeReport struct {
	Count   string `json:"count,omitempty"`
	AtLeast string `json:"atLeast,omitempty"`
}

// FamilyReport lists every outcome in a family with one parameter.
type FamilyReport struct {
	Generic     OutcomeReport   `json:"generic"`
	Exceptional []OutcomeReport `json:"exceptional"`
}

// OutcomeReport is what some values of a parameter give.
type OutcomeReport struct {
	// Polynomial is monic and squarefree, and its complex roots are those values.
	Polynomial string `json:"polynomial,omitempty"`
	// Index is 1 unless the parametrization is improper, or 0 if it is constant.
	// Semigroup and NonExact need index 1.
	Index     int   `json:"index"`
	Semigroup []int `json:"semigroup,omitzero"`
	NonExact  []int `json:"nonExact,omitzero"`
	// Drops is the monic squarefree polynomial of those values of this outcome
	// at which a coordinate loses its degree, if there are any.
	Drops string `json:"drops,omitempty"`
}
