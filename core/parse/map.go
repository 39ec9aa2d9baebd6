package parse

import (
	"context"
	"fmt"
	"maps"
	"math/big"

	"example.com/lacuna/core/poly"
)

// maxMapDegree limits the degree in each parameter of a map.
const maxMapDegree = 12

func tooHighForMap(parameter string) *Error {
	return refuse(Limit, -1, fmt.Sprintf("The degree in %s would be above %d, which is the limit for a map.", parameter, maxMapDegree))
}

// InParameters expands the polynomials with two parameters left free. They come
// back in the variables (first, second, t). The field must be ℚ.
func (r Reading) InParameters(ctx context.Context, first, second string) ([]poly.Multi, error) {
	inSecond, err := r.InPowersOf(ctx, second)
	if err != nil {
		return nil, err
	}
	if len(inSecond[0]) > maxMapDegree+1 {
		return nil, tooHighForMap(second)
	}
	// samples[i][j] holds the coefficient of the j-th power of the first, at the values 0, 1, … of the second.
	samples := make([][][]poly.Poly, len(inSecond))
	values := map[string]*big.Rat{}
	maps.Copy(values, r.options.Parameters)
	r.options.Parameters = values
	for point := range len(inSecond[0]) {
		values[second] = big.NewRat(int64(point), 1)
		inFirst, err := r.InPowersOf(ctx, first)
		if err != nil {
			return nil, err
		}
		if len(inFirst[0]) > maxMapDegree+1 {
			return nil, tooHighForMap(first)
		}
		for i, byPower := range inFirst {
			if point == 0 {
				samples[i] = make([][]poly.Poly, len(byPower))
			}
			for j, f := range byPower {
				samples[i][j] = append(samples[i][j], f)
			}
		}
	}
	curve := make([]poly.Multi, len(samples))
	for i, byPower := range samples {
		for j, coefficients := range byPower {
			interpolate(coefficients)
			for k, f := range coefficients {
				for _, term := range f.Terms() {
					curve[i] = append(curve[i], term.With(j, k, term.Exponents[0]))
				}
			}
		}
	}
	return curve, nil
}
