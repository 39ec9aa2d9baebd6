// Package expression holds the syntax tree of an expression on a curve. Package parse
// makes it, and package core works it out.
package expression

import (
	"slices"

	"example.com/lacuna/core/poly"
)

// Kind says what a [Node] is.
type Kind int

// The kinds of node.
const (
	// Literal is a polynomial in t, in Value. A plain number also has its Text, which no characteristic reduces.
	Literal Kind = iota
	// Name is a function or a form, such as x, f_3 or ω_2, in Text.
	Name
	// Set is one of A, M, Ω, K[t], Γ, J and ℕ, in Text.
	Set
	Sum
	Product
	// Power raises its one part to Exponent, which may be negative.
	Power
	// Differential is d of its one part: a form, or the degrees of a module. Text is d, or o for orders.
	Differential
	// Prime is the derivative of its one part.
	Prime
	// List holds generators. Text is its opening bracket.
	List
	// Intersection, Union and Colon take their parts from left to right.
	Intersection
	Union
	Colon
)

// Node is an expression. Sums and products are flat.
type Node struct {
	Kind Kind
	Text string
	// At is the number of characters before the node.
	At int
	// Inverse marks a part that its sum subtracts, or its product divides by.
	Inverse  bool
	Value    poly.Poly
	Exponent int
	Parts    []Node
}

// HoldsSet reports whether n is about modules or ideals, and so is no function and no form.
func (n Node) HoldsSet() bool {
	switch n.Kind {
	case Set, List, Intersection, Union, Colon:
		return true
	default:
		return slices.ContainsFunc(n.Parts, Node.HoldsSet)
	}
}

// Names lists the names of functions and forms in n, each once, and t for a literal that is no number.
func (n Node) Names() (names []string) {
	switch {
	case n.Kind == Name:
		return []string{n.Text}
	case n.Kind == Literal && n.Value.Degree() > 0:
		return []string{"t"}
	}
	for _, part := range n.Parts {
		for _, name := range part.Names() {
			if !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

// Tree is what a text was found to say.
type Tree struct {
	Root Node
	// Field holds every literal. Roots in the text make it larger than the curve's.
	Field poly.Field
	// Notices tells a reader of each liberty taken with the text.
	Notices []string
	// Open says that a term written after the text would not be added to all of it.
	Open bool
}
