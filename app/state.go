package app

import (
	"time"
)

// State is all that the page shows.
type State struct {
	Document
	// Address is that of the page, without a fragment.
	Address string
	Narrow  bool
	// Theme is "light", "dark", or empty to follow the system.
	Theme string
	// Focus is the degree that large diagrams keep in sight.
	Focus  int
	Dialog Dialog
	// Tour counts the stops of the guided tour from 1, and is 0 outside it.
	Tour int
	// Example is the example last opened, until the curve is edited.
	Example *Example
	// Problem is a fault of a link, of storage or of a worker. Message is good news.
	Problem, Message string
	// Notices says how a paste or a link was interpreted.
	Notices []string
	Saved   []Example
	// Unreadable says that the stored examples are damaged, or from a newer version.
	Unreadable bool
	// SaveName is the text of the input for naming an example.
	SaveName string
	// Output is the text that was asked for, in its dialog.
	Output Output

	// Picture and Plot are the last good ones, which may be of an earlier input.
	Picture Picture
	Plot    *Plot
	// Plots changes whenever Plot does.
	Plots int
	// readings holds, by input, the last text that was read from it.
	readings map[string]reading
	// Bases is the HTML of the last bases computed.
	Bases string
	// Revision changes whenever what is known about the figures does.
	Revision int

	storage Storage
	// unsaved holds the examples that storage would not take.
	unsaved  []Example
	tasks    []Task
	results  map[JobKind]*Result
	realized map[string][]string
	// target holds the generators of the ideal that a curve is being sought for.
	target []int
	// SearchNote says how the last search ended, if it found nothing.
	SearchNote string
	// slide is the place in the list of examples that Present mode has reached.
	slide        int
	undo, redo   []Document
	lastEdit     string
	lastEditTime time.Duration
}

// Dialog names a dialog; it is empty when none is open.
type Dialog string

// The dialogs.
const (
	DialogExamples Dialog = "examples"
	DialogShare    Dialog = "share"
	DialogExport   Dialog = "export"
	DialogHelp     Dialog = "help"
	DialogOutput   Dialog = "output"
)

// Output is text that a worker writes on request.
type Output struct {
	Title, File string
	// copied says to put it on the clipboard when it arrives.
	copied bool
	job    Job
}

// New returns the state for a page at the given address, opened on a fragment.
func New(address, fragment string, storage Storage) *State {
	s := &State{Address: address, storage: storage, results: map[JobKind]*Result{}, realized: map[string][]string{}, slide: -1}
	if theme, _ := storage.Get(themeKey); theme == "light" || theme == "dark" {
		s.Theme = theme
	}
	s.open(ReadLink(fragment))
	s.Saved, _ = s.loadSaved() // a fault is reported when the examples are opened
	s.plan()
	return s
}

const themeKey = "lacuna.theme"

// URL returns the address of the page in its present state.
func (s *State) URL() string { return s.Address + "#" + s.Link() }

func (s *State) open(link Link) {
	s.Document, s.Notices, s.Problem = link.Document, link.Notices, link.Problem
	s.Focus, s.Example, s.target, s.SearchNote = max(s.Degree, 0), nil, nil, ""
	s.Revision++
}

// Phase is the state of the page as a whole, as <main data-state> gives it.
type Phase string

// The phases. The page is loading only until the program has started.
const (
	Loading Phase = "loading"
	Working Phase = "working"
	Ready   Phase = "ready"
	Failed  Phase = "error"
)

// Phase is Ready when the three figures show the current input.
func (s *State) Phase() Phase {
	live := s.Current(JobLive)
	complete := live.Summary != nil && (len(live.Summary.Omega) > 0 || live.Summary.Finite || live.Summary.Explanation != "")
	switch {
	case s.Refusal() != nil:
		return Failed
	case s.Root > 0 && complete:
		if _, ok := s.SpecialValue(); ok {
			return Ready
		}
		live = s.Current(JobFamily)
	case complete:
		return Ready
	}
	if live.Done {
		return Failed
	}
	return Working
}

// Refusal returns what is wrong with the input, or nil.
func (s *State) Refusal() *Refusal {
	if _, ok := s.request(); !ok {
		return &Refusal{Field: "characteristic", Position: -1, Cause: "The characteristic should be a prime below 2³¹, in digits."}
	}
	return s.Current(JobLive).Refusal
}
