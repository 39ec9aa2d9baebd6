package family

import (
	"context"
	"math/bits"
	"slices"

	"example.com/lacuna/core/family/internal/macaulay"
	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/minors"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/zeros"
)

// Theorem 6. Let Z be the plane or an irreducible curve, on which L is not zero. Take the traces at a point of Z
// modulo a prime, and its profile on all rows up to a degree that they do not pass. If the vanishing minors of
// that profile are zero on Z, then the generic point of Z has the outcome of the traces. So has every point
// of Z with L ≠ 0 at which each of the two matrices has a nonzero maximal minor in its pivot columns.
//
// The pivot minors are not zero at the point modulo the prime. So by Gauss's lemma they are not zero on Z. Hence
// the generic point has the profile, and with it the traces, and theorem 1 gives its outcome.
//
// Let R be the local ring of Z at a point as described. The rows of the nonzero minor are as many as the rank at the
// generic point, so there they span all rows, and have their reduced echelon form. By Cramer's rule, that is made of
// them with coefficients in R. The rest is the proof of theorem 2, which asks only that R be a domain.

// certificate is what theorem 6 proves about a set Z.
type certificate struct {
	outcome Outcome
	// A point of Z with another outcome lies on an axis other than Z or on one of the curves in leads, or is a
	// common zero of one of the systems. No curve is Z, and the first polynomial of a system is not zero on Z.
	leads   []bivariate.Poly
	systems [][]bivariate.Poly
}

// certify takes the generators on the plane or on a curve.
func (fs net) certify(ctx context.Context, z zeros.Locus) (certificate, error) {
	if len(fs) == 0 {
		return certificate{}, nil
	}
	leads, err := fs.leadFactors(ctx)
	if err != nil {
		return certificate{}, err
	}
	apart := slices.DeleteFunc(slices.Concat(axes, leads), z.Is)
	var proof certificate
	err = fs.visit(ctx, z, func(p modular.Prime, member *macaulay.Member) (bool, error) {
		t, err := findTraces(ctx, member, maxMapEntries)
		if err != nil {
			return false, err
		}
		proof = certificate{outcome: t.outcome, leads: leads}
		for module, trace := range t.of {
			if len(trace) == 0 {
				continue
			}
			matrix := newBorderedMatrix(fs.rowsAround(trace, macaulay.Module(module)), p, member)
			maximal, holds, err := matrix.prove(ctx, fs, z)
			if !holds {
				return false, err
			}
			if len(maximal) > 0 {
				proof.systems = append(proof.systems, without(maximal, apart))
			}
		}
		return true, nil
	})
	return proof, err
}

// prove reports whether the vanishing minors are zero on the plane or a curve, and returns the maximal ones.
func (m *borderedMatrix) prove(ctx context.Context, fs net, z zeros.Locus) (maximal []bivariate.Poly, holds bool, err error) {
	g, err := m.grid(ctx, fs)
	if err != nil {
		return nil, false, err
	}
	stage := "proving a wall"
	if len(z.Equations) == 0 {
		if g.mapCost() > maxMapCost {
			return nil, false, ErrMapTooLarge
		}
		stage = "finding the walls"
	}
	vanishing, maximal, err := m.interpolate(ctx, fs, g, stage)
	if err != nil {
		return nil, false, err
	}
	for _, minor := range vanishing {
		if isZero, err := z.Kills(ctx, minor); !isZero {
			return nil, false, err
		}
	}
	return maximal, true, nil
}

// rowsAround returns the rows for theorem 6. Any that include the trace's would be right. With those of
// these degrees, the maximal minors have few common zeros that are not special.
func (fs net) rowsAround(trace macaulay.Trace, module macaulay.Module) macaulay.Trace {
	degrees, last := fs.degrees(), trace[len(trace)-1].Degree
	if len(fs) > 2 {
		last += degrees[0]
	} else if module == macaulay.Differentials {
		last = max(last, degrees[0]*degrees[1]-2)
	}
	return macaulay.AllRows(degrees, module, last)
}

// Theorem 7. Take the traces at a reduction of a point with L ≠ 0. If each vanishing minor is zero at as
// many reductions as Liouville's inequality asks for (package zeros), then the point has these traces.
//
// No pivot minor is zero at the first reduction, and so none is at the point. This is theorem 4 for two parameters.

// outcomeOn takes the generators on an orbit of points.
func (fs net) outcomeOn(ctx context.Context, orbit zeros.Locus) (Outcome, error) {
	if len(fs) == 0 {
		return Outcome{}, nil
	}
	height, err := orbit.Height(ctx)
	if err != nil {
		return Outcome{}, err
	}
	neededBits := func(inA, inB minors.Bound) int {
		norm := inA.Bits + (bits.Len(uint(inA.Length*inB.Length))+1)/2 // ‖F‖₁ ≤ √terms·‖F‖₂
		return height.NeededBits(norm, inA.Length-1, inB.Length-1)
	}
	var test *resultantTest
	err = fs.visit(ctx, orbit, func(p modular.Prime, member *macaulay.Member) (done bool, err error) {
		if test != nil {
			test.add(p, member)
		}
		if test == nil || test.isRefuted {
			if test, err = fs.propose(ctx, member, neededBits); err != nil {
				return false, err
			}
		}
		return test.isProved(), progress.Report(ctx, "proving a special point", test.bits, test.neededBits)
	})
	if err != nil {
		return Outcome{}, err
	}
	return test.outcome, nil
}

// propose returns the test of a member's traces.
func (fs net) propose(ctx context.Context, member *macaulay.Member, neededBits func(inA, inB minors.Bound) int) (*resultantTest, error) {
	t, err := findTraces(ctx, member, maxMapEntries)
	if err != nil {
		return nil, err
	}
	test, majorants := &resultantTest{outcome: t.outcome}, fs.majorants()
	for _, trace := range t.of {
		test.open = append(test.open, traceMinors{trace: trace})
		inA, err := trace.Bounds(ctx, majorants[0])
		if err != nil {
			return nil, err
		}
		inB, err := trace.Bounds(ctx, majorants[1])
		if err != nil {
			return nil, err
		}
		for j, bound := range inA {
			if !bound.IsPivot {
				test.neededBits = max(test.neededBits, neededBits(bound, inB[j]))
			}
		}
	}
	return test, nil
}
