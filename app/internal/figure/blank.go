package figure

import (
	"slices"

	"example.com/lacuna/app/internal/scene"
)

// Blank returns a line of as many cells, which say nothing, with some of them marked. If
// vague, it is rounded up in length, so as not to tell where the gaps end.
func (d Diagram) Blank(marks []int, vague bool) Diagram {
	last := d.last
	if vague {
		last += rowStep - 1 - last%rowStep
	}
	blank := Diagram{title: "A blank number line", gamma: d.gamma, last: last, kindOf: nested(func(n int) bool { return !slices.Contains(marks, n) })}
	blank.kinds = []kind{{"", "hidden", scene.Plate, scene.InkText, false}, {"", "marked", scene.SolidViolet, scene.PaperText, true}}
	if len(marks) > 0 {
		blank.description = "Marked: " + List(marks, 30) + "."
	}
	return blank
}
