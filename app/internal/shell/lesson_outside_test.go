//go:build exports

package shell

import (
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/lesson"
	"example.com/lacuna/app/internal/feature/lesson/course"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
)

func TestOutsideTheSheetAndTheKeyCompile(t *testing.T) {
	all := examples.Lesson{Title: `$\all & 100% {of} it_`}
	for _, i := range []int{4, 7} { // between them, these have every kind of figure
		all.Steps = append(all.Steps, course.Lesson(i).Steps...)
	}
	// If one of these were not text, the unknown macro or the stray brace would stop LaTeX.
	for _, text := range []string{
		`\unknown{ } } % & # ~ ^ _ ^^5cunknown`, `$\unknown}$ and $x^2^3 y_1_2 z'^2 ^ _$ and $"\unknown{"$ and $x^{$ and $x^{y^z}'$`,
		"one $ sign\n\n\\end{document}", `$$ $^2$ $_$ $"$ $x^}$ $#&%$ $x^'$ $x''^2 x_1'_2 x_1''_2 x'_1' x²' x²^3 x₁_2$ жук`, `a^b^c a_1_2 2^(3^4) √ √( x^`,
	} {
		all.Steps = append(all.Steps, model.Example{Name: text, Link: "curve=t^3,t^4&goal=gaps&prompt=" + link.Escape(text)})
	}
	for _, fragment := range []string{`curve=\unknown{,t^`, "equation=y^2=x^3-x&goal=form:1", "sequence=6,4,9&goal=non-exact", "curve=t^2,t^4&goal=gaps", "curve=t^6+t,t^4&characteristic=2"} {
		all.Steps = append(all.Steps, model.Example{Name: fragment, Link: fragment})
	}
	p := open(t, "v=1")
	p.do(model.OpenDialog, lesson.ListDialog)
	p.do(examples.Import, all.Encode())
	for _, kind := range []string{"", "key"} {
		p.do(lesson.OpenSheet, kind)
		_, source, _ := strings.Cut(p.effect(lesson.DownloadSheet), `\documentclass{article}`)
		preamble, body, _ := strings.Cut(source, `\begin{document}`)
		typeset(t, "lesson"+kind, preamble, strings.TrimSuffix(body, "\\end{document}\n"))
	}
}
