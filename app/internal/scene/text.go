package scene

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"
)

// SmallText is the least size of a label. Latin Modern is too light to be read below it.
const SmallText = 13

// TextSize returns the size of small text in a figure, which grows with its room.
func TextSize(width, height float64) float64 {
	return math.Floor(min(max(math.Sqrt(width*height)/38, SmallText), 22))
}

// scriptSize is the size of a subscript or superscript, in ems of its label.
const scriptSize = 0.75

// run is a stretch of a label in one face and on one level.
type run struct {
	text         string
	math, italic bool
	// level is 1 in a superscript and −1 in a subscript.
	level int
}

// rise returns how far the run's baseline is above the label's, in ems.
func (r run) rise() float64 { return [...]float64{-0.18, 0, 0.38}[r.level+1] }

func isVariable(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

func isPlain(text string) bool { return strings.IndexByte(text, '$') < 0 }

func runs(text string) []run {
	var all []run
	for i, part := range strings.Split(text, "$") {
		if i%2 == 1 {
			all = appendMath(all, part, 0)
		} else if part != "" {
			all = append(all, run{text: part})
		}
	}
	return all
}

func appendMath(all []run, formula string, level int) []run {
	for formula != "" {
		r, size := utf8.DecodeRuneInString(formula)
		next := run{text: formula[:size], math: true, italic: isVariable(r), level: level}
		switch formula = formula[size:]; r {
		case '"':
			next.text, formula, _ = strings.Cut(formula, `"`)
		case '^', '_':
			var script string
			script, formula = cutScript(formula)
			all = appendMath(all, script, map[rune]int{'^': 1, '_': -1}[r])
			continue
		}
		if last := len(all) - 1; last >= 0 && all[last].math && all[last].italic == next.italic && all[last].level == level {
			all[last].text += next.text
		} else {
			all = append(all, next)
		}
	}
	return all
}

// cutScript takes a group in braces, a whole number, or else one character.
func cutScript(formula string) (script, rest string) {
	if group, ok := strings.CutPrefix(formula, "{"); ok {
		script, rest, _ = strings.Cut(group, "}")
		return script, rest
	}
	_, size := utf8.DecodeRuneInString(formula)
	size = max(size, len(formula)-len(strings.TrimLeft(formula, "0123456789")))
	return formula[:size], formula[size:]
}

// Plain returns a label without its markup.
func Plain(text string) string {
	var out strings.Builder
	for _, r := range runs(text) {
		if r.level > 0 {
			out.WriteByte('^')
		}
		out.WriteString(r.text)
	}
	return out.String()
}

func (r run) width() float64 {
	ascii, total := &romanWidths, 0
	if r.italic {
		ascii = &italicWidths
	}
	for _, c := range r.text {
		if c >= ' ' && c <= '~' {
			total += int(ascii[c-' '])
		} else if width, ok := symbolWidths[c]; ok {
			total += int(width)
		} else {
			total += 1000
		}
	}
	if r.level != 0 {
		return scriptSize * float64(total) / 1000
	}
	return float64(total) / 1000
}

// measure returns the width of a label and its reach above and below the baseline, in ems.
func measure(text string) (width, above, below float64) {
	const ascent, descent = 0.75, 0.25
	if isPlain(text) {
		return run{text: text}.width(), ascent, descent
	}
	above, below = ascent, descent
	for _, r := range runs(text) {
		width += r.width()
		above, below = max(above, r.rise()+scriptSize*ascent), max(below, scriptSize*descent-r.rise())
	}
	return width, above, below
}

// TextWidth returns the width of a label in Latin Modern.
func TextWidth(text string, size float64) float64 {
	width, _, _ := measure(text)
	return width * size
}
