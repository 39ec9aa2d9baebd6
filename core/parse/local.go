package parse

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

var (
	// localOrderings are Singular's and Sage's orderings in which t is less than 1.
	localOrderings = strings.Fields("ds Ds ls ws Ws rs negdegrevlex negdeglex neglex negwdegrevlex negwdeglex")
	// localMarks show that a declaration makes a ring of series, or a local ring.
	localMarks = []string{"SeriesRing", "series_ring", "[[", "LocalPolynomialRing", "localRing", "Global=>false"}
)

func declaresLocalRing(statement string) bool {
	_, value, _ := strings.Cut(statement, "=")
	words := strings.FieldsFunc(value, func(r rune) bool { return !isLetter(r) })
	value = strings.ReplaceAll(value, " ", "")
	return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(localOrderings, word) }) ||
		slices.ContainsFunc(localMarks, func(mark string) bool { return strings.Contains(value, mark) })
}

// branch returns the value of t at which the text is studied, or nil.
func (r *reader) branch() *big.Rat {
	at := r.options.At
	switch {
	case !r.local:
	case !r.options.Centre.IsZero():
		r.notice(fmt.Sprintf("The text means the local ring at t = 0, but the branch at t = %s was chosen, and is the one studied.", r.options.Centre.Typed()))
	case at == nil:
		r.notice("The text means the local ring, so the branch at t = 0 is studied, with orders in place of degrees.")
		return new(big.Rat)
	case at.Sign() != 0:
		r.notice(fmt.Sprintf("The text means the local ring at t = 0, but the branch at t = %s was chosen, and is the one studied.", at.RatString()))
	}
	return at
}
