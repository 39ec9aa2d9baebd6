package doc

import (
	"fmt"
	"math"
	"strings"
)

const (
	// lineWidth is that of the article class, in points. Columns are given as shares of the actual one.
	lineWidth = 345
	// columnGap is twice \tabcolsep.
	columnGap = 8
	// unbrokenInCell is the length up to which a formula, such as ⟨4, 6, 11⟩, keeps to one line of a cell.
	unbrokenInCell = 8
	// mostLines is how tall a tabular may grow, as it cannot break across pages.
	mostLines = 24
	// mostRowLines is how tall a row may grow before the table is better read as a list.
	mostRowLines = 8
)

// writeLaTeX sets a table within the line and the page, as a browser would: columns as
// wide as they like if there is room, else wrapped, and else one row below the other.
func (t Table) writeLaTeX(out *strings.Builder) {
	widths, wraps := t.widths()
	heights := make([]int, len(t.Rows))
	for r, row := range t.Rows {
		if heights[r] = height(row, widths); widths == nil || heights[r] > mostRowLines {
			writeLaTeX(out, t.stacked())
			return
		}
	}
	var columns strings.Builder
	for _, width := range widths {
		columns.WriteString(column(width, wraps))
	}
	gap := ""
	if wraps { // or the lines of a row could not be told from the next row
		gap = `\noalign{\smallskip}`
	}
	for r := 0; r == 0 || r < len(t.Rows); {
		out.WriteString(`\par\noindent\tabcolsep=4pt\relax\begin{tabular}[t]{@{}` + columns.String() + "@{}}\n" + latexRow(t.Head, widths, wraps) + "\\hline\n")
		for lines := 0; r < len(t.Rows) && lines+heights[r] <= mostLines; r++ {
			out.WriteString(latexRow(t.Rows[r], widths, wraps) + gap + "\n")
			lines += heights[r]
		}
		out.WriteString("\\end{tabular}\\par\\medskip\n")
		r = max(r, 1)
	}
}

func column(width float64, wraps bool) string {
	if !wraps {
		return "l"
	}
	return fmt.Sprintf(`p{%.3f\linewidth}`, math.Floor(1000*width/lineWidth)/1000)
}

func latexRow(row []Line, widths []float64, wraps bool) string {
	cells := make([]string, len(row))
	for i, cell := range row {
		cells[i] = cell.latex()
		if wraps {
			cells[i] = `\raggedright ` + cell.latexBreaking(unbrokenInCell)
		}
		if span := len(widths) - i; i == len(row)-1 && span > 1 {
			cells[i] = fmt.Sprintf(`\multicolumn{%d}{%s@{}}{%s}`, span, column(spanned(widths[i:]), wraps), cells[i])
		}
	}
	// After the end of a row, a square bracket would be read as its option.
	if len(cells) > 0 && strings.HasPrefix(cells[0], "[") {
		cells[0] = "{}" + cells[0]
	}
	return strings.Join(cells, " & ") + ` \tabularnewline`
}

// spanned returns the width of adjacent columns.
func spanned(widths []float64) float64 {
	total := columnGap * float64(len(widths)-1)
	for _, width := range widths {
		total += width
	}
	return total
}

// widths shares out the line. Each column gets what its widest word needs, and of the rest
// a share by what it still lacks. It returns nil if the words alone are too wide.
func (t Table) widths() (widths []float64, wraps bool) {
	least, most := make([]float64, len(t.Head)), make([]float64, len(t.Head))
	overruns := false
	rows := append([][]Line{t.Head}, t.Rows...)
	for _, row := range rows {
		for i, cell := range row {
			if size := cell.extent(); i < len(row)-1 || len(row) == len(t.Head) {
				least[i], most[i] = max(least[i], size.widestPiece), max(most[i], size.width)
			}
		}
	}
	for _, row := range rows {
		if last := len(row) - 1; last > 0 {
			overruns = overruns || spanned(most[:last])+columnGap+row[last].extent().width > lineWidth
		}
	}
	spare, lacking := lineWidth-spanned(least), spanned(most)-spanned(least)
	switch {
	case spare < 0:
		return nil, true
	case lacking <= spare:
		return most, overruns
	}
	// A square root favours the columns that lack little, which then need not wrap at all.
	shares := 0.0
	for i := range least {
		shares += math.Sqrt(most[i] - least[i])
	}
	for i := range least {
		least[i] += spare * math.Sqrt(most[i]-least[i]) / shares
	}
	return least, true
}

// height estimates the lines of a row.
func height(row []Line, widths []float64) int {
	lines := 1
	for i := range min(len(row), len(widths)) {
		width := widths[i]
		if i == len(row)-1 {
			width = spanned(widths[i:])
		}
		lines = max(lines, int(math.Ceil(row[i].extent().width/max(width, 1))))
	}
	return lines
}

// stacked lists each row as a paragraph, with the headings before its cells.
func (t Table) stacked() (rows Document) {
	for _, row := range t.Rows {
		var cells []Line
		for i, cell := range row {
			switch spans := i == len(row)-1 && len(row) < len(t.Head); {
			case len(cell.onPaper()) == 0:
			case spans:
				cells = append(cells, cell)
			default:
				cells = append(cells, Line{Strong{t.Head[i], Words(":")}, Words(" "), cell})
			}
		}
		rows = append(rows, Paragraph{Display, Join(cells, "; ")})
	}
	return rows
}
