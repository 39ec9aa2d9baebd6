package examples

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/lacuna/app/internal/model"
)

// Lesson is an ordered list of examples. That of My examples has no title.
type Lesson struct {
	Title string
	Steps []model.Example
}

// examplesFile is both what the browser stores and what is exported.
type examplesFile struct {
	Format   string          `json:"format"`
	Version  int             `json:"version"`
	Title    string          `json:"title,omitzero"`
	Examples []model.Example `json:"examples"`
}

const (
	// StorageKey is where the browser keeps the reader's examples.
	StorageKey      = "lacuna.examples"
	examplesFormat  = "lacuna-examples"
	examplesVersion = 1
)

// Decode reads a file. Its error is a clause that says what is wrong with it.
func Decode(text string) (Lesson, error) {
	var file examplesFile
	err := json.Unmarshal([]byte(strings.TrimPrefix(text, "\ufeff")), &file)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return Lesson{}, fmt.Errorf("its JSON breaks off at byte %d", syntax.Offset)
	}
	switch {
	case file.Format == examplesFormat && file.Version > examplesVersion:
		return Lesson{}, errors.New("it is from a newer version of Lacuna")
	case err != nil || file.Format != examplesFormat || file.Version < 1 || file.Examples == nil:
		return Lesson{}, errors.New("it is not a list of Lacuna examples")
	}
	if i := slices.IndexFunc(file.Examples, func(e model.Example) bool { return e.Name == "" || e.Link == "" }); i >= 0 {
		return Lesson{}, fmt.Errorf("example %d lacks a name or a link", i+1)
	}
	return Lesson{file.Title, file.Examples}, nil
}

// Encode writes the file that [Decode] reads.
func (l Lesson) Encode() string {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(examplesFile{examplesFormat, examplesVersion, l.Title, append([]model.Example{}, l.Steps...)}) // strings always encode
	return text.String()
}

// withExample appends an example unless it is there. A name that another example
// has gets a number, so nothing is ever replaced.
func withExample(examples []model.Example, added model.Example) []model.Example {
	for base, n := added.Name, 2; !slices.Contains(examples, added); n++ {
		if !slices.ContainsFunc(examples, func(e model.Example) bool { return e.Name == added.Name }) {
			return append(examples, added)
		}
		added.Name = fmt.Sprintf("%s (%d)", base, n)
	}
	return examples
}
