package figure

import (
	"math"
	"strconv"

	"example.com/lacuna/app/internal/scene"
)

// grid places degrees in columns and rows, counted from the top left.
type grid struct {
	layout        Layout
	columns, rows int
	at            func(column, row int) (degree int, ok bool)
	// find returns the place of a degree, or one near it.
	find func(degree int) (column, row int)
	// The window is the part that is drawn, in cells of the given size.
	window                struct{ left, top, columns, rows int }
	cellWidth, cellHeight float64
	// blocks is how many pieces a tall grid is cut into, to stand side by side.
	blocks int
	// band is the height above each row that arrows take, if the diagram has them.
	band float64
	// overview is the height of the small picture of a grid that does not fit.
	overview float64
}

const (
	lowestCell     = 21
	mostWholeCells = 4000
	// blockGap is the room between blocks, and lineEnd that after a row of the line, in cells.
	blockGap, lineEnd = 0.7, 0.75
	// margin has room for the ring of a selected cell.
	margin = 2
)

func (g grid) isPartial() bool { return g.window.columns < g.columns || g.window.rows < g.rows }

func (g grid) rowsInBlock() int { return (g.window.rows + g.blocks - 1) / g.blocks }

func (g grid) cellsAcross() float64 {
	if g.layout == Line {
		return float64(g.columns) + lineEnd
	}
	return float64(g.blocks)*(float64(g.window.columns)+blockGap) - blockGap
}

// narrowestCell holds the digits of a number, and on a phone a fingertip.
func narrowestCell(view View, number int) float64 {
	digits := math.Ceil(scene.TextWidth(strconv.Itoa(number), scene.SmallText))
	if view.Height == 0 && !view.Whole {
		return max(28, digits+10)
	}
	return max(23, digits+9)
}

func (d Diagram) grid(view View) grid {
	var g grid
	switch generators := d.gamma.Generators(); {
	case view.Layout == Triangle && len(generators) == 2:
		g = d.triangle(generators[0], generators[1])
		g.fill(view, generators[0]*generators[1])
	case view.Layout == Triangle || view.Layout == Table:
		m := generators[0]
		last := (max(d.gamma.Conductor()+m, 4)+m-1)/m*m - 1
		g = rowMajor(Table, m, last)
		g.fill(view, last)
	default:
		g = line(view, d.last)
	}
	g.centreWindow(view.Focus)
	return g
}

// fill sizes a table or a triangle whose numbers go up to last.
func (g *grid) fill(view View, last int) {
	width, height := view.room()
	width, height = width-2*margin, height-2*margin
	narrowest, largest := narrowestCell(view, last), view.largestCell(max(width, height))
	whole := view.Whole && g.columns*g.rows <= mostWholeCells
	if whole && float64(g.rows)*lowestCell > height {
		height = max(height, 1.3*width) // a full page
	}
	// Cut it into the fewest blocks that fit, or else into those that come nearest to it.
	g.window.columns, g.window.rows = g.columns, g.rows
	best, bestFit := 1, 0.0
	for g.blocks = 1; g.blocks <= 12 && bestFit < 1; g.blocks++ {
		if fit := min(width/g.cellsAcross()/narrowest, height/float64(g.rowsInBlock())/lowestCell); fit > bestFit {
			best, bestFit = g.blocks, fit
		}
	}
	if g.blocks = best; bestFit < 1 && !whole {
		g.overview = math.Floor(height / 4)
		height -= g.overview + captionHeight(view)
		g.blocks, g.window.columns, g.window.rows = 1, min(g.columns, int(width/narrowest)), max(min(g.rows, int(height/(lowestCell+2))), 1)
	}
	g.cellWidth = max(min(largest, math.Floor(width/g.cellsAcross())), narrowest)
	g.cellHeight = max(min(g.cellWidth, math.Floor(height/float64(g.rowsInBlock()))), lowestCell)
	g.cellWidth = max(min(g.cellWidth, math.Floor(1.5*g.cellHeight)), narrowest)
}

// line depends on nothing but the last degree and the view, so that the line of Γ
// and that of the differentials have the same columns.
func line(view View, last int) grid {
	width, height := view.room()
	width, height = width-2*margin, height-2*margin
	narrowest := narrowestCell(view, last)
	// wrapped gives arrows the given share of a cell's height.
	wrapped := func(columns int, share float64) grid {
		g := rowMajor(Line, columns, last)
		g.cellWidth = min(view.largestCell(width), math.Floor(width/g.cellsAcross()))
		g.cellHeight = min(g.cellWidth, math.Floor(height/float64(g.rows)/(1+share)))
		g.band = math.Floor(share * g.cellHeight)
		g.cellWidth = min(g.cellWidth, max(math.Floor(1.2*g.cellHeight), narrowest))
		return g
	}
	fits := func(g grid) bool { return g.cellWidth >= narrowest && g.cellHeight >= lowestCell }
	// Rows of five, ten or fifteen are easy to read across.
	const step, wrappedShare = 5, 0.55
	most := max(int(width/narrowest-lineEnd), 2)
	for _, share := range []float64{wrappedShare, 0} {
		var best grid
		for columns := min(most, last) / step * step; columns >= step; columns -= step {
			if g := wrapped(columns, share); fits(g) && (best.at == nil || g.cellHeight > 1.15*best.cellHeight && g.cellHeight <= max(0.7*view.largestCell(width), 36)) {
				best = g
			}
		}
		single := wrapped(last+1, 0.7)
		if single.band = max(single.band, 26); view.isAlone() { // a row of Γ's members comes first
			single = wrapped(last+1, 1.7)
			single.band = max(single.band, single.cellHeight+22)
		}
		if fits(single) && 1.8*single.cellHeight > best.cellHeight {
			return single
		} else if best.at != nil {
			return best
		} else if full := wrapped(most, share); fits(full) {
			return full
		}
	}
	g := rowMajor(Line, most, last)
	g.cellWidth = math.Floor(width / g.cellsAcross())
	if g.cellHeight = lowestCell + 3; view.Whole && last < mostWholeCells {
		// Rows get longer too, so that the figure keeps the shape of a page.
		g = rowMajor(Line, max(most, int(math.Sqrt(float64(last)*g.cellHeight/narrowest/1.3))/step*step+step), last)
		g.cellWidth, g.cellHeight = max(narrowest, math.Floor(width/g.cellsAcross())), lowestCell+3
		return g
	}
	g.overview = math.Floor(min(height/5, 90))
	g.window.rows = min(max(int((height-g.overview-captionHeight(view))/g.cellHeight), 1), g.rows-1, 12)
	return g
}

func rowMajor(layout Layout, columns, last int) grid {
	g := grid{
		layout: layout, columns: columns, rows: last/columns + 1, blocks: 1,
		at: func(column, row int) (int, bool) {
			degree := row*columns + column
			return degree, degree <= last
		},
		find: func(degree int) (int, int) { return degree % columns, degree / columns },
	}
	g.window.columns, g.window.rows = g.columns, g.rows
	return g
}

// triangle has the gaps, and the members of Γ that border them on the left and below.
func (d Diagram) triangle(m, n int) grid {
	return grid{
		layout: Triangle, columns: m, rows: n,
		at: func(column, row int) (int, bool) {
			degree := (row+1)*m - column*n - d.shift
			return degree, degree >= 0
		},
		find: func(degree int) (int, int) {
			column := 0
			for (degree+d.shift+column*n)%m != 0 {
				column++
			}
			return column, (degree+d.shift+column*n)/m - 1
		},
	}
}

func (g *grid) centreWindow(focus int) {
	column, row := g.find(focus)
	// The window moves by whole pages, so that walking through it does not scroll it.
	g.window.left = max(min(column/g.window.columns*g.window.columns, g.columns-g.window.columns), 0)
	g.window.top = max(min(row/g.window.rows*g.window.rows, g.rows-g.window.rows), 0)
}

// Move returns the degree that lies right and down of the given one, or that one at an edge.
func (d Diagram) Move(view View, degree, right, down int) int {
	g := d.grid(view)
	if g.layout != Triangle && down == 0 {
		return min(max(degree+right, 0), max(d.last, degree))
	}
	column, row := g.find(degree)
	column, row = column+right, min(max(row+down, 0), g.rows-1)
	if next, ok := g.at(column, row); ok && column >= 0 && column < g.columns {
		return next
	}
	return degree
}
