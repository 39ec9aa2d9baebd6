package points

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/core/singular"
)

// TypeFormula writes a type such as A1 in the notation of formulas.
func TypeFormula(name string) string {
	if name == "" {
		return ""
	}
	return name[:1] + "_{" + name[1:] + "}"
}

// Some counts points of one name in words, as in "a node" or "2 cusps of multiplicity 3".
func Some(count int, name string) string {
	switch {
	case count == 1 && strings.ContainsAny(name[:1], "aeiou8"):
		return "an " + name
	case count == 1:
		return "a " + name
	}
	for _, link := range []string{" of ", " with "} {
		if noun, rest, found := strings.Cut(name, link); found {
			return spelled(count) + " " + noun + "s" + link + rest
		}
	}
	return spelled(count) + " " + name + "s"
}

// spelled writes a small number as a word.
func spelled(n int) string {
	if words := strings.Fields("none one two three four five six seven eight nine"); n < len(words) {
		return words[n]
	}
	return strconv.Itoa(n)
}

// Listed joins phrases with commas and a last "and".
func Listed(phrases []string) string {
	if last := len(phrases) - 1; last > 0 {
		return strings.Join(phrases[:last], ", ") + ", and " + phrases[last]
	}
	return strings.Join(phrases, "")
}

func capital(text string) string { return strings.ToUpper(text[:1]) + text[1:] }

func typed(phrase string, v singular.Invariants) string {
	if v.Type == "" {
		return phrase
	}
	return phrase + " $(" + TypeFormula(v.Type) + ")$"
}

// Kinds says in prose which points a curve has over ℂ.
func Kinds(kinds []singular.Kind) string {
	var phrases []string
	for _, kind := range kinds {
		phrases = append(phrases, typed(Some(kind.Count, kind.Name()), kind.Invariants))
	}
	if phrases == nil {
		return "no singular point"
	}
	return Listed(phrases)
}

// Census says in prose which points are real, and how many are not.
func (a Answer) Census() string {
	switch {
	case len(a.Kinds) == 0:
		return "The curve has no singular point."
	case !a.Located:
		return "Over $ℂ$ it has " + Kinds(a.Kinds) + "."
	}
	var phrases []string
	unreal := len(a.Points)
	for _, kind := range a.Kinds {
		for _, isolated := range []bool{false, true} {
			count := 0
			for _, p := range a.Points {
				if p.Invariants == kind.Invariants && p.Real && p.Isolated == isolated {
					count++
				}
			}
			if unreal -= count; count > 0 {
				phrases = append(phrases, typed(Some(count, singular.Point{Invariants: kind.Invariants, Isolated: isolated}.Name()), kind.Invariants))
			}
		}
	}
	if unreal > 0 {
		phrases = append(phrases, Some(unreal, "singular point")+map[bool]string{true: " that is", false: " that are"}[unreal == 1]+" not real")
	}
	return capital(Listed(phrases)) + "."
}

// number typesets a rational exactly, and another by its first digits, which are certain.
func number(n singular.Number, digits int) doc.Inline {
	if n.Exact != "" && len(n.Exact) <= 40 {
		return doc.Expression(n.Exact)
	} else if n.Exact != "" {
		value, _ := new(big.Rat).SetString(n.Exact) // the core wrote it
		return doc.Rational(value)
	}
	if n.Im == "" {
		return summary.Decimal(n.Re, digits)
	}
	size, negative := strings.CutPrefix(n.Im, "-")
	imaginary := doc.Line{summary.Decimal(size, digits), doc.Math("i")}
	if n.Re == "0" {
		return doc.Line{doc.Math(map[bool]string{true: "-"}[negative]), imaginary}
	}
	return doc.Line{summary.Decimal(n.Re, digits), doc.Math(map[bool]string{true: "−", false: "+"}[negative]), imaginary}
}

// numbers lists some numbers, after the sign that says whether all are exact.
func numbers(list []singular.Number, digits int, open, shut string) doc.Line {
	relation, line := "=", doc.Line{}
	for i, n := range list {
		if n.Exact == "" {
			relation = "≈"
		}
		line = append(line, doc.Math(map[bool]string{true: ","}[i > 0]), number(n, digits))
	}
	return doc.Line{doc.Math(relation + open), line, doc.Math(shut)}
}

// facts lists the invariants of a point as formulas in prose.
func facts(v singular.Invariants) string {
	text := fmt.Sprintf("%s, multiplicity %d, $δ = %d$", branches(v.Branches), v.Multiplicity, v.Delta)
	if v.Milnor > 0 {
		text += fmt.Sprintf(", $μ = %d$, $τ = %d$", v.Milnor, v.Tjurina)
	}
	return text
}

func branches(count int) string {
	if count == 1 {
		return "one branch"
	}
	return spelled(count) + " branches"
}
