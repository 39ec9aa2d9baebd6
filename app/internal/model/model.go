// Package model is what the explorer's features share: the open document, what the
// figures show, and the jobs under way. It knows the features only as a list of [Feature].
package model

import (
	"strings"

	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/paint"
)

// Model is the state that more than one feature needs.
type Model struct {
	link.Document
	Shown
	// Address is that of the page, without a fragment.
	Address string
	Storage Storage
	Screen  Screen
	// Dialog names the open dialog, if any.
	Dialog string
	// Example is the example that the link names, while its curve is the one in the rows.
	Example *Example
	// Problem is a fault of a link, of storage or of a worker. Message is good news.
	Problem, Message string
	// StandIn is set while a parameter has a special value that is too large to compute with.
	StandIn StandIn
	// Notices says how a paste or a link was interpreted.
	Notices []string

	// features holds each after those that it needs, and listed as they were given.
	features, listed []Feature
	keys             []link.Key
	jobs             ledger
	effects          []Effect
	again            bool
	history          history
}

// Example is a named link.
type Example struct {
	Name string `json:"name"`
	Link string `json:"link"`
	// Note is a sentence on what to notice, with formulas between dollar signs.
	Note string `json:"-"`
}

// New returns the model of a page at the given address, opened on a fragment.
func New(features []Feature, address, fragment string, storage Storage) *Model {
	m := &Model{Address: address, Storage: storage, features: inOrder(features), listed: features, keys: Keys(features), jobs: newLedger()}
	m.Open(m.ReadLink(fragment))
	m.Send(Event{Action: Start, Value: fragment})
	m.plan()
	return m
}

// Find returns the model's feature of a type.
func Find[F Feature](m *Model) (found F) {
	for _, feature := range m.features {
		if match, ok := feature.(F); ok {
			return match
		}
	}
	return found
}

// Tabs lists the features' tabs, in order.
func Tabs(features []Feature) []*Tab {
	var tabs []*Tab
	for _, feature := range features {
		if tab := feature.About().Tab; tab != nil {
			tabs = append(tabs, tab)
		}
	}
	return tabs
}

// Tabs lists the tabs, in order.
func (m *Model) Tabs() []*Tab { return Tabs(m.listed) }

// Update applies an event. One that makes no sense in the present state does nothing.
func (m *Model) Update(e Event) []Effect {
	e = e.typed()
	if !e.Action.isPassive() {
		m.Message = ""
	}
	m.Send(e)
	return m.plan()
}

// Send hands an event to the features. They use it to ask things of each other.
func (m *Model) Send(e Event) {
	switch e.Action {
	case Set:
		if key, value, _ := strings.Cut(e.Value, "="); !m.Set(m.keys, key, value) {
			return
		}
	case OpenLink:
		m.Checkpoint()
		m.Open(m.ReadLink(e.Value))
	case Undo:
		m.travel(&m.history.undo, &m.history.redo)
	case Redo:
		m.travel(&m.history.redo, &m.history.undo)
	case Stop:
		m.jobs.stop(e.Value)
	case Resume:
		m.Forget(e.Value)
		m.Problem = ""
	case OpenDialog:
		m.Dialog = e.Value
	case Resize:
		m.Screen.resize(e)
	case Dismiss:
		m.Problem, m.Notices = "", nil
	case Report:
		m.Problem = e.Value
	case Announce:
		m.Message = e.Value
	}
	for _, feature := range m.features {
		if feature.Handle(m, e) {
			return
		}
	}
}

// ReadLink reads a fragment with the features' keys.
func (m *Model) ReadLink(fragment string) link.Link { return link.Read(m.keys, fragment) }

// Draw has every feature draw. Filled is as in [paint.Canvas].
func (m *Model) Draw(filled bool) *paint.Canvas {
	c := &paint.Canvas{Filled: filled}
	for _, feature := range m.features {
		feature.Draw(m, c)
	}
	c.Finish()
	return c
}

// Open replaces the document.
func (m *Model) Open(opened link.Link) {
	m.Document, m.Notices, m.Problem, m.again = opened.Document, opened.Notices, opened.Problem, true
	m.Send(Event{Action: Opened})
}

// Do asks the page for something that only it can do.
func (m *Model) Do(effects ...Effect) { m.effects = append(m.effects, effects...) }

// Focus moves the keyboard's focus to the element with an id.
func (m *Model) Focus(id string) { m.Do(Effect{Kind: MoveFocus, Name: id}) }

// PlanAgain says that a plan has changed what earlier features planned with.
func (m *Model) PlanAgain() { m.again = true }

func (m *Model) plan() (effects []Effect) {
	for m.again = true; m.again; {
		m.again, m.jobs.wanted = false, nil
		m.Shown = Shown{picture: m.picture, drawn: m.drawn}
		for _, feature := range m.features {
			if feature.Plan(m); m.again {
				break // the rest would plan with a state that is half changed
			}
		}
	}
	m.endStep()
	effects, m.effects = m.effects, nil
	return effects
}

// URL returns the address of the page in its present state.
func (m *Model) URL() string { return m.Address + "#" + m.Link() }

// SharedURL returns the address of the present state, outside Present and embed modes.
func (m *Model) SharedURL() string { return m.Address + "#" + m.SharedLink() }

// SharedLink is the fragment of [Model.SharedURL].
func (m *Model) SharedLink() string {
	document := m.Clone()
	for _, key := range m.keys {
		if key.Mode || key.Private {
			delete(document.Settings, key.Name)
		}
	}
	return document.Link()
}

// Load opens a link in the present mode, and lets Undo take that back.
func (m *Model) Load(opened link.Link) {
	m.Checkpoint()
	opened.Document = m.withModes(opened.Document)
	m.Open(opened)
}
