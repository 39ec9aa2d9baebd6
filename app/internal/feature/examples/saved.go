package examples

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
)

// The actions on the reader's examples. Each comment gives the event's Value.
const (
	Save    model.Action = "save"
	Delete  model.Action = "delete-example" // its name
	Restore model.Action = "restore-example"
	Raise   model.Action = "raise-example"   // its name
	Lower   model.Action = "lower-example"   // its name
	Import  model.Action = "import-examples" // the text of a file
	Export  model.Action = "export-examples"
	Reload  model.Action = "reload-examples"
	Reset   model.Action = "reset-examples"
)

var errBlocked = errors.New("this browser blocks storage")

// Shelf is the reader's own examples.
type Shelf struct {
	Saved []model.Example
	// Unreadable says that the stored examples are damaged, or from a newer version.
	Unreadable bool
	// Name is the text of the input for naming an example.
	Name string
	// unsaved holds the examples that storage would not take.
	unsaved []model.Example
	// deleted holds what can be restored, the latest last.
	deleted []deletion
}

type deletion struct {
	example model.Example
	place   int
}

// load reads the stored examples afresh, as another tab may have changed them.
// A list that cannot be read is never written over, unless the reader resets it.
func (s *Shelf) load(storage model.Storage) error {
	text, err := storage.Get(StorageKey)
	if s.Unreadable = false; err != nil {
		return errBlocked
	}
	var stored []model.Example
	if text != "" {
		stored, err = decodeExamples(text)
	}
	if s.Unreadable = err != nil; s.Unreadable {
		return fmt.Errorf("the stored list cannot be read, as %w", err)
	}
	s.Saved = stored
	for _, example := range s.unsaved {
		s.Saved = withExample(s.Saved, example)
	}
	return nil
}

// manage applies an action. A change that cannot be stored stays in this tab, where it can still be exported.
func (s *Shelf) manage(m *model.Model, e model.Event) {
	m.Problem = ""
	if text, _ := m.Storage.Get(StorageKey); e.Action == Reset && s.Unreadable {
		m.Do(model.Effect{Kind: model.Download, Name: "lacuna-examples-unreadable.txt", Text: text})
		_ = m.Storage.Set(StorageKey, "") // a failure shows when the list is read below
	}
	err := s.load(m.Storage)
	before := slices.Clone(s.Saved)
	switch {
	case e.Action == Export:
		m.Do(model.Effect{Kind: model.Download, Name: "lacuna-examples.json", Text: encodeExamples(s.Saved)})
		return
	case e.Action == Reload && err != nil:
		m.Problem = "Your examples are not available: " + err.Error() + "."
		return
	case !s.change(m, e):
		return
	case err == nil && m.Storage.Set(StorageKey, encodeExamples(s.Saved)) != nil:
		err = errors.New("this browser's storage is full or blocked")
	}
	if err == nil {
		s.unsaved = nil
		return
	}
	s.unsaved = slices.DeleteFunc(slices.Clone(s.Saved), func(e model.Example) bool { return slices.Contains(before, e) && !slices.Contains(s.unsaved, e) })
	m.Message, m.Problem = "", "The change was not stored: "+err.Error()+". It lasts while this tab is open; export your examples to keep it."
}

// change reports whether the list has to be stored again.
func (s *Shelf) change(m *model.Model, e model.Event) bool {
	i := slices.IndexFunc(s.Saved, func(example model.Example) bool { return example.Name == e.Value })
	switch last := len(s.deleted) - 1; {
	case e.Action == Reset:
	case e.Action == Save:
		name := strings.TrimSpace(s.Name)
		if name == "" {
			name = link.Clipped(strings.Join(m.Curve, ", "), 60)
		}
		s.Saved, s.Name, m.Message = withExample(s.Saved, model.Example{Name: name, Link: m.SharedLink()}), "", "Saved."
		m.Do(model.Effect{Kind: model.KeepStorage})
	case e.Action == Import:
		return s.merge(m, e.Value)
	case e.Action == Delete && i >= 0:
		s.deleted = append(s.deleted, deletion{s.Saved[i], i})
		s.Saved, m.Message = slices.Delete(s.Saved, i, i+1), "Deleted “"+e.Value+"”."
		m.Focus(string(Restore))
	case e.Action == Restore && last >= 0:
		gone, had := s.deleted[last], len(s.Saved)
		if grown := withExample(s.Saved, gone.example); len(grown) > had {
			s.Saved = slices.Insert(grown[:had:had], min(gone.place, had), grown[had])
		}
		s.deleted, m.Message = s.deleted[:last], "Restored “"+gone.example.Name+"”."
	case e.Action == Raise && i > 0:
		s.move(m, Raise, i, i-1)
	case e.Action == Lower && i >= 0 && i+1 < len(s.Saved):
		s.move(m, Lower, i, i+1)
	default:
		return false
	}
	return true
}

// move takes the focus along, so that the same key goes on moving the same example.
func (s *Shelf) move(m *model.Model, action model.Action, from, to int) {
	s.Saved[from], s.Saved[to] = s.Saved[to], s.Saved[from]
	m.Focus(model.Numbered(string(action), to))
}

func (s *Shelf) merge(m *model.Model, file string) bool {
	imported, err := decodeExamples(file)
	if err != nil {
		m.Problem = "Nothing was imported from this file: " + err.Error() + "."
		return false
	}
	had := len(s.Saved)
	for _, example := range imported {
		s.Saved = withExample(s.Saved, example)
	}
	m.Message = fmt.Sprintf("Imported %d of %d examples; any others were here already.", len(s.Saved)-had, len(imported))
	m.Do(model.Effect{Kind: model.KeepStorage})
	return true
}
