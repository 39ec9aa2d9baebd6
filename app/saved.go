package app

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Example is a named link.
type Example struct {
	Name string `json:"name"`
	Link string `json:"link"`
	// Note is a sentence on what to notice, with formulas between dollar signs.
	Note string `json:"-"`
}

// examplesFile is both what the browser stores and what is exported.
type examplesFile struct {
	Format   string    `json:"format"`
	Version  int       `json:"version"`
	Examples []Example `json:"examples"`
}

const (
	// ExamplesKey is where the browser keeps the reader's examples.
	ExamplesKey     = "lacuna.examples"
	examplesFormat  = "lacuna-examples"
	examplesVersion = 1
)

var errBlocked = errors.New("this browser blocks storage")

func decodeExamples(text string) ([]Example, error) {
	var file examplesFile
	err := json.Unmarshal([]byte(strings.TrimPrefix(text, "\ufeff")), &file)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return nil, fmt.Errorf("its JSON breaks off at byte %d", syntax.Offset)
	}
	switch {
	case file.Format == examplesFormat && file.Version > examplesVersion:
		return nil, errors.New("it is from a newer version of Lacuna")
	case err != nil || file.Format != examplesFormat || file.Version < 1 || file.Examples == nil:
		return nil, errors.New("it is not a list of Lacuna examples")
	}
	if i := slices.IndexFunc(file.Examples, func(e Example) bool { return e.Name == "" || e.Link == "" }); i >= 0 {
		return nil, fmt.Errorf("example %d lacks a name or a link", i+1)
	}
	return file.Examples, nil
}

func encodeExamples(examples []Example) string {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(examplesFile{examplesFormat, examplesVersion, append([]Example{}, examples...)}) // strings always encode
	return text.String()
}

// loadSaved reads the stored examples afresh, as another tab may have changed
// them. A list that cannot be read is never written over, unless the reader resets it.
func (s *State) loadSaved() ([]Example, error) {
	text, err := s.storage.Get(ExamplesKey)
	if err != nil {
		return nil, errBlocked
	}
	if text == "" {
		return nil, nil
	}
	examples, err := decodeExamples(text)
	if err != nil {
		return nil, fmt.Errorf("the stored list cannot be read, as %w", err)
	}
	return examples, nil
}

// manageSaved applies the events about the reader's examples. A change that cannot
// be stored stays in this tab, where it can still be exported.
func (s *State) manageSaved(e Event) []Effect {
	s.Problem = ""
	var rescue []Effect
	if text, _ := s.storage.Get(ExamplesKey); e.Action == ResetExamples && s.Unreadable {
		rescue = []Effect{{Download, "lacuna-examples-unreadable.txt", text}}
		_ = s.storage.Set(ExamplesKey, "") // a failure shows when the list is read below
	}
	stored, loadErr := s.loadSaved()
	if s.Unreadable = loadErr != nil && !errors.Is(loadErr, errBlocked); loadErr == nil {
		s.Saved = stored
		for _, example := range s.unsaved {
			s.Saved = withExample(s.Saved, example)
		}
	}
	switch e.Action {
	case ExportExamples:
		return []Effect{{Download, "lacuna-examples.json", encodeExamples(s.Saved)}}
	case ReloadExamples:
		if loadErr != nil {
			s.Problem = "Your examples are not available: " + loadErr.Error() + "."
		}
		return nil
	}
	before := slices.Clone(s.Saved)
	if !s.changeSaved(e) {
		return nil
	}
	err := loadErr
	if err == nil && s.storage.Set(ExamplesKey, encodeExamples(s.Saved)) != nil {
		err = errors.New("this browser's storage is full or blocked")
	}
	if err == nil {
		s.unsaved = nil
		return rescue
	}
	s.unsaved = slices.DeleteFunc(slices.Clone(s.Saved), func(e Example) bool { return slices.Contains(before, e) && !slices.Contains(s.unsaved, e) })
	s.Message, s.Problem = "", "The change was not stored: "+err.Error()+". It lasts while this tab is open; export your examples to keep it."
	return rescue
}

// changeSaved reports whether the list has to be stored again.
func (s *State) changeSaved(e Event) bool {
	i := slices.IndexFunc(s.Saved, func(example Example) bool { return example.Name == e.Value })
	switch {
	case e.Action == ResetExamples:
	case e.Action == SaveExample:
		document := s.clone()
		document.Present, document.Embed, document.Only = false, false, ""
		name := strings.TrimSpace(s.SaveName)
		if name == "" {
			name = clipped(strings.Join(s.Curve, ", "), 60)
		}
		s.Saved, s.SaveName, s.Message = withExample(s.Saved, Example{Name: name, Link: document.Link()}), "", "Saved."
	case e.Action == ImportExamples:
		imported, err := decodeExamples(e.Value)
		if err != nil {
			s.Problem = "Nothing was imported from this file: " + err.Error() + "."
			return false
		}
		had := len(s.Saved)
		for _, example := range imported {
			s.Saved = withExample(s.Saved, example)
		}
		s.Message = fmt.Sprintf("Imported %d of %d examples; any others were here already.", len(s.Saved)-had, len(imported))
	case e.Action == DeleteExample && i >= 0:
		s.Saved, s.Message = slices.Delete(s.Saved, i, i+1), "Deleted “"+e.Value+"”."
	case e.Action == RaiseExample && i > 0:
		s.Saved[i-1], s.Saved[i] = s.Saved[i], s.Saved[i-1]
	case e.Action == LowerExample && i >= 0 && i+1 < len(s.Saved):
		s.Saved[i+1], s.Saved[i] = s.Saved[i], s.Saved[i+1]
	default:
		return false
	}
	return true
}

// withExample appends an example unless it is there. A name that another example
// has gets a number, so nothing is ever replaced.
func withExample(examples []Example, added Example) []Example {
	for base, n := added.Name, 2; !slices.Contains(examples, added); n++ {
		if !slices.ContainsFunc(examples, func(e Example) bool { return e.Name == added.Name }) {
			return append(examples, added)
		}
		added.Name = fmt.Sprintf("%s (%d)", base, n)
	}
	return examples
}
