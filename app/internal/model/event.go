package model

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"example.com/lacuna/app/internal/link"
)

// Action is what a control or a key asks for. Controls carry theirs in data-action.
// An action that one feature handles and only its own controls raise is declared there.
type Action string

// The actions that several features, or the page itself, know. Each comment gives the event's Value.
const (
	Edit       Action = "edit"      // the text of the input named by Field
	Paste      Action = "paste"     // the text that the input named by Field would hold
	Set        Action = "set"       // key=value, as in a link
	Deselect   Action = "deselect"  // the key of a selection, or empty for all
	Escape     Action = "escape"    //
	Stop       Action = "stop"      // a kind of job
	Resume     Action = "resume"    // a kind of job
	Undo       Action = "undo"      //
	Redo       Action = "redo"      //
	OpenDialog Action = "dialog"    // a dialog, or empty to close it
	OpenLink   Action = "open-link" // a fragment that the address bar changed to
	Resize     Action = "resize"    // narrow, wide, still or moving; or see [Event.Room]
	Dismiss    Action = "dismiss"   //
	Report     Action = "report"    // a problem that the page met
	Announce   Action = "announce"  // good news from the page
	Tick       Action = "tick"      // a frame, while [Shown.Moving]
	Point      Action = "point"     // what the pointer is on, in the figure named by Field
	Gesture    Action = "gesture"   // see [Event.Motion]
	Grab       Action = "grab"      // the pointer has gone down, at the X and Y of Motion, in a figure with data-grips
	Release    Action = "release"   // it has come up again

	// Start comes once, and Opened whenever the whole document has been replaced.
	Start  Action = "start"
	Opened Action = "opened"
	// Edited follows each change of the input. See [Event.Edits].
	Edited Action = "edited"
)

// isPassive reports whether the reader did not mean anything by it.
func (a Action) isPassive() bool {
	return a == Resize || a == Tick || a == Point || a == "reload-examples"
}

// Event is something that the reader did.
type Event struct {
	Action Action
	// Field names an input or a figure. For a button in a tab it is tools or panel.
	Field, Value string
	// Motion is that of a gesture, and Room the new size, in the figure named by Field.
	Motion Motion
	Room   Room
	// Pointer says that a mouse button or a finger is down.
	Pointer bool
	// Time is read from any steady clock.
	Time time.Duration
}

// Sets reports whether the event has set a link key.
func (e Event) Sets(key string) bool { return e.Action == Set && strings.HasPrefix(e.Value, key+"=") }

// Part is a part of the input.
type Part string

// The parts. Rows is their number alone, Value and Range are those of a parameter, and Parameters is their list.
const (
	Curve      Part = "curve"
	Module     Part = "module"
	Rows       Part = "rows"
	Field      Part = "field"
	At         Part = "at"
	Value      Part = "value"
	Range      Part = "range"
	Parameters Part = "parameters"
)

// Edits reports whether the event tells of a change to one of some parts.
func (e Event) Edits(parts ...Part) bool {
	return e.Action == Edited && slices.Contains(parts, Part(e.Field))
}

// Deselects reports whether the event ends the selection that a link key holds.
func (e Event) Deselects(key string) bool {
	return e.Action == Deselect && (e.Value == "" || e.Value == key)
}

// Motion is a drag or a pinch: the point at X and Y, in pixels from the figure's
// corner, moves by DX and DY, and the figure grows about it by Scale.
type Motion struct{ X, Y, DX, DY, Scale float64 }

// typed fills in Motion and Room for callers that give their numbers in Value, as released programs do.
func (e Event) typed() Event {
	if e.Action != Gesture && e.Action != Resize {
		return e
	}
	switch n := link.Floats(e.Value); len(n) {
	case 5:
		e.Motion = Motion{n[0], n[1], n[2], n[3], n[4]}
	case 2:
		e.Room = Room{n[0], n[1]}
	}
	return e
}

// Arrow returns the step right and the step down of an arrow key.
func Arrow(key string) (right, down int) {
	step := map[string][2]int{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1}}[key]
	return step[0], step[1]
}

// Within returns the place that an arrow key, Home or End leads to in a list.
func Within(place int, key string, length int) int {
	switch key {
	case "Home":
		return 0
	case "End":
		return length - 1
	}
	right, down := Arrow(key)
	return min(max(place+right+down, 0), length-1)
}

// CutIndex splits curve-2 into its parts, with −1 for a missing index.
func CutIndex(id string) (string, int) {
	name, digits, _ := strings.Cut(id, "-")
	index, err := strconv.Atoi(digits)
	if err != nil || index < 0 {
		return id, -1
	}
	return name, index
}

// Numbered is the id that [CutIndex] splits.
func Numbered(name string, index int) string { return name + "-" + strconv.Itoa(index) }

// EffectKind is something that only the page can do.
type EffectKind int

// The effects.
const (
	// Copy puts Text on the clipboard.
	Copy EffectKind = iota
	// Download saves Text as the file Name.
	Download
	// DownloadPNG rasterizes the SVG in Text, and saves it as the file Name.
	DownloadPNG
	// MoveFocus focuses the element whose id is Name. One with the id in Text is scrolled to.
	MoveFocus
	// NewHistoryEntry keeps the address so far in the browser's history.
	NewHistoryEntry
	Print
	// KeepStorage asks the browser not to clear what is stored.
	KeepStorage
	// Reveal puts the element whose id is Name in view, and keeps what the reader used where it is.
	Reveal
)

// Effect is a request to the page.
type Effect struct {
	Kind       EffectKind
	Name, Text string
}
