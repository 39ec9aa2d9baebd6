package atlas

import (
	"fmt"
	"strings"
)

// Setting says whether a semigroup is one of degrees, or of orders at a branch.
type Setting int

// The settings.
const (
	Degrees Setting = iota
	Orders
)

// Status says what is known of an over-ideal.
type Status int

// The statuses.
const (
	Open Status = iota
	Occurs
	Impossible
)

func (s Status) String() string {
	return map[Status]string{Open: "open", Occurs: "occurs", Impossible: "impossible"}[s]
}

// Ground says on what a proof of impossibility rests.
type Ground int

// The grounds. [Script] reruns a Computation.
const (
	Theorem Ground = iota + 1
	NormalForm
	Computation
)

func (g Ground) String() string {
	return map[Ground]string{Theorem: "theorem", NormalForm: "normal form", Computation: "computation"}[g]
}

// Entry is what is known of one over-ideal.
type Entry struct {
	NonExact []int
	Status   Status
	// Curve has the ideal, if that occurs. For orders it is a branch at t = 0, and
	// [Lookup] leaves it to [Witness].
	Curve []string
	// Extension is the minimal polynomial of the number a in Curve, if there is one.
	Extension string
	// Ground is set if the ideal is impossible.
	Ground Ground
	// Reason says in plain sentences why the ideal is impossible, why it occurs
	// where a theorem says so, or what has been tried if it is open.
	Reason string
}

// Counts shares out the over-ideals of a semigroup.
type Counts struct {
	Ideals     int `json:"ideals"`
	Occur      int `json:"occur"`
	Impossible int `json:"impossible"`
	Open       int `json:"open"`
}

// Count counts entries by their status.
func Count(entries []Entry) Counts {
	var n [3]int
	for _, e := range entries {
		n[e.Status]++
	}
	return Counts{len(entries), n[Occurs], n[Impossible], n[Open]}
}

// String returns a phrase such as "12 of 14 occur, 2 are impossible".
func (c Counts) String() string {
	verb := func(n int, one, several string) string {
		if n == 1 {
			return one
		}
		return several
	}
	parts := []string{fmt.Sprintf("%d of %d %s", c.Occur, c.Ideals, verb(c.Occur, "occurs", "occur"))}
	if c.Impossible > 0 {
		parts = append(parts, fmt.Sprintf("%d %s impossible", c.Impossible, verb(c.Impossible, "is", "are")))
	}
	if c.Open > 0 {
		parts = append(parts, fmt.Sprintf("%d %s open", c.Open, verb(c.Open, "is", "are")))
	}
	return strings.Join(parts, ", ")
}
