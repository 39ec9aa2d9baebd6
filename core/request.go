package core

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Request describes a curve and what to compute for it. It needs one of Curve,
// Equation and Sequence. A Curve of one text may also be an equation or a sequence.
type Request struct {
	Curve  Polynomials `json:"curve"`
	Module Polynomials `json:"module,omitempty"`
	// Equation is that of a plane curve with one place at infinity, such as "y^2 = x^3 + x^2".
	Equation string `json:"equation,omitempty"`
	// Sequence asks for some plane curve with this Abhyankar–Moh sequence.
	Sequence []int `json:"sequence,omitempty"`
	// Characteristic is 0 for ℚ, or a prime below 2³¹.
	Characteristic int64      `json:"characteristic,omitempty"`
	Parameters     Parameters `json:"parameters,omitempty"`
	// Extension is an irreducible polynomial in one letter, such as "a^2-2", which makes
	// that letter a root. It may go on to say which, as in "a^2-2, a ≈ -1.4".
	Extension string `json:"extension,omitempty"`
	// Family names a parameter whose special values are wanted.
	Family string `json:"family,omitempty"`
	// Map names two parameters, for the walls and the special points in their plane.
	Map []string `json:"map,omitzero"`
	// At is a value of t, such as "1/2", at which the branch is studied too.
	At string `json:"at,omitempty"`
	// Compare is a second curve, to be tested for isomorphism with the first.
	Compare Polynomials `json:"compare,omitempty"`
	// Evaluate holds expressions to work out on the curve, such as "4y dx - 3x dy" or "A : M".
	Evaluate Polynomials `json:"evaluate,omitempty"`
	// With names the costly parts to compute: [WithEquation], [WithLattice], [WithSingularities] and [WithIdeal].
	With []string `json:"with,omitempty"`
	// ID is any JSON value. It comes back in the report.
	ID json.RawMessage `json:"id,omitempty"`
}

// The parts of a report that are computed only when [Request.With] names them.
const (
	WithEquation      = "equation"
	WithLattice       = "lattice"
	WithSingularities = "singularities"
	WithAtlas         = "atlas"
	WithIdeal         = "ideal"
)

func (r Request) asks(part string) bool { return slices.Contains(r.With, part) }

// Polynomials holds one text for each polynomial, or a single text with a whole
// list as a person typed it. In JSON, that single text needs no brackets.
type Polynomials []string

// UnmarshalJSON accepts a string, or a list of strings and numbers.
func (p *Polynomials) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	values := []json.RawMessage{data}
	if data[0] == '[' {
		if err := json.Unmarshal(data, &values); err != nil {
			return err
		}
	}
	*p = make(Polynomials, len(values))
	for i, value := range values {
		var err error
		if (*p)[i], err = scalarText(value); err != nil {
			return err
		}
	}
	return nil
}

// Parameters gives letters their values, as text such as "1/2".
type Parameters map[string]string

// UnmarshalJSON accepts strings and numbers as values, and rounds neither.
func (p *Parameters) UnmarshalJSON(data []byte) error {
	var values map[string]json.RawMessage
	if err := json.Unmarshal(data, &values); err != nil {
		return errors.New(`it should be an object, such as {"a": "1/2"}`)
	}
	*p = Parameters{}
	for name, value := range values {
		var err error
		if (*p)[name], err = scalarText(value); err != nil {
			return err
		}
	}
	return nil
}

func scalarText(value json.RawMessage) (text string, err error) {
	switch {
	case value[0] == '"':
		err = json.Unmarshal(value, &text)
	case strings.ContainsRune("-0123456789", rune(value[0])):
		text = string(value)
	default:
		err = errors.New("it should hold strings or numbers")
	}
	return text, err
}

// DecodeRequest reads one request from JSON. A refusal is an [*Error] that names
// the key at fault; unknown keys are refused. Even then the request holds its ID.
func DecodeRequest(data []byte) (Request, error) {
	var fields map[string]json.RawMessage
	if err := json.Unmarshal(data, &fields); err != nil {
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			position := len(bytes.Runes(data[:max(syntax.Offset-1, 0)]))
			return Request{}, &Error{Code: CodeSyntax, Position: &position, Message: fmt.Sprintf("The request is not JSON, at character %d: %v.", position+1, err)}
		}
		return Request{}, &Error{Code: CodeSyntax, Message: `A request should be a JSON object, such as {"curve": ["t^3", "t^4"]}.`}
	}
	r := Request{ID: fields["id"]}
	for _, key := range slices.Sorted(maps.Keys(fields)) {
		var err error
		switch value := fields[key]; key {
		case "id":
		case "curve":
			err = r.Curve.UnmarshalJSON(value)
		case "equation":
			err = expect(json.Unmarshal(value, &r.Equation), `it should be text, such as "y^2 = x^3 + x^2"`)
		case "sequence":
			err = expect(json.Unmarshal(value, &r.Sequence), "it should be a list of whole numbers, such as [6, 4, 9]")
		case "module":
			err = r.Module.UnmarshalJSON(value)
		case "compare":
			err = r.Compare.UnmarshalJSON(value)
		case "evaluate":
			err = r.Evaluate.UnmarshalJSON(value)
		case "parameters":
			err = r.Parameters.UnmarshalJSON(value)
		case "characteristic":
			err = expect(json.Unmarshal(bytes.Trim(value, `"`), &r.Characteristic), "it should be 0 or a prime below 2³¹")
		case "extension":
			err = expect(json.Unmarshal(value, &r.Extension), `it should be a polynomial, such as "a^2-2"`)
		case "family":
			err = expect(json.Unmarshal(value, &r.Family), "it should be the name of a parameter")
		case "map":
			err = expect(json.Unmarshal(value, &r.Map), `it should be a list of two parameters, such as ["a", "b"]`)
		case "at":
			if r.At, err = scalarText(value); string(value) == "null" {
				err = nil
			} else if r.At == "" {
				err = errors.New(`it should be a number, such as "0" or "-1/2"`)
			}
		case "with":
			err = expect(json.Unmarshal(value, &r.With), `it should be a list, such as ["equation", "lattice"]`)
		default:
			return r, &Error{Code: CodeSyntax, Field: key, Message: fmt.Sprintf("The key %q is unknown. The keys are curve, equation, sequence, module, characteristic, extension, parameters, family, map, at, evaluate, compare, with and id.", key)}
		}
		if err != nil {
			return r, &Error{Code: CodeSyntax, Field: key, Message: fmt.Sprintf("The value of %q is wrong: %v.", key, err)}
		}
	}
	return r, nil
}

func expect(err error, wanted string) error {
	if err != nil {
		return errors.New(wanted)
	}
	return nil
}
