package semigroup

// Pair is an element (α, β) of R(a, b): both lie in S, and a + α = b + β.
type Pair struct{ Alpha, Beta int }

// R returns R(a, b): the pair (c − a, c − b) for each minimal generator c of
// (a + S) ∩ (b + S), in ascending order.
func (s Semigroup) R(a, b int) []Pair {
	var pairs []Pair
	for _, c := range s.Ideal(a).Intersection(s.Ideal(b)).Generators() {
		pairs = append(pairs, Pair{c - a, c - b})
	}
	return pairs
}

// Syzygy stands for t^α·e_I − t^β·e_J, with I < J counted from 0.
type Syzygy struct {
	I, J int
	Pair
}

// Kernel returns generators of the kernel of the map K[S]ʳ → K[t] that sends
// eᵢ to t^degrees[i].
func (s Semigroup) Kernel(degrees ...int) []Syzygy {
	var kernel []Syzygy
	for i, a := range degrees {
		for j := i + 1; j < len(degrees); j++ {
			for _, pair := range s.R(a, degrees[j]) {
				kernel = append(kernel, Syzygy{i, j, pair})
			}
		}
	}
	return kernel
}
