package app

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/app/figure"
	"example.com/lacuna/core"
	"example.com/lacuna/core/poly"
)

// Document is the part of the state that a link holds. Texts are as typed.
type Document struct {
	// Curve has at least two rows. Blank rows after those are ignored.
	Curve, Module []string
	// Characteristic is empty for ℚ.
	Characteristic string
	Parameters     []Parameter
	// Family names the parameter whose special values are sought; empty for the first.
	Family string
	// Root, from 1, picks a real special value that has no exact rational form.
	Root   int
	Layout figure.Layout
	// Degree is the selected degree, or NoDegree.
	Degree int
	// Ideal holds the generators of the selected ideal.
	Ideal []int
	Tab   Tab
	// Tools holds the text of the inputs inside tabs.
	Tools map[Tool]string
	Step  int
	// Projection holds the rows that the plot shows.
	Projection     [2]int
	Embed, Present bool
	// Only names the one figure to present; empty for all three.
	Only string
}

// NoDegree is the selection when there is none.
const NoDegree = -1

// Parameter is a letter with a value, and the range of its slider.
type Parameter struct{ Name, Value, Low, High string }

// Tab is a view of details.
type Tab string

// The tabs.
const (
	TabBases     Tab = "bases"
	TabSteps     Tab = "steps"
	TabDivide    Tab = "divide"
	TabModule    Tab = "module"
	TabPlane     Tab = "plane"
	TabSemigroup Tab = "semigroup"
	TabFamily    Tab = "family"
)

// Tabs lists the tabs in order.
var Tabs = []Tab{TabBases, TabSteps, TabDivide, TabModule, TabPlane, TabSemigroup, TabFamily}

// Tool is an input inside a tab, and its key in links.
type Tool string

// The tools.
const (
	ToolDividend    Tool = "divide"
	ToolAlgorithm   Tool = "algorithm"
	ToolArrangement Tool = "arrangement"
	ToolInteger     Tool = "integer"
	ToolDegrees     Tool = "degrees"
)

var tools = []Tool{ToolDividend, ToolAlgorithm, ToolArrangement, ToolInteger, ToolDegrees}

// The values of ToolAlgorithm; it is empty for the algebra.
const (
	StepsOfModule        = "module"
	StepsOfDifferentials = "differentials"
)

// Figures lists the names of the three figures.
var Figures = []string{"gaps", "degrees", "lattice"}

// NewDocument returns the worked example that the page opens on.
func NewDocument() Document {
	return Document{Curve: []string{"t^3+t^2", "t^4"}, Layout: figure.Line, Degree: NoDegree, Tab: TabBases, Tools: map[Tool]string{}, Projection: [2]int{0, 1}}
}

func (d Document) clone() Document {
	d.Curve, d.Module, d.Parameters, d.Tools = slices.Clone(d.Curve), slices.Clone(d.Module), slices.Clone(d.Parameters), maps.Clone(d.Tools)
	return d
}

// RowName returns the letter of a row of the curve.
func RowName(row int) string {
	if row < 3 {
		return "xyz"[row : row+1]
	}
	return "f_{" + strconv.Itoa(row+1) + "}"
}

// CurveRows returns the rows that are sent to be read.
func (d Document) CurveRows() []int { return filledRows(d.Curve, 2) }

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

// FamilyIndex returns the place of the family's parameter, or −1 if there is none.
func (d Document) FamilyIndex() int {
	if len(d.Parameters) == 0 {
		return -1
	}
	return max(slices.IndexFunc(d.Parameters, func(p Parameter) bool { return p.Name == d.Family }), 0)
}

// request reports false if the characteristic is not a number.
func (d Document) request() (core.Request, bool) {
	var request core.Request
	for _, row := range d.CurveRows() {
		request.Curve = append(request.Curve, d.Curve[row])
	}
	for _, row := range d.ModuleRows() {
		request.Module = append(request.Module, d.Module[row])
	}
	if len(d.Parameters) > 0 {
		request.Parameters = core.Parameters{}
	}
	for _, p := range d.Parameters {
		request.Parameters[p.Name] = p.Value
	}
	if d.Characteristic == "" {
		return request, true
	}
	var err error
	request.Characteristic, err = strconv.ParseInt(strings.TrimSpace(d.Characteristic), 10, 64)
	return request, err == nil
}

// field returns the chosen field, and ℚ while the choice is no field.
func (d Document) field() poly.Field {
	request, _ := d.request()
	field, _ := poly.NewField(request.Characteristic)
	return field
}
