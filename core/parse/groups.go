package parse

import (
	"fmt"
	"slices"
	"strings"
)

// groups sorts the items into lists, and returns the refusal that two of them would get.
func (s *splitter) groups() (groups []choice, conflict *Error) {
	var loose []item
	for _, it := range s.items {
		last := len(groups) - 1
		switch {
		case s.forEquation && isConstant(it.tokens) && len(s.items) > 1 && (it.name.key != "" || it.list != nil && it.list.name.key != ""):
			s.notice("A name for a number or a point was left out.")
		case s.forEquation || s.standsAsEquation(it):
			groups = append(groups, choice{items: []item{it}, list: it.inner()})
		case it.list == nil:
			loose = append(loose, it)
		case last >= 0 && groups[last].list == it.list:
			groups[last].items = append(groups[last].items, it)
		default:
			groups = append(groups, choice{items: []item{it}, list: it.list})
		}
	}
	if len(groups) > 1 {
		groups = s.distinct(groups)
	}
	switch {
	case s.forEquation && len(groups) > 1:
		conflict = refuse(Ambiguous, groups[1].items[0].at(), "This stands beside an equation. Give one equation, and write a point for a decimal.")
	case len(groups) > 0 && len(loose) > 0 && s.standsAsEquation(groups[0].items[0]):
		conflict = refuse(Ambiguous, groups[0].items[0].at(), "This equation stands beside polynomials. Give the curve in one way.")
	case len(groups) > 0 && len(loose) > 0:
		conflict = refuse(Ambiguous, loose[0].at(), fmt.Sprintf("%s stands outside the list. Move it into the list, or leave it out.", quoted(loose[0].text)))
	case len(groups) > 1:
		conflict = secondList(groups[1].list.at)
	}
	for i, run := range runsOf(loose) {
		versions, repeated := versionsOf(run)
		if conflict == nil && i > 0 {
			conflict = secondList(run[0].at())
		} else if conflict == nil && len(versions) > 1 {
			conflict = givenTwice(repeated.name, repeated.at())
		}
		for _, version := range versions {
			groups = append(groups, choice{items: version, list: &list{at: version[0].at()}})
		}
	}
	slices.SortStableFunc(groups, func(a, b choice) int { return a.list.at - b.list.at })
	return groups, conflict
}

// distinct drops a list that repeats an earlier one, as when a session plots a curve and then studies it.
func (s *splitter) distinct(groups []choice) (kept []choice) {
	seen := map[string]bool{}
	for _, g := range groups {
		texts := []string{fmt.Sprint(g.list.local || s.isLocalAt(g.list.at), max(g.list.role, roleGenerators))}
		for _, it := range g.items {
			texts = append(texts, strings.TrimSuffix(strings.ReplaceAll(strings.ReplaceAll(it.text, " ", ""), "==", "="), "=0"))
		}
		if key := strings.Join(texts, ","); !seen[key] {
			kept, seen[key] = append(kept, g), true
		}
	}
	return kept
}

// runsOf finds lists without brackets: a, b; c, d or A = a, b, B = c, d or I[1], I[2], J[1].
func runsOf(items []item) (runs [][]item) {
	start, joined := 0, false
	for i := 0; i+1 < len(items); i++ {
		it, next := items[i], items[i+1]
		opens := i == 0 || items[i-1].statement != it.statement
		heads := it.name.key != "" && next.name.key == "" && joined && items[i-1].name.key == ""
		if next.statement == it.statement && (opens || heads) {
			if joined && i > start {
				runs, start = append(runs, items[start:i]), i
			}
			joined = true
		}
		if array := it.name.array(); i > 0 && array != "" && items[i-1].name.array() == array && next.name.array() != array && next.name.array() != "" {
			runs, start = append(runs, items[start:i+1]), i+1
		}
	}
	if len(items) > 0 {
		runs = append(runs, items[start:])
	}
	return runs
}

// versionsOf returns the list as it stands before each round of new values for its names, and at the end.
func versionsOf(items []item) (versions [][]item, repeated item) {
	var current []item
	var renewed []string
	for _, it := range items {
		place := -1
		if it.name.key != "" {
			place = slices.IndexFunc(current, func(earlier item) bool { return earlier.name.key == it.name.key })
		}
		if place < 0 {
			current = append(current, it)
			continue
		}
		if versions == nil {
			repeated = it
		}
		if versions == nil || slices.Contains(renewed, it.name.key) {
			versions, renewed = append(versions, slices.Clone(current)), nil
		}
		current[place], renewed = it, append(renewed, it.name.key)
		if len(versions) > MaxPolynomials {
			break
		}
	}
	return append(versions, current), repeated
}

func secondList(at int) *Error {
	return refuse(Ambiguous, at, "A second list starts here. Give one list at a time.")
}

func givenTwice(n name, at int) *Error {
	return refuse(Ambiguous, at, fmt.Sprintf("%s is given twice. Keep one of the two.", quoted(n.key)))
}
