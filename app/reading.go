package app

import "strings"

// reading is a typed text, and HTML for the polynomial that it was read as.
type reading struct{ text, html string }

func (s *State) keepReadings(answer Answer) {
	s.readings = map[string]reading{}
	keep := func(list string, rows []int, typeset []string) {
		if len(rows) == 1 { // a single text may hold a whole list
			typeset = []string{strings.Join(typeset, ", ")}
		}
		for i, row := range rows[:min(len(rows), len(typeset))] {
			s.readings[list+"-"+itoa(row)] = reading{(*s.rows(list))[row], typeset[i]}
		}
	}
	keep("curve", s.CurveRows(), answer.Curve)
	keep("module", s.ModuleRows(), answer.Module)
}

// Reading returns HTML for how a row of "curve" or "module" was read. While an
// answer is awaited it is the last one, so that nothing flickers.
func (s *State) Reading(list string, row int) string {
	if last := s.readings[list+"-"+itoa(row)]; last.text == (*s.rows(list))[row] || s.Phase() == Working {
		return last.html
	}
	return ""
}

// RefusedRow returns the list and the row that the refusal is about, or −1 for the row.
func (s *State) RefusedRow() (list string, row int) {
	refusal := s.Refusal()
	if refusal == nil {
		return "", -1
	}
	rows := map[string][]int{"curve": s.CurveRows(), "module": s.ModuleRows()}[refusal.Field]
	if refusal.Item >= len(rows) {
		return refusal.Field, -1
	}
	return refusal.Field, rows[refusal.Item]
}
