package figure

import (
	"math"
	"strconv"
)

// Layout is a way to arrange degrees.
type Layout string

// The layouts of a diagram.
const (
	// Line is the number line, wrapped like text.
	Line Layout = "line"
	// Table is one multiplicity wide, so each column changes once, at the Apéry set.
	Table Layout = "table"
	// Triangle puts the gap F − a·m − b·n of ⟨m, n⟩ at (b, a). Other semigroups get the table.
	Triangle Layout = "triangle"
)

// View is how a diagram is shown.
type View struct {
	Layout Layout
	// Narrow lays out for a phone.
	Narrow bool
	// Focus is a degree to keep in sight, when they do not all fit.
	Focus int
	// Whole asks for every cell, up to a few thousand, as on paper.
	Whole bool
}

// grid places degrees in columns and rows, counted from the top left.
type grid struct {
	layout        Layout
	columns, rows int
	at            func(column, row int) (degree int, ok bool)
	// find returns the place of a degree, or one near it.
	find func(degree int) (column, row int)
	// The window is the part that is drawn, in cells of the given size.
	window                struct{ left, top, columns, rows int }
	width                 float64
	cellWidth, cellHeight float64
}

const (
	wideWidth, narrowWidth, halfWidth = 610, 350, 295
	largestCell                       = 58
	mostWholeCells                    = 4000
)

func (g grid) isPartial() bool { return g.window.columns < g.columns || g.window.rows < g.rows }

func (d Diagram) grid(view View) grid {
	// A cell must hold its digits, and on a phone a fingertip.
	smallest := max(24, 6+5.5*float64(len(strconv.Itoa(d.last))))
	if view.Narrow {
		smallest = max(smallest, 28)
	}
	var g grid
	generators := d.gamma.Generators()
	switch {
	case view.Layout == Triangle && len(generators) == 2:
		g = d.triangle(generators[0], generators[1])
	case view.Layout == Triangle || view.Layout == Table:
		m := generators[0]
		g = rowMajor(Table, m, (max(d.gamma.Conductor()+m, 4)+m-1)/m*m-1)
	default:
		return d.line(view, smallest)
	}
	height := 400.0
	if g.width = halfWidth; view.Narrow {
		g.width = narrowWidth
	}
	if view.Whole && g.columns*g.rows <= mostWholeCells {
		g.width, height = max(g.width, smallest*float64(g.columns)), max(height, smallest*float64(g.rows))
	}
	g.window.columns, g.window.rows = min(g.columns, int(g.width/smallest)), min(g.rows, int(height/22))
	if g.isPartial() {
		height -= mapHeight + 20
		g.window.rows = min(g.rows, int(height/24))
	}
	g.cellWidth = min(largestCell, math.Floor(g.width/float64(g.window.columns)))
	g.cellHeight = min(g.cellWidth, math.Floor(height/float64(g.window.rows)))
	g.centreWindow(view.Focus)
	return g
}

func (d Diagram) line(view View, smallest float64) grid {
	width, height := float64(wideWidth), 194.0
	if view.Narrow {
		width, height = narrowWidth, 260
	}
	if view.Whole && d.last < mostWholeCells {
		height = max(height, smallest*float64(d.last/int(width/smallest)+2))
	}
	// One more cell holds the arrow. Take the largest cells that fit.
	cell := float64(largestCell)
	fits := func(height float64) bool { return int(width/cell)*int(height/cell) > d.last+1 }
	for !fits(height*(0.45+0.55*(largestCell-cell)/(largestCell-smallest))) && cell > smallest {
		cell = max(cell-1, smallest)
	}
	if single := math.Floor(width / float64(d.last+2)); single >= 34 {
		cell = min(single, largestCell)
	}
	g := rowMajor(Line, int(width/cell), d.last)
	g.width, g.cellWidth, g.cellHeight = width, cell, cell
	if g.window.columns, g.window.rows = g.columns, g.rows; !fits(height) {
		columns := int(width/max(cell, 30)) / 5 * 5
		g = rowMajor(Line, columns, d.last)
		g.width, g.cellWidth, g.cellHeight = width, width/float64(columns), 28
		g.window.columns, g.window.rows = columns, 4
	}
	g.centreWindow(view.Focus)
	return g
}

func rowMajor(layout Layout, columns, last int) grid {
	return grid{
		layout: layout, columns: columns, rows: last/columns + 1,
		at: func(column, row int) (int, bool) {
			degree := row*columns + column
			return degree, degree <= last
		},
		find: func(degree int) (int, int) { return degree % columns, degree / columns },
	}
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
