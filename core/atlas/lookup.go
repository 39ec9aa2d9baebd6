package atlas

import (
	_ "embed"
	"fmt"
	"slices"
	"sync"

	"example.com/lacuna/core/atlas/internal/record"
	"example.com/lacuna/core/atlas/internal/stratum"
	"example.com/lacuna/core/semigroup"
)

//go:embed atlas.txt
var text string

var data = sync.OnceValue(func() record.File {
	file, err := record.Parse(text)
	if err != nil {
		panic(err) // the file is embedded, and the tests read it
	}
	return file
})

// MaxIdeals is the size of the largest lattice that [Entries] lists.
const MaxIdeals = 5000

// Ideal returns the least over-ideal of the exact degrees that holds the given ones.
func Ideal(gamma semigroup.Semigroup, nonExact []int) semigroup.Ideal {
	return gamma.Ideal(append(gamma.Exact().Generators(), nonExact...)...)
}

// Lookup returns what is known of an ideal between the exact degrees and ℕ.
func Lookup(setting Setting, ideal semigroup.Ideal) Entry {
	entry := byRule(setting, ideal)
	if entry.Status == Impossible || setting == Orders {
		return entry
	}
	node, ok := data().Sheet(ideal.Semigroup().Generators()).Node(entry.NonExact)
	switch {
	case !ok:
	case node.Verdict == record.Occurs:
		// A recorded curve is shorter than that of a rule.
		entry = Entry{NonExact: entry.NonExact, Status: Occurs, Curve: slices.Clone(node.Curve), Extension: node.Extension}
	case node.Verdict == record.Impossible:
		entry.Status, entry.Ground = Impossible, Computation
		entry.Reason = "Take the coefficients of a curve as unknowns. Gröbner bases over ℚ show that every complex solution " +
			"of the equations for these degrees, if there is one at all, has fewer non-exact degrees. A Singular script repeats the proof."
	default:
		entry.Reason = fmt.Sprintf("Our search found no curve, and Singular found neither a curve nor a proof in runs of %g s each.", node.Seconds)
	}
	return entry
}

// Covers reports whether the atlas has the semigroup, or a rule decides all its
// over-ideals. Then [Search] has nothing to add.
func Covers(setting Setting, gamma semigroup.Semigroup) bool {
	if setting == Orders {
		return len(gamma.Generators()) <= 2
	}
	return gamma.Multiplicity() <= 2 || data().Sheet(gamma.Generators()) != nil
}

// Entries looks up every over-ideal, in the lexicographic order of the non-exact
// degrees. It reports false if there are more than [MaxIdeals].
func Entries(setting Setting, gamma semigroup.Semigroup) ([]Entry, bool) {
	if gamma.Genus() >= MaxIdeals {
		return nil, false
	}
	ideals, whole := gamma.Exact().OverIdeals().Around(gamma.Exact(), MaxIdeals)
	if !whole {
		return nil, false
	}
	entries := make([]Entry, len(ideals))
	for i, ideal := range ideals {
		entries[i] = Lookup(setting, ideal)
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return slices.Compare(a.NonExact, b.NonExact) })
	return entries, true
}

// Script returns a Singular script that decides over ℚ whether an over-ideal of
// degrees occurs, if it ends. It is empty for the exact degrees, which always do.
func Script(ideal semigroup.Ideal) string {
	if ideal.Equal(ideal.Semigroup().Exact()) {
		return ""
	}
	return stratum.New(ideal).Proof()
}
