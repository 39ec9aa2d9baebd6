package examples

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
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

// Shelf is one of the reader's own lessons.
type Shelf struct {
	// Number is 0 for My examples, which has no Title.
	Number int
	Title  string
	Saved  []model.Example
	// Unreadable says that the stored examples are damaged, or from a newer version.
	Unreadable bool
	// Name is the text of the input for naming an example.
	Name string
	// unsaved holds the examples that storage would not take.
	unsaved []model.Example
	// failed says that storage did not take the last change.
	failed bool
	// deleted holds what can be restored, the latest last.
	deleted []deletion
}

type deletion struct {
	example model.Example
	place   int
}

// Lesson returns what the shelf holds.
func (s *Shelf) Lesson() Lesson { return Lesson{s.Title, s.Saved} }

// CanRestore reports whether a deletion can be undone.
func (s *Shelf) CanRestore() bool { return len(s.deleted) > 0 }

func (s *Shelf) key() string {
	if s.Number == 0 {
		return StorageKey
	}
	return StorageKey + "." + strconv.Itoa(s.Number)
}

// load reads the stored examples afresh, as another tab may have changed them.
// A list that cannot be read is never written over, unless the reader resets it.
func (s *Shelf) load(storage model.Storage) error {
	text, err := storage.Get(s.key())
	if s.Unreadable = false; err != nil {
		return errBlocked
	}
	var stored Lesson
	if text != "" {
		stored, err = Decode(text)
	}
	if s.Unreadable = err != nil; s.Unreadable {
		return fmt.Errorf("the stored list cannot be read, as %w", err)
	}
	if text != "" && !s.failed {
		s.Title = stored.Title
	}
	s.Saved = stored.Steps
	for _, example := range s.unsaved {
		s.Saved = withExample(s.Saved, example)
	}
	return nil
}

// Manage applies one of the actions above.
func (s *Shelf) Manage(m *model.Model, e model.Event) {
	m.Problem = ""
	if text, _ := m.Storage.Get(s.key()); e.Action == Reset && s.Unreadable {
		m.Do(model.Effect{Kind: model.Download, Name: "lacuna-examples-unreadable.txt", Text: text})
		_ = m.Storage.Set(s.key(), "") // a failure shows when the list is read below
	}
	switch e.Action {
	case Export:
		_ = s.load(m.Storage) // what this tab holds can be exported even so
		m.Do(model.Effect{Kind: model.Download, Name: "lacuna-examples.json", Text: s.Lesson().Encode()})
	case Reload:
		if err := s.load(m.Storage); err != nil {
			m.Problem = "Your examples are not available: " + err.Error() + "."
		}
	default:
		s.store(m, func() bool { return s.change(m, e) })
	}
}

// Put adds a step, or puts it in the place of the one that is named replaced. It returns the step's place.
func (s *Shelf) Put(m *model.Model, step model.Example, replaced string) (place int) {
	s.store(m, func() bool {
		if place = s.index(replaced); place >= 0 {
			s.Saved = slices.Delete(s.Saved, place, place+1)
		} else {
			place = len(s.Saved)
		}
		for base, n := step.Name, 2; s.index(step.Name) >= 0; n++ {
			step.Name = fmt.Sprintf("%s (%d)", base, n)
		}
		s.Saved = slices.Insert(s.Saved, place, step)
		return true
	})
	m.Do(model.Effect{Kind: model.KeepStorage})
	return place
}

// Rename gives the lesson another title.
func (s *Shelf) Rename(m *model.Model, title string) {
	s.store(m, func() bool {
		s.Title = title
		return true
	})
}

func (s *Shelf) index(name string) int {
	return slices.IndexFunc(s.Saved, func(example model.Example) bool { return example.Name == name })
}

// store makes a change to the list as it is stored now, and stores it if the change reports true.
// One that cannot be stored stays in this tab, where it can still be exported.
func (s *Shelf) store(m *model.Model, change func() bool) {
	err := s.load(m.Storage)
	before := slices.Clone(s.Saved)
	if !change() {
		return
	}
	if err == nil && m.Storage.Set(s.key(), s.Lesson().Encode()) != nil {
		err = errors.New("this browser's storage is full or blocked")
	}
	if s.failed = err != nil; !s.failed {
		s.unsaved = nil
		return
	}
	s.unsaved = slices.DeleteFunc(slices.Clone(s.Saved), func(e model.Example) bool { return slices.Contains(before, e) && !slices.Contains(s.unsaved, e) })
	m.Message, m.Problem = "", "The change was not stored: "+err.Error()+". It lasts while this tab is open; export a file to keep it."
}

// change reports whether the list has to be stored again.
func (s *Shelf) change(m *model.Model, e model.Event) bool {
	i := s.index(e.Value)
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
	imported, err := Decode(file)
	if err != nil {
		m.Problem = "Nothing was imported from this file: " + err.Error() + "."
		return false
	}
	had := len(s.Saved)
	for _, example := range imported.Steps {
		s.Saved = withExample(s.Saved, example)
	}
	m.Message = fmt.Sprintf("Imported %d of %d examples; any others were here already.", len(s.Saved)-had, len(imported.Steps))
	m.Do(model.Effect{Kind: model.KeepStorage})
	return true
}
