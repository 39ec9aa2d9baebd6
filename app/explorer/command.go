package explorer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/points"
	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/shell"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/core"
	"example.com/lacuna/core/parse"
)

// Tab is a tab that [Show] can write.
type Tab struct {
	Name string
	// Tools describes, by name, the texts that it takes.
	Tools map[string]string
}

// Tabs lists the tabs that [Show] can write.
func Tabs() (tabs []Tab) {
	for _, tab := range model.Tabs(shell.Features()) {
		if tab.Job != nil {
			tools := map[string]string{}
			for _, tool := range tab.Tools {
				tools[tool.Name] = tool.Usage
			}
			tabs = append(tabs, Tab{tab.Name, tools})
		}
	}
	return tabs
}

// Show returns a tab as plain text, or as LaTeX, with nothing abridged. A text
// of its tools that is refused becomes the error.
func Show(ctx context.Context, analysis *core.Analysis, name string, tools map[string]string, asLaTeX bool) (string, error) {
	features := shell.Features()
	tabs := model.Tabs(features)
	i := slices.IndexFunc(tabs, func(tab *model.Tab) bool { return tab.Name == name && tab.Job != nil })
	if i < 0 {
		return "", fmt.Errorf("there is no tab %q to show", name)
	}
	document, err := model.NewWorker(features).Transcribe(ctx, analysis, tabs[i], link.Document{Settings: tools})
	switch refusal := doc.FirstRefusal(document); {
	case err != nil:
		return "", err
	case refusal != "":
		return "", errors.New(refusal)
	case asLaTeX:
		document, err = summary.Over(ctx, analysis.Field, document)
		return doc.LaTeX(document), err
	}
	return doc.Text(document), nil
}

// Drawing asks for a figure, as the page's Export dialog does.
type Drawing struct {
	// Figure is gaps, degrees, lattice, plot, gluing, module or tried. Ending is svg, tex or dot.
	Figure, Ending string
	// Layout is line, table or triangle.
	Layout         string
	NoLegend, Grey bool
	// Width is that of the column in TeX's points; 0 stands for an article's text.
	Width float64
	// Address is where the explorer is hosted, for the link back to the curve.
	Address string
}

// Draw returns the same file as the page exports, for a request that has been read.
func Draw(ctx context.Context, analysis *core.Analysis, request core.Request, d Drawing) (string, error) {
	document, err := documentFor(analysis, request)
	if err != nil {
		return "", err
	}
	x := New(d.Address, document.Link(), model.MemoryStorage{})
	x.Update(Event{Action: model.Set, Value: "layout=" + d.Layout})
	x.Update(Event{Action: model.Set, Value: "unfolded=1"}) // a command has no button to unfold the lattice with
	for option, chosen := range map[string]bool{"legend=": d.NoLegend, "ink=grey": d.Grey, fmt.Sprint("width=", d.Width): true} {
		if chosen {
			x.Update(Event{Action: share.Choose, Value: option})
		}
	}
	// The figures have no need of the tabs, and little of each other.
	needless := map[string][]string{"plot": {"count", "family"}, "gluing": {"count", "family"}, "lattice": {"points"}}[d.Figure]
	if needless == nil {
		needless = []string{"count", "family", "points"}
	}
	needless = append(needless, "bases", "tally", "survey")
	x.Settle(ctx, needless...)
	if d.Figure == "gluing" { // the page waits to be asked if the points are many
		x.Update(Event{Action: points.Locate})
		x.Settle(ctx, needless...)
	}
	effects := x.Update(Event{Action: share.ExportFigure, Value: d.Figure + "." + d.Ending})
	x.Settle(ctx, needless...)
	file := slices.IndexFunc(effects, func(e Effect) bool { return e.Kind == model.Download })
	switch dot := share.Write.Current(x.model).Answer.Text; {
	case ctx.Err() != nil:
		return "", ctx.Err()
	case file >= 0:
		return effects[file].Text, nil
	case dot != "":
		return dot, nil
	case x.model.Refusal != nil:
		return "", errors.New(x.model.Refusal.Cause)
	}
	return "", errors.New("there is no such figure. " + doc.Prose(share.Absence(x.model, d.Figure)).String())
}

// Link returns the address at which the explorer shows a request that has been read.
// The settings are further keys of a link, such as tab.
func Link(ctx context.Context, address string, analysis *core.Analysis, request core.Request, settings map[string]string) (string, error) {
	document, err := documentFor(analysis, request)
	if err != nil {
		return "", err
	}
	// The slider of a family's parameter starts at the member that the analysis chose.
	if letter, ok := parse.Letter(request.Family); ok {
		value, err := analysis.ReadPolynomial(ctx, letter)
		if err != nil {
			return "", err
		}
		if document.Settings["family"] = letter; document.ParameterIndex(letter) < 0 {
			document.Parameters = append(document.Parameters, link.NewParameter(letter, value.Typed()))
		}
	}
	if len(request.Compare) > 0 {
		document.Settings["compare"] = strings.Join(request.Compare, ", ")
	}
	for key, value := range settings {
		if value != "" {
			document.Settings[key] = value
		}
	}
	return address + "#" + document.Link(), nil
}

// documentFor returns the page's state for a request.
func documentFor(analysis *core.Analysis, request core.Request) (document link.Document, err error) {
	document = link.NewDocument()
	document.Extension = request.Extension
	if len(request.Evaluate) > 0 { // the page has one input for them
		document.Settings["try"] = request.Evaluate[0]
	}
	switch document.Curve = request.Curve; {
	case request.Sequence != nil:
		document.Curve = []string{link.SequenceWord + link.Commas(request.Sequence), ""}
	case request.Equation != "":
		document.Curve = link.EquationRows(request.Equation)
	case analysis.GivenConditions() != nil:
		var rows parse.Rows
		rows, err = parse.Spread(strings.Join(request.Curve, ", "), parse.Options{Monomials: true})
		document.Curve = append(rows.Texts, "")
	case len(request.Curve) == 1:
		var rows parse.Rows
		rows, err = parse.Spread(request.Curve[0], parse.Options{Monomials: true, Field: analysis.Field, At: analysis.At()})
		document.Curve, document.Extension = rows.Texts, cmp.Or(document.Extension, rows.Extension)
		if err == nil && analysis.GivenEquation() != nil {
			document.Curve = link.WholeRows(rows)
		}
	}
	if len(document.Curve) == 1 {
		document.Curve = append(document.Curve, "0")
	}
	for _, f := range analysis.ModuleGenerators {
		document.Module = append(document.Module, f.Typed())
	}
	if request.Characteristic != 0 {
		document.Characteristic = strconv.FormatInt(request.Characteristic, 10)
	}
	if centre, hasBranch := analysis.Centre(); hasBranch {
		document.At = centre.Typed()
	}
	for _, name := range slices.Sorted(maps.Keys(request.Parameters)) {
		letter, _ := parse.Letter(name) // the analysis has read it
		document.Parameters = append(document.Parameters, link.NewParameter(letter, request.Parameters[name]))
	}
	return document, err
}
