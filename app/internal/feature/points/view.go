package points

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core/singular"
)

// Draw gives the story, the card of the selected point, and the tab.
func (f *Feature) Draw(m *model.Model, c *paint.Canvas) {
	p, selected, result := m.Picture(), Selected.Get(m), Find.Current(m)
	answer, known := Current(m)
	// The last story stays for the moment that the next one takes.
	latest := Find.Latest(m)
	lingers := !known && Pending(m) && latest.Serial > 0 && latest.Answer.Unknown == "" && result.Progress == ""
	c.Flag("story", "aria-busy", lingers && p.At == "")
	if !lingers || m.Selected || p.At != "" {
		c.Region("story", fmt.Sprint(p.Key, p.At, m.Selected, known, answer.Kinds, answer.Located, answer.realLoops(), Pending(m)), func() g.Node { return story(m) })
	} else {
		c.Keep("story")
	}
	c.Region("point", fmt.Sprint("of", selected, result.Serial, Describe.Current(m).Status), func() g.Node {
		if selected == None || selected >= len(answer.Points) {
			return nil
		}
		return ui.Card(Selected.Name, ui.Block(answer.card(selected, Describe.Current(m).Answer.Centres)), g.Raw(Describe.Current(m).Answer.HTML), ui.Progress(m, Describe.Name))
	})
	if !tab.IsOpen(m, Find.Name) {
		return
	}
	hasBench, conditions := f.bench.curve != nil, Conditions.Current(m)
	view := tab.View{Excuse: tab.Excuse(m), Serial: latest.Serial, Key: fmt.Sprint(selected, m.Screen.Narrow, hasBench, m.IsGlued(), conditions.Serial), Content: func() g.Node {
		if latest.Serial == 0 {
			return nil
		} else if hasBench {
			return ui.Block(latest.Answer.document(selected, nil))
		}
		room := model.Room{Width: map[bool]float64{true: 350, false: 400}[m.Screen.Narrow], Height: 330}
		picture := latest.Answer.gluing(selected, room)
		sections := latest.Answer.document(selected, &picture)
		return g.Group{
			g.If(m.IsGlued(), ui.Aside("These conditions are too large for their values to be moved by hand.")),
			h.Section(ui.Block(sections[0]), g.Raw(conditions.Answer)), ui.Block(sections[1:]),
		}
	}}
	view.Tools, view.ToolsKey = func() g.Node { return f.bench.view(m) }, f.bench.viewKey(m)
	if m.Characteristic != "" {
		view.Excuse = "Singular points need characteristic 0."
	} else if p.Lacks != "" {
		view.Excuse = tab.Needs(p.Lacks)
	} else if result.Refusal != nil && result.Refusal.At != "" {
		view.Excuse = "A series gives one branch, and no whole curve whose points could be found."
	}
	tab.Draw(m, c, view)
}

func story(m *model.Model) g.Node {
	answer, known := Current(m)
	switch p := m.Picture(); {
	case m.Selected || !p.HasGamma:
		return nil
	case p.At != "":
		return ui.Block(branchStory(p))
	case p.GeometricGenus > 0:
		return ui.Block(genusStory(p))
	case known && p.HasOmega:
		return ui.Block(answer.story(p))
	case Pending(m):
		return ui.Aside("The singular points will say why. Meanwhile, select any degree to see its reason.")
	case p.Degree > unaskedDegree && p.NoOmega == "":
		return ui.Aside("Select any degree to see why it is what it is. The Points tab finds the singular points that account for them.")
	}
	return ui.Aside("Select any degree to see why it is what it is.")
}

// Label is drawn beside a point.
func Label(v singular.Point) string {
	if v.Type == "" {
		return fmt.Sprintf("$δ = %d$", v.Delta)
	}
	return "$" + TypeFormula(v.Type) + "$"
}

// Marks returns the real points, for a plot.
func (a Answer) Marks() (all []plot.Mark) {
	for i, p := range a.Points {
		if !p.Real {
			continue
		}
		mark := plot.Mark{Label: Label(p), Name: p.Name(), Type: p.Type, Index: i, Isolated: p.Isolated}
		for _, n := range p.Coordinates {
			place, isRational := new(big.Rat).SetString(n.Exact)
			if !isRational {
				place, _ = new(big.Rat).SetString(n.Re) // the core wrote it
			}
			mark.At = append(mark.At, place)
		}
		all = append(all, mark)
	}
	return all
}

func (a Answer) gluing(selected int, room model.Room) scene.Scene {
	gluing := plot.Gluing{Width: room.Width, Height: room.Height}
	for i, p := range a.Points {
		fibre := plot.Fibre{Label: Label(p), Name: p.Name(), Type: p.Type, Index: i, Selected: i == selected}
		for _, t := range p.Values {
			fibre.Values = append(fibre.Values, t.Complex())
		}
		gluing.Fibres = append(gluing.Fibres, fibre)
	}
	return gluing.Scene()
}

func exportGluing(m *model.Model, room model.Room) (scene.Scene, bool) {
	answer, _ := Current(m)
	if len(answer.Points) == 0 {
		return scene.Scene{}, false
	}
	return answer.gluing(Selected.Get(m), model.Room{Width: room.Width, Height: 0.75 * room.Width}), true
}

// document is the tab: the kinds, the values of t if there is a picture of them, and the points.
func (a Answer) document(selected int, picture *scene.Scene) doc.Document {
	switch {
	case a.Unknown != "":
		return doc.Document{doc.Aside(a.Unknown)}
	case len(a.Kinds) == 0:
		return doc.Document{doc.Say(a.Census())}
	}
	sections := doc.Document{doc.Titled("Singular points over $ℂ$", a.kinds(), doc.Say(a.Census()),
		doc.Aside("A point with $r$ branches closes $r − 1$ loops. The last two columns add up, over all points, to the genus and to the number of non-exact degrees."),
		doc.If(!a.Located, doc.Say("", doc.Button{Action: string(Locate), ID: "locate", Primary: true, Label: doc.Prose("Locate them all")})))}
	if !a.Located {
		return sections
	}
	if picture != nil {
		sections = append(sections, doc.Titled("How the line is glued", doc.Picture{Scene: picture.WithLegend(),
			Caption: doc.Prose("The values of $t$ at the singular points, in the complex plane. Those of one point are joined: every polynomial in $A$ takes one value on them.")}))
	}
	return append(sections, doc.Section{Title: doc.Prose("Each point"), Body: doc.Document{a.list(selected), doc.Aside("Decimals are cut, not rounded.", doc.Prompt{Page: doc.Prose(" Select a point for the polynomials that define its numbers.")})}, Wide: true})
}

func (a Answer) kinds() doc.Block {
	table := doc.Table{Label: "Kinds of singular point", Head: doc.Cells("Kind", "$r$", "mult.", "$μ$", "$τ$", "$δ$", "ne")}
	if !a.Plane {
		table.Head = slices.Delete(table.Head, 3, 5)
	}
	for _, k := range a.Kinds {
		row := doc.Cells(typed(Some(k.Count, k.Name()), k.Invariants))
		for i, n := range []int{k.Branches, k.Multiplicity, k.Milnor, k.Tjurina, k.Delta, k.NonExact()} {
			if a.Plane || i != 2 && i != 3 {
				row = append(row, doc.Prose(strconv.Itoa(n)))
			}
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func (a Answer) list(selected int) doc.Block {
	table := doc.Table{Label: "The singular points", Stacks: true, Head: []doc.Line{doc.Prose("Point"), doc.Prose("$t$"), {doc.Math("("), coordinateNames(a.Names), doc.Math(")")}}}
	for i, p := range a.Points {
		name := doc.Prose(typed(p.Name(), p.Invariants) + map[bool]string{false: ", not real"}[p.Real])
		button := doc.Button{Action: string(model.Set), Value: Selected.To(i), ID: model.Numbered("point", i), Label: name, Primary: i == selected, Result: true}
		table.Rows = append(table.Rows, []doc.Line{{button}, numbers(p.Values, 8, "", ""), numbers(p.Coordinates, 8, "(", ")")})
	}
	return table
}
