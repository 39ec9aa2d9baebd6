package core

import (
	"context"
	"errors"
	"strconv"

	"example.com/lacuna/core/parse"
)

// openSomeMember reads a family whose parameter has no value. The single curve takes
// the least positive integer at which the curve is not constant, the module is not zero,
// and nothing divides by zero.
//
// A polynomial of degree d in the parameter has at most d roots. So if that many values
// fail for the curve and for the module, all do, and the first refusal stands.
func openSomeMember(ctx context.Context, request Request) (*Analysis, error) {
	var first error
	for value := 1; value <= 2*parse.MaxParameterDegree+1; value++ {
		analysis, err := open(ctx, request, strconv.Itoa(value))
		refused, isRefusal := errors.AsType[*Error](err)
		if !isRefusal || refused.Code != CodeEmpty && refused.Code != CodeNotPolynomial {
			return analysis, err
		}
		if first == nil {
			first = err
		}
	}
	return nil, first
}
