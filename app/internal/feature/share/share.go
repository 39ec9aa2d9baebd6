// Package share takes things away from the page: its link, its figures for a
// paper, and its results as text, LaTeX or a script.
package share

import (
	"slices"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/feature/try"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/scene"
)

// The actions. Each comment gives the event's Value.
const (
	ExportFigure   model.Action = "export-figure" // name.format
	ExportText     model.Action = "export-text"   // a format
	ExportTab      model.Action = "export-tab"
	Choose         model.Action = "paper" // option=value, for the figure in the dialog
	OpenWhole      model.Action = doc.WholeAction
	CopyText       model.Action = "copy" // link, embed, figure or output
	DownloadOutput model.Action = "download-output"
	PrintHandout   model.Action = "print"
)

const outputDialog = "output"

// TextFormat is a way to copy the results.
type TextFormat struct{ Name, Title, File string }

// TextFormats lists the ways to copy the results.
var TextFormats = []TextFormat{
	{"latex", "LaTeX", "lacuna.tex"}, {"text", "Plain text", "lacuna.txt"}, {"json", "JSON", "lacuna.json"},
	{"gap", "GAP script", "lacuna.g"}, {"singular", "Singular script", "lacuna.sing"},
}

// Output is text that a worker writes on request.
type Output struct {
	Title, File string
	// Copy says to put it on the clipboard when it arrives.
	Copy bool
	Job  Job
}

// Feature is the dialogs Share and Export, and the one that shows a text.
type Feature struct {
	model.Idle
	Output Output
	// options holds what the reader has chosen for the figure in the dialog.
	options map[string]string
	// frame names what the reader has chosen to embed.
	frame string
}

// Runners does the feature's jobs.
func (*Feature) Runners() []model.Runner {
	return []model.Runner{Write.RunBy(write)}
}

// Handle applies the events that take something away.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	switch e.Action {
	case model.Start:
		f.options = map[string]string{"figure": "gaps", "format": "tex", "legend": "on", "width": "345"}
	case Choose:
		option, value, _ := strings.Cut(e.Value, "=")
		f.options[option] = value
	case ChooseFrame:
		f.frame = e.Value
	case ExportFigure:
		f.exportFigure(m, e.Value)
	case ExportText:
		if i := slices.IndexFunc(TextFormats, func(t TextFormat) bool { return t.Name == e.Value }); i >= 0 && !m.Approximate {
			f.Show(m, Output{TextFormats[i].Title, TextFormats[i].File, true, Job{Input: try.Exported(m), Format: e.Value, Link: m.SharedURL()}})
		}
	case lattice.Prove:
		if ideal, ok := lattice.Selected(m); ok {
			f.Show(m, Output{"The proof, for Singular", "lacuna-proof.sing", false, Job{Format: "proof", Link: m.SharedURL(), Gamma: m.Picture().Gamma, Ideal: ideal.Generators()}})
		}
	case lattice.Spell:
		if ideal, ok := lattice.Selected(m); ok {
			f.Show(m, Output{Title: "The ideal in full", File: "lacuna-ideal.txt", Job: Job{Text: lattice.InFull(ideal)}})
		}
	case ExportTab:
		if name := model.OpenTab.Get(m); m.Wanted(name) != "" {
			f.Show(m, Output{"This tab as LaTeX", "lacuna-" + name + ".tex", true, Job{Again: m.Wanted(name), Link: m.SharedURL()}})
		}
	case OpenWhole:
		if kind, index := model.CutIndex(e.Value); index > 0 && m.Wanted(kind) != "" {
			f.Show(m, Output{"In full", "lacuna.txt", false, Job{Again: m.Wanted(kind), Whole: index}})
		}
	case CopyText:
		f.copy(m, e.Value)
	case DownloadOutput:
		m.Do(model.Effect{Kind: model.Download, Name: f.Output.File, Text: f.text(m)})
	case PrintHandout:
		m.Dialog = ""
		m.Do(model.Effect{Kind: model.Print})
	}
	return false
}

func (f *Feature) copy(m *model.Model, what string) {
	var text string
	switch what {
	case "link":
		text = m.SharedURL()
	case "embed":
		text = EmbedSnippet(m)
	case "figure":
		text, _ = f.render(m, f.options["figure"], f.options["format"])
	default:
		text = f.text(m)
	}
	m.Do(model.Effect{Kind: model.Copy, Text: text})
}

// Show opens the dialog with a text that can always be selected, even where copying fails.
func (f *Feature) Show(m *model.Model, output Output) {
	f.Output, m.Dialog = output, outputDialog
	m.Forget(Write.Name)
}

func (*Feature) text(m *model.Model) string { return Write.Current(m).Answer.Text }

// Plan asks for the text of the open dialog.
func (f *Feature) Plan(m *model.Model) {
	if m.Dialog != outputDialog {
		return
	}
	if result := Write.Want(m, f.Output.Job, model.Prompt); result.Serial > 0 && f.Output.Copy {
		f.Output.Copy = false
		m.Do(model.Effect{Kind: model.Copy, Text: result.Answer.Text})
	}
}

func (f *Feature) paper(m *model.Model) scene.Paper {
	width := append(link.Floats(f.options["width"]), 0)[0]
	return scene.Paper{Link: m.SharedURL(), Legend: f.options["legend"] == "on", Grey: f.options["ink"] == "grey", Width: width}
}

// render returns a figure as TikZ for the ending tex, and otherwise as SVG. It reports
// false if the figure does not show the present input.
func (f *Feature) render(m *model.Model, name, ending string) (string, bool) {
	figures, paper := m.Figures(), f.paper(m)
	i := slices.IndexFunc(figures, func(figure model.Figure) bool { return figure.Name == name })
	if i < 0 || m.Phase() != model.Ready {
		return "", false
	}
	width, height := paper.Room()
	switch laidOut, ok := figures[i].Scene(m, model.Room{Width: width, Height: height}); {
	case !ok:
		return "", false
	case ending == "tex":
		return laidOut.TikZ(paper), true
	default:
		return laidOut.SVG(paper), true
	}
}

func (f *Feature) exportFigure(m *model.Model, file string) {
	name, ending, _ := strings.Cut(file, ".")
	text, ok := f.render(m, name, ending)
	switch file = "lacuna-" + file; {
	case !ok:
		m.Problem = "This figure does not show the current input, so it was not exported."
	case ending == "svg" || ending == "tex":
		m.Do(model.Effect{Kind: model.Download, Name: file, Text: text})
	case ending == "png":
		m.Do(model.Effect{Kind: model.DownloadPNG, Name: file, Text: text})
	case ending == "dot":
		// Thousands of ideals may be listed, which is work for a worker.
		f.Show(m, Output{"Graphviz DOT", file, false, Job{Format: "dot", Link: m.SharedURL(), Gamma: m.Picture().Gamma, Ideal: m.Picture().Omega, At: m.Picture().At}})
	}
}
