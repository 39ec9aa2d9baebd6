package app

import "time"

const (
	mostUndo = 200
	// typingPause ends a run of edits to one input, which undo takes back together.
	typingPause = time.Second
)

// checkpoint records the document before a change. Field is empty for a change
// that is not typing.
func (s *State) checkpoint(field string, now time.Duration) {
	continues := field != "" && field == s.lastEdit && now-s.lastEditTime < typingPause
	if s.lastEdit, s.lastEditTime, s.redo = field, now, nil; continues {
		return
	}
	if s.undo = append(s.undo, s.clone()); len(s.undo) > mostUndo {
		s.undo = append(s.undo[:0], s.undo[1:]...)
	}
}

func (s *State) travel(from, to *[]Document) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	document := (*from)[last]
	document.Present, document.Only = s.Present, s.Only
	*from, *to, s.lastEdit = (*from)[:last], append(*to, s.clone()), ""
	s.open(Link{Document: document})
}

// CanUndo reports whether there is a change to take back.
func (s *State) CanUndo() bool { return len(s.undo) > 0 }

// CanRedo reports whether there is a change to make again.
func (s *State) CanRedo() bool { return len(s.redo) > 0 }
