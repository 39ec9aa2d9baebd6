package link

import (
	"slices"
)

// MaxParameters is how many sliders a document can have.
const MaxParameters = 12

// Parameter is a letter with a value. That is exact: a decimal means itself, and an
// irrational number is written with roots. Low and High are empty unless a range was chosen.
type Parameter struct{ Name, Value, Low, High string }

// NewParameter returns a parameter whose slider finds its own range.
func NewParameter(name, value string) Parameter { return Parameter{Name: name, Value: value} }

// HasRange reports whether the range of the slider was chosen.
func (p Parameter) HasRange() bool { return p.Low != "" || p.High != "" }

// ParameterIndex returns the place of a parameter, or −1.
func (d Document) ParameterIndex(name string) int {
	return slices.IndexFunc(d.Parameters, func(p Parameter) bool { return p.Name == name })
}
