package parse_test

import (
	"errors"
	"os"
	"strings"
	"testing"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/parse"
)

// FuzzPaste checks that any text is spread over rows of one line, or refused with a cause,
// and that no candidate is a choice again.
func FuzzPaste(f *testing.F) {
	for line := range strings.SplitSeq(string(sample.Must(os.ReadFile("../testdata/pastes.txt"))), "\n") {
		f.Add(strings.ReplaceAll(line, "¶", "\n"))
	}
	options := parse.Options{Monomials: true}
	f.Fuzz(func(t *testing.T, text string) {
		parse.FreeLetters([]string{text}, options)
		parse.EquationLetters(text, options)
		_, _, err := parse.Equation(impatient(t), text, options)
		requireCause(t, text, err)
		rows, err := parse.Spread(text, options)
		requireCause(t, text, err)
		if err == nil && (len(rows.Texts) == 0 || strings.Contains(strings.Join(rows.Texts, ""), "\n")) {
			t.Fatalf("spread as %q", rows.Texts)
		}
		if refusal, ok := errors.AsType[*parse.Error](err); ok {
			for _, candidate := range refusal.Candidates {
				_, err := parse.Spread(candidate.Text, options)
				if again, ok := errors.AsType[*parse.Error](err); ok && len(again.Candidates) > 1 {
					t.Fatalf("%q is a choice again: %v", candidate.Text, again.Candidates)
				}
			}
		}
	})
}
