package figure

import (
	"fmt"
	"math"
	"strconv"
)

// focusTile is a clear box that moves the window to a degree.
func focusTile(degree int, tooltip string, at point, width, height float64) group {
	return group{[]attribute{{"data-focus", strconv.Itoa(degree)}}, tooltip, []shape{box(invisible, at, width, height, 0)}}
}

const barsHeight, mapHeight = 44, 96

// addBars draws the whole number line as bars, each showing the kinds in a block of degrees.
func (d Diagram) addBars(s *Scene, g grid) {
	const samples = 96
	page := g.window.rows * g.columns
	block := (d.last/int(s.Width/10)/g.columns + 1) * g.columns
	scale := (s.Width - 2) / float64(d.last+1)
	for from := 0; from <= d.last; from += block {
		length := min(block, d.last+1-from)
		counts := make([]int, len(d.kinds))
		for i := range min(length, samples) {
			if length > samples { // spread evenly, and in step with no modulus
				_, fraction := math.Modf(float64(i) * math.Phi)
				i = int(fraction * float64(length))
			}
			counts[d.kindOf(from+i)]++
		}
		x, width, bottom := 1+(float64(from)+float64(length)/2)*scale, max(float64(length)*scale-1.5, 0.5), 2.0+barsHeight
		for k, count := range counts[:len(counts)-1] {
			if height := barsHeight * float64(count) / float64(min(length, samples)); count > 0 {
				s.add(box(d.kinds[k].fill, point{x, bottom - height/2}, width, height, 0))
				bottom -= height
			}
		}
		s.groups = append(s.groups, focusTile(from+length/2, fmt.Sprintf("Zoom in on %d–%d", from, from+length-1), point{x, 2 + barsHeight/2}, width+1.5, barsHeight))
	}
	first := g.window.top * g.columns
	last := min(first+page-1, d.last)
	s.add(path(ruleLine, point{0, barsHeight + 2.5}, point{s.Width, barsHeight + 2.5}),
		box(inkRing, point{1 + float64(first+last+1)/2*scale, 2 + barsHeight/2}, max(float64(last+1-first)*scale, 3), barsHeight+2, 1),
		label(quietText, point{0, barsHeight + 13}, 12, start, "0"),
		label(quietText, point{s.Width / 2, barsHeight + 13}, 12, middle, fmt.Sprintf("%d degrees to a bar; below, %d–%d", block, first, last)),
		label(quietText, point{s.Width, barsHeight + 13}, 12, end, strconv.Itoa(d.last)))
	s.Height = barsHeight + 22
}

// addMap draws the whole table or triangle small, from a sample of its cells.
func (d Diagram) addMap(s *Scene, g grid) {
	columns, rows := min(g.columns, 48), min(g.rows, 48)
	width, height := (s.Width-2)/float64(columns), mapHeight/float64(rows)
	kindAt := func(column, row int) int {
		if degree, ok := g.at(column*g.columns/columns, row*g.rows/rows); ok && row < rows {
			return d.kindOf(degree)
		}
		return -1
	}
	for column := range columns {
		for top, row := 0, 1; row <= rows; row++ {
			if k := kindAt(column, top); k != kindAt(column, row) {
				if k >= 0 {
					look := d.kinds[k].fill
					if k == len(d.kinds)-1 { // outlines would blur at this size
						look = solidRule
					}
					s.add(box(look, point{1 + (float64(column)+0.5)*width, 1 + float64(top+row)/2*height}, width-0.6, float64(row-top)*height, 0))
				}
				top = row
			}
		}
	}
	across, down := min((g.columns-1)/g.window.columns+1, 12), min((g.rows-1)/g.window.rows+1, 6)
	for i := range across * down {
		column, row := (2*(i%across)+1)*g.columns/(2*across), (2*(i/across)+1)*g.rows/(2*down)
		if degree, ok := g.at(column, row); ok {
			at := point{(float64(i%across) + 0.5) * s.Width / float64(across), (float64(i/across) + 0.5) * mapHeight / float64(down)}
			s.groups = append(s.groups, focusTile(degree, fmt.Sprintf("Zoom in near %d", degree), at, s.Width/float64(across), mapHeight/float64(down)))
		}
	}
	xScale, yScale, w := (s.Width-2)/float64(g.columns), mapHeight/float64(g.rows), g.window
	s.add(box(inkRing, point{1 + (float64(w.left)+float64(w.columns)/2)*xScale, 1 + (float64(w.top)+float64(w.rows)/2)*yScale}, max(float64(w.columns)*xScale, 3), max(float64(w.rows)*yScale, 3), 1),
		label(quietText, point{s.Width / 2, mapHeight + 11}, 12, middle, fmt.Sprintf("%d columns, %d rows; below, the framed part", g.columns, g.rows)))
	s.Height = mapHeight + 20
}
