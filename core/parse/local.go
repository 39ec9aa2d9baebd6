package parse

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// ringChange notes that a ring was declared at a position.
type ringChange struct {
	at    int
	local bool
}

// localOrderings are Singular's and Sage's orderings in which t is less than 1.
var localOrderings = strings.Fields("ds Ds ls ws Ws rs negdegrevlex negdeglex neglex negwdegrevlex negwdeglex")

// isLocal accepts a ring of series, and one with a local ordering.
func (d declaration) isLocal() bool {
	function, _, _ := d.value.call()
	value := strings.ReplaceAll(d.value.String(), " ", "")
	words := strings.FieldsFunc(value, func(r rune) bool { return !isLetter(r) })
	return function.has("series") || function.has("local") || strings.Contains(value, "[[") || strings.Contains(value, "Global=>false") ||
		slices.ContainsFunc(words, func(word string) bool { return slices.Contains(localOrderings, word) })
}

// isLocalAt reports whether the last ring declared before a position is local.
func (r *reader) isLocalAt(position int) (local bool) {
	for _, change := range r.ringChanges {
		if change.at < position {
			local = change.local
		}
	}
	return local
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
