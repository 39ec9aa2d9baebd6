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

// usualRuns is room enough for most labels, which then need no allocation.
const usualRuns = 8

// runs appends those of a label.
func runs(all []run, text string) []run {
	for isMath, more := false, true; more; isMath = !isMath {
		var part string
		if part, text, more = strings.Cut(text, "$"); isMath {
			all = appendMath(all, part)
		} else if part != "" {
			all = append(all, run{text: part})
		}
	}
	return all
}

func appendMath(all []run, formula string) []run {
	for formula != "" {
		end := strings.IndexAny(formula, "_^")
		if end < 0 {
			return appendLevel(all, formula, 0)
		}
		script, rest := cutScript(formula[end+1:])
		all, formula = appendLevel(appendLevel(all, formula[:end], 0), script, 2*strings.IndexByte("_^", formula[end])-1), rest
	}
	return all
}

// appendLevel takes mathematics that has no scripts.
func appendLevel(all []run, formula string, level int) []run {
	for formula != "" {
		next, end := run{math: true, italic: isVariable(rune(formula[0])), level: level}, 0
		for end < len(formula) && formula[end] != '"' && isVariable(rune(formula[end])) == next.italic {
			end++
		}
		if next.text, formula = formula[:end], formula[end:]; end == 0 {
			next.text, formula, _ = strings.Cut(formula[1:], `"`)
		}
		all = append(all, next)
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
	for _, r := range runs(nil, text) {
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
	for _, r := range runs(make([]run, 0, usualRuns), text) {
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
