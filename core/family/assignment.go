package family

// absent is the cost of an entry that is zero.
const absent = 1 << 40

// assignment finds the least sum of costs with one from each row and column of a square that
// grows, by the Hungarian method. With the entries' orders as costs, that bounds a determinant's order.
type assignment struct {
	costs [][]int
	// pairs attain the least sum, total. The row on offer is the last, and has no column yet.
	pairs []pair
	total int
}

// pair is a row and its column. In the square, no cost is below the sum of its row's and
// its column's prices, and those of the pairs are equal to it.
type pair struct {
	row, column           int
	rowPrice, columnPrice int
	// distance is the least excess over the prices if the row on offer takes this column, or
	// another whose row takes this one, and so on. The last of those rows is that of the pair from.
	distance, from int
}

// offer prepares to add a row, in place of any that was not accepted. It is Dijkstra's algorithm.
func (a *assignment) offer(row int) {
	if last := len(a.pairs) - 1; last >= 0 && a.pairs[last].column < 0 {
		a.pairs = a.pairs[:last]
	}
	open := make([]int, len(a.pairs))
	for k := range open {
		open[k], a.pairs[k].from = k, -1
	}
	a.pairs = append(a.pairs, pair{row: row, column: -1})
	for from := len(open); len(open) > 0; {
		costs, start, nearest := a.costs[a.pairs[from].row], a.pairs[from].distance-a.pairs[from].rowPrice, 0
		for i, k := range open {
			to := &a.pairs[k]
			if distance := start + costs[to.column] - to.columnPrice; to.from < 0 || distance < to.distance {
				to.distance, to.from = distance, from
			}
			if to.distance < a.pairs[open[nearest]].distance {
				nearest = i
			}
		}
		from, open[nearest] = open[nearest], open[len(open)-1]
		open = open[:len(open)-1]
	}
}

// cheapest returns the pair whose row should take a new column, and by how much the sum grows.
func (a *assignment) cheapest(column int) (best, growth int) {
	for k, p := range a.pairs {
		if cost := p.distance - p.rowPrice + a.costs[p.row][column]; k == 0 || cost < growth {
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
	k, price := a.cheapest(column)
	a.total += price
	for i := range a.pairs {
		p := &a.pairs[i]
		p.rowPrice, p.columnPrice = p.rowPrice-p.distance, p.columnPrice+p.distance
	}
	for ; column >= 0; k = a.pairs[k].from {
		p := &a.pairs[k]
		p.column, p.columnPrice, column, price = column, price, p.column, p.columnPrice
	}
}
