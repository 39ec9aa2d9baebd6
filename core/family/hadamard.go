package family

// hadamard bounds the minors of a path by the product of the lengths of their rows, after the
// columns are scaled. Any scales give a true bound, and those that balance the matrix give the best.
type hadamard struct {
	// squares bounds those of the entries, and weights holds the squares of the scales.
	squares [][]magnitude
	weights []magnitude
	// lengths[i] is the square of that of row i in the columns of the pivots so far.
	lengths []magnitude
	// rows are the independent ones so far, and unscaling bounds one over the product of their columns' weights.
	rows      []int
	unscaling magnitude
}

// balancings is how many rounds of Sinkhorn's iteration choose the scales. More gain under one per cent.
const balancings = 10

func newHadamard(steps path, squares [][]magnitude) *hadamard {
	h := &hadamard{squares: squares, weights: make([]magnitude, len(squares[0])), lengths: make([]magnitude, len(steps)), unscaling: unit}
	pivots := steps.pivots()
	for d := range h.weights {
		h.weights[d] = unit
	}
	for range balancings {
		loads := make([]magnitude, len(h.weights))
		for i, s := range steps {
			if s.pivot == dependent {
				continue
			}
			var length magnitude
			for _, d := range pivots {
				length = length.plus(squares[i][d].times(h.weights[d]))
			}
			share := length.inverse()
			for d, square := range squares[i][:s.degree+1] {
				loads[d] = loads[d].plus(square.times(share))
			}
		}
		for d, load := range loads {
			if !load.isZero() {
				h.weights[d] = load.inverse()
			}
		}
	}
	return h
}

// bits bounds the minor with one more row and column by 2^bits.
func (h *hadamard) bits(row, column int) int {
	weight := h.weights[column]
	square := h.unscaling.times(weight.inverse())
	for _, i := range append(h.rows, row) {
		square = square.times(h.lengths[i].plus(h.squares[i][column].times(weight)))
	}
	return max((square.bits()+1)/2, 0)
}

// accept adds an independent row and its pivot's column.
func (h *hadamard) accept(row, column int) {
	h.rows, h.unscaling = append(h.rows, row), h.unscaling.times(h.weights[column].inverse())
	for i, length := range h.lengths {
		h.lengths[i] = length.plus(h.squares[i][column].times(h.weights[column]))
	}
}
