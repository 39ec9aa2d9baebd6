package link

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/parse"
)

// Key is a key of a link that a feature owns.
type Key struct {
	Name string
	// Mode marks a way of showing the page, which is neither shared nor undone.
	Mode bool
	// Lasting marks a choice that is about no one curve, such as the tab. Undo takes
	// it back only with the step that made it.
	Lasting bool
	// Private marks the reader's place in a tour or among examples, which is undone but not shared.
	Private bool
	// put stores a value, and reports whether it is one that the key can have.
	put func(d *Document, value string) bool
}

// Setting gives a type to a key. The usual value is left out of links.
type Setting[Value any] struct {
	Key
	usual  Value
	read   func(text string) (Value, bool)
	format func(Value) string
}

// NewSetting returns a setting whose format gives a text that read takes back.
func NewSetting[Value any](name string, usual Value, read func(string) (Value, bool), format func(Value) string) Setting[Value] {
	s := Setting[Value]{Key{Name: name}, usual, read, format}
	s.put = func(d *Document, text string) bool {
		value, ok := read(text)
		if ok {
			s.Set(d, value)
		}
		return ok
	}
	return s
}

// AsMode marks the setting as a [Key.Mode].
func (s Setting[Value]) AsMode() Setting[Value] {
	s.Mode = true
	return s
}

// AsLasting marks the setting as [Key.Lasting].
func (s Setting[Value]) AsLasting() Setting[Value] {
	s.Lasting = true
	return s
}

// AsPrivate marks the setting as [Key.Private].
func (s Setting[Value]) AsPrivate() Setting[Value] {
	s.Private = true
	return s
}

// Holder is a [Document], or something that embeds one.
type Holder interface{ settings() map[string]string }

func (d Document) settings() map[string]string { return d.Settings }

// Get returns the value in a document.
func (s Setting[Value]) Get(d Holder) Value {
	if text, set := d.settings()[s.Name]; set {
		if value, ok := s.read(text); ok {
			return value
		}
	}
	return s.usual
}

// Set changes the value in a document.
func (s Setting[Value]) Set(d Holder, value Value) {
	if text := s.format(value); text != s.format(s.usual) {
		d.settings()[s.Name] = text
	} else {
		s.Reset(d)
	}
}

// Reset gives the setting its usual value.
func (s Setting[Value]) Reset(d Holder) { delete(d.settings(), s.Name) }

// To is the key with a value, as a link or an event has it.
func (s Setting[Value]) To(value Value) string { return s.Name + "=" + s.format(value) }

// Text is a setting that holds anything typed.
func Text(name string) Setting[string] {
	return NewSetting(name, "", func(text string) (string, bool) { return text, true }, func(text string) string { return text })
}

// Choice is a setting with a few values, of which the first is the usual one.
func Choice[Value ~string](name string, values ...Value) Setting[Value] {
	return NewSetting(name, values[0], func(text string) (Value, bool) { return Value(text), slices.Contains(values, Value(text)) },
		func(value Value) string { return string(value) })
}

// Flag is a setting that is 1, or usually 0.
func Flag(name string) Setting[bool] {
	return NewSetting(name, false, func(text string) (bool, bool) { return text == "1", text == "1" || text == "0" },
		func(set bool) string { return map[bool]string{false: "0", true: "1"}[set] })
}

// Natural is a setting that holds one natural number.
func Natural(name string, usual int) Setting[int] {
	return NewSetting(name, usual, func(text string) (int, bool) {
		numbers := Naturals(text)
		return append(numbers, 0)[0], len(numbers) == 1
	}, strconv.Itoa)
}

// maxLinkInteger is above every conductor that the limits allow.
const maxLinkInteger = 1 << 21

// Naturals reads natural numbers between commas, and returns nil for anything else.
func Naturals(text string) []int {
	var numbers []int
	for field := range strings.SplitSeq(text, ",") {
		n, err := strconv.Atoi(field)
		if err != nil || n < 0 || n > maxLinkInteger || len(numbers) == parse.MaxDegree {
			return nil
		}
		numbers = append(numbers, n)
	}
	return numbers
}

// Commas is the text that [Naturals] reads.
func Commas(numbers []int) string {
	texts := make([]string, len(numbers))
	for i, n := range numbers {
		texts[i] = strconv.Itoa(n)
	}
	return strings.Join(texts, ",")
}

// Floats reads finite numbers between commas, and returns nil for anything else.
func Floats(text string) []float64 {
	var numbers []float64
	for field := range strings.SplitSeq(text, ",") {
		n, err := strconv.ParseFloat(field, 64)
		if err != nil || math.IsNaN(n) || math.IsInf(n, 0) {
			return nil
		}
		numbers = append(numbers, n)
	}
	return numbers
}

// Set applies one key of a link, and reports whether there is such a key with such a value.
func (d *Document) Set(keys []Key, name, value string) bool {
	switch name {
	case "characteristic":
		d.Characteristic = value
	case "extension":
		d.Extension = value
	case "at":
		d.At = value
	default:
		i := slices.IndexFunc(keys, func(key Key) bool { return key.Name == name })
		return i >= 0 && keys[i].put(d, value)
	}
	return true
}
