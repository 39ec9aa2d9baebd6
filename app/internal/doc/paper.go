package doc

import (
	"slices"
	"strings"

	"example.com/lacuna/app/internal/tex"
	"example.com/lacuna/core"
)

// onPaper returns the inlines that text and LaTeX show: mathematics, [Words] and [Strong].
func (l Line) onPaper() (shown []Inline) {
	for _, inline := range l.flat() {
		switch inline := inline.(type) {
		case Soft:
			shown = append(shown, Line(inline).onPaper()...)
		case Prompt:
			shown = append(shown, inline.Paper.onPaper()...)
		case Buttons:
			shown = append(shown, Join(inline, ", ").onPaper()...)
		case Button:
			if inline.Result {
				shown = append(shown, inline.Label.onPaper()...)
			}
		default:
			shown = append(shown, inline)
		}
	}
	return shown
}

// isBlankOnPaper tells a block of which nothing is left without its pictures, buttons and prompts.
func isBlankOnPaper(block Block) bool {
	switch block := block.(type) {
	case Document:
		return !slices.ContainsFunc(block, func(part Block) bool { return !isBlankOnPaper(part) })
	case Section:
		return isBlankOnPaper(block.Body)
	case Paragraph:
		return len(block.Line.onPaper()) == 0
	case Facts:
		return len(block) == 0
	case List:
		return block.Count == 0
	case Table, Rule:
		return false
	}
	return true
}

// Source is a comment that names the version and points back to the page, if there is a
// link. It cannot end early.
func Source(mark, link string) string {
	version := mark + " Lacuna version " + core.Version() + "\n"
	if link == "" {
		return version
	}
	origin := "From Lacuna: " + strings.Join(strings.Fields(link), "%20")
	if mark == "%" {
		return tex.Comment(origin) + version
	}
	return mark + " " + origin + "\n" + version
}
