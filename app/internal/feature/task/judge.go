package task

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/semigroup"
)

// verdict says whether an answer is right, and something true about it.
type verdict struct {
	right bool
	words doc.Line
}

func wrong(format string, values ...any) verdict {
	return verdict{words: doc.Prose(fmt.Sprintf(format, values...))}
}

// marksOf reads a list of degrees as a student may type it, and reports whether it is one.
func marksOf(text string) (marks []int, ok bool) {
	for _, field := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ,;{}[]∅", r) }) {
		n := link.Naturals(field)
		if n == nil {
			return nil, false
		}
		marks = append(marks, n...)
	}
	slices.Sort(marks)
	return slices.Compact(marks), true
}

// wanted returns the degrees that are to be marked.
func (a aim) wanted(p model.Picture) []int {
	if a.kind == Gaps {
		return p.Semigroup.Gaps()
	}
	return p.Differentials.Minus(p.Semigroup.Exact())
}

// judge judges all but a function or a form, on a picture for which the goal has no fault.
func (a aim) judge(p model.Picture, answer string) verdict {
	switch a.kind {
	case Number:
		return a.judgeNumber(p, answer)
	case Semigroup, Ideal:
		return a.judgeCurve(p)
	}
	marks, ok := marksOf(answer)
	if !ok {
		return wrong("The answer should be whole numbers between commas.")
	}
	wanted := a.wanted(p)
	for _, n := range marks {
		switch {
		case slices.Contains(wanted, n):
		case a.kind == Gaps:
			return wrong("%d is no gap: %s.", n, whyMember(p, n))
		case p.Semigroup.Contains(n + 1):
			return wrong("%d is exact: %d is in $Γ$, and differentiating lowers that by one.", n, n+1)
		default:
			return wrong("No form has %s %d, although %d is a gap.", p.Measure(), n, n+1)
		}
	}
	for _, n := range wanted {
		if !slices.Contains(marks, n) {
			return wrong("%d is %s%s.", n, map[Kind]string{Gaps: "a gap", NonExact: "non-exact"}[a.kind], map[bool]string{true: " too"}[marks != nil])
		}
	}
	return verdict{right: true}
}

func whyMember(p model.Picture, n int) string {
	for _, generator := range p.Gamma {
		if generator < n && p.Semigroup.Contains(n-generator) {
			return fmt.Sprintf("$%d = %d + %d$, and %ss add in a product", n, generator, n-generator, p.Measure())
		}
	}
	if n == 0 {
		return "it is the " + p.Measure() + " of the constants"
	}
	return "a polynomial in the coordinates has that " + p.Measure()
}

func (a aim) judgeNumber(p model.Picture, answer string) verdict {
	want, _ := a.number.of(p)
	_, text, isNamed := strings.Cut(answer, "=")
	if !isNamed {
		text = answer
	}
	got, err := parse.Number(link.Clipped(text, 100))
	if err != nil {
		return wrong("The answer should be a number.")
	}
	switch got.Cmp(big.NewRat(int64(want), 1)) {
	case -1:
		return wrong("It is more than %s. %s", got.RatString(), a.number.meaning)
	case 1:
		return wrong("It is less than %s. %s", got.RatString(), a.number.meaning)
	}
	return verdict{right: true}
}

func (a aim) judgeCurve(p model.Picture) verdict {
	generators := a.values
	if a.kind == Ideal {
		generators = a.gamma
	}
	gamma, _ := semigroup.New(generators...) // the goal has no fault
	if !p.HasGamma {
		return wrong("This curve has no numerical semigroup: that needs %s.", p.Lacks)
	}
	for n := range max(gamma.Conductor(), p.Semigroup.Conductor()) {
		if has := p.Semigroup.Contains(n); has && !gamma.Contains(n) {
			return wrong("On this curve %d is in $Γ$, and it should be a gap.", n)
		} else if !has && gamma.Contains(n) {
			return wrong("On this curve %d is a gap, and it should be in $Γ$.", n)
		}
	}
	if a.kind == Semigroup {
		return verdict{right: true}
	}
	if !p.HasOmega {
		return wrong("%s", p.NoOmega)
	}
	target := p.Semigroup.Ideal(a.values...)
	if extra := p.Differentials.Minus(target); len(extra) > 0 {
		return wrong("$Γ$ is right, but a form has %s %d here, and none should.", p.Measure(), extra[0])
	}
	if missing := target.Minus(p.Differentials); len(missing) > 0 {
		return wrong("$Γ$ is right, but no form has %s %d here, and one should.", p.Measure(), missing[0])
	}
	return verdict{right: true}
}
