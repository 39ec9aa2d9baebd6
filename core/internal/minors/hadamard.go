package minors

// hadamard applies inequality (3) after scaling the columns. For any weights wⱼ > 0,
//
//	|Δ(a)|² ≤ Πⱼ (1/wⱼ) · Πᵢ Σⱼ wⱼ·‖mᵢⱼ‖₁²,                               (4)
//
// where i and j run over the rows and the columns of Δ. Its square grows with the profile.
type hadamard struct {
	// squares[i][j] bounds ‖mᵢⱼ‖₁².
	squares [][]magnitude
	weights []magnitude
	// rows are the independent ones so far.
	rows []int
	// Over the pivot columns j so far, sums[i] bounds Σ wⱼ·‖mᵢⱼ‖₁², and unscaling bounds Π 1/wⱼ.
	sums      []magnitude
	unscaling magnitude
}

func newHadamard(profile Profile, squares [][]magnitude) *hadamard {
	return &hadamard{squares: squares, weights: balance(profile, squares), sums: make([]magnitude, len(profile)), unscaling: unit}
}

// balancings is how many rounds choose the weights. More gain under one per cent.
const balancings = 10

// balance returns weights that make (4) small for the last pivot minor. It is Sinkhorn's
// iteration, which scales the rows and the columns in turn to the sum 1. No proof depends on it.
func balance(profile Profile, squares [][]magnitude) []magnitude {
	pivots := profile.Pivots()
	weights := make([]magnitude, len(squares[0]))
	for j := range weights {
		weights[j] = unit
	}
	for range balancings {
		columnSums := make([]magnitude, len(weights))
		for i, row := range profile {
			if row.Pivot == Dependent {
				continue
			}
			var rowSum magnitude
			for _, j := range pivots {
				rowSum = rowSum.plus(squares[i][j].times(weights[j]))
			}
			rowWeight := rowSum.inverse()
			for j, square := range squares[i][:row.Degree+1] {
				columnSums[j] = columnSums[j].plus(square.times(rowWeight))
			}
		}
		for j, sum := range columnSums {
			if !sum.isZero() {
				weights[j] = sum.inverse()
			}
		}
	}
	return weights
}

// bits returns b with ‖Δ(row, column)‖₂ < 2ᵇ.
func (h *hadamard) bits(row, column int) int {
	weight := h.weights[column]
	square := h.unscaling.times(weight.inverse())
	for _, i := range append(h.rows, row) {
		square = square.times(h.sums[i].plus(h.squares[i][column].times(weight)))
	}
	return max((square.bits()+1)/2, 0)
}

// accept adds an independent row and its pivot's column.
func (h *hadamard) accept(row, column int) {
	weight := h.weights[column]
	h.rows = append(h.rows, row)
	h.unscaling = h.unscaling.times(weight.inverse())
	for i, sum := range h.sums {
		h.sums[i] = sum.plus(h.squares[i][column].times(weight))
	}
}
