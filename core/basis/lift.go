package basis

import (
	"cmp"
	"context"
	"errors"
	"math/bits"
	"runtime"
	"slices"

	"example.com/lacuna/core/internal/lifting"
)

// Past these sizes the images would crowd the memory, and the plain algorithm, which
// needs less but is far slower on a large table, takes over.
const maxPrimes = 4096

func maxResidues() int {
	if runtime.GOARCH == "wasm" || bits.UintSize < 64 {
		return 1 << 26
	}
	return 1 << 28
}

// liftOrSolve runs a modular method for the problem, within those limits.
func liftOrSolve[Shape any](ctx context.Context, e engine, q problem, method lifting.Checked[Shape, echelon]) (echelon, error) {
	method.MaxPrimes, method.MaxResidues = e.maxPrimes, maxResidues()
	proved, err := lifting.UntilAccepted(ctx, method)
	if errors.Is(err, lifting.ErrLimit) {
		return solvePlainly(ctx, q)
	}
	return proved, err
}

// compareLuck orders the degree patterns of full tables, the true one first. An
// unlucky prime has more gaps, which raises the sum of the degrees, or as many
// gaps but higher ones, which raises the sum of their squares. Two other patterns with the
// same sums are both unlucky, and the latest is taken.
func compareLuck(latest, kept []int) int {
	var sums, squares int
	for class := range latest {
		sums += latest[class] - kept[class]
		squares += latest[class]*latest[class] - kept[class]*kept[class]
	}
	return cmp.Or(sums, squares, lifting.PreferLatest(latest, kept))
}

// gapsOf returns the degrees that a full table with this pattern misses, in ascending order.
func gapsOf(degrees []int) (gaps []int) {
	for d := range slices.Max(degrees) {
		if d < degrees[d%len(degrees)] {
			gaps = append(gaps, d)
		}
	}
	return gaps
}
