package main

import (
	"strings"
	"testing"
)

func TestTheAtlasCommand(t *testing.T) {
	for _, c := range []struct {
		line   string
		status int
		want   string
	}{
		{"", 0, "12 of 14 occur, 2 are impossible"},
		{"--csv", 0, "\n4 7,9,30,25,5,0\n"},
		{"--json", 0, `{"generators":[3,4],"genus":3,"ideals":5,"occur":5,"impossible":0,"open":0}`},
		{"4,7", 0, "Γ = ⟨4, 7⟩: 25 of 30 occur, 5 are impossible."},
		{"⟨4, 5⟩ --latex", 0, `$\langle 4, 5 \rangle$ & 6 & 14 & 12 & 2 & 0 \\`},
		{"3 7 --json", 0, `"impossible":[{"nonExact":[10],"ground":"normal form"`},
		{"4,5 --csv", 0, "\n5 10,impossible,,,computation,"},
		{"4,7 --orders", 0, "3 of 30 occur"},
		{"3,13 --tries 30", 0, "are open"},
		{"4,5 --script 10,5", 0, "intvec nonExact = 5, 10;"},
		{"4,5 --script 5", 1, "the least that holds them has {5, 10}"},
		{"4,6", 1, "common factor"},
		{"4,x", 1, "not a whole number"},
		{"10,11", 1, "more than 5000"},
		{"5,9 --tries 100000000 --timeout 20ms", 124, "--timeout ran out"},
		{"4,5 --tries -1", 2, "negative"},
		{"--orders", 2, "need a semigroup"},
	} {
		status, out := execute(t.Context(), "", strings.Fields("atlas "+c.line)...)
		if status != c.status || !strings.Contains(out, c.want) {
			t.Errorf("atlas %s: status %d, want %d and %q in\n%s", c.line, status, c.status, c.want, out)
		}
	}
}
