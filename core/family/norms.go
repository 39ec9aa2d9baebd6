package family

import (
	"context"
	"math/bits"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// trial is a plan under test at the roots of an irreducible primitive f, modulo one prime after another.
//
// Its pivots are not zero at one such root, so f divides none of them. If f does not divide
// a condition F, then their resultant is a nonzero integer of at most ‖f‖^deg F·‖F‖^deg f,
// and has a factor p for each root that they share modulo p. So enough of those prove the plan.
type trial struct {
	plan
	// open holds the paths that are not proved already.
	open           []*sheet
	needed, gained int
}

func (s *sieve) newTrial(ctx context.Context, there plan, f poly.Poly) (*trial, error) {
	t := &trial{plan: there}
	for i, steps := range there.paths() {
		if slices.Equal(steps, s.generic.paths()[i]) {
			continue
		}
		open, err := newSheet(ctx, s.curve, steps)
		if err != nil {
			return nil, err
		}
		t.open = append(t.open, open)
		for _, m := range open.minors {
			if !m.isPivot && m.length > 0 {
				// Even for a condition that is ±1 or 0, one root must tell which.
				t.needed = max(t.needed, 1+(m.length-1)*(f.Height()+(bits.Len(uint(f.Degree()))+1)/2)+m.bits*f.Degree())
			}
		}
	}
	return t, nil
}

// test follows the plan for the member on the board, and reports false if that refutes it.
func (t *trial) test(b *board) bool {
	for _, s := range t.open {
		if !b.follow(s.steps) {
			return true
		}
		for j, value := range b.values {
			if value != 0 && !s.minors[j].isPivot {
				return false
			}
		}
	}
	t.gained += bits.Len32(uint32(b.p)) - 1
	return true
}

// isDearer compares the trial with filling a chart, in multiplications.
func (t *trial) isDearer(f poly.Poly) bool {
	var length, size, member int
	for _, s := range t.open {
		length, size, member = max(length, s.length), max(size, s.bits), member+s.steps.cost()
	}
	const findingRoot = 100
	return float64(t.needed)*float64(member+findingRoot*f.Degree()*f.Degree()) > 2*float64(length)*float64(size)*float64(member)
}

// cost estimates the multiplications that a board takes to follow the path.
func (steps path) cost() (total int) {
	for _, s := range steps {
		if s.pivot < s.degree {
			total += 20 * s.degree
		}
	}
	return total
}

// settleAtRoots records the outcomes at the roots of a primitive f, where no generator loses its degree.
func (s *sieve) settleAtRoots(ctx context.Context, f poly.Poly, irreducible bool) error {
	var t *trial
	for p := range modular.Primes() {
		if isConstant(f) {
			break
		}
		image, ok := p.Image(f)
		if !ok {
			continue
		}
		found, err := modular.NonzeroRoots(ctx, p, image)
		if err != nil {
			return err
		}
		b := newBoard(p, s.curve)
		for _, root := range found {
			if !b.moveTo(root) || t != nil && t.test(b) {
				continue
			}
			there, err := b.plan(ctx)
			if err != nil || irreducible && s.isAccident(there) {
				return err
			}
			if t, err = s.newTrial(ctx, there, f); err != nil {
				return err
			}
			if !irreducible || t.isDearer(f) {
				charts, err := fill(ctx, s.curve, there, nil)
				if err == nil {
					f, err = s.peel(ctx, charts[0], f)
				}
				if t = nil; err != nil {
					return err
				}
				break
			}
		}
		if t == nil {
			continue
		}
		if t.gained >= t.needed {
			s.record(t.Outcome, f)
			break
		}
		if err := progress.Report(ctx, "proving a special value", t.gained, t.needed); err != nil {
			return err
		}
	}
	return nil
}
