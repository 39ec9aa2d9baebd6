package singular

import (
	"cmp"
	"context"
	"fmt"
	"math/big"

	"example.com/lacuna/core/numberfield"
)

// maxCentres is the largest size of a site whose values of t are factored to open a branch.
// That takes about as long as locating them.
const maxCentres = 1000

// Centre is the value of t of one branch of a [Point]. One of its texts is empty.
type Centre struct {
	// At is the exact value, as a request for the same curve takes it: 1/2, -√5, or
	// RootOf(t^3-t-1, 1.32471795724).
	At string `json:"at,omitempty"`
	// Reason is a sentence that says why the branch cannot be studied.
	Reason string `json:"reason,omitempty"`
}

// Centres returns one for each of the Values of the i-th of [Locus.Points].
func (l *Locus) Centres(ctx context.Context, i int) ([]Centre, error) {
	p, err := l.point(ctx, i)
	if err != nil {
		return nil, err
	}
	centres := make([]Centre, len(p.roots))
	for k, root := range p.roots {
		if centres[k], err = p.site.centre(ctx, root, p.Values[k]); err != nil {
			return nil, err
		}
	}
	return centres, nil
}

func (s *site) centre(ctx context.Context, root int, value Number) (Centre, error) {
	if text := cmp.Or(value.Exact, value.InField); text != "" {
		return Centre{At: text}, nil
	}
	f, err := s.factored(ctx, maxCentres)
	if err != nil {
		return Centre{}, err
	}
	i, err := f.at(ctx, root)
	if err != nil {
		return Centre{}, err
	}
	minimal := f.factors[i]
	if !f.isIrreducible(i) {
		return Centre{Reason: fmt.Sprintf("This value of t is a root of a polynomial of degree %d, which is too hard to factor, so its field is not known.", minimal.Degree())}, nil
	}
	if degree := minimal.Degree() * minimal.Field().Degree(); degree > numberfield.MaxDegree {
		return Centre{Reason: fmt.Sprintf("This value of t needs a number field of degree %d, and the limit is %d.", degree, numberfield.MaxDegree)}, nil
	}
	// The decimals are nearer to this value than to any other of the site.
	re, _ := new(big.Rat).SetString(value.Re)
	im, _ := new(big.Rat).SetString(cmp.Or(value.Im, "0"))
	text, err := numberfield.RootText(ctx, minimal, numberfield.Approximation{Re: re, Im: im})
	return Centre{At: text}, err
}
