package figure

import (
	"fmt"
	"slices"
	"strings"

	"example.com/lacuna/app/internal/scene"
)

// mostInDOT is about as many vertices as Graphviz lays out in reasonable time.
const mostInDOT = 4000

// DOT returns the lattice for Graphviz, linked back to the given address. Of a
// large one it has the ideals nearest the centre, and its label says so.
func (l Lattice) DOT(link string) string {
	lattice := l.Bottom.OverIdeals()
	ideals, whole := lattice.Around(l.current(), mostInDOT)
	title := fmt.Sprintf("The %d over-ideals of %s", len(ideals), l.Name)
	if !whole {
		title = fmt.Sprintf("%d over-ideals of %s, of %s", len(ideals), l.Name, scene.Plain(l.Count))
	}
	var out strings.Builder
	fmt.Fprintf(&out, "digraph lattice {\n  label=%s;\n  URL=%s;\n  rankdir=BT;\n  node [shape=box, style=rounded];\n  edge [arrowhead=none];\n", quoted(title), quoted(link))
	index := map[string]int{}
	for i, ideal := range ideals {
		index[ideal.Key()] = i
		marked := ""
		if ideal.Equal(l.Own) {
			marked = `, style="rounded,filled", fontcolor=white, fillcolor="` + scene.OrangeHex() + `"`
		}
		fmt.Fprintf(&out, "  n%d [label=%s, tooltip=%q%s];\n", i, quoted(l.Label(ideal, 12)), Key(ideal.Generators()), marked)
	}
	for i, ideal := range ideals {
		for _, n := range lattice.Above(ideal) {
			if j, ok := index[lattice.Step(ideal, n).Key()]; ok {
				fmt.Fprintf(&out, "  n%d -> n%d;\n", i, j)
			}
		}
	}
	return out.String() + "}\n"
}

// Graphviz copies some strings into SVG as they are, and reads entities in all of them.
var dotEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", `\`, "&#92;", "\n", " ", "\r", " ")

// quoted writes a string for Graphviz, which reads at most 16 kB at a time, and joins pieces with a plus.
func quoted(text string) string {
	pieces := []string{}
	for piece := range slices.Chunk([]rune(text), 2000) {
		pieces = append(pieces, dotEscapes.Replace(string(piece)))
	}
	return `"` + strings.Join(pieces, "\" +\n    \"") + `"`
}
