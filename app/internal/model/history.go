package model

import (
	"slices"
	"time"

	"example.com/lacuna/app/internal/link"
)

const (
	mostUndo = 200
	// typingPause ends a run of edits to one input, which Undo takes back together.
	typingPause = time.Second
)

// step is one thing that Undo or Redo can do.
type step struct {
	// document is the one to return to.
	document link.Document
	// lasting names the [link.Key.Lasting] keys that the step changed. The others stay as they are.
	lasting []string
}

// history holds the steps. One is begun by a checkpoint, and kept only if the document then changes.
type history struct {
	undo, redo []step
	// before is the document at the checkpoint, and cause the event that asked for that.
	before *link.Document
	cause  Event
	// last is the cause of the last step.
	last Event
}

// Checkpoint lets Undo take back the change that follows, if there is one.
func (m *Model) Checkpoint() { m.CheckpointFor(Event{}) }

// CheckpointFor is [Model.Checkpoint] for an event that may continue a run of typing.
func (m *Model) CheckpointFor(e Event) {
	if m.history.before == nil {
		m.history.before, m.history.cause = new(m.Clone()), e
	}
}

// endStep turns the checkpoint into a step.
func (m *Model) endStep() {
	h := &m.history
	before := h.before
	h.before = nil
	if before == nil || m.withModes(*before).Equal(m.Document) {
		return
	}
	continues := h.cause.continuesTyping(h.last) || h.cause.continuesDrag(h.last)
	h.last, h.redo = h.cause, nil
	if continues {
		return
	}
	made := step{document: *before}
	for _, key := range m.keys {
		if key.Lasting && before.Settings[key.Name] != m.Settings[key.Name] {
			made.lasting = append(made.lasting, key.Name)
		}
	}
	h.undo = append(h.undo, made)
	if len(h.undo) > mostUndo {
		h.undo = slices.Delete(h.undo, 0, 1)
	}
}

func (e Event) continuesTyping(last Event) bool {
	return e.Action == Edit && last.Action == Edit && e.Field == last.Field && e.Time-last.Time < typingPause
}

// continuesDrag reports whether both are steps of one drag, which their Value names.
func (e Event) continuesDrag(last Event) bool {
	return e.Action == Gesture && last.Action == Gesture && e.Field == last.Field && e.Value == last.Value
}

// travel takes the last step of one list, and puts the way back on the other.
func (m *Model) travel(from, to *[]step) {
	if len(*from) == 0 {
		return
	}
	taken := (*from)[len(*from)-1]
	*from = (*from)[:len(*from)-1]
	*to = append(*to, step{m.Clone(), taken.lasting})
	m.history.last = Event{}
	m.Open(link.Link{Document: m.keeping(taken.document, func(key link.Key) bool {
		return key.Mode || key.Lasting && !slices.Contains(taken.lasting, key.Name)
	})})
}

// keeping returns a copy of a document, with the present values of some keys.
func (m *Model) keeping(document link.Document, isKept func(link.Key) bool) link.Document {
	document = document.Clone()
	for _, key := range m.keys {
		if !isKept(key) {
			continue
		}
		delete(document.Settings, key.Name)
		if value, isSet := m.Settings[key.Name]; isSet {
			document.Settings[key.Name] = value
		}
	}
	return document
}

func (m *Model) withModes(document link.Document) link.Document {
	return m.keeping(document, func(key link.Key) bool { return key.Mode })
}

// CanUndo reports whether there is a change to take back.
func (m *Model) CanUndo() bool { return len(m.history.undo) > 0 }

// CanRedo reports whether there is a change to make again.
func (m *Model) CanRedo() bool { return len(m.history.redo) > 0 }
