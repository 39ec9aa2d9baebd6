package app

import (
	"html"
	"slices"
	"strings"
)

// TextFormat is a way to copy the results.
type TextFormat struct{ Name, Title, File string }

// TextFormats lists the ways to copy the results.
var TextFormats = []TextFormat{
	{"latex", "LaTeX", "lacuna.tex"}, {"text", "Plain text", "lacuna.txt"}, {"json", "JSON", "lacuna.json"},
	{"gap", "GAP script", "lacuna.g"}, {"singular", "Singular script", "lacuna.sing"},
}

// SharedURL returns the address of the present state, outside Present and embed modes.
func (s *State) SharedURL() string {
	document := s.Document
	document.Embed, document.Present, document.Only = false, false, ""
	return s.Address + "#" + document.Link()
}

// EmbedSnippet returns HTML that shows the present state inside another page.
func (s *State) EmbedSnippet() string {
	return `<iframe src="` + html.EscapeString(s.SharedURL()+"&embed=1") + `" title="Lacuna: a polynomial curve" width="100%" height="720" loading="lazy"></iframe>`
}

// export applies the events that take something away.
func (s *State) export(e Event) []Effect {
	switch e.Action {
	case ExportFigure:
		return s.exportFigure(e.Value)
	case ExportText:
		if i := slices.IndexFunc(TextFormats, func(f TextFormat) bool { return f.Name == e.Value }); i >= 0 && s.Root == 0 {
			job, _ := s.job(JobText)
			job.Format, job.Link = e.Value, s.SharedURL()
			s.showOutput(Output{TextFormats[i].Title, TextFormats[i].File, true, job})
		}
	case OpenWhole:
		if kind, index := cutIndex(e.Value); index > 0 && s.Wants(JobKind(kind)) {
			job, _ := s.job(JobKind(kind))
			job.Kind, job.Of, job.Whole = JobText, job.Kind, index
			s.showOutput(Output{"In full", "lacuna.txt", false, job})
		}
	case CopyText:
		texts := map[string]string{"link": s.SharedURL(), "embed": s.EmbedSnippet(), "output": s.Current(JobText).Text}
		if family := s.FamilyAnswer(); family != nil {
			texts["family"] = family.LaTeX
		}
		return []Effect{{Kind: Copy, Text: texts[e.Value]}}
	case DownloadOutput:
		return []Effect{{Download, s.Output.File, s.Current(JobText).Text}}
	case PrintHandout:
		s.Dialog = ""
		return []Effect{{Kind: Print}}
	}
	return nil
}

func (s *State) showOutput(output Output) {
	s.Output, s.Dialog = output, DialogOutput
	delete(s.results, JobText)
}

func (s *State) exportFigure(file string) []Effect {
	name, format, _ := strings.Cut(file, ".")
	view := s.View()
	view.Narrow, view.Whole = false, true
	scene, ok := s.Scene(name, view)
	if !ok || s.Phase() != Ready {
		s.Problem = "This figure does not show the current input, so it was not exported."
		return nil
	}
	file = "lacuna-" + file
	switch link := s.SharedURL(); format {
	case "svg":
		return []Effect{{Download, file, scene.SVG(link)}}
	case "png":
		return []Effect{{DownloadPNG, file, scene.SVG(link)}}
	case "tex":
		return []Effect{{Download, file, scene.TikZ(link)}}
	case "dot":
		// Thousands of ideals may be listed, which is work for a worker.
		s.showOutput(Output{"Graphviz DOT", file, false, Job{Kind: JobText, Format: "dot", Link: link, Gamma: s.Picture.Gamma, Ideal: s.Picture.Omega}})
	}
	return nil
}
