package app

import (
	"slices"
	"strconv"
	"strings"
)

// Update applies an event. Events come from the page's own markup, but one that
// makes no sense in the present state does nothing.
func (s *State) Update(e Event) []Effect {
	if e.Action != Resize && e.Action != ReloadExamples {
		s.Message = ""
	}
	effects := s.apply(e)
	s.plan()
	s.showCurrent()
	s.plan()
	return effects
}

func (s *State) apply(e Event) []Effect {
	switch e.Action {
	case Edit, Paste, Spread, AddRow, Remove, AddParameter, ChooseSpecial, UseProper:
		return s.edit(e)
	case Set, Focus, Deselect, Escape, MoveDegree, MoveIdeal, MoveStep, MoveTab, MoveSlide:
		return s.navigate(e)
	case SaveExample, DeleteExample, RaiseExample, LowerExample, ImportExamples, ExportExamples, ReloadExamples, ResetExamples:
		return s.manageSaved(e)
	case ExportFigure, ExportText, OpenWhole, CopyText, DownloadOutput, PrintHandout:
		return s.export(e)
	case FindCurve:
		return s.find()
	case OpenExample:
		return s.openExample(e.Value)
	case OpenLink:
		s.checkpoint("", 0)
		s.open(ReadLink(e.Value))
	case Undo:
		s.travel(&s.undo, &s.redo)
	case Redo:
		s.travel(&s.redo, &s.undo)
	case Stop:
		s.stop(JobKind(e.Value))
	case Resume:
		delete(s.results, JobKind(e.Value))
		s.Problem = ""
	case OpenDialog:
		if s.Dialog = Dialog(e.Value); s.Dialog == DialogExamples {
			return s.manageSaved(Event{Action: ReloadExamples})
		}
	case Tour:
		return s.tour(e.Value)
	case Theme:
		s.Theme = e.Value
		if s.storage.Set(themeKey, e.Value) != nil {
			s.Message = "This browser blocks storage, so the theme lasts for this visit only."
		}
	case Resize:
		s.Narrow = e.Value == "narrow"
	case Dismiss:
		s.Problem, s.Notices = "", nil
	case Report:
		s.Problem = e.Value
	case Announce:
		s.Message = e.Value
	}
	return nil
}

// cutIndex splits curve-2 into its parts, with −1 for a missing index.
func cutIndex(field string) (string, int) {
	name, digits, _ := strings.Cut(field, "-")
	index, err := strconv.Atoi(digits)
	if err != nil || index < 0 {
		return field, -1
	}
	return name, index
}

func (s *State) tour(stop string) []Effect {
	starting := s.Tour == 0
	s.Tour, _ = strconv.Atoi(stop)
	if s.Dialog = ""; s.Tour < 1 || s.Tour > len(TourStops) {
		s.Tour = 0
		return []Effect{{Kind: MoveFocus, Name: "open-help"}}
	}
	if starting {
		s.checkpoint("", 0)
	}
	s.open(ReadLink(TourStops[s.Tour-1].Link))
	return []Effect{{Kind: MoveFocus, Name: "tour-next"}}
}

// Slides returns what Present mode steps through: the reader's examples, or else the gallery.
func (s *State) Slides() []Example {
	if len(s.Saved) > 0 {
		return s.Saved
	}
	return Gallery
}

func (s *State) openExample(which string) []Effect {
	list := Gallery
	name, index := cutIndex(which)
	if name == "saved" {
		list = s.Saved
	}
	if index < 0 || index >= len(list) {
		return nil
	}
	example, present, only := list[index], s.Present, s.Only
	s.checkpoint("", 0)
	s.open(ReadLink(example.Link))
	s.Present, s.Only, s.Example, s.Dialog, s.Tour = present, only, &example, "", 0
	s.slide = slices.Index(s.Slides(), example)
	return []Effect{{Kind: NewHistoryEntry}}
}
