package singular

import "cmp"

// Point is a singular point over ℂ.
type Point struct {
	Invariants
	// Real says that all coordinates are real. Isolated says that the curve is
	// real too, as in [Locus.IsReal], and yet no value of t is.
	Real     bool `json:"real"`
	Isolated bool `json:"isolated"`
	// Values holds one value of t for each branch, real ones first.
	Values []Number `json:"t"`
	// Coordinates holds one number for each polynomial of the curve.
	Coordinates []Number `json:"coordinates"`
}

// Name is [Invariants.Name], with "isolated" before that of an isolated point.
func (p Point) Name() string {
	if p.Isolated {
		return "isolated " + p.Invariants.Name()
	}
	return p.Invariants.Name()
}

// Number is an algebraic number.
type Number struct {
	// Exact is the number, such as -3/2, if it is rational, and otherwise empty.
	Exact string `json:"exact,omitempty"`
	// InField is an irrational number of the curve's number field as people type it, such as
	// 1-4/9*√6. It can be missed where [Defining.Minimal] is false.
	InField string `json:"inField,omitempty"`
	// Re and Im are the parts of an irrational number, such as -1.41421356237 or
	// 2.50000000000e-35. Each is off by less than one unit in its last place.
	// Im is empty for a real number, and Re is "0" if it is below such a unit of Im.
	Re string `json:"re,omitempty"`
	Im string `json:"im,omitempty"`
	// Real is decided exactly.
	Real bool `json:"real"`
	// Near holds both parts for drawing. They are finite, however large the number is.
	Near [2]float64 `json:"near"`
}

// Complex returns the number rounded, for drawing.
func (n Number) Complex() complex128 { return complex(n.Near[0], n.Near[1]) }

// String returns the number exactly, or else in decimals, such as 0.500000000000-0.866025403784i.
func (n Number) String() string {
	switch {
	case n.Real:
		return cmp.Or(n.Exact, n.Re)
	case n.Re == "0":
		return n.Im + "i"
	case len(n.Im) > 0 && n.Im[0] == '-':
		return n.Re + n.Im + "i"
	}
	return n.Re + "+" + n.Im + "i"
}
