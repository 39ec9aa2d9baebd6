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
	// indent is the room for the names of two lines that are drawn together, and else zero.
	indent float64
	// overview is the height of the small picture of a grid that does not fit.
	overview float64
	// origin is the number that place 0 stands for, on a line that does not start at 0.
	origin int
}

const (
	lowestCell     = 21
	mostWholeCells = 4000
	// blockGap is the room between blocks, in cells.
	blockGap = 0.7
	// margin has room for the ring of a selected cell.
	margin = 2
)

func (g grid) isPartial() bool { return g.window.columns < g.columns || g.window.rows < g.rows }

func (g grid) rowsInBlock() int { return (g.window.rows + g.blocks - 1) / g.blocks }

func (g grid) cellsAcross() float64 {
	if g.layout == Line {
		return float64(g.columns) + g.lineEnd()
	}
	return float64(g.blocks)*(float64(g.window.columns)+blockGap) - blockGap
}

func digitsWidth(number int) float64 {
	return math.Ceil(scene.TextWidth(strconv.Itoa(number), scene.SmallText))
}

// narrowestCell holds the digits of a number, and on a phone a fingertip.
func narrowestCell(view View, number int) float64 {
	digits := digitsWidth(number)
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
		g = line(view, d.last, view.isAlone() && d.shift > 0)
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
