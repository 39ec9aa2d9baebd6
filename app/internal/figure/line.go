package figure

import (
	"math"

	"example.com/lacuna/app/internal/scene"
)

// ruler lays out the number line. It depends on nothing but the last degree and the view,
// so that the line of Γ and that of the differentials have the same columns.
type ruler struct {
	view                             View
	last                             int
	width, height, narrowest, indent float64
}

// Rows of five, ten or fifteen are easy to read across.
const rowStep = 5

// line lays out the numbers up to last. If paired, a row of Γ stands above each row, as far as there is room.
func line(view View, last int, paired bool) grid {
	width, height := view.room()
	r := ruler{view: view, last: last, width: width - 2*margin, height: height - 2*margin, narrowest: narrowestCell(view, last)}
	if view.Whole {
		r.height = max(r.height, 1.1*width)
	}
	if both := r; paired {
		both.indent = math.Ceil(2.4 * view.textSize())
		both.width -= both.indent
		if g, ok := both.best(2); ok {
			return g
		}
	}
	for _, share := range []float64{0.55, 0} {
		if g, ok := r.best(share); ok {
			return g
		}
	}
	return r.inPart()
}

// lineEnd is the room after a row, in cells.
func (g grid) lineEnd() float64 {
	if g.indent > 0 && g.rows > 1 {
		return 1 // for the member of Γ that the last degree comes from
	}
	return 0.75
}

func (r ruler) mostColumns() int { return max(int(r.width/r.narrowest-1), 2) }

func (r ruler) rows(columns int) grid {
	g := rowMajor(Line, columns, r.last)
	g.indent = r.indent
	g.cellWidth = min(r.view.largestCell(r.width), math.Floor(r.width/g.cellsAcross()))
	return g
}

// wrapped leaves above each row the given share of a cell's height.
func (r ruler) wrapped(columns int, share float64) (g grid, fits bool) {
	g = r.rows(columns)
	g.cellHeight = min(g.cellWidth, math.Floor(r.height/float64(g.rows)/(1+share)))
	g.band = math.Floor(share * g.cellHeight)
	g.cellWidth = min(g.cellWidth, max(math.Floor(1.2*g.cellHeight), r.narrowest))
	return g, g.cellWidth >= r.narrowest && g.cellHeight >= lowestCell
}

// single is one row, whose arrows come straight from the line of Γ. That is worth slim cells.
func (r ruler) single() (g grid, fits bool) {
	const slimCell, shortestArrow = 30, 26
	g, lines := r.rows(r.last+1), 1.0
	if r.indent > 0 {
		lines = 2
	}
	g.cellHeight = math.Floor(min(max(g.cellWidth, min(1.5*g.cellWidth, slimCell)), r.height/(lines+0.8), (r.height-shortestArrow)/lines))
	g.band = max(math.Floor(0.8*g.cellHeight), shortestArrow) + (lines-1)*g.cellHeight
	g.cellWidth = min(g.cellWidth, max(math.Floor(1.2*g.cellHeight), r.narrowest))
	return g, g.cellWidth >= digitsWidth(r.last)+6 && g.cellHeight >= lowestCell
}

// best prefers one row, and else the fewest rows whose cells are not much smaller than they could be.
func (r ruler) best(share float64) (best grid, ok bool) {
	ample := max(0.7*r.view.largestCell(r.width), 36)
	for columns := min(r.mostColumns(), r.last) / rowStep * rowStep; columns >= rowStep; columns -= rowStep {
		if g, fits := r.wrapped(columns, share); fits && (!ok || !r.view.Whole && g.cellHeight > 1.15*best.cellHeight && g.cellHeight <= ample) {
			best, ok = g, true
		}
	}
	if single, fits := r.single(); fits && 1.8*single.cellHeight > best.cellHeight {
		return single, true
	} else if ok {
		return best, true
	}
	return r.wrapped(r.mostColumns(), share)
}

// inPart is for a line that overflows its room: on paper all of it, and else a window.
func (r ruler) inPart() grid {
	const cellHeight = scene.SmallText + 11
	columns, isWhole := r.mostColumns(), r.view.Whole && r.last < mostWholeCells
	if isWhole { // rows get longer too, so that the figure keeps the shape of a page
		columns = max(columns, int(math.Sqrt(float64(r.last)*cellHeight/r.narrowest/1.3))/rowStep*rowStep+rowStep)
	}
	g := r.rows(columns)
	if g.cellWidth, g.cellHeight = max(g.cellWidth, r.narrowest), cellHeight; !isWhole {
		g.overview = math.Floor(min(r.height/5, 90))
		g.window.rows = min(max(int((r.height-g.overview-captionHeight(r.view))/g.cellHeight), 1), g.rows-1, 12)
	}
	return g
}
