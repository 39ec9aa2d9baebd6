package minors

// forbidden is the cost of an entry that is zero. No sum of other costs comes near half of it.
const forbidden = 1 << 40

// assignment finds the least sum of costs, with one from each row and each column of a square
// that grows. It is the Hungarian method with shortest augmenting paths (Burkard, Dell'Amico and
// Martello, Assignment Problems, chapter 4).
//
// Each row and each column of the square has a potential. No cost is below the sum of its two
// potentials, and the excess is its reduced cost. The matched entries have the reduced cost 0,
// which proves that their sum is the least.
type assignment struct {
	costs [][]int
	// matching has the least sum, total. The row on offer comes last, and has no column yet.
	matching []match
	total    int
}

// unmatched is the column of the row on offer.
const unmatched = -1

// match is a row and its column.
type match struct {
	row, column                   int
	rowPotential, columnPotential int
	// To free this row, the row on offer takes its column, or that of another row, which takes this
	// one, and so on. distance is the least sum of reduced costs on such a path, and previous is
	// the match whose row then takes this column.
	distance, previous int
}

// offer prepares to add a row, in place of any that was not accepted. It finds the distances by Dijkstra's algorithm.
func (a *assignment) offer(row int) {
	size := len(a.matching)
	if size > 0 && a.matching[size-1].column == unmatched {
		size--
	}
	a.matching = append(a.matching[:size], match{row: row, column: unmatched})

	unsettled := make([]int, size)
	for k := range unsettled {
		unsettled[k] = k
	}
	settled := size // the latest match whose distance is final
	for len(unsettled) > 0 {
		from := a.matching[settled]
		costs := a.costs[from.row]
		nearest := 0
		for i, k := range unsettled {
			to := &a.matching[k]
			distance := from.distance + costs[to.column] - from.rowPotential - to.columnPotential
			if settled == size || distance < to.distance {
				to.distance, to.previous = distance, settled
			}
			if to.distance < a.matching[unsettled[nearest]].distance {
				nearest = i
			}
		}
		settled = unsettled[nearest]
		unsettled[nearest] = unsettled[len(unsettled)-1]
		unsettled = unsettled[:len(unsettled)-1]
	}
}

// cheapest returns the match whose row should take a new column, and by how much the sum then grows.
func (a *assignment) cheapest(column int) (best, growth int) {
	for k, m := range a.matching {
		cost := m.distance + a.costs[m.row][column] - m.rowPotential
		if k == 0 || cost < growth {
			best, growth = k, cost
		}
	}
	return best, growth
}

// with returns the least sum for the square with the row on offer and one more column.
func (a *assignment) with(column int) int {
	_, growth := a.cheapest(column)
	return a.total + growth
}

// accept adds the row on offer and a column to the square.
func (a *assignment) accept(column int) {
	k, growth := a.cheapest(column)
	a.total += growth
	// These potentials keep all reduced costs at least 0, and make those on the shortest paths 0.
	for i := range a.matching {
		m := &a.matching[i]
		m.rowPotential -= m.distance
		m.columnPotential += m.distance
	}
	// Each row on the path takes a new column, and hands its own to the one before.
	potential := growth
	for column != unmatched {
		m := &a.matching[k]
		m.column, column = column, m.column
		m.columnPotential, potential = potential, m.columnPotential
		k = m.previous
	}
}
