// Package guide is the help, and the offer of the tour, which is the first lesson of the course.
package guide

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/feature/lesson"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// Tour takes a stop from 1, or 0 to leave.
const Tour = lesson.Tour

// offeredKey is where the browser keeps that the tour needs no more offering.
const offeredKey = "lacuna.toured"

// Feature is the help and the offer.
type Feature struct {
	model.Idle
	// offering says that this is a first visit.
	offering bool
}

// Handle ends the offer once it is taken or declined.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	switch {
	case e.Action == model.Start:
		offered, err := m.Storage.Get(offeredKey)
		f.offering = offered == "" && err == nil
	case f.offering && (e.Action == Tour || e.Action == lesson.Play):
		f.offering = false
		_ = m.Storage.Set(offeredKey, "1") // failing that, the offer comes once more
		if e.Value == "0" {
			m.Focus("open-help")
		}
	case e.Action == CopyCitation:
		m.Do(model.Effect{Kind: model.Copy, Text: bibTeX})
	}
	return false
}

// Draw gives the offer and the help.
func (f *Feature) Draw(m *model.Model, c *paint.Canvas) {
	isOffered := f.offering && !c.Filled && !lesson.IsPlaying(m)
	c.Region("offer", strconv.FormatBool(isOffered), func() g.Node {
		return g.If(isOffered, g.Group{
			ui.Button(Tour, "1", h.ID("offer-tour"), h.Class("plain"), g.Text("New here? Take the tour")),
			ui.Button(Tour, "0", h.ID("decline-tour"), h.Class("plain"), ui.Named("Do not offer the tour again"), g.Text("×")),
		})
	})
	ui.Dialog(m, c, "help", "Help", "fixed", help)
}
