package lattice

import (
	"fmt"
	"sync"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core/atlas"
)

// Draw gives the lattice, its caption, and the card of one ideal.
func (f *Feature) Draw(m *model.Model, c *paint.Canvas) {
	p, room := m.Picture(), m.Screen.Room("lattice", model.Room{Width: 330, Height: 480})
	key := fmt.Sprint(p.Key, m.Pinned.Key, Size(m), Ideal.Get(m), Around.Get(m), Unfolded.Get(m), len(f.finds), family.Solve.Current(m).Serial, ui.WhyAbsent(m), room)
	laidOut := sync.OnceValues(func() (scene.Scene, bool) { return layOut(m, room, false) })
	c.Region("lattice-figure", key, func() g.Node {
		if s, ok := laidOut(); ok {
			return g.Raw(s.Inline())
		}
		return ui.Absent(m)
	})
	c.Region("lattice-legend", key, func() g.Node {
		s, _ := laidOut()
		return ui.Legend(s)
	})
	c.Region("lattice-count", fmt.Sprint(key, f.tally, isSurveying(m)), func() g.Node { return g.Iff(p.HasOmega, func() g.Node { return f.caption(m) }) })
	c.Region("ideal", fmt.Sprint(key, f.SearchNote, f.target, f.hovered, f.loaded, m.Status(Search.Name).Progress, Preview.Current(m).Status), func() g.Node { return f.card(m) })
}

func isSurveying(m *model.Model) bool {
	return m.Wanted(Survey.Name) != "" && !m.Status(Survey.Name).Done
}

func (f *Feature) caption(m *model.Model) g.Node {
	omega := `$"` + m.Picture().Measure()[:1] + `"(Ω)$`
	counts, tallied := f.counts()
	if !tallied {
		return ui.Prose(omega + " is one of " + figure.RoughCount(Size(m)) + " ideals between $J$ and $ℕ$.")
	}
	verb, rest := "occur", "."
	if counts.Occur == 1 {
		verb = "occurs"
	}
	if isSurveying(m) {
		rest = fmt.Sprintf("; %d open, searching…", counts.Open)
	} else if counts.Open > 0 {
		rest = fmt.Sprintf("; %d open.", counts.Open)
	}
	return g.Group{h.Strong(g.Textf("%d of %d %s", counts.Occur, counts.Ideals, verb)), ui.Prose(" as " + omega + rest), foldButton(m, counts)}
}

func foldButton(m *model.Model, counts atlas.Counts) g.Node {
	// The counts spare most keys a second look at every ideal.
	if 2*counts.Impossible < counts.Ideals || Figure(m).Foldable() == 0 {
		return nil
	}
	label := "Unfold all"
	if Unfolded.Get(m) {
		label = "Fold the impossible"
	}
	return ui.Button(model.Set, Unfolded.To(!Unfolded.Get(m)), h.ID("fold"), h.Class("whole"), g.Text(label))
}
