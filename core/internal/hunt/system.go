package hunt

import (
	"math/big"
	"math/bits"
	"slices"

	"example.com/lacuna/core/semigroup"
)

// A wire holds a polynomial in the unknowns of a circuit. The zero value holds 0.
type wire int

const one wire = 1

// A gate sets out to a − b·c.
type gate struct{ out, a, b, c wire }

// A circuit evaluates integer polynomials in its unknowns, modulo any number.
type circuit struct {
	// start holds each wire's constant, or the residue of an unknown.
	start    []int
	unknowns []wire
	gates    []gate
}

func newCircuit() *circuit { return &circuit{start: []int{0, 1}} }

func (c *circuit) constant(n int) wire {
	if n == 0 || n == 1 {
		return wire(n)
	}
	c.start = append(c.start, n)
	return wire(len(c.start) - 1)
}

func (c *circuit) unknown(start int) wire {
	c.start, c.unknowns = append(c.start, start), append(c.unknowns, wire(len(c.start)))
	return wire(len(c.start) - 1)
}

// less returns a − b·d.
func (c *circuit) less(a, b, d wire) wire {
	if b == 0 || d == 0 {
		return a
	}
	c.start, c.gates = append(c.start, 0), append(c.gates, gate{wire(len(c.start)), a, b, d})
	return wire(len(c.start) - 1)
}

// run evaluates the gates modulo a number below 2⁶³.
func (c *circuit) run(values []uint64, modulus uint64) {
	for _, g := range c.gates {
		high, low := bits.Mul64(values[g.b], values[g.c])
		_, product := bits.Div64(high, low, modulus)
		if values[g.out] = values[g.a] - product; values[g.a] < product {
			values[g.out] += modulus
		}
	}
}

func (c *circuit) runBig(values []big.Int, modulus *big.Int) {
	var product, quotient big.Int
	for _, g := range c.gates {
		quotient.QuoRem(product.Sub(&values[g.a], product.Mul(&values[g.b], &values[g.c])), modulus, &values[g.out])
	}
}

// product multiplies two monic polynomials in t.
func (c *circuit) product(f, g []wire) []wire {
	product := slices.Concat(make([]wire, len(g)-1), f)
	for j, b := range g[:len(g)-1] {
		negative := c.less(0, one, b)
		for i, a := range f {
			product[i+j] = c.less(product[i+j], a, negative)
		}
	}
	return product
}

func (c *circuit) derivative(f []wire) []wire {
	derivative := make([]wire, max(len(f)-1, 0))
	for k := range derivative {
		derivative[k] = c.less(0, c.constant(-k-1), f[k+1])
	}
	return derivative
}

// remainder cancels each term of f for which row gives a monic polynomial of its degree.
func (c *circuit) remainder(f []wire, row func(degree int) []wire) []wire {
	rest := slices.Clone(f)
	for d := len(rest) - 1; d >= 0; d-- {
		if r := row(d); r != nil {
			for i, a := range r[:d] {
				rest[i] = c.less(rest[i], rest[d], a)
			}
			rest[d] = 0
		}
	}
	return rest
}

// closed returns the equations that make a module over the curve's algebra have no degrees
// but those of the ideal. It has the given monic generators, and must also hold the members.
func (c *circuit) closed(curve [][]wire, ideal semigroup.Ideal, generators, members [][]wire) (equations []wire) {
	rows := map[int][]wire{}
	for _, g := range generators {
		rows[len(g)-1] = g
	}
	var row func(int) []wire
	row = func(d int) []wire {
		if rows[d] == nil && ideal.Contains(d) {
			f := curve[slices.IndexFunc(curve, func(f []wire) bool { return ideal.Contains(d + 1 - len(f)) })]
			rows[d] = c.product(row(d+1-len(f)), f)
		}
		return rows[d]
	}
	for _, d := range Relations(ideal) {
		for _, f := range curve[1:] {
			if below := row(d + 1 - len(f)); below != nil {
				members = append(members, c.product(below, f))
			}
		}
	}
	for _, f := range members {
		equations = append(equations, c.remainder(f, row)...)
	}
	return slices.DeleteFunc(equations, func(w wire) bool { return w == 0 })
}

// Relations lists the degrees at which two multiples of the generators of an ideal in ℕ
// meet, and no lower meeting explains it. A basis needs to be tested at those alone.
func Relations(ideal semigroup.Ideal) (degrees []int) {
	generators := ideal.Semigroup().Generators()
	for d := range ideal.Conductor() + generators[0] + slices.Max(generators) {
		factors := slices.DeleteFunc(slices.Clone(generators), func(g int) bool { return !ideal.Contains(d - g) })
		linked := slices.Clone(factors[:min(len(factors), 1)])
		for i := 0; i < len(linked); i++ {
			for _, g := range factors {
				if ideal.Contains(d-g-linked[i]) && !slices.Contains(linked, g) {
					linked = append(linked, g)
				}
			}
		}
		if len(linked) < len(factors) {
			degrees = append(degrees, d)
		}
	}
	return degrees
}
