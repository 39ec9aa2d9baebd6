package singular

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// When does a curve have the kinds of singular points of a specialization of it?
//
// Let R be a complete discrete valuation ring with fraction field F of characteristic 0, and an
// algebraically closed residue field k. We enlarge R as needed. A curve C over R has the reduction
// C̄ over k: modulo a prime, or at a value of a parameter. Write ℓ for the length of K[t]/Ω at
// a point, so that Σδ = genus and Σℓ = genus − ne. Assume:
//
//	(1) C̄ has the degrees of C, and k has characteristic 0, or p > D² for the largest degree D.
//	(2) C̄ is proper, and has the genus and the ne of C.
//	(3) Every singular value of t of C lies in R, so that no point goes to infinity.
//
// In the plane, (3) follows from (2): the conductor is a resultant over R, and its reduction
// has the same degree, twice the genus. In space it holds if some plane projection keeps the degree of
// its conductor. It also holds if the degrees are coprime, for then R[t]/A is finite over R.
//
// Lemma. Over a point P̄ of C̄, the points of C have Σδ = δ(P̄) and Σℓ = ℓ(P̄).
//
// Proof. At P̄, R[t]/A and R[t]/Ω are finite R-modules, so each sum is a rank, and at most the length
// of the reduction. By (3) every singular point lies over some P̄, and by (2) the totals are equal.
//
// Theorem. If δ(P̄) = 1, or P̄ is a simple point of a plane curve, then C has exactly one singular
// point P over P̄, and it is of the same kind. We call such a P̄ rigid.
//
// Proof. If δ(P̄) = 1, there is one P, with δ = 1. It is a node if ℓ = 0, and a cusp if ℓ = 1.
//
// Otherwise let f ∈ R[[x, y]] be the equation. By (1), p is odd, and above 9 at a triple point. So coordinates
// and a unit factor bring f̄ to the normal form of A, D or E that it has over ℂ (Greuel and Kröning, Simple
// singularities in positive characteristic, Math. Z. 203, 1990). That has weight 1 for weights w₁ and w₂ of x
// and y. Its index μ is at most (D − 1)², so the weights are units, and the steps below may compare them in k.
//
//  a. The Jacobian ideal is the conductor times Ω, so τ = δ + ℓ in any characteristic. By the lemma,
//     T = R[[x, y]]/(f, f_x, f_y) has the rank τ(P̄) = μ. It is a quotient of R[[x, y]]/(f_x, f_y), which μ
//     elements generate. So the two are equal, and ξf = f for a vector field ξ.
//  b. Then ξ̄ differs from Euler's field w₁x∂_x + w₂y∂_y by a multiple of f̄_y∂_x − f̄_x∂_y, as the
//     derivatives are a regular sequence. Subtract that multiple from ξ. By Hensel's lemma, ξ has one zero.
//  c. Every singular point is a zero of ξ: elsewhere ξ = ∂_u in some coordinates u and v, and f = eᵘ·g(v).
//     So there is one P, and it has μ = τ = μ(P̄).
//  d. The tangent cone at P is fixed by the linear part of ξ, whose eigenvalues reduce to w₁ and w₂. For D and E
//     no monomial of degree 2 has weight 1, so P is a triple point too. For E only one of degree 3 has, a cube, so the
//     cone is a cube. For D it is no cube, as its reduction is none. The multiplicity, the cone and μ give the type.
//
// The kinds of C̄ come from the code that serves ℚ. That divides by, and compares, only degrees,
// multiplicities of roots and lengths. All are at most D², so (1) lets them be what they are over ℚ.

// isRigid says that the theorem applies to the point.
func (v Invariants) isRigid() bool { return v.Type != "" || v.Delta == 1 }

// flexible lists the points that are not rigid, without the invariants that depend on ℓ.
func flexible(kinds []Kind) []Invariants {
	var points []Invariants
	for _, k := range kinds {
		if !k.isRigid() {
			k.Tjurina, k.Defect = 0, 0
			points = append(points, slices.Repeat([]Invariants{k.Invariants}, k.Count)...)
		}
	}
	return points
}

// totals holds what a reduction must share with its curve. A constant has the degree 0.
type totals struct {
	degrees         []int
	genus, nonExact int
}

// staysFinite reports whether (3) follows from (1) and (2) alone.
func (c totals) staysFinite() bool {
	return c.genus == 0 || c.isPlane() || semigroup.GCD(c.degrees...) == 1
}

func (c totals) isPlane() bool {
	return len(slices.DeleteFunc(slices.Clone(c.degrees), func(degree int) bool { return degree == 0 })) <= 2
}

func hasDegrees(curve []poly.Poly, degrees []int) bool {
	return slices.EqualFunc(curve, degrees, func(f poly.Poly, degree int) bool { return max(f.Degree(), 0) == degree })
}

// kindsOf returns those of a reduction modulo a prime, and [lifting.ErrUnlucky] unless (1) and (2) hold.
func (c totals) kindsOf(ctx context.Context, reduction []poly.Poly) ([]Kind, error) {
	largest := int64(slices.Max(c.degrees))
	if reduction[0].Field().Characteristic() <= largest*largest || !hasDegrees(reduction, c.degrees) {
		return nil, lifting.ErrUnlucky
	}
	locus, err := locusOf(ctx, reduction)
	if _, improper := errors.AsType[*basis.ImproperError](err); improper {
		return nil, lifting.ErrUnlucky
	}
	if err != nil {
		return nil, err
	}
	if locus.genus() != c.genus || locus.nonExact() != c.nonExact {
		return nil, lifting.ErrUnlucky
	}
	return locus.Kinds(ctx)
}

// rigidKinds returns the kinds from one prime, where the conductor over ℚ takes dozens.
// They are nil unless the theorem applies to every point.
func (l *Locus) rigidKinds(ctx context.Context) ([]Kind, error) {
	own := totals{poly.Degrees(l.moving), l.genus(), l.nonExact()}
	if !own.staysFinite() {
		return nil, nil
	}
	kinds, err := lifting.AtLuckyPlace(ctx, l.field(), func(at modular.Place) ([]Kind, error) {
		images, ok := at.Images(l.moving)
		if !ok {
			return nil, lifting.ErrUnlucky
		}
		field, err := poly.NewField(int64(at.Prime))
		if err != nil {
			return nil, err
		}
		var reduction []poly.Poly
		for _, image := range images {
			reduction = append(reduction, modular.Poly(field, image))
		}
		return own.kindsOf(ctx, reduction)
	})
	if len(flexible(kinds)) > 0 {
		return nil, nil
	}
	return kinds, err
}
