package view

import (
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
)

// reading shows how a row was read, or what is wrong with it and where.
func (v page) reading(r row) g.Node {
	if !v.isRefused(r) {
		return g.Group{g.If(v.Root > 0 && strings.Contains(r.text, v.familyName()), g.Text("≈ ")), g.Raw(v.Reading(r.list, r.index))}
	}
	refusal := v.Refusal()
	_, name := r.names()
	place := ""
	if refusal.Position >= 0 {
		place = fmt.Sprintf("In %s, character %d: ", name, refusal.Position+1)
	}
	offers := g.Map(refusal.Letters, func(letter string) g.Node {
		return markup.Button(app.AddParameter, letter, h.ID("add-parameter-"+letter), g.Text("Add a slider for "+letter))
	})
	// A list that long came by pasting, which has spread it already.
	if len(r.text) < 2000 && app.IsList(r.text) {
		offers = append(offers, markup.Button(app.Spread, r.id(), h.ID("spread"), g.Text("Spread over the rows")))
	}
	return g.Group{excerpt(r.text, refusal.Position), alert(place + refusal.Cause), offers}
}

// excerpt marks a place in a text.
func excerpt(text string, position int) g.Node {
	const around = 12
	runes := append([]rune(text), '\u00a0')
	if position < 0 || position >= len(runes) || text == "" {
		return nil
	}
	from, to := max(position-around, 0), min(position+around, len(runes))
	return h.Code(h.Aria("hidden", "true"), g.If(from > 0, g.Text("…")), g.Text(string(runes[from:position])),
		h.Mark(g.Text(string(runes[position]))), g.Text(string(runes[position+1:to])), g.If(to < len(runes), g.Text("…")))
}

func alert(text string) g.Node { return h.P(h.Class("refusal"), h.Role("alert"), g.Text(text)) }

// remarks holds a refusal that concerns no one row, and what was interpreted.
func (v page) remarks() g.Node {
	var remarks g.Group
	if _, index := v.RefusedRow(); v.Refusal() != nil && index < 0 {
		remarks = append(remarks, alert(v.Refusal().Cause))
	}
	notices := slices.Clone(v.Notices)
	for _, notice := range v.Latest(app.JobLive).Notices {
		if !slices.Contains(notices, notice) {
			notices = append(notices, notice)
		}
	}
	for _, notice := range notices {
		remarks = append(remarks, h.P(h.Class("notice"), g.Text(notice)))
	}
	if v.Example != nil && v.Example.Note != "" && !v.Present {
		remarks = append(remarks, h.P(h.Class("note"), mathml.Prose(v.Example.Note)))
	}
	return remarks
}
