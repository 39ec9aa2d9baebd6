package glued

import (
	"math/big"
	"testing"

	"example.com/lacuna/core"
)

func open(t *testing.T, text string) *Curve {
	t.Helper()
	c, err := Open(t.Context(), core.Request{Curve: []string{text}, Parameters: core.Parameters{"a": "5"}})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestAnEditKeepsWhatItDoesNotConcern(t *testing.T) {
	ctx := t.Context()
	move := func(targets map[int]string) func(*Curve) (*Curve, error) {
		return func(c *Curve) (*Curve, error) { return c.Move(ctx, targets) }
	}
	remove := func(c *Curve) (*Curve, error) { return c.Remove(ctx, 0) }
	pinch := func(c *Curve) (*Curve, error) { return c.Pinch(ctx, "2") }
	for _, c := range []struct {
		text string
		edit func(*Curve) (*Curve, error)
		want string
	}{
		{"g(1) = g(−1) and g′(2/2) = 2 g′(-1)", move(map[int]string{0: "1/2"}), "g(1/2) = g(−1) and g′(1/2) = 2 g′(-1)"},
		{"f(1)=f(-1), f'(a) = 0", move(map[int]string{0: "-1"}), "f'(-1)=0, f'(a) = 0"},
		{"f(0)=f(1), f(2)=f(3)", move(map[int]string{1: "2"}), "f(0)=f(2), f(2)=f(3)"},
		{"f(0)=f(1), f'(2)=0, f(2)=f(1)", move(map[int]string{1: "2"}), "f(2)=f(0), f'(2)=f''(2)=0"},
		{"f(i)=f(-i)", move(map[int]string{0: "1", 1: "1"}), "f'(1)=0"},
		{"f(√2)=f(0)", move(map[int]string{1: "√2"}), "f'(√2)=0"},
		{"f(√2)=f(0)", move(map[int]string{1: "1+i"}), "f(√2)=f(1+i)"},
		{"f(0)=f(1), f(0)=f(2), f'(a)=0", remove, "f(1)=f(2), f'(a)=0"},
		{"f(0)=f(1)", remove, "f(0)=f(0)"},
		{"f(0)=f(0)", pinch, "f'(2)=0"},
		{`\{f : f(0)=f(1)\}`, pinch, `\{f : f(0)=f(1), f'(2)=0\}`},
	} {
		if got, err := c.edit(open(t, c.text)); err != nil {
			t.Errorf("%s: %v", c.text, err)
		} else if got.Text != c.want {
			t.Errorf("%s: got %s, want %s", c.text, got.Text, c.want)
		}
	}
}

func TestValuesAreDrawnWhereTheyAre(t *testing.T) {
	values := open(t, "f(i)=f(√2), f'(1/2-i)=0").Values
	for i, want := range []complex128{1i, 1.41421356, 0.5 - 1i} {
		if off := values[i].Near - want; real(off)*real(off)+imag(off)*imag(off) > 1e-12 || imag(want) == 0 && imag(off) != 0 {
			t.Errorf("got %v, want %v", values[i].Near, want)
		}
	}
}

func TestTheShortestFraction(t *testing.T) {
	for x, want := range map[float64]*big.Rat{0.03: big.NewRat(0, 1), 0.47: big.NewRat(1, 2), -1.3: big.NewRat(-4, 3), 0.89: big.NewRat(6, 7), 2.74: big.NewRat(11, 4)} {
		if got := Shortest(x, 0.04); got.Cmp(want) != 0 {
			t.Errorf("%g: got %s, want %s", x, got, want)
		}
	}
}
