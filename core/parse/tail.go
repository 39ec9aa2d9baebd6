package parse

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
)

// tail is the O(tⁿ) that ends a series.
type tail struct {
	bound node
	at    int
	// little marks o(tⁿ), which is O(tⁿ⁺¹).
	little bool
}

// startsTail reports whether tokens start with O( or o(, where that letter is not a factor.
func (r *reader) startsTail(tokens []token) bool {
	if len(tokens) < 3 || tokens[0].kind != tokenLetter || tokens[1].kind != tokenOpen {
		return false
	}
	name := tokens[0].text
	if name != "O" && name != "o" || r.options.Parameters[name] != nil || r.options.Variable == name {
		return false
	}
	return !slices.ContainsFunc(tokens[1:closing(tokens, 1)], func(t token) bool { return t.text == name })
}

// tail reads O(t^9), Mathematica's O[t]^9, and SymPy's O((t-1)**9, (t, 1)).
func (p *treeParser) tail() (*tail, *Error) {
	letter := p.take()
	end := closing(p.tokens, 0)
	if comma := slices.IndexFunc(p.tokens[:end], func(t token) bool { return t.is(",") }); comma > 0 && p.tokens[comma+1].kind == tokenOpen && closing(p.tokens, comma+1) == end-1 {
		p.tokens = slices.Concat(p.tokens[:comma], p.tokens[end:])
	}
	bound, err := p.power()
	if err == nil && len(p.tokens) > 0 {
		err = misplacedTail(letter.at)
	}
	return &tail{bound, letter.at, letter.text == "o"}, err
}

func misplacedTail(at int) *Error {
	return refuse(Unsupported, at, "O(…) can only be the last term of a sum, as in t^6+t^7+O(t^9).")
}

// precision returns the n of a tree's O((t − t₀)ⁿ), and 0 if it has none.
func (r Reading) precision(ctx context.Context, t tree) (int, error) {
	if t.tail == nil {
		return 0, nil
	}
	if !r.options.Series || t.ofModule {
		return 0, refuse(Unsupported, t.tail.at, "Only the polynomials of a curve may end in O(…). Leave it out here.")
	}
	// The centre is found in characteristic 0, where n is never zero.
	e := newExpander(ctx, r.Field, r.options.Parameters).inCharacteristic0()
	e.numbers = r.options.Values
	if _, err := e.measure(t.tail.bound); err != nil {
		return 0, err
	}
	bound, err := e.expand(t.tail.bound)
	if err != nil {
		return 0, err
	}
	centre, ok := onlyRoot(bound)
	if !ok {
		return 0, refuse(Syntax, t.tail.at, "O(…) should hold a power of the variable, as in O(t^9) or O((t-1)^9).")
	}
	chosen, isChosen := r.options.Centre, r.At != nil || !r.options.Centre.IsZero()
	if r.At != nil {
		chosen = poly.Q.Constant(r.At)
	}
	if !isChosen {
		return 0, offCentre(t.tail.at, centre, "has no degree")
	} else if !centre.Sub(chosen).IsZero() {
		return 0, offCentre(t.tail.at, centre, "says nothing about t = "+shortened(chosen.Typed()))
	}
	if t.tail.little {
		return bound.Degree() + 1, nil
	}
	return bound.Degree(), nil
}

// onlyRoot returns c if f is a multiple of (t − c)ⁿ, for n > 0.
func onlyRoot(f poly.Poly) (poly.Poly, bool) {
	n := f.Degree()
	if n < 1 {
		return f, false
	}
	root := f.Monic().Scalar(n - 1).Scale(big.NewRat(-1, int64(n)))
	// Only such powers have (t − c)·f′ = n·f.
	factor := poly.Q.Power(1).Sub(root)
	return root, factor.Mul(f.Derivative()).Equal(f.Scale(big.NewRat(int64(n), 1)))
}

func offCentre(position int, centre poly.Poly, lacks string) *Error {
	err := refuse(NotPolynomial, position, fmt.Sprintf("With O(…) this is a power series at t = %s, which %s. Study the branch at %[1]s, or leave the O(…) out.", shortened(centre.Typed()), lacks))
	err.At = centre.Typed()
	return err
}
