package atlas

import (
	"context"
	"fmt"
	"slices"

	"example.com/lacuna/core/internal/hunt"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Quest describes a search. The same quest finds the same curves.
type Quest struct {
	Setting   Setting
	Semigroup semigroup.Semigroup
	// Tries is the number of curves to try. Zero means about a second's worth.
	Tries int
	// Model, if set, is a curve with that semigroup, which is varied too if it is over ℚ.
	// For orders it is a branch at t = 0.
	Model []poly.Poly
	// Target, if set, ends the search once it is found.
	Target *semigroup.Ideal
}

// Search calls found, as it goes, with a curve over ℚ for each open over-ideal that it
// realizes. Each is checked exactly. Finding nothing proves nothing.
func Search(ctx context.Context, quest Quest, found func(Entry)) error {
	entries, listed := Entries(quest.Setting, quest.Semigroup)
	open := Count(entries).Open
	if listed && open == 0 || quest.Target != nil && Lookup(quest.Setting, *quest.Target).Status != Open {
		return nil
	}
	plan, search := hunt.Plan{Semigroup: quest.Semigroup, Tries: quest.Tries}, hunt.Degrees
	if !slices.ContainsFunc(quest.Model, func(f poly.Poly) bool { return f.Field() != poly.Q }) {
		plan.Model = quest.Model
	}
	if quest.Setting == Orders {
		search = hunt.Orders
	}
	if plan.Tries == 0 {
		plan.Tries = quest.defaultTries()
	}
	return search(ctx, plan, func(find hunt.Find) bool {
		entry := Lookup(quest.Setting, find.Ideal)
		if entry.Status != Open {
			return true
		}
		found(Entry{NonExact: entry.NonExact, Status: Occurs, Curve: poly.Strings(find.Curve)})
		open--
		return open != 0 && (quest.Target == nil || !quest.Target.Equal(find.Ideal))
	})
}

// defaultTries falls with the cost of one try.
func (q Quest) defaultTries() int {
	genus, generators := min(q.Semigroup.Genus(), 1000), len(q.Semigroup.Generators())
	tries := 4_000_000 / (100 + genus*genus) / (generators - 1)
	if q.Setting == Orders {
		tries /= 8
	} else if generators > 2 {
		tries /= 4 * (generators - 1)
	}
	return max(tries, 8)
}

// ErrTooMany says that a lattice has more than [MaxIdeals] ideals.
var ErrTooMany = fmt.Errorf("there are more than %d over-ideals", MaxIdeals)

// Survey returns [Entries] with a curve for each that occurs. It searches unless the atlas
// [Covers] the semigroup and no tries are asked for. A large lattice gives [ErrTooMany].
func Survey(ctx context.Context, quest Quest) ([]Entry, error) {
	entries, ok := Entries(quest.Setting, quest.Semigroup)
	if !ok {
		return nil, ErrTooMany
	}
	for i, e := range entries {
		if e.Status == Occurs && e.Curve == nil {
			var err error
			if entries[i], err = Witness(ctx, quest.Setting, Ideal(quest.Semigroup, e.NonExact)); err != nil {
				return nil, err
			}
		}
	}
	if Covers(quest.Setting, quest.Semigroup) && quest.Tries == 0 {
		return entries, nil
	}
	err := Search(ctx, quest, func(found Entry) {
		i, _ := slices.BinarySearchFunc(entries, found.NonExact, func(e Entry, ne []int) int { return slices.Compare(e.NonExact, ne) })
		entries[i] = found
	})
	return entries, err
}
