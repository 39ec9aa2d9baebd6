package model

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// Document is the part of the state that a link holds. Texts are as typed.
type Document struct {
	// Curve has at least two rows. Blank rows after those are ignored.
	Curve, Module []string
	// Characteristic and Extension are empty for ℚ, and At for degrees. While the
	// reader has cleared the input of one, it is [Blank].
	Characteristic, Extension, At string
	Parameters                    []Parameter
	// Settings holds the features' keys that are not at their usual values. See [Setting].
	Settings map[string]string
}

// Blank stands for an empty input where an empty text would take the input away.
const Blank = " "

// NewDocument returns what a link means by the keys that it leaves out.
func NewDocument() Document {
	return Document{Curve: []string{"t^3+t^2", "t^4"}, Settings: map[string]string{}}
}

// Clone returns a copy that shares nothing.
func (d Document) Clone() Document {
	d.Curve, d.Module, d.Parameters, d.Settings = slices.Clone(d.Curve), slices.Clone(d.Module), slices.Clone(d.Parameters), maps.Clone(d.Settings)
	return d
}

// RowName returns the letter of a row of the curve, in the notation of formulas.
// The letter f is kept for the canonical basis.
func RowName(row int) string {
	if row < 3 {
		return "xyz"[row : row+1]
	}
	return "x_{" + strconv.Itoa(row+1) + "}"
}

// PlainName is [RowName] without markup.
func PlainName(row int) string { return strings.NewReplacer("_{", "", "}", "").Replace(RowName(row)) }

// CurveRows returns the rows that are sent to be read.
func (d Document) CurveRows() []int {
	if d.IsImplicit() {
		return []int{0}
	}
	return filledRows(d.Curve, 2)
}

// ModuleRows is [Document.CurveRows] for the module.
func (d Document) ModuleRows() []int { return filledRows(d.Module, 0) }

func filledRows(texts []string, required int) []int {
	var rows []int
	for row, text := range texts {
		if row < required || strings.TrimSpace(text) != "" {
			rows = append(rows, row)
		}
	}
	return rows
}

// Input is the part of a job that says which curve it is about.
type Input struct {
	Request core.Request
	// Names holds the letter of each polynomial of the curve.
	Names []string `json:",omitzero"`
}

// AsInput returns the document as a worker needs it. It reports false if the characteristic is not a number.
func (d Document) AsInput() (Input, bool) {
	in := Input{Request: core.Request{At: d.At, Extension: d.Extension}}
	switch d.Given() {
	case parse.KindEquation:
		in.Request.Equation, in.Names = d.Curve[0], []string{"x", "y"}
	case parse.KindSequence:
		in.Request.Curve, in.Names = []string{d.Curve[0]}, []string{"x", "y"}
	default:
		for _, row := range filledRows(d.Curve, 2) {
			in.Request.Curve, in.Names = append(in.Request.Curve, d.Curve[row]), append(in.Names, RowName(row))
		}
	}
	for _, row := range d.ModuleRows() {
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

// Exact gives a parameter an irrational value, of which its slider holds only the first decimals.
type Exact struct {
	// Value is a number with roots, or else Letter, which Extension then defines.
	Letter, Value, Extension string
}

// Apply changes the value in an input.
func (e Exact) Apply(in Input) Input {
	if _, has := in.Request.Parameters[e.Letter]; !has {
		return in
	}
	in.Request.Parameters = maps.Clone(in.Request.Parameters)
	if in.Request.Parameters[e.Letter] = e.Value; e.Extension != "" {
		delete(in.Request.Parameters, e.Letter)
		in.Request.Extension = e.Extension
	}
	return in
}

// Field returns the chosen field, and ℚ while the choice is no field.
func (d Document) Field() poly.Field {
	p, _ := strconv.ParseInt(strings.TrimSpace(d.Characteristic), 10, 64)
	field, _ := poly.NewField(p)
	return field
}
