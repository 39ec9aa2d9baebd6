package figure

import (
	"fmt"
	"math"
	"strconv"

	"example.com/lacuna/app/internal/scene"
)

// captionHeight is that of the line under an overview.
func captionHeight(view View) float64 { return math.Ceil(1.7 * view.textSize()) }

// addOverview draws the whole grid small, with a frame around the window.
func (h *sheet) addOverview(s *scene.Scene) {
	area := scene.Rect{Left: margin, Top: margin, Right: s.Width - margin, Bottom: margin + h.overview}
	var frame scene.Rect
	var captions []string
	if w := h.window; h.layout == Line {
		first, last := w.top*h.columns, min((w.top+w.rows)*h.columns-1, h.last)
		h.addBars(s, area)
		frame = part(area, first, last+1, h.last+1, 0, 1, 1)
		captions = []string{fmt.Sprintf(h.view.word("All degrees from %s to %s; below, %s"), signed(h.origin), signed(h.origin+h.last), h.stretch(first, last)), h.stretch(0, h.last) + ", in part"}
	} else {
		h.addMap(s, area)
		frame = part(area, w.left, w.left+w.columns, h.columns, w.top, w.top+w.rows, h.rows)
		captions = []string{fmt.Sprintf("%d columns, %d rows; below, the framed part", h.columns, h.rows), fmt.Sprintf("%d × %d, in part", h.rows, h.columns)}
	}
	size := h.view.textSize()
	if scene.TextWidth(captions[0], size) > s.Width {
		captions = captions[1:]
	}
	s.Add(scene.Box(scene.InkLine, frame.Centre(), max(frame.Width(), 2), max(frame.Height(), 2), 0),
		scene.Label(scene.QuietText, scene.Pt(s.Width/2, area.Bottom+0.8*size), size, scene.Middle, captions[0]))
}

// stretch names the degrees from one place of a line to another.
func (h *sheet) stretch(from, to int) string {
	if h.origin+from < 0 {
		return signed(h.origin+from) + " to " + signed(h.origin+to)
	}
	return fmt.Sprintf("%d–%d", h.origin+from, h.origin+to)
}

// part returns some columns and rows of an area that is divided evenly.
func part(area scene.Rect, left, right, columns, top, bottom, rows int) scene.Rect {
	x := func(column int) float64 { return area.Left + area.Width()*float64(column)/float64(columns) }
	y := func(row int) float64 { return area.Top + area.Height()*float64(row)/float64(rows) }
	return scene.Rect{Left: x(left), Top: y(top), Right: x(right), Bottom: y(bottom)}
}

// focusTile is a clear box that moves the window to a degree.
func focusTile(degree int, tooltip string, area scene.Rect) scene.Group {
	return scene.Group{Attributes: []scene.Attribute{scene.Attr("data-focus", strconv.Itoa(degree))}, Tooltip: tooltip, PageOnly: true, Shapes: []scene.Shape{area.Fill(scene.Invisible)}}
}

// addKinds fills one path for each kind. Outlines would blur at this size, so the last kind is a tint.
func (h *sheet) addKinds(s *scene.Scene, paths []scene.Path) {
	for k := range len(paths) - 1 {
		s.Add(paths[k].Shape(h.kinds[k].fill))
	}
	s.Add(paths[len(paths)-1].Shape(scene.SolidFaint))
}

// addBars draws the whole number line as bars, each showing the kinds in a block of degrees.
func (h *sheet) addBars(s *scene.Scene, area scene.Rect) {
	const samples = 96
	block := (h.last/int(area.Width()/10)/h.columns + 1) * h.columns
	paths := make([]scene.Path, len(h.kinds))
	for from := 0; from <= h.last; from += block {
		length := min(block, h.last+1-from)
		counts, taken := make([]int, len(h.kinds)), min(length, samples)
		for i := range taken {
			if length > samples { // spread evenly, and in step with no modulus
				_, fraction := math.Modf(float64(i) * math.Phi)
				i = int(fraction * float64(length))
			}
			counts[h.kindOf(from+i)]++
		}
		bottom := taken
		for k, count := range counts {
			if bar := part(area, from, from+length, h.last+1, bottom-count, bottom, taken); count > 0 {
				bar.Right = max(bar.Right-1, bar.Left+0.5)
				paths[k].Rect(bar)
			}
			bottom -= count
		}
		s.Groups = append(s.Groups, focusTile(h.origin+from+length/2, "Zoom in on "+h.stretch(from, from+length-1), part(area, from, from+length, h.last+1, 0, 1, 1)))
	}
	h.addKinds(s, paths)
}

// addMap draws the whole table or triangle from a sample of its cells.
func (h *sheet) addMap(s *scene.Scene, area scene.Rect) {
	columns, rows := min(h.columns, 48), min(h.rows, 48)
	kindAt := func(column, row int) int {
		if degree, ok := h.at(column*h.columns/columns, row*h.rows/rows); ok && row < rows {
			return h.kindOf(degree)
		}
		return -1
	}
	paths := make([]scene.Path, len(h.kinds))
	for column := range columns {
		for top, row := 0, 1; row <= rows; row++ {
			if k := kindAt(column, top); k != kindAt(column, row) {
				if k >= 0 {
					paths[k].Rect(part(area, column, column+1, columns, top, row, rows))
				}
				top = row
			}
		}
	}
	across, down := min((h.columns-1)/h.window.columns+1, 12), min((h.rows-1)/h.window.rows+1, 6)
	for i := range across * down {
		x, y := i%across, i/across
		if degree, ok := h.at((2*x+1)*h.columns/(2*across), (2*y+1)*h.rows/(2*down)); ok {
			s.Groups = append(s.Groups, focusTile(degree, fmt.Sprintf("Zoom in near %d", degree), part(area, x, x+1, across, y, y+1, down)))
		}
	}
	h.addKinds(s, paths)
}
