package app

import (
	"slices"
	"strconv"
	"strings"
)

// arrows gives the step right and the step down of each arrow key.
var arrows = map[string][2]int{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1}}

// navigate applies the events that change what is looked at, and not the input.
func (s *State) navigate(e Event) []Effect {
	right, down := arrows[e.Value][0], arrows[e.Value][1]
	switch e.Action {
	case Set:
		return s.set(e.Value)
	case Focus:
		s.Focus, _ = strconv.Atoi(e.Value)
	case Deselect:
		if e.Value != "ideal" {
			s.Degree = NoDegree
		}
		if e.Value != "degree" {
			s.Ideal, s.target, s.SearchNote = nil, nil, ""
		}
	case Escape:
		return s.escape()
	case MoveDegree:
		s.moveDegree(e.Field, e.Value)
	case MoveIdeal:
		if s.Picture.HasOmega {
			s.Ideal, s.target, s.SearchNote = s.Lattice().Move(right, -down).Generators(), nil, ""
		}
	case MoveStep:
		s.Step = within(s.Step, e.Value, max(s.Latest(JobTab).Steps, 1))
	case MoveTab:
		s.Tab = Tabs[within(slices.Index(Tabs, s.Tab), e.Value, len(Tabs))]
		return []Effect{{Kind: MoveFocus, Name: "tab-" + string(s.Tab)}}
	case MoveSlide:
		list := map[bool]string{true: "saved-", false: "gallery-"}[len(s.Saved) > 0]
		return s.openExample(list + itoa(within(s.slide, e.Value, len(s.Slides()))))
	}
	return nil
}

// within returns the place that a key leads to in a list.
func within(place int, key string, length int) int {
	switch key {
	case "Home":
		return 0
	case "End":
		return length - 1
	}
	return min(max(place+arrows[key][0]+arrows[key][1], 0), length-1)
}

func (s *State) set(setting string) []Effect {
	key, value, _ := strings.Cut(setting, "=")
	if s.readSetting(key, value) != nil {
		return nil
	}
	switch key {
	case "degree":
		s.Focus = s.Degree
	case "ideal":
		s.target, s.SearchNote = nil, ""
	case "family":
		s.Root = 0
	case string(ToolAlgorithm):
		s.Step = 0
	case "present":
		if s.Tour = 0; s.Present {
			return []Effect{{Kind: MoveFocus, Name: "slide-next"}}
		}
		return []Effect{{Kind: MoveFocus, Name: "open-present"}}
	}
	return nil
}

func (s *State) escape() []Effect {
	switch {
	case s.Tour > 0:
		return s.tour("0")
	case s.Degree != NoDegree || s.Ideal != nil:
		return s.navigate(Event{Action: Deselect})
	case s.Present:
		return s.set("present=0")
	}
	return nil
}

func (s *State) moveDegree(name, key string) {
	diagram, ok := s.Diagram(name)
	switch {
	case !ok:
		return
	case key == "Home" || key == "End":
		s.Degree = within(0, key, diagram.Last()+1)
	case s.Degree == NoDegree:
		s.Degree = min(s.Focus, diagram.Last())
	default:
		s.Degree = diagram.Move(s.View(), s.Degree, arrows[key][0], arrows[key][1])
	}
	s.Focus = s.Degree
}

// Slide returns the place in [State.Slides] that was last opened, or −1.
func (s *State) Slide() int { return s.slide }
