package lifting

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/internal/modular"
)

// ErrLimit is returned by [UntilAccepted] when a method has used all that it allows itself.
var ErrLimit = errors.New("lifting: too many images")

// Checked is a modular method whose answer is proved after it has been lifted.
//
// An image has a shape, such as the degree of a gcd or the pivots of an echelon form. All but
// finitely many primes must give the true shape, and with it the residues of the true answer.
type Checked[Shape, Answer any] struct {
	// Stage names the work in reports of progress, if it is not empty.
	Stage string
	// Image returns the shape and the residues modulo p, or [ErrUnlucky].
	// Images of one shape have equally many residues.
	Image func(ctx context.Context, p modular.Prime) (Shape, []uint32, error)
	// Compare is zero for equal shapes. Otherwise it is positive if latest is known to be
	// the less lucky, and negative if it should replace kept. The true shape is never less lucky.
	Compare func(latest, kept Shape) int
	// Accept is called after each image that is kept, with all those of its shape. It reports
	// true only for an answer that it has proved. So an unlucky prime can only delay the answer.
	Accept func(ctx context.Context, shape Shape, images *CRT) (Answer, bool, error)
	// MaxPrimes and MaxResidues limit the images that are kept. Zero sets no limit.
	MaxPrimes, MaxResidues int
}

// PreferLatest is the Compare of a method that cannot tell which of two shapes is the
// luckier. After the last unlucky prime, the shape changes no more.
func PreferLatest(latest, kept []int) int {
	if slices.Equal(latest, kept) {
		return 0
	}
	return -1
}

// UntilAccepted returns the first answer that the method accepts.
//
// The listener hears how many primes are kept. The first image may well be the only one,
// so it also reports its own progress.
func UntilAccepted[Shape, Answer any](ctx context.Context, method Checked[Shape, Answer]) (Answer, error) {
	var (
		answer Answer
		kept   Shape
		images CRT
	)
	err := Search(ctx, func(p modular.Prime) (accepted bool, err error) {
		if images.isFull(method.MaxPrimes, method.MaxResidues) {
			return false, ErrLimit
		}
		step, err := during(ctx, method.Stage, images.Len(), 0)
		if err != nil {
			return false, err
		}
		if images.Len() == 0 {
			step = ctx
		}
		shape, residues, err := method.Image(step, p)
		if err != nil {
			return false, err
		}
		if images.Len() > 0 {
			switch luck := method.Compare(shape, kept); {
			case luck > 0:
				return false, ErrUnlucky
			case luck < 0:
				images.drop(supplyOf(ctx))
			}
		}
		kept = shape
		images.Add(p, residues)
		answer, accepted, err = method.Accept(step, kept, &images)
		return accepted, err
	})
	return answer, err
}

// isFull reports whether one more image would pass a limit.
func (c *CRT) isFull(maxPrimes, maxResidues int) bool {
	tooMany := maxPrimes > 0 && c.Len() >= maxPrimes
	tooLong := maxResidues > 0 && c.Len() > 0 && (c.Len()+1)*len(c.images[0]) > maxResidues
	return tooMany || tooLong
}

// drop forgets all images, as their primes have turned out to be unlucky.
func (c *CRT) drop(s supply) {
	for _, p := range c.primes {
		s.setAside(p.Prime)
	}
	*c = CRT{}
}
