package lesson

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/feature/lesson/course"
	"example.com/lacuna/app/internal/feature/task"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// The actions of printing.
const (
	// OpenSheet is for the viewed lesson. It takes key, or nothing for the students' sheet.
	OpenSheet     model.Action = "open-sheet"
	PrintSheet    model.Action = "print-sheet"
	DownloadSheet model.Action = "download-sheet"
)

const withKey = "key"

func (f *Feature) print(m *model.Model, e model.Event) {
	switch e.Action {
	case OpenSheet:
		lesson, err := f.find(m, f.viewed)
		if err != nil {
			return
		}
		f.sheet = SheetJob{Title: lesson.Title, IsKey: e.Value == withKey, Address: m.Address}
		for _, step := range lesson.Steps {
			rest, _, caption := course.Guidance(step)
			d := m.ReadLink(rest).Document
			if caption != "" {
				task.Prompt.Set(d, caption)
			}
			f.sheet.Steps = append(f.sheet.Steps, SheetStep{step.Name, d})
		}
		m.Dialog = sheetDialog
		m.Focus("close-dialog")
	case PrintSheet:
		m.Do(model.Effect{Kind: model.Print})
	case DownloadSheet:
		name := fileName(f.sheet.Title) + map[bool]string{true: "-key"}[f.sheet.IsKey] + ".tex"
		m.Do(model.Effect{Kind: model.Download, Name: name, Text: Sheet.Current(m).Answer.LaTeX})
	}
}

func (f *Feature) planSheet(m *model.Model) {
	if m.Dialog == sheetDialog {
		Sheet.Want(m, f.sheet, model.Prompt)
	}
}

// drawSheet shows the sheet in its dialog. A dialog does not break into pages, so the printer gets a copy outside it.
func (f *Feature) drawSheet(m *model.Model, c *paint.Canvas) {
	result := Sheet.Current(m)
	c.Flag("root", "data-printout", result.Serial > 0)
	c.Region("printout", fmt.Sprint("sheet ", result.Serial), func() g.Node { return g.Raw(result.Answer.HTML) })
	ui.Dialog(m, c, sheetDialog, map[bool]string{true: "The key", false: "The sheet"}[f.sheet.IsKey], fmt.Sprint(result.Status), func() g.Node {
		back := ui.Button(View, string(f.viewed), h.ID("back-to-lesson"), h.Class("plain"), g.Text("Back to the lesson"))
		if result.Serial == 0 {
			return g.Group{ui.Progress(m, Sheet.Name), back}
		}
		return g.Group{
			h.Div(h.Class("controls"), button(PrintSheet, "Print", h.Class("primary")), button(DownloadSheet, "Download as LaTeX"), back),
			g.Raw(result.Answer.HTML),
		}
	})
}
