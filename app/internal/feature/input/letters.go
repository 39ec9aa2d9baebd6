package input

import (
	"slices"

	"example.com/lacuna/core/parse"
)

// Letters lists the letters other than t in some texts, as far as they can be read.
func Letters(texts []string) []string {
	// With t among them, no other letter is taken for the variable.
	return parse.FreeLetters(append(slices.Clone(texts), "t"), parse.Options{})
}
