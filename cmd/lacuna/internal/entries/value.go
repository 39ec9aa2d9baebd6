package entries

import (
	"bytes"
	"fmt"
	"slices"
)

// value is a text of one or more lines, with the elements that it has if it is an array.
type value struct {
	text []byte
	line int
	// depth counts the brackets that are open.
	depth    int
	elements []element
	// inElement says that the last element goes on.
	inElement bool
}

// element is text[start:end], which begins on a line.
type element struct{ start, end, line int }

func (v *value) isArray() bool { return bytes.HasPrefix(v.text, []byte("[")) }

func (v *value) add(line []byte, number int) {
	if len(line) == 0 {
		return
	}
	if v.text == nil {
		v.line = number
	}
	start := len(v.text)
	v.text = append(append(v.text, line...), '\n')
	inString, escaped := false, false
	for i, b := range line {
		switch {
		case inString:
			inString, escaped = escaped || b != '"', !escaped && b == '\\'
		case b == ' ' || b == '\t':
			continue
		case v.depth == 0 && b == '[' && start+i == 0:
			v.depth++
			continue
		case v.depth == 1 && b == ',':
			v.inElement = false
			continue
		case v.depth == 1 && b == ']':
			v.depth, v.inElement = 0, false
			continue
		case b == '"':
			inString = true
		case b == '[' || b == '{':
			v.depth++
		case b == ']' || b == '}':
			v.depth--
		}
		if !v.inElement {
			v.elements = append(v.elements, element{start: start + i, line: number})
		}
		v.elements[len(v.elements)-1].end = start + i + 1
		// An object ends at its brace, whether or not a comma follows.
		v.inElement = inString || b != '}' || v.depth != 1
	}
}

// entries returns the elements of an array of requests, and any other text whole.
func (v *value) entries() (entries []Entry) {
	for i, e := range v.elements {
		entries = append(entries, Entry{Text: v.text[e.start:e.end], Place: fmt.Sprintf("Entry %d of the array, on line %d", i+1, e.line)})
	}
	place := fmt.Sprintf("Line %d", v.line)
	switch {
	case v.text == nil:
		return nil
	case !v.isArray() || len(entries) > 0 && !slices.ContainsFunc(entries, isWholeCurve):
		return []Entry{{Text: bytes.TrimSpace(v.text), Place: place}}
	case v.depth > 0:
		return append(entries, Entry{Place: place, Unclosed: true})
	}
	return entries
}

// isWholeCurve tells an array of curves from the polynomials of one, as in ["t^2", "t^3"].
func isWholeCurve(e Entry) bool {
	return IsObject(e.Text) || bytes.ContainsRune(e.Text, ',') && (e.Text[0] == '"' || e.Text[0] == '[')
}
