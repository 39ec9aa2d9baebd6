package task

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
)

// Parts lists what a task can hide, as a link names it.
var Parts = []string{"headline", "plot", "gaps", "degrees", "lattice", "why", "tabs"}

// tellers lists, for a part or a goal, what else on the page would state the same: parts, regions and tabs.
var tellers = map[string][]string{
	"headline": {"announcement", "story", "comparison", "tab-bases", "tab-plane", "tab-points", "tab-semigroup", "tab-family"},
	"plot":     {"plot-figure", "plot-caption", "plot-tools", "plot-clock"},
	"gaps":     {"degrees", "module-line", "tab-steps", "tab-module", "tab-semigroup"},
	"degrees":  {"lattice", "story", "witness", "comparison", "tab-bases", "tab-plane", "tab-family", "tab-steps-differentials"},
	"lattice":  {"lattice-figure", "lattice-legend", "lattice-count", "ideal"},
	"why":      {"story", "witness", "point", "ideal", "comparison", "note"},
	"tabs":     {"tools", "panel-status", "panel"},
}

// giveaways lists what would hand over the answer to a goal.
var giveaways = map[Kind][]string{
	Gaps: {"gaps"}, NonExact: {"degrees"}, Function: {"witness"}, Form: {"witness"}, Ideal: {"ideal"}, Number: {"headline"},
}

// Veiled lists the parts that are still hidden, in the order in which Present reveals them.
func Veiled(m *model.Model) []string {
	if result := Result(m); result == Right || result == Shown {
		return nil
	}
	parts := veiledAtFirst(m)
	return parts[min(Show.Get(m), len(parts)):]
}

func veiledAtFirst(d link.Holder) []string {
	parts := Hide.Get(d)
	a, _ := aimOf(d)
	giving := giveaways[a.kind]
	if a.number.name == "ideals" {
		giving = []string{"lattice"}
	}
	for _, part := range giving {
		if !slices.Contains(parts, part) {
			parts = append(parts, part)
		}
	}
	return parts
}

// HiddenAtFirst lists all that is hidden from a student who has not begun.
func HiddenAtFirst(d link.Document) []string { return withTellers(d, veiledAtFirst(d)) }

func hidden(m *model.Model) []string { return withTellers(m.Document, Veiled(m)) }

// withTellers returns some parts, with all that would tell of them.
func withTellers(d link.Document, parts []string) []string {
	all := slices.Clone(parts)
	for i := 0; i < len(all); i++ {
		for _, teller := range tellers[all[i]] {
			if !slices.Contains(all, teller) {
				all = append(all, teller)
			}
		}
	}
	open := "tab-" + model.OpenTab.Get(d)
	if slices.Contains(all, open) || slices.Contains(all, open+"-"+d.Settings["algorithm"]) {
		all = append(all, tellers["tabs"]...)
	}
	return all
}

// drawHidden empties the regions that are hidden. The number lines blank their own cells.
func drawHidden(m *model.Model, c *paint.Canvas) {
	for _, id := range hidden(m) {
		var content g.Node
		if slices.Contains([]string{"plot-figure", "lattice-figure", "panel"}, id) {
			content = h.P(h.Class("absent"), g.Text("Hidden for now."))
		}
		c.Cover(id, content)
	}
}
