package parse

import (
	"fmt"
	"slices"
	"strings"
)

// requireOneList refuses text that holds two lists, or a list and more, which
// would otherwise be merged into one curve.
func (s *splitter) requireOneList() *Error {
	if first := slices.IndexFunc(s.items, func(it item) bool { return it.list != nil }); first >= 0 {
		for _, it := range s.items {
			switch {
			case it.list == nil:
				return refuse(Ambiguous, it.tokens[0].at, fmt.Sprintf("%s stands outside the list. Move it into the list, or leave it out.", quoted(it.text)))
			case it.list != s.items[first].list:
				return secondList(it.list.at)
			}
		}
	}
	// Without brackets, lists show as runs: a, b; c, d or A = a, b, B = c, d or I[1], I[2], J[1].
	runs := 0
	for i, it := range s.items[:max(len(s.items)-1, 0)] {
		next := s.items[i+1]
		opens := i == 0 || s.items[i-1].statement != it.statement
		heads := it.name.key != "" && next.name.key == "" && runs > 0 && s.items[i-1].name.key == ""
		if next.statement == it.statement && (opens || heads) {
			if runs++; runs > 1 {
				return secondList(it.tokens[0].at)
			}
		}
		if array := it.name.array(); i > 0 && array != "" && s.items[i-1].name.array() == array && next.name.array() != array && next.name.array() != "" {
			return secondList(next.tokens[0].at)
		}
	}
	return nil
}

func secondList(at int) *Error {
	return refuse(Ambiguous, at, "A second list starts here. Give one list at a time.")
}

// array returns the I of I[1].
func (n name) array() string {
	if array, _, indexed := strings.Cut(n.key, "["); indexed {
		return array
	}
	return ""
}

func (s *splitter) requireDistinctNames() *Error {
	for i, it := range s.items {
		if it.name.key != "" && slices.ContainsFunc(s.items[:i], func(earlier item) bool { return earlier.name.key == it.name.key }) {
			return givenTwice(it.name, it.tokens[0].at)
		}
	}
	return nil
}

func givenTwice(n name, at int) *Error {
	return refuse(Ambiguous, at, fmt.Sprintf("%s is given twice. Keep one of the two.", quoted(n.key)))
}
