// Package minors finds the minors that decide the course of Gaussian elimination on a
// matrix over ℤ[a], by evaluation and interpolation modulo primes.
//
// A row is a polynomial in t, and column d holds the coefficients of t^d. The rows come by
// ascending degree. Elimination takes one at a time, and clears it in the pivot columns of
// the rows before. If something is left, the degree of that is the row's pivot, and
// otherwise the row is dependent. The list of these results is the matrix's [Profile].
//
// Fix a profile. For a row i and a column d that is no pivot of an earlier row, let
//
//	Δ(i, d) = the determinant of the independent rows before i, and row i,
//	          in the pivot columns of the former, and column d.
//
// Call Δ(i, d) a pivot minor if d is the pivot of row i. Call it a vanishing minor if d is
// above that pivot, or if row i is dependent. By Schur's formula, Δ(i, d) is the previous pivot
// minor times the entry in column d of the cleared row i. So, by induction on i,
//
//	a matrix over a field has the profile if, and only if, all
//	vanishing minors are zero and no pivot minor is.                     (1)
//
// A row of a higher degree than all before is a leading row. Its pivot is its degree, and its
// pivot minor is the previous one times its leading coefficient. Callers see to it that this
// coefficient is not zero, and the package leaves those minors out.
//
// [Elimination] gives the values of the minors at one point modulo one prime. [Bounds] bounds
// their degrees and their coefficients, and so tells [Interpolation] how many points and
// primes determine them.
package minors

// Dependent is the pivot of a row that has none.
const Dependent = -1

// Row is what elimination does with one row.
type Row struct{ Degree, Pivot int }

// IsLeading reports whether the row has a higher degree than all before. Any other row meets a pivot in that column.
func (r Row) IsLeading() bool { return r.Pivot == r.Degree }

// Profile is what elimination does with each row of a matrix.
type Profile []Row

// Pivots returns those of the independent rows, in their order.
func (profile Profile) Pivots() []int {
	var pivots []int
	for _, row := range profile {
		if row.Pivot != Dependent {
			pivots = append(pivots, row.Pivot)
		}
	}
	return pivots
}

// Position names the minor Δ(Row, Column).
type Position struct{ Row, Column int }
