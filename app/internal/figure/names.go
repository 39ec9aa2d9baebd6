package figure

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/scene"
)

// nameAll writes each ideal out beside its node, if that fits. It returns the place of the axis.
func (b *board) nameAll(scale float64) (middle float64, ok bool) {
	if !b.whole || b.widest() > 2 {
		return 0, false
	}
	stride := min(b.stride, max(b.glyph.width+24*scale, 0.25*b.area.Width()))
	names := map[*vertex]string{}
	for _, v := range slices.Concat(b.rows...) {
		if min(v.rank, v.ideal.Colength()) > 5 {
			return 0, false
		}
		names[v] = "$" + b.Label(v.ideal, 5) + "$"
	}
	for size := math.Floor(min(17*scale, b.rise/1.2)); size >= scene.SmallText; size-- {
		var left, right float64
		for v, name := range names {
			if reach := math.Abs(v.place)*stride + b.glyph.width/2 + nameGap + scene.TextWidth(name, size) + 1; v.place < 0 {
				left = max(left, reach)
			} else {
				right = max(right, reach)
			}
		}
		if left = max(left, b.glyph.width/2) + 4; left+right <= b.area.Width() {
			for v, name := range names {
				v.name = name
			}
			b.stride, b.nameSize = stride, size
			return min(max(b.area.Centre().X, b.area.Left+left), b.area.Right-right), true
		}
	}
	return 0, false
}

// labelSteps says, under each neighbour of the centre, what leads to it, but for the ends, which have names.
// It reports whether that fits.
func (b *board) labelSteps() bool {
	steps := map[*vertex]string{}
	for _, v := range slices.Concat(b.layers...) {
		for _, upper := range v.above {
			if v == b.centre && upper.ideal.Colength() > 0 {
				steps[upper] = "add " + strconv.Itoa(added(upper.ideal, v.ideal))
			} else if upper == b.centre && v.rank > 0 {
				steps[v] = "drop " + strconv.Itoa(added(upper.ideal, v.ideal))
			}
		}
	}
	return b.setNotes(steps)
}

// noteNames writes each ideal out under its node, tightly, if that fits.
func (b *board) noteNames() {
	notes := map[*vertex]string{}
	for _, v := range slices.Concat(b.rows...) {
		if !b.isEnd(v.ideal) {
			notes[v] = "$" + strings.ReplaceAll(b.Label(v.ideal, min(v.rank, v.ideal.Colength())), " ", "") + "$"
		}
	}
	b.setNotes(notes)
}

func (b *board) setNotes(notes map[*vertex]string) bool {
	for _, note := range notes {
		if scene.TextWidth(note, b.text)+3 > b.stride || b.rise < 3.4*b.text {
			return false
		}
	}
	for v, note := range notes {
		v.note = note
	}
	return true
}
