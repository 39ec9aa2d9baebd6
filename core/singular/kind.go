package singular

import (
	"cmp"
	"fmt"
	"strconv"
)

// Invariants describes one singular point over ℂ.
type Invariants struct {
	// Branches is r, the number of values of t at the point.
	Branches     int `json:"branches"`
	Multiplicity int `json:"multiplicity"`
	// Delta is δ. Those of all points add up to the genus of Γ.
	Delta int `json:"delta"`
	// Milnor is μ and Tjurina is τ. Both are 0 for a space curve.
	Milnor  int `json:"milnor,omitempty"`
	Tjurina int `json:"tjurina,omitempty"`
	// Type is such as A1, D4 or E6 for a simple point of a plane curve, and otherwise empty.
	Type string `json:"type,omitempty"`
	// Defect counts the differentials that are not exact even near the point.
	// For a plane curve it is μ − τ.
	Defect int `json:"defect"`
}

// Kind stands for all the points with the same invariants.
type Kind struct {
	Invariants
	Count int `json:"count"`
}

// Loops returns r − 1, the number of loops that the point closes in the complex curve.
func (v Invariants) Loops() int { return v.Branches - 1 }

// NonExact returns the point's share of the number of non-exact degrees.
func (v Invariants) NonExact() int { return v.Loops() + v.Defect }

// Name returns the common name, such as "node" or "ordinary triple point", or
// else a description, such as "triple point with 2 branches".
func (v Invariants) Name() string {
	m, r := v.Multiplicity, v.Branches
	ordinary := r - 1 // the δ of smooth branches with independent tangents
	if v.Milnor > 0 {
		ordinary = r * (r - 1) / 2
	}
	switch {
	case m == 2 && r == 2:
		return []string{"node", "tacnode", "oscnode", "higher tacnode"}[min(v.Delta, 4)-1]
	case m == 2:
		return []string{"cusp", "ramphoid cusp", "higher cusp"}[min(v.Delta, 3)-1]
	case r == 1:
		return "cusp of multiplicity " + strconv.Itoa(m)
	case r == m && v.Delta == ordinary:
		return "ordinary " + fold(m) + " point"
	}
	return fmt.Sprintf("%s point with %d branches", fold(m), r)
}

func fold(m int) string {
	if words := []string{"triple", "quadruple", "quintuple"}; m >= 3 && m-3 < len(words) {
		return words[m-3]
	}
	return strconv.Itoa(m) + "-fold"
}

// worstFirst orders kinds by falling δ, and then by their other invariants.
func worstFirst(a, b Invariants) int {
	return cmp.Or(b.Delta-a.Delta, b.Multiplicity-a.Multiplicity, a.Branches-b.Branches, a.Defect-b.Defect, cmp.Compare(a.Type, b.Type))
}
