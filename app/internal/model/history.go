package model

import (
	"time"

	"example.com/lacuna/app/internal/link"
)

const (
	mostUndo = 200
	// typingPause ends a run of edits to one input, which undo takes back together.
	typingPause = time.Second
)

// Checkpoint records the document before a change.
func (m *Model) Checkpoint() { m.CheckpointFor(Event{}) }

// CheckpointFor records the document before an event changes it, unless that continues a run of typing.
func (m *Model) CheckpointFor(e Event) {
	if e.Action != Edit {
		e.Field = ""
	}
	continues := e.Field != "" && e.Field == m.lastEdit && e.Time-m.lastEditTime < typingPause
	if m.lastEdit, m.lastEditTime, m.redo = e.Field, e.Time, nil; continues {
		return
	}
	if m.undo = append(m.undo, m.Clone()); len(m.undo) > mostUndo {
		m.undo = append(m.undo[:0], m.undo[1:]...)
	}
}

func (m *Model) travel(from, to *[]link.Document) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	document := (*from)[last]
	m.keepModes(&document)
	*from, *to, m.lastEdit = (*from)[:last], append(*to, m.Clone()), ""
	m.Open(link.Link{Document: document})
}

// CanUndo reports whether there is a change to take back.
func (m *Model) CanUndo() bool { return len(m.undo) > 0 }

// CanRedo reports whether there is a change to make again.
func (m *Model) CanRedo() bool { return len(m.redo) > 0 }
