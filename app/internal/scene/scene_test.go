package scene

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/golden"
)

// sample has a shape of each kind.
func sample() Scene {
	s := Scene{Width: 200, Height: 60, Title: "Gaps of Γ", Description: "A sample."}
	var curve Path
	curve.MoveTo(Pt(0, 50))
	curve.CurveTo(Pt(10, 0), Pt(20.04, -0.04), Pt(30, -2.26))
	curve.Rect(Rect{40, 40, 50, 50})
	s.Add(curve.Shape(BlueLine), Disc(HollowDashed, Pt(70, 20), 8), Box(SolidOrange, Pt(100, 20), 30, 16, 8))
	s.Groups = append(s.Groups,
		Group{Attributes: []Attribute{{"data-degree", "3"}, {"tabindex", "0"}}, Tooltip: "three", Shapes: []Shape{Box(SolidBlue, Pt(140, 20), 20, 20, 2), Label(PaperText, Pt(140, 20), 13, Middle, "−3")}},
		Group{Attributes: []Attribute{{"data-focus", "1"}}, PageOnly: true, Shapes: []Shape{Disc(VioletLine, Pt(1, 1), 1)}})
	s.Add(Label(InkText, Pt(60, 48), 14, Start, `$J ∪ {4}$, $A_12 − x^{−2}$`))
	s.Explain(`not in $"d"(Ω)$`, Disc(Hollow, Point{}, 6))
	return s
}

func TestGoldenRenderings(t *testing.T) {
	golden.Check(t, "inline.txt", strings.ReplaceAll(sample().Inline(), "><", ">\n<")+"\n")
	golden.Check(t, "paper.svg", sample().SVG(Paper{Link: "https://example.org/#a&b", Legend: true}))
	golden.Check(t, "grey.tex", sample().TikZ(Paper{Link: "https://example.org/#a&b", Grey: true, Width: 100}))
}

func TestTextStaysText(t *testing.T) {
	const text = `"'><b id=planted>&amp; \input{x} 100% #1 ~a_b^c`
	s := Scene{Width: 400, Height: 40, Title: text, Description: text}
	s.Groups = []Group{{Attributes: []Attribute{{"aria-label", text}}, Tooltip: text, Shapes: []Shape{Label(InkText, Pt(0, 20), 13, Start, text), Label(InkText, Pt(0, 0), 13, Start, "$<b>$")}}}
	for _, document := range []string{s.Inline(), s.SVG(Paper{Link: text})} {
		decoder, found := xml.NewDecoder(strings.NewReader(document)), false
		for {
			token, err := decoder.Token()
			if errors.Is(err, io.EOF) {
				break
			} else if err != nil {
				t.Fatalf("%v in %s", err, document)
			}
			if element, ok := token.(xml.StartElement); ok && element.Name.Local == "b" {
				t.Errorf("text became an element in %s", document)
			}
			data, _ := token.(xml.CharData)
			found = found || string(data) == text
		}
		if !found {
			t.Errorf("the text is not in %s", document)
		}
	}
	if got, want := texLabel(`\input{x} 5% #1 a_b &`), `\ensuremath{\backslash}input\{x\} 5\% \#1 a\_b \&`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestInlineSuitsThePage(t *testing.T) {
	if inline := sample().Inline() + sample().Legend[0].Inline(); strings.Contains(inline, " style=") || strings.Contains(inline, "\n") {
		t.Errorf("a style attribute or a line break in %s", inline)
	}
}

// Safari before 17.5 drops a declaration with light-dark(), and figures come out black.
func TestStylesheetNeedsNoRecentCSS(t *testing.T) {
	css := Stylesheet()
	for _, recent := range []string{"light-dark(", "color-mix(", ":has(", "&"} {
		if strings.Contains(css, recent) {
			t.Errorf("the stylesheet uses %s", recent)
		}
	}
	for _, use := range regexp.MustCompile(`var\((--\w+)\)`).FindAllStringSubmatch(css, -1) {
		if n := strings.Count(css, use[1]+":#"); n != 4 {
			t.Errorf("%s is defined %d times, not for light, dark, chosen dark and print", use[1], n)
		}
	}
}

func TestTextHasContrast(t *testing.T) {
	luminance := func(hex string) (sum float64) {
		for i, weight := range []float64{0.2126, 0.7152, 0.0722} {
			value, _ := strconv.ParseUint(hex[2*i:2*i+2], 16, 8)
			sum += weight * math.Pow((float64(value)/255+0.055)/1.055, 2.4)
		}
		return sum + 0.05
	}
	for ground, texts := range map[colour][]colour{
		paper: {ink, quiet, blue, orange, violet, green, alarm, slate}, wash: {ink, quiet, blue, orange, violet, green, alarm},
		paleBlue: {ink}, shade: {quiet}, rule: {ink}, glow: {ink, quiet},
	} {
		for _, text := range texts {
			a, b := palette[text], palette[ground]
			for _, pair := range [][2]string{{a.light, b.light}, {a.dark, b.dark}, {a.grey, b.grey}} {
				if ratio := luminance(pair[0]) / luminance(pair[1]); max(ratio, 1/ratio) < 4.5 {
					t.Errorf("%s on %s, %v: contrast %.2f", a.name, b.name, pair, max(ratio, 1/ratio))
				}
			}
		}
	}
}

func TestWidthsOfLabels(t *testing.T) {
	for text, want := range map[string]float64{"10": 1, "$x$": 0.464, `$"x"$`: 0.528, "$10^{17}$": 1.75, "$A_1$": 0.743 + 0.375} {
		if got := TextWidth(text, 1); math.Abs(got-want) > 1e-9 {
			t.Errorf("%s is %g ems wide, want %g", text, got, want)
		}
	}
}

func TestCollisionsAreFound(t *testing.T) {
	if found := sample().WithLegend().Collisions(); found != nil {
		t.Errorf("in the sample: %v", found)
	}
	for want, shape := range map[string]Shape{
		"is clipped": Label(InkText, Pt(198, 10), 13, Middle, "10"), "is too small": Label(InkText, Pt(180, 10), 12, Middle, "1"),
		"overlaps hollow-dashed": Label(InkText, Pt(70, 20), 13, Middle, "1"), `overlaps ink-text "1"`: Label(InkText, Pt(70, 48), 13, Middle, "1"),
	} {
		s := sample()
		s.Add(shape)
		if found := s.Collisions(); len(found) != 1 || !strings.Contains(found[0], want) {
			t.Errorf("got %v, want one that %s", found, want)
		}
	}
}

func TestPaperHoldsAnyScene(t *testing.T) {
	for _, c := range []struct{ width, height, column float64 }{{3000, 100, 0}, {100, 3000, 0}, {500, 100, 229}} {
		paper := Paper{Width: c.column}
		_, scale := paper.set(Scene{Width: c.width, Height: c.height})
		if width, height := scale*(c.width+2*paperMargin), scale*(c.height+2*paperMargin); width > paper.width() || height > articleHeight || width < paper.width()-1 && height < articleHeight-1 {
			t.Errorf("%v is set at %g by %g points", c, width, height)
		}
	}
}
