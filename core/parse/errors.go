package parse

import "fmt"

// Code is the kind of a refusal.
type Code string

// The kinds of refusal.
const (
	Syntax        Code = "syntax"
	NotPolynomial Code = "not-polynomial"
	Ambiguous     Code = "ambiguous"
	Empty         Code = "empty"
	Limit         Code = "limit"
	Unsupported   Code = "unsupported"
)

// The limits on input. They hold for every part of an expression, before
// anything cancels.
const (
	MaxDegree      = 1000
	MaxPolynomials = 32
	MaxCharacters  = 100_000
	MaxNesting     = 100
	MaxDigits      = 10_000
)

// Error says why text was refused, and where.
type Error struct {
	Code Code
	// Cause is a sentence or two, with a mend where there is one.
	Cause string
	// Text counts the texts given to [Each] from 0.
	Text int
	// Position is the number of characters before the fault, or −1 if it has no one place.
	Position int
	// Letters lists the letters that would need values for the text to be read.
	Letters []string
	// At is the value of t at which the text, a power series, would be read.
	At string
	// Candidates lists the curves of a text that gives several.
	Candidates []Candidate
}

// Candidate is one of the things that a refused text may mean.
type Candidate struct {
	// Label is short, for a button.
	Label string `json:"label"`
	// Text is one line, which reads alone as this choice.
	Text string `json:"text"`
}

func (e *Error) Error() string {
	if e.Position < 0 {
		return e.Cause
	}
	return fmt.Sprintf("character %d: %s", e.Position+1, e.Cause)
}

func refuse(code Code, position int, cause string) *Error {
	return &Error{Code: code, Cause: cause, Position: position}
}

// quoted shows a piece of the user's text in a message, cut to a readable length.
func quoted(text string) string { return "“" + shortened(text) + "”" }

func shortened(text string) string { return clipped(text, 24) }

func clipped(text string, length int) string {
	if runes := []rune(text); len(runes) > length {
		return string(runes[:length]) + "…"
	}
	return text
}
