package doc

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/golden"
	"example.com/lacuna/core"
	"example.com/lacuna/core/poly"
)

func read(t *testing.T, text string) poly.Poly {
	t.Helper()
	analysis, err := core.Open(t.Context(), core.Request{Curve: core.Polynomials{text, "t"}})
	if err != nil {
		t.Fatal(err)
	}
	return analysis.Curve[0]
}

func TestGoldenRenderers(t *testing.T) {
	document := Document{
		Titled("The basis of $Ω$",
			Say("Here $(m, n, r_2) = (4, 6, 2p + 1)$, and $Γ =$", Generated([]int{4, 6, 7})),
			Equation("f_1", Poly(read(t, "-t^7+t^2/2-3"))),
			Equation("f_2", Poly(read(t, "(1+sqrt(2))t^2-sqrt(2)t"))),
			Equation("f_3", Poly(read(t, "2^(1/3)t+t^2"))),
			Claim("4 is non-exact.", Set(nil), Button{Action: "find", Label: Prose("Load")})),
		Table{Head: Cells("Condition", "$μ$"), Rows: [][]Line{{{Expression("27*a^2-16"), Math("= 0")}, Prose("$6$")}, Cells("improper")}},
		Facts{{Prose("Gaps"), []Line{{Bare([]int{1, 2, 5})}}}},
	}
	markup := strings.NewReplacer("<p", "\n<p", "<tr", "\n<tr", "<dl", "\n<dl").Replace(new(HTML).Block(document))
	golden.Check(t, "renderers.txt", Text(document)+"\n%%%\n"+LaTeX(document)+"\n%%%\n"+markup+"\n")
}

// textOf returns the characters of well-formed HTML, and the names of its elements.
func textOf(t *testing.T, markup string) (text string, elements []string) {
	t.Helper()
	for decoder := xml.NewDecoder(strings.NewReader(strings.ReplaceAll(markup, "<wbr>", ""))); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return text, elements
		} else if err != nil {
			t.Fatalf("%v in %s", err, markup)
		}
		switch token := token.(type) {
		case xml.CharData:
			text += string(token)
		case xml.StartElement:
			elements = append(elements, token.Name.Local)
		}
	}
}

func TestTypedTextStaysText(t *testing.T) {
	const typed = `<b x="1">&amp; $\input{a}$ %#_~`
	if text, elements := textOf(t, new(HTML).Block(Refusal(typed))); text != typed || len(elements) != 1 {
		t.Errorf("HTML says %q in %v", text, elements)
	}
	if _, elements := textOf(t, new(HTML).Line(Button{Action: typed, Value: typed, Label: Line{Expression(typed)}})); strings.Contains(strings.Join(elements, " ")+" ", " b ") {
		t.Errorf("a formula has the elements %v", elements)
	}
	if latex := LaTeX(Refusal(typed)); strings.Contains(latex, `\input`) || !strings.Contains(latex, `\$\ensuremath{\backslash}input\{a\}\$ \%\#\_`) {
		t.Errorf("LaTeX says %s", latex)
	}
	if comment := Source("%", "a\n\\input{b}"); strings.Contains(comment, "\n\\") {
		t.Errorf("the comment ends early: %q", comment)
	}
}

func TestOnlyHTMLAbridges(t *testing.T) {
	for _, typed := range []string{"(t+1)^30", "10^200*t+1"} {
		f := read(t, typed)
		page := HTML{Source: "bases"}
		markup := page.Line(Poly(f))
		if len(page.Abridged) != 1 || page.Abridged[0]() != f.String() || !strings.Contains(markup, `data-value="bases-1"`) {
			t.Errorf("%s cannot be opened whole: %s", typed, markup)
		}
		if text := Text(Say("", Poly(f))); !read(t, text).Equal(f) {
			t.Errorf("%s is written as %s", typed, text)
		}
		if latex := LaTeX(Say("", Poly(f))); strings.Contains(latex, "dots") {
			t.Errorf("%s is cut short in %s", typed, latex)
		}
	}
}

func TestAnExpressionKeepsItsMeaning(t *testing.T) {
	for typed, want := range map[Expression]string{
		"2*sqrt(1+sqrt(5))": `2\sqrt{1+\sqrt{5}}`, "RootOf(a^3-2, -1.3)": `\textrm{RootOf}(a^{3}-2,-1.3)`,
		"t**2": `t^{2}`, "√-1": `\sqrt{-1}`, "t^2^3": `t^{2}\hat{\ }3`, "a * 2": `a\cdot 2`, "a*-t": `a\cdot -t`, "t/2*a": `t/2\cdot a`, "t/2/3": `t/2/3`,
		"1/(2+a)*t": `1/(2+a)\cdot t`, "1/2*a*(t-1)": `\frac{1}{2}a(t-1)`,
	} {
		if got := (Line{typed}).latex(); got != "$"+want+"$" {
			t.Errorf("%s is set as %s", typed, got)
		}
	}
}

// TeX reads at most 200,000 characters in a line.
func TestTheSourceHasShortLines(t *testing.T) {
	latex := Source("%", strings.Repeat("t", 10_000)) + LaTeX(Say("", Poly(read(t, "(t+1)^200+10^9000"))))
	for line := range strings.Lines(latex) {
		if len(line) > 5000 {
			t.Errorf("a line has %d characters", len(line))
		}
	}
}

func TestATableKeepsWithinThePage(t *testing.T) {
	numbers := func(count int) Line { return Line{Set(make([]int, count))} }
	for name, c := range map[string]struct {
		rows     [][]Line
		want     string
		tabulars int
	}{
		"narrow":      {[][]Line{{numbers(3), numbers(3)}}, "{@{}ll@{}}", 1},
		"wide":        {[][]Line{{numbers(3), numbers(90)}}, `\linewidth}`, 1},
		"a tall cell": {[][]Line{{numbers(3), numbers(900)}}, `\textbf{B:}`, 0},
		"many rows":   {slices.Repeat([][]Line{{numbers(3), numbers(3)}}, 2*mostLines+1), "{@{}ll@{}}", 3},
	} {
		latex := LaTeX(Table{Head: Cells("A", "B"), Rows: c.rows})
		if !strings.Contains(latex, c.want) || strings.Count(latex, `\begin{tabular}`) != c.tabulars {
			t.Errorf("%s: %.400s", name, latex)
		}
	}
}
