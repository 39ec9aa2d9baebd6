package curve

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/poly"
)

// MoveKind says what a [Move] does.
type MoveKind int

// The automorphisms of the plane that lead to the normal form.
const (
	// Swap exchanges X and Y.
	Swap MoveKind = iota
	// Shear replaces X by X + By(Y).
	Shear
	// Translate replaces Y by Y + By, a constant.
	Translate
	// ScaleX and ScaleY multiply a coordinate by the constant By.
	ScaleX
	ScaleY
)

// Move is one change of coordinates, and the curve (X, Y) after it.
type Move struct {
	Kind MoveKind
	By   poly.Poly
	X, Y poly.Poly
}

// W returns mX′Y − nY′X after the move.
func (m Move) W() poly.Poly { return Coordinates{X: m.X, Y: m.Y}.W() }

// Coordinates is the curve (X, Y) that some moves make of (x, y).
type Coordinates struct {
	X, Y  poly.Poly
	Moves []Move
}

// W returns mX′Y − nY′X, where n and m are the degrees of X and Y.
func (c Coordinates) W() poly.Poly {
	m, n := big.NewRat(int64(c.Y.Degree()), 1), big.NewRat(int64(c.X.Degree()), 1)
	return c.X.Derivative().Mul(c.Y).Scale(m).SubScaled(n, c.Y.Derivative().Mul(c.X))
}

func (c *Coordinates) apply(kind MoveKind, by poly.Poly) {
	switch kind {
	case Swap:
		c.X, c.Y = c.Y, c.X
	case Shear:
		c.X = c.X.Add(by.Compose(c.Y))
	case Translate:
		c.Y = c.Y.Add(by)
	case ScaleX:
		c.X = c.X.Mul(by)
	case ScaleY:
		c.Y = c.Y.Mul(by)
	}
	c.Moves = append(c.Moves, Move{kind, by, c.X, c.Y})
}

// Automorphism returns X and Y as polynomials in (x, y).
func (c Coordinates) Automorphism() (x, y poly.Multi) {
	first, second := bivariate.X(), bivariate.Y()
	for _, move := range c.Moves {
		switch move.Kind {
		case Swap:
			first, second = second, first
		case Shear:
			shear, _ := second.Into(context.Background(), move.By) // only a context could make it fail
			first = first.Add(shear)
		case Translate:
			second = second.Add(bivariate.Of(move.By))
		case ScaleX:
			first = first.Times(move.By)
		case ScaleY:
			second = second.Times(move.By)
		}
	}
	return first.Terms(), second.Terms()
}

// Prepare returns the prepared coordinates. A line becomes X = 0 with Y of degree 1.
func (c *Plane) Prepare() Coordinates {
	at := Coordinates{X: c.x, Y: c.y}
	for {
		if at.Y.Degree() < 1 || at.X.Degree() > 0 && at.X.Degree() < at.Y.Degree() {
			at.apply(Swap, poly.Poly{})
		}
		shear := cancellingShear(at.X, at.Y)
		if shear.IsZero() {
			break
		}
		at.apply(Shear, shear)
	}
	for kind, f := range []poly.Poly{at.X, at.Y} {
		if !f.Equal(f.Monic()) {
			at.apply(ScaleX+MoveKind(kind), f.LeadCoeff().Inv().Poly())
		}
	}
	return at
}

// cancellingShear returns P such that x + P(y) is zero, or has a degree that y's does not divide.
func cancellingShear(x, y poly.Poly) poly.Poly {
	var shear poly.Poly
	powers := []poly.Poly{poly.Q.Power(0)}
	for !x.IsZero() && x.Degree()%y.Degree() == 0 {
		k := x.Degree() / y.Degree()
		for len(powers) <= k {
			powers = append(powers, powers[len(powers)-1].Mul(y))
		}
		rest, c := x.Cancel(powers[k])
		x, shear = rest, shear.Sub(c.Shift(k))
	}
	return shear
}

// NormalForm is the curve in coordinates where W is zero or has a non-exact degree.
type NormalForm struct {
	Coordinates
	// Prepared is how many of the moves lead to the prepared coordinates.
	Prepared int
}

// IsQuasiHomogeneous reports whether W = 0. The curve is then Yⁿ = Xᵐ, or the
// line X = 0, and that happens exactly when μ = ν.
func (f NormalForm) IsQuasiHomogeneous() bool { return f.W().IsZero() }

// NormalForm lowers the degree of W for as long as it is exact.
//
// If X = Tⁿ + c·T^λ + … with Y = Tᵐ, then W = m(λ − n)c·t^(m+λ−1) + …, so c and λ
// are read off W. When m + λ lies in Γ it is n or a multiple of m, and one move
// removes that term.
func (c *Plane) NormalForm(ctx context.Context) (NormalForm, error) {
	at := c.Prepare()
	prepared, m, n := len(at.Moves), at.Y.Degree(), at.X.Degree()
	for w := at.W(); !w.IsZero() && c.gamma.Contains(w.Degree()+1); w = at.W() {
		if err := ctx.Err(); err != nil {
			return NormalForm{}, err
		}
		lambda := w.Degree() + 1 - m
		coefficient := w.LeadCoeff().Quo(poly.Q.Int(int64(m * (lambda - n))))
		if m+lambda == n {
			at.apply(Translate, coefficient.Mul(poly.Q.Rat(big.NewRat(int64(m), int64(n)))).Poly())
		} else {
			at.apply(Shear, coefficient.Neg().Poly().Shift(lambda/m))
		}
	}
	return NormalForm{at, prepared}, nil
}
