// Package link is the part of the state that a link holds, and how it is written and read.
package link

import (
	"maps"
	"slices"
	"strconv"
	"strings"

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

// SameInput reports whether two documents have the same rows, field and parameters.
func (d Document) SameInput(other Document) bool {
	return slices.Equal(d.Curve, other.Curve) && slices.Equal(d.Module, other.Module) && slices.Equal(d.Parameters, other.Parameters) &&
		d.Characteristic == other.Characteristic && d.Extension == other.Extension && d.At == other.At
}

// Equal reports whether two documents have the same link.
func (d Document) Equal(other Document) bool {
	return d.SameInput(other) && maps.Equal(d.Settings, other.Settings)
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
	if d.Given() != parse.KindPolynomials {
		return []int{0}
	}
	if row, items := d.Listed(); items != nil {
		return []int{row}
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

// Field returns the chosen field, and ℚ while the choice is no field.
func (d Document) Field() poly.Field {
	p, _ := strconv.ParseInt(strings.TrimSpace(d.Characteristic), 10, 64)
	field, _ := poly.NewField(p)
	return field
}
