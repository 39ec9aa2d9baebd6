// Package input is the typed curve: its rows, how each was read, and the live job
// that computes the three figures from them.
package input

import (
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/parse"
)

// The actions of the inputs. Each comment gives the event's Value.
const (
	Spread    model.Action = "spread"    // the input whose list goes over the rows
	AddRow    model.Action = "add-row"   // curve or module
	Remove    model.Action = "remove"    // a row's input, or parameter-N
	Choose    model.Action = "candidate" // input=text, one of the things that the input may mean
	UseProper model.Action = "use-proper"
	UseTraced model.Action = "use-traced"
	UseWhole  model.Action = "use-whole" // an equation or a sequence
)

// Read is the fact that the rows have been read, as far as the live job has come.
const Read model.Fact = "the rows as read"

// Feature holds, by input, the last text that was read from it.
type Feature struct {
	model.Idle
	readings map[string]reading
	serial   int
	// adjoined says that the reader chose the extension. Any other came with a curve, and goes with it.
	adjoined bool
}

// reading is a typed text, and HTML for the polynomial that it was read as.
type reading struct{ text, html string }

// Runners does the feature's jobs.
func (*Feature) Runners() []model.Runner {
	return []model.Runner{Live.RunBy(live), Pinned.RunBy(live)}
}

// About lets the page do the live job.
func (*Feature) About() model.About {
	return model.About{Gives: Read, OnPage: []model.Runner{Live.RunBy(liveOnPage)}}
}

// Handle applies the events that change the rows or the field.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	list, index := model.CutIndex(e.Field)
	if e.Action != model.Edit && e.Action != model.Paste {
		list, index = model.CutIndex(e.Value)
	}
	rows := rowsOf(m, list)
	isRow := index >= 0 && index < len(*rows)
	// A change to a row may take away the last use of a root that came with the curve.
	change := func(what model.Part, apply func()) {
		Change(m, e, what, func() {
			wasUsed := usesRoot(m.Document)
			apply()
			if wasUsed && !usesRoot(m.Document) && !f.adjoined {
				m.Extension = ""
				m.Notices = append(m.Notices, "The root that the last curve needed is no longer adjoined.")
			}
		})
	}
	switch {
	case e.Action == model.Edit && isRow:
		change(model.Part(list), func() { (*rows)[index] = e.Value })
	case e.Action == model.Paste && isRow:
		change(model.Part(list), func() {
			(*rows)[index] = e.Value
			spreadRow(m, list, index)
		})
	case e.Action == Spread && isRow:
		// Enter leaves alone the rows that an equation has set aside.
		if text := (*rows)[index]; !link.IsWholeCurve(text) || strings.Contains(text, lineMark) {
			change(model.Part(list), func() { spreadRow(m, list, index) })
		}
		m.Focus(e.Value)
	case e.Action == Choose:
		id, text, _ := strings.Cut(e.Value, "=")
		m.Send(model.Event{Action: model.Paste, Field: id, Value: text})
		m.Focus(id)
	case e.Action == AddRow && (list == "curve" || list == "module"):
		change(model.Rows, func() { addRow(m, list) })
	case e.Action == Remove && isRow && (list == "module" || len(*rows) > 2):
		change(model.Part(list), func() { *rows = slices.Delete(*rows, index, index+1) })
		m.Focus("add-curve")
	case e.Action == model.Edit:
		editField(m, e)
		f.adjoined = f.adjoined || e.Field == "field" || e.Field == "extension"
	case e.Action == model.Opened:
		f.adjoined = false
	case e.Action == UseProper && m.Phase() == model.Ready && len(m.Outcome.Proper) > 0:
		Replace(m, m.Outcome.Proper, m.Extension)
		m.Focus("curve-0")
	case e.Action == UseTraced && len(Live.Current(m).Answer.Traced) > 0:
		Replace(m, Live.Current(m).Answer.Traced, m.Extension)
		m.Focus("curve-0")
	case e.Action == UseWhole:
		Replace(m, []string{e.Value, ""}, "")
		m.Characteristic, m.At = "", ""
		m.Focus("curve-0")
	}
	return false
}

// Kept returns the text to keep for an input that an empty text would take from under the caret.
func Kept(text string) string {
	if text == "" {
		return link.Blank
	}
	return text
}

// Typed undoes [Kept].
func Typed(kept string) string {
	if kept == link.Blank {
		return ""
	}
	return kept
}

func rowsOf(m *model.Model, list string) *[]string {
	switch list {
	case "curve":
		return &m.Curve
	case "module":
		return &m.Module
	}
	return new([]string)
}

func addRow(m *model.Model, list string) {
	rows := rowsOf(m, list)
	if len(*rows) >= parse.MaxPolynomials {
		m.Problem = "A list holds at most " + strconv.Itoa(parse.MaxPolynomials) + " polynomials."
		return
	}
	if *rows = append(*rows, ""); list == "module" && len(*rows) == 1 {
		model.OpenTab.Set(m, "module")
	}
	m.Focus(model.Numbered(list, len(*rows)-1))
}

// Plan asks for the live job, and makes its answer what the figures show.
func (f *Feature) Plan(m *model.Model) {
	var ok bool
	if m.Input, ok = model.InputOf(m.Document); !ok {
		m.Refusal = &model.Refusal{Field: "characteristic", Position: -1, Cause: "The characteristic should be a prime below 2³¹, in digits."}
		return
	}
	if m.ParameterIndex(m.StandIn.Letter) >= 0 {
		m.Input.Request.Parameters[m.StandIn.Letter] = m.StandIn.Decimal
	}
	live := Live.Want(m, m.Input, model.Quick)
	m.Outcome, m.Refusal, m.Awaited = live.Answer.Summary, live.Refusal, Live.Name
	if live.Answer.Fault != "" {
		m.Refusal = &model.Refusal{Field: "curve", Position: -1, Cause: live.Answer.Fault}
	}
	if live.Serial == 0 || live.Serial == f.serial {
		return
	}
	f.readings, f.serial = map[string]reading{}, live.Serial
	keep := func(list string, rows []int, typeset []string) {
		if len(rows) == 1 { // a single text may hold a whole list
			typeset = []string{strings.Join(typeset, ", ")}
		}
		for i, row := range rows[:min(len(rows), len(typeset))] {
			f.readings[model.Numbered(list, row)] = reading{(*rowsOf(m, list))[row], typeset[i]}
		}
	}
	keep("curve", m.CurveRows(), live.Answer.Curve)
	keep("module", m.ModuleRows(), live.Answer.Module)
}

// Reading returns HTML for how a row of "curve" or "module" was read. While an
// answer is awaited it is the last one, so that nothing flickers.
func Reading(m *model.Model, list string, row int) string {
	if last := model.Find[*Feature](m).readings[model.Numbered(list, row)]; last.text == (*rowsOf(m, list))[row] || m.Phase() == model.Working {
		return last.html
	}
	return ""
}

// RefusedRow returns the list and the row that the refusal is about, or −1 for the row.
func RefusedRow(m *model.Model) (list string, row int) {
	if m.Refusal == nil {
		return "", -1
	}
	rows := map[string][]int{"curve": m.CurveRows(), "module": m.ModuleRows()}[m.Refusal.Field]
	if m.Refusal.Item >= len(rows) {
		return m.Refusal.Field, -1
	}
	return m.Refusal.Field, rows[m.Refusal.Item]
}
