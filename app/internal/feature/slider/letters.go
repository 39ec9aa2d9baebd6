package slider

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/parse"
)

func (f *Feature) add(m *model.Model, text string) bool {
	name, ok := parse.Letter(text)
	if !ok || m.ParameterIndex(name) >= 0 || len(m.Parameters) == link.MaxParameters {
		return false
	}
	parameter := link.NewParameter(name, "1")
	if i := slices.IndexFunc(f.away, func(p link.Parameter) bool { return p.Name == name }); i >= 0 {
		parameter = f.away[i]
	}
	m.Parameters = append(m.Parameters, parameter)
	return true
}

// follow gives each letter a slider but the variable, and takes away those of letters that have gone.
func (f *Feature) follow(m *model.Model) {
	isOtherLetter := func(r rune) bool { return r != 't' && unicode.IsLetter(r) }
	if len(m.Parameters) == 0 && !strings.ContainsFunc(strings.Join(slices.Concat(m.Curve, m.Module), ""), isOtherLetter) {
		return // most keys end here, without reading the rows
	}
	used, whole := input.Letters(m.Document)
	implicit := link.Document{Curve: m.Curve}.Given() != parse.KindPolynomials
	// A link may have given i a value, and it then keeps that meaning.
	for _, p := range m.Parameters {
		if strings.EqualFold(p.Name, "i") && !isUnused(m, p.Name) {
			used = append(used, p.Name)
		}
	}
	m.Parameters = slices.DeleteFunc(m.Parameters, func(p link.Parameter) bool {
		// The first letter of an equation was taken for a parameter until the second came.
		gone := (whole || implicit && strings.Contains("xyXY", p.Name) || isOnlyInNames(m, p.Name)) && !slices.Contains(used, p.Name)
		if gone {
			f.away = append(slices.DeleteFunc(f.away, func(old link.Parameter) bool { return old.Name == p.Name }), p)
		}
		return gone
	})
	if m.ParameterIndex(Playing.Get(m)) < 0 {
		Playing.Reset(m)
	}
	if m.ParameterIndex(family.Letter.Get(m)) < 0 {
		family.Letter.Reset(m)
	}
	if !implicit {
		used = parse.FreeLetters(slices.Concat(input.Polynomials(m.Document), m.Module), input.Valued(m.Extension, m.Parameters))
	}
	for _, letter := range used {
		f.add(m, letter)
	}
}

// isOnlyInNames reports whether a letter occurs, but only within words such as sin, which gave it a slider while half typed.
func isOnlyInNames(m *model.Model, letter string) bool {
	const shortestName = 3
	words := strings.FieldsFunc(strings.Join(slices.Concat(m.Curve, m.Module), " "), func(r rune) bool { return !unicode.IsLetter(r) })
	words = slices.DeleteFunc(words, func(word string) bool { return !strings.Contains(word, letter) })
	return len(words) > 0 && !slices.ContainsFunc(words, func(word string) bool { return utf8.RuneCountInString(word) < shortestName })
}
