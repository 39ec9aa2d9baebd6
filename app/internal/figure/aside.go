package figure

import (
	"math"
	"slices"
	"strconv"

	"example.com/lacuna/app/internal/scene"
)

// tray holds the ideals that are folded away, as small crosses under the diagram.
// They are still nodes, to be pointed at and selected.
type tray struct {
	cell          float64
	columns, rows int
}

func (b *board) newTray(width, height float64) tray {
	count := float64(len(b.folded))
	if count == 0 {
		return tray{}
	}
	// It takes about a sixth of the room at most.
	cell := math.Floor(min(1.4*b.text, math.Sqrt(width*height/6/count)))
	rows := int(math.Ceil(count / math.Floor(width/cell)))
	return tray{cell, (len(b.folded) + rows - 1) / rows, rows}
}

func (b *board) addTray(s *scene.Scene, t tray) {
	var crosses pen
	first := scene.Pt((s.Width-t.cell*float64(t.columns-1))/2, s.Height+t.cell/2)
	for i, ideal := range b.folded {
		at := first.Plus(t.cell*float64(i%t.columns), t.cell*float64(i/t.columns))
		node := b.hook(ideal, RuledOut)
		node.Shapes = []scene.Shape{scene.Around(at, t.cell, t.cell).Fill(scene.Invisible)}
		if b.isSelected(ideal) {
			node.Shapes = append(node.Shapes, scene.Disc(scene.VioletLine, at, t.cell/2-1))
		}
		s.Groups = append(s.Groups, node)
		crosses.cross(at, t.cell/6, t.cell/6)
	}
	s.Add(crosses.flush(nil)...)
	s.Height += t.cell * float64(t.rows)
}

// addSignpost stands in for the own ideal, in the top right corner, while the neighbourhood
// lacks it. The corner is always free, so nothing moves as the signpost comes or goes.
func (b *board) addSignpost(s *scene.Scene, left float64) {
	if slices.ContainsFunc(slices.Concat(b.rows...), func(v *vertex) bool { return v.ideal.Equal(b.Own) }) {
		return
	}
	// A shortest way along covers adds or drops each number in which two ideals differ.
	steps := b.Own.Intersection(b.centre.ideal).Colength() - b.Own.Union(b.centre.ideal).Colength()
	r, text := 0.4*b.text, b.ownName()+", "+Counted(steps, "step")+" away"
	if left+scene.TextWidth(text, b.text)+4*r > b.area.Right {
		text = "at rank " + strconv.Itoa(b.Bottom.OverIdeals().Rank(b.Own))
	}
	label := scene.Label(scene.OrangeText, scene.Pt(b.area.Right, 0.55*b.text), b.text, scene.End, text)
	dot := scene.Disc(scene.SolidOrange, scene.Pt(label.Bounds().Left-2*r, 0.55*b.text), r)
	node := b.hook(b.Own, Realized)
	node.Shapes = []scene.Shape{label.Bounds().Union(dot.Bounds()).Grown(4).Fill(scene.Invisible), dot, label}
	s.Groups = append(s.Groups, node)
}
