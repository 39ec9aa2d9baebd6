package core

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/parse"
)

// openSomeMember reads a family or a map in which some free parameters have no value. For the single
// curve, the first takes the least positive integer at which the curve is not constant, the module is not
// zero, and nothing divides by zero. Any other starts at 1 too, and then doubles modulo a prime.
//
// A polynomial of degree d in one parameter has at most d roots. So if that many values
// fail for the curve and for the module, all do, and the first refusal stands.
func openSomeMember(ctx context.Context, request Request, free []string) (*Analysis, error) {
	var first error
	for value, other := 1, 1; value <= 2*parse.MaxParameterDegree+1; value, other = value+1, 2*other%1019 {
		standIns := Parameters{free[0]: strconv.Itoa(value)}
		for _, name := range free[1:] {
			standIns[name] = strconv.Itoa(other)
		}
		analysis, err := open(ctx, request, standIns)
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

// withoutValues lists the free parameters that have no value under any of their spellings.
func (r Request) withoutValues() (free []string) {
	named := slices.Collect(maps.Keys(r.Parameters))
	for _, name := range append([]string{r.Family}, r.Map...) {
		letter, _ := parse.Letter(name)
		isSame := func(other string) bool {
			spelled, ok := parse.Letter(other)
			return ok && spelled == letter
		}
		if name != "" && !slices.ContainsFunc(named, isSame) {
			free, named = append(free, name), append(named, name)
		}
	}
	return free
}

// standInValues writes them as in "a = 1, b = 1".
func (a *Analysis) standInValues() string {
	var values []string
	for _, name := range slices.Sorted(maps.Keys(a.standIns)) {
		values = append(values, name+" = "+a.standIns[name])
	}
	return strings.Join(values, ", ")
}

func (a *Analysis) standInNotice() string {
	names := slices.Sorted(maps.Keys(a.standIns))
	subject := "parameters %s have no values"
	if len(names) == 1 {
		subject = "parameter %s has no value"
	}
	return fmt.Sprintf("The "+subject+", so the single curve shown has %s.", strings.Join(names, " and "), a.standInValues())
}
