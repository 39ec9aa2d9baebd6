package glue

import (
	"cmp"
	"slices"

	"example.com/lacuna/core/poly"
)

// coordinates writes conditions as vectors, with one place for each jet, and the highest order last.
type coordinates struct {
	field poly.Field
	jets  []Term
}

func coordinatesFor(k poly.Field, conditions []Condition) coordinates {
	var jets []Term
	for _, highest := range highestTerms(conditions) {
		for order := range highest.Order + 1 {
			jets = append(jets, Term{At: highest.At, Order: order})
		}
	}
	slices.SortStableFunc(jets, func(a, b Term) int { return cmp.Compare(a.Order, b.Order) })
	return coordinates{k, jets}
}

func (c coordinates) vector(condition Condition) poly.Poly {
	entries := make([]poly.Number, len(c.jets))
	for _, term := range condition {
		i := slices.IndexFunc(c.jets, term.isLike)
		entries[i] = entries[i].Add(term.Coefficient)
	}
	return c.field.FromCoeffs(entries...)
}

// reduced returns the reduced echelon form of some conditions.
func (c coordinates) reduced(conditions []Condition) (reduced []Condition) {
	var rows echelon
	for _, condition := range conditions {
		rows.add(c.field, c.vector(condition))
	}
	var lower []poly.Poly
	for place := range c.jets {
		pivot, ok := rows.pivots[place]
		if !ok {
			continue
		}
		row := pivot.value
		for _, other := range lower {
			row = row.SubTimes(row.Coeff(other.Degree()), other)
		}
		lower, reduced = append(lower, row), append(reduced, weighted(c.jets, row))
	}
	return reduced
}

// Reduced returns independent conditions with the same solutions, in the form that [AtPoint] gives.
func Reduced(k poly.Field, conditions []Condition) []Condition {
	return coordinatesFor(k, conditions).reduced(conditions)
}

// Without returns all that follows from the conditions and says nothing of one value of t. If they
// define an algebra, so does the result: it is the sum of that algebra and an ideal of K[t].
func Without(k poly.Field, conditions []Condition, value poly.Number) []Condition {
	c := coordinatesFor(k, conditions)
	isThere := func(term Term) bool { return term.At.Equal(value) }
	isElsewhere := func(term Term) bool { return !isThere(term) }
	// With the jets at that value last, a row that starts elsewhere has none of them.
	c.jets = slices.Concat(slices.DeleteFunc(slices.Clone(c.jets), isThere), slices.DeleteFunc(slices.Clone(c.jets), isElsewhere))
	return slices.DeleteFunc(c.reduced(conditions), func(row Condition) bool { return isThere(row[0]) })
}

// Limit returns what the conditions tend to as each value α moves straight to target(α), in
// characteristic 0. It has as many independent conditions, and defines an algebra if they do.
// So f(α) = f(β) becomes f′(β) = 0 as α reaches β.
//
// At β + ε(α − β), a condition is a power series in ε, by Taylor's formula. If a combination of the series
// vanishes at ε = 0, it is divided by ε and takes the place of one of them. That ends after at most
// as many steps as the confluent Vandermonde determinant of the values has factors ε.
func Limit(k poly.Field, conditions []Condition, target func(poly.Number) poly.Number) []Condition {
	conditions = Reduced(k, conditions)
	steps, highest := 0, highestTerms(conditions)
	for i, a := range highest {
		for _, b := range highest[:i] {
			if target(a.At).Equal(target(b.At)) {
				steps += (a.Order + 1) * (b.Order + 1)
			}
		}
	}
	series := make([][]Condition, len(conditions))
	for i, condition := range conditions {
		series[i] = taylor(k, condition, target, steps+1)
	}
	for {
		limits := make([]Condition, len(series))
		for i := range series {
			limits[i] = series[i][0]
		}
		relation, isDependent := firstRelation(k, limits)
		if !isDependent {
			return Reduced(k, limits)
		}
		// Each step costs one term of precision.
		quotient := make([]Condition, steps)
		for power := range quotient {
			for i := range relation.Degree() + 1 {
				quotient[power] = quotient[power].Plus(relation.Coeff(i), series[i][power+1])
			}
		}
		series[relation.Degree()] = quotient
		steps--
	}
}

// taylor returns the first coefficients of a condition as a series in ε.
func taylor(k poly.Field, condition Condition, target func(poly.Number) poly.Number, length int) []Condition {
	series := make([]Condition, length)
	for _, term := range condition {
		end, factor := target(term.At), k.Int(1)
		for power := range series {
			series[power] = series[power].Plus(factor, Condition{{term.Coefficient, end, term.Order + power}})
			factor = factor.Mul(term.At.Sub(end)).Quo(k.Int(int64(power + 1)))
		}
	}
	return series
}

func firstRelation(k poly.Field, conditions []Condition) (relation poly.Poly, isDependent bool) {
	var rows echelon
	c := coordinatesFor(k, conditions)
	for _, condition := range conditions {
		if relation, isDependent = rows.add(k, c.vector(condition)); isDependent {
			break
		}
	}
	return relation, isDependent
}
