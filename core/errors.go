package core

import (
	"errors"
	"fmt"

	"example.com/lacuna/core/parse"
)

// Code is the kind of an [Error].
type Code = parse.Code

// The kinds of refusal.
const (
	CodeSyntax        = parse.Syntax
	CodeNotPolynomial = parse.NotPolynomial
	CodeAmbiguous     = parse.Ambiguous
	CodeEmpty         = parse.Empty
	CodeLimit         = parse.Limit
	CodeUnsupported   = parse.Unsupported
)

// Error says why a request was refused.
type Error struct {
	Code Code `json:"code"`
	// Message names the place and the cause.
	Message string `json:"message"`
	// Field is the key of the request at fault, and Item counts its texts from 0.
	Field string `json:"field,omitempty"`
	Item  int    `json:"item,omitempty"`
	// Position is the number of characters before the fault in that text.
	Position *int `json:"position,omitempty"`
	// Letters lists the letters that would need values as parameters.
	Letters []string `json:"letters,omitempty"`
	// At is the value of [Request.At] with which the text, a power series, would be read.
	At string `json:"at,omitempty"`
	// Candidates lists the curves of a text that gives several. Each reads alone as that choice.
	Candidates []parse.Candidate `json:"candidates,omitempty"`
	// Cause is the message without the place.
	Cause string `json:"-"`
}

func (e *Error) Error() string { return e.Message }

func refusal(code Code, field, cause string) *Error {
	return &Error{Code: code, Field: field, Message: cause, Cause: cause}
}

// located turns a parser's refusal into ours, and passes other errors on.
func located(err error, field, place string, texts int) error {
	fault, ok := errors.AsType[*parse.Error](err)
	if !ok {
		return err
	}
	e := &Error{Code: fault.Code, Field: field, Item: fault.Text, Letters: fault.Letters, At: fault.At, Candidates: fault.Candidates, Cause: fault.Cause}
	if texts > 1 && (fault.Position >= 0 || fault.Code != CodeLimit) {
		place = fmt.Sprintf("polynomial %d of %s", fault.Text+1, place)
	}
	if fault.Position >= 0 {
		e.Position = &fault.Position
		place = fmt.Sprintf("%s, character %d", place, fault.Position+1)
	}
	e.Message = fmt.Sprintf("In %s: %s", place, fault.Cause)
	return e
}
