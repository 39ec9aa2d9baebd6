package model

import (
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/core"
	"example.com/lacuna/core/parse"
)

// Input is the part of a job that says which curve it is about.
type Input struct {
	Request core.Request
	// Names holds the letter of each polynomial of the curve. Conditions do not tell how many there are.
	Names []string `json:",omitzero"`
	// ModuleRows holds the row of each generator of the module, as a blank row gives none.
	ModuleRows []int `json:",omitzero"`
}

// InputOf returns a document as a worker needs it. It reports false if the characteristic is not a number.
func InputOf(d link.Document) (Input, bool) {
	in := Input{Request: core.Request{At: d.At, Extension: d.Extension}}
	switch d.Given() {
	case parse.KindEquation:
		in.Request.Equation, in.Names = d.Curve[0], []string{"x", "y"}
	case parse.KindSequence:
		in.Request.Curve, in.Names = []string{d.Curve[0]}, []string{"x", "y"}
	case parse.KindConditions:
		in.Request.Curve = []string{d.Curve[0]}
	default:
		for _, row := range d.CurveRows() {
			in.Request.Curve, in.Names = append(in.Request.Curve, d.Curve[row]), append(in.Names, link.RowName(row))
		}
		if _, items := d.Listed(); items != nil {
			in.Names = nil
			for i := range items {
				in.Names = append(in.Names, link.RowName(i))
			}
		}
	}
	in.ModuleRows = d.ModuleRows()
	for _, row := range in.ModuleRows {
		in.Request.Module = append(in.Request.Module, d.Module[row])
	}
	if len(d.Parameters) > 0 {
		in.Request.Parameters = core.Parameters{}
	}
	for _, p := range d.Parameters {
		in.Request.Parameters[p.Name] = p.Value
	}
	if d.Characteristic == "" {
		return in, true
	}
	var err error
	in.Request.Characteristic, err = strconv.ParseInt(strings.TrimSpace(d.Characteristic), 10, 64)
	return in, err == nil
}

// names returns the letters of the curve's polynomials, once it has been read.
func (in Input) names(analysis *core.Analysis) (names []string) {
	if analysis.GivenConditions() == nil {
		return in.Names
	}
	for row := range analysis.Curve {
		names = append(names, link.RowName(row))
	}
	return names
}

// StandIn is a decimal close to the value of a parameter, for the plot and the readings alone.
type StandIn struct{ Letter, Decimal string }
