package input

import (
	"cmp"
	"slices"
	"strings"

	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/parse"
)

// Change makes an edit that Undo can take back, and tells the other features of it.
// One that leaves the input as it was does nothing.
func Change(m *model.Model, e model.Event, part model.Part, apply func()) {
	m.CheckpointFor(e)
	before, notices, problem := m.Clone(), m.Notices, m.Problem
	m.Notices, m.Problem = nil, ""
	apply()
	if m.SameInput(before) {
		m.Notices, m.Problem = notices, cmp.Or(m.Problem, problem)
		return
	}
	m.Send(model.Event{Action: model.Edited, Field: string(part)})
}

// Replace puts another curve in the rows, given in t and the letter of its extension.
// The module keeps its meaning. Undo and the browser's Back both return.
func Replace(m *model.Model, curve []string, extension string) {
	Change(m, model.Event{}, model.Curve, func() {
		moduleInT(m)
		m.Curve = slices.Clone(curve)
		if len(curve) == 1 {
			m.Curve = append(m.Curve, "0")
		}
		if extension != m.Extension {
			adjoin(m, extension)
		}
	})
	m.Do(model.Effect{Kind: model.NewHistoryEntry})
}

// moduleInT rewrites a module whose variable is another letter, since a curve in t would make that a constant.
func moduleInT(m *model.Model) {
	letters := lettersOf(Valued(m.Extension, m.Parameters), m.Module...)
	if typed := Live.Current(m).Answer.ModuleInT; len(letters) > 0 && typed != nil {
		m.Module = slices.Clone(typed)
		m.Notices = append(m.Notices, "The module was rewritten in t, the variable of the new curve.")
	}
}

// adjoin changes the extension to that of the new curve. Its root gets a letter
// that the reader is unlikely to mean for a parameter of the next curve.
func adjoin(m *model.Model, extension string) {
	old := parse.ExtensionLetter(m.Extension)
	moduleNeedsOld := old != "" && slices.Contains(lettersOf(parse.Options{}, m.Module...), old)
	if extension == "" {
		if !moduleNeedsOld {
			m.Extension = ""
		}
		return
	}
	if moduleNeedsOld {
		m.Notices = append(m.Notices, "In the module, "+old+" is now a parameter: the new curve needs another root.")
	}
	letter := "w"
	if slices.Contains(lettersOf(parse.Options{}, m.Module...), letter) {
		letter = "θ"
	}
	rename := strings.NewReplacer(parse.ExtensionLetter(extension), letter)
	m.Extension = rename.Replace(extension)
	for i, row := range m.Curve {
		m.Curve[i] = rename.Replace(row)
	}
	model.Find[*Feature](m).adjoined = false
}

// usesRoot reports whether the letter of the extension stands in any input.
func usesRoot(d link.Document) bool {
	if d.Extension == "" {
		return false
	}
	texts := slices.Concat(d.Curve, d.Module, []string{d.At})
	for _, p := range d.Parameters {
		texts = append(texts, p.Value)
	}
	return strings.Contains(strings.Join(texts, " "), parse.ExtensionLetter(d.Extension))
}
