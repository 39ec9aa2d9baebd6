package basis

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/conductor"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// passes solves one problem modulo one prime after another.
//
// It looks for the polynomial q whose multiples all lie in the module. That vanishes only
// above the singular points, so it often has a low degree and small coefficients. Once it
// is known, a pass works modulo q, in degrees near the answer's instead of near the
// conductor of Γ. A wrong guess costs one pass.
//
// Tuned: without the guess, BenchmarkLadder/cusp-41-60 takes nearly four times as long.
type passes struct {
	problem
	// first is the table at firstPlace, which need not be made again.
	firstPlace modular.Place
	first      *modtable.Table
	// maxDegree is the most that q may have and still save time. At 0 the search is over.
	maxDegree int
	// plain counts the passes without a guess.
	plain int
	// images holds those of q, which have length residues each.
	images lifting.CRT
	length int
	guess  poly.Poly
}

// Finding q pays at once if it has under a third of the degree that a plain pass reaches.
// A longer q gains less for each prime, so it is sought only once many seem to be needed.
const (
	idealShare = 3
	manyPasses = 5
)

// guessSlack makes a wrong guess rare.
const guessSlack = 6

// firstPass finds the table of the module itself, at the first place where the problem has an image.
func (e engine) firstPass(ctx context.Context, q problem) (*passes, error) {
	byNodes, search := e.suitsNodes(q), ctx
	if byNodes {
		search = lifting.Prefer(ctx, conductor.PrimesForNodes(q.algebra[0].Degree(), q.algebra[1].Degree()))
	}
	return lifting.AtLuckyPlace(search, q.algebra[0].Field(), func(at modular.Place) (_ *passes, err error) {
		image, ok := q.at(at)
		if !ok {
			return nil, lifting.ErrUnlucky
		}
		if byNodes {
			image.Ideal, err = conductor.BeyondNodes(ctx, at.Prime, image.Algebra[0], image.Algebra[1])
			if err != nil {
				return nil, err
			}
			if idealShare*len(image.Ideal) > q.size() {
				image.Ideal = nil
			}
		}
		table, err := modtable.Solve(ctx, at.Prime, image)
		if err != nil {
			return nil, err
		}
		s := &passes{problem: q, firstPlace: at, first: table, maxDegree: len(image.Ideal)}
		if image.Ideal == nil && q.size() >= e.largeFrom {
			s.maxDegree = table.Peak() / idealShare
		}
		return s, nil
	})
}

// withFirstPrime returns a context in which a lift starts with the prime of the first pass.
func (s *passes) withFirstPrime(ctx context.Context) context.Context {
	return lifting.Prefer(ctx, slices.Values([]modular.Prime{s.firstPlace.Prime}))
}

// suitsNodes reports whether the module is Ω of a large plane curve. One whose singular
// point at t = 0 takes up much of the conductor has little to gain from its nodes.
//
// Tuned: with a plain first pass, BenchmarkLadder/sparse-80-111 takes nearly twice as long.
func (e engine) suitsNodes(q problem) bool {
	if !q.isDifferentials || len(q.algebra) != 2 || q.algebra[0].Degree() < 2 || q.size() < e.nodesFrom {
		return false
	}
	return idealShare*q.generators[0].Order()*q.generators[1].Order() < q.size()
}

// solve returns the table at a place, given the degrees that it is expected to have, if any.
// The place is unlucky if the problem has no image there, or the table is not full.
func (s *passes) solve(ctx context.Context, at modular.Place, expected []int) (*modtable.Table, error) {
	table, err := s.table(ctx, at, expected)
	if err == nil && !table.IsFull() {
		return nil, lifting.ErrUnlucky
	}
	return table, err
}

// table is solve for any rank. Any module that holds M_p and has the degrees
// of some M_p serves the proofs, so the guess may shorten the work.
func (s *passes) table(ctx context.Context, at modular.Place, expected []int) (*modtable.Table, error) {
	if at == s.firstPlace {
		return s.first, nil
	}
	image, ok := s.at(at)
	if !ok {
		return nil, lifting.ErrUnlucky
	}
	if ideal, ok := at.Image(s.guess); ok && len(ideal) > 0 {
		table, err := modtable.Solve(ctx, at.Prime, modtable.Problem{Algebra: image.Algebra, Generators: image.Generators, Ideal: ideal})
		if err != nil || slices.Equal(table.Degrees(), expected) {
			return table, err
		}
		s.guess = poly.Poly{}
	}
	return modtable.Solve(ctx, at.Prime, image)
}

// isLooking notes one more pass, and reports whether q should be taken from its table.
func (s *passes) isLooking(table *modtable.Table) bool {
	if !s.guess.IsZero() {
		return false
	}
	if s.plain++; s.plain == manyPasses && s.maxDegree == 0 {
		s.maxDegree = table.Peak()
	}
	return s.maxDegree > 0
}

// learn takes q from a full table modulo one more prime.
func (s *passes) learn(ctx context.Context, p modular.Prime, table *modtable.Table) error {
	if !s.isLooking(table) {
		return nil
	}
	image, err := table.GuessIdeal(ctx, s.maxDegree)
	if image == nil {
		s.maxDegree = 0
		return err
	}
	return s.note(ctx, p, poly.Q, image)
}

// note takes the coordinates of q over k, modulo one more prime.
func (s *passes) note(ctx context.Context, p modular.Prime, k poly.Field, image []uint32) error {
	if len(image) != s.length {
		s.images, s.length = lifting.CRT{}, len(image)
	}
	s.images.Add(p, image)
	lifted, ok, err := s.images.Rationals(ctx, guessSlack)
	if ok {
		s.guess = lifted.Poly(k, 0, s.length/k.Degree())
	}
	return err
}
