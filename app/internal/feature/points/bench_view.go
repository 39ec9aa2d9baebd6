package points

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/glued"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/app/internal/ui"
)

// benchWidth is that of the plot, which fills a phone's column, up to what the picture needs.
func benchWidth(m *model.Model) float64 {
	if m.Screen.Narrow {
		return min(m.Screen.Room("plot", model.Room{Width: 320}).Width, 520)
	}
	return 520
}

// handles returns the picture of a curve's values, in the held stretch if that shows them all.
func handles(m *model.Model, curve *glued.Curve) plot.Handles {
	picture := plot.Handles{Stretch: held.Get(m), Width: benchWidth(m), Height: 290}
	if m.Screen.Narrow { // the gaps under it must be in view when the tab opens
		picture.Height = 206
	}
	for _, delta := range curve.Deltas {
		picture.Points = append(picture.Points, doc.Counted(delta, "gap"))
	}
	for i, v := range curve.Values {
		name := "t = " + nameOf(v)
		if v.Pinched {
			name += ", pinched"
		}
		if v.Letter != "" {
			name += ", which follows " + v.Letter
		}
		picture.Values = append(picture.Values, plot.Handle{
			At: v.Near, Label: "$" + nameOf(v) + "$", Name: name, ID: model.Numbered(handleName, i), Point: v.Point,
			Pinched: v.Pinched, Fixed: v.Letter != "", Selected: i == min(chosen.Get(m), len(curve.Values)-1),
		})
	}
	if !picture.ShowsAll() {
		picture.Stretch = picture.Fit()
	}
	return picture
}

// nameOf writes a value in few characters.
func nameOf(v glued.Value) string {
	const longest = 10
	name := v.Exact.Poly().Typed()
	if len([]rune(name)) > longest {
		name = "≈" + strings.TrimSuffix(strings.Trim(strconv.FormatComplex(v.Near, 'g', 3, 128), "()"), "+0i")
	}
	return strings.NewReplacer("-", "−", "*", " ").Replace(name)
}

// viewKey changes whenever the view does.
func (b *bench) viewKey(m *model.Model) string {
	if b.curve == nil {
		return ""
	}
	return fmt.Sprint(b.key, b.isCurrent(m), chosen.Get(m), held.Get(m), benchWidth(m), m.Screen.Narrow)
}

func (b *bench) view(m *model.Model) g.Node {
	if b.curve == nil {
		return nil
	}
	value := b.chosenValue(m)
	var own []int
	if value >= 0 {
		own, _ = b.curve.GapsOf(context.Background(), value) // fewer conditions are within the limits too
	}
	var chains []doc.Line
	for _, statement := range b.curve.Statements {
		chains = append(chains, summary.Chain(statement.Chain, statement.Function))
	}
	return h.Div(h.ID(Bench), h.Data("part", Bench), g.If(!b.isCurrent(m), h.Aria("busy", "true")),
		h.Div(h.ID("gluing-mark")),
		h.Div(h.ID("gluing-frame"), h.Data("gestures", Bench), h.Data("grips", "true"), h.Data("keys", string(Nudge)), g.Raw(handles(m, b.curve).Scene().Inline())),
		h.Div(h.Class("beside"),
			h.Div(h.ID("gluing-gaps"), g.Raw(gapCells(b.curve, own, min(benchWidth(m), 440)).Inline())),
			b.buttons(m),
			h.Div(h.ID("gluing-count"), h.Role("status"), ui.Block(b.count(value, own))),
			h.P(h.ID("gluing-conditions"), ui.Line(doc.Join(chains, ", "))),
			ui.Aside("Drag a value, or use the arrow keys, + and Delete. Two glued values that meet become a cusp, drawn as a wedge."+
				map[bool]string{true: " A value that holds a letter follows its slider."}[slices.ContainsFunc(b.curve.Values, func(v glued.Value) bool { return v.Letter != "" })])))
}

func (b *bench) buttons(m *model.Model) g.Node {
	button := func(how, label string, needsValue bool) g.Node {
		isIdle := !b.isCurrent(m) || needsValue && len(b.curve.Values) == 0
		return ui.Button(Reglue, how, h.ID("glue-"+how), g.If(isIdle, h.Aria("disabled", "true")), g.Text(label))
	}
	return h.Div(h.Class("actions"), button("pair", "Glue two values", false), button("pinch", "Pinch a value", false),
		button("join", "Glue to chosen", true), button("remove", "Remove chosen", true))
}

// count says how many gaps the conditions open, and which of them the chosen value does.
func (b *bench) count(value int, own []int) doc.Block {
	gamma := b.curve.Gamma
	if value < 0 {
		return doc.Say("Nothing is glued, so there is no gap.")
	}
	line := doc.Line{doc.Equals("Γ", doc.Generated(gamma.Generators())), doc.Words(" has " + doc.Counted(gamma.Genus(), "gap") + ", one for each independent condition. The chosen value, "),
		doc.Equals("t", doc.Number(b.curve.Values[value].Exact.Poly()))}
	return doc.Say("", line, doc.Words(", opens "+map[bool]string{true: "the gap ", false: "the gaps "}[len(own) == 1]), doc.Bare(own), doc.Words("."))
}

// gapCells is a number line in rows, with a ring around some gaps. It keeps its length while the gaps are few.
func gapCells(curve *glued.Curve, ringed []int, width float64) scene.Scene {
	const pitch, side = 32, 26
	columns := int(width / pitch)
	rows := (curve.Gamma.Frobenius()+1)/columns + 1
	s := scene.Scene{Width: float64(columns * pitch), Height: float64(rows*pitch) + 2, Title: "Members and gaps of Γ", Description: "Gaps: " + strings.Trim(fmt.Sprint(curve.Gamma.Gaps()), "[]") + "."}
	for n := range rows * columns {
		at := scene.Pt(pitch*(float64(n%columns)+0.5), pitch*(float64(n/columns)+0.5)+1)
		cell, text := scene.Box(scene.SolidBlue, at, side, side, 3), scene.PaperText
		if !curve.Gamma.Contains(n) {
			cell, text = scene.Disc(scene.Hollow, at, side/2), scene.InkText
		}
		s.Add(cell, scene.Label(text, at, 15, scene.Middle, strconv.Itoa(n)))
		if slices.Contains(ringed, n) {
			s.Add(scene.Disc(scene.VioletLine, at, side/2+1.5))
		}
	}
	return s
}
