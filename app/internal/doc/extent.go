package doc

import (
	"strings"
	"unicode"

	"example.com/lacuna/app/internal/scene"
)

// extent is the room that TeX needs for a line at 10 points. It errs on the wide side.
type extent struct {
	width float64
	// widestPiece is the most between two places to break, and piece is the one under way.
	widestPiece, piece float64
}

func (e *extent) add(width float64) {
	e.width += width
	e.piece += width
	e.widestPiece = max(e.widestPiece, e.piece)
}

func (l Line) extent() extent {
	var e extent
	e.addLine(l, 10.2)
	return e
}

func (e *extent) addLine(l Line, size float64) {
	for rest := l.onPaper(); len(rest) > 0; {
		switch inline := rest[0].(type) {
		case mathematics:
			var formula Formula
			if formula, _, rest = leadingMath(rest, false); formula.length() > unbrokenInCell {
				e.addFormula(formula)
			} else {
				e.add(formula.width())
			}
			continue
		case Strong:
			e.addLine(Line(inline), 1.2*size)
		case Words:
			for i, word := range strings.Split(string(inline), " ") {
				if i > 0 {
					e.add(size / 3)
					e.piece = 0
				}
				e.add(scene.TextWidth(word, size))
			}
		}
		rest = rest[1:]
	}
}

func (e *extent) addFormula(f Formula) {
	for _, a := range f {
		switch {
		case a.isTooLongToStack():
			e.addFormula(a.unstacked())
		case a.kind == term:
			e.addFormula(a.parts)
		case a.kind == number && len(a.text) > mostDigits:
			e.add(5 * digitsInPiece)
			e.width += 5 * float64(len(a.text)-digitsInPiece)
		default:
			e.add(a.width())
		}
		e.add(0.9 * max(a.sub.width(), a.sup.width()))
		if a.kind == operator && a.text != "≈" {
			e.piece = 0
		}
	}
}

func (f Formula) width() float64 {
	var e extent
	e.addFormula(f)
	return e.width
}

// width is that of the nucleus in Computer Modern.
func (a atom) width() float64 {
	switch {
	case a.kind == number:
		return 5 * float64(len(a.text))
	case a.kind == fraction:
		return 2.4 + 0.8*max(a.parts[0].width(), a.parts[1].width())
	case a.kind == root:
		return 10 + a.parts.width()
	case a.kind == word || a.kind == remark:
		return scene.TextWidth(a.text, 10.2)
	case a.text == ",", a.kind == symbol && strings.Contains("()[]⟨⟩|′", a.text):
		return 4.5
	case a.kind == operator, a.text == "…", a.text == "⋯", a.text == "Σ":
		return 13.4
	case strings.ContainsFunc(a.text, unicode.IsUpper), a.text == "m", a.text == "w", a.text == "−":
		return 9
	}
	return 6.3
}
