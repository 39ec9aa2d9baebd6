package main

import (
	"strings"
	"testing"
)

func TestAMissingFigureHasItsReason(t *testing.T) {
	for line, want := range map[string]string{ // arguments between bars
		"gluing|t, t^2":                  "no singular point",
		"gluing|3, 4|--characteristic|5": "characteristic 0",
		"gluing|y^2 = x^3 - x":           "needs a parametrization",
		"gluing|t^2, t^3+O(t^5)|--at|0":  "A series gives one branch",
		"plot|t^2, t^3+i*t":              "not real",
		"plot|3, 4|--characteristic|5":   "finite field",
		"lattice|y^2 = x^3 - x":          "geometric genus 1",
		"gaps|t^2, t^2+t^4|--at|0":       "proper parametrization",
	} {
		if status, out := execute(t.Context(), "", strings.Split("figure|"+line, "|")...); status != exitRefused || !strings.Contains(out, want) {
			t.Errorf("%s: status %d, want %q in\n%.300s", line, status, want, out)
		}
	}
}

// The page locates this many points only when asked.
func TestTheValuesOfTAreDrawnForALargeGenus(t *testing.T) {
	if status, out := execute(t.Context(), "", "figure", "gluing", "17, 19"); status != 0 {
		t.Error(out)
	}
}
