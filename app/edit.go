package app

import (
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/parse"
)

// edit applies the events that change the input.
func (s *State) edit(e Event) []Effect {
	if e.Field == "save-name" {
		s.SaveName = e.Value
		return nil
	}
	if tool, ok := strings.CutPrefix(e.Field, "tool-"); ok {
		s.setTool(Tool(tool), e.Value)
		return nil
	}
	if e.Action == Edit {
		s.checkpoint(e.Field, e.Time)
	} else {
		s.checkpoint("", e.Time)
	}
	s.Notices, s.Problem, s.target, s.SearchNote = nil, "", nil, ""
	switch e.Action {
	case Edit:
		s.setField(e)
	case Paste:
		s.setField(e)
		s.spreadRow(e.Field)
	case Spread:
		s.spreadRow(e.Value)
		return []Effect{{Kind: MoveFocus, Name: e.Value}}
	case AddRow:
		return s.addRow(e.Value)
	case Remove:
		return s.remove(e.Value)
	case AddParameter:
		s.addParameter(e.Value)
		return []Effect{{Kind: MoveFocus, Name: "slider-" + itoa(len(s.Parameters)-1)}}
	case ChooseSpecial:
		index, _ := strconv.Atoi(e.Value)
		s.chooseSpecial(index)
	case UseProper:
		if len(s.Picture.Proper) > 0 && s.Phase() == Ready {
			s.Curve, s.Parameters, s.Example = slices.Clone(s.Picture.Proper), nil, nil
		}
		return []Effect{{Kind: NewHistoryEntry}, {Kind: MoveFocus, Name: "curve-0"}}
	}
	return nil
}

func (s *State) rows(list string) *[]string {
	switch list {
	case "curve":
		return &s.Curve
	case "module":
		return &s.Module
	}
	return new([]string)
}

func (s *State) setField(e Event) {
	name, index := cutIndex(e.Field)
	isParameter := index >= 0 && index < len(s.Parameters)
	switch rows := *s.rows(name); {
	case index >= 0 && index < len(rows):
		rows[index], s.Example = e.Value, nil
		if name == "curve" {
			s.Root = 0
		}
	case name == "field" && e.Value == "Q":
		s.Characteristic = ""
	case name == "field":
		s.Characteristic, s.Root = "7", 0
	case name == "characteristic":
		// An empty text would mean ℚ, and take the input away from under the caret.
		s.Characteristic = e.Value
		if e.Value == "" {
			s.Characteristic = " "
		}
	case name == "projection":
		_ = s.readSetting(name, e.Value) // the menu offers only real choices
	case name == "slider" && isParameter:
		s.drag(index, e.Value, e.Pointer)
	case name == "value" && isParameter:
		s.Parameters[index].Value, s.Root = e.Value, 0
	case name == "low" && isParameter:
		s.Parameters[index].Low = e.Value
	case name == "high" && isParameter:
		s.Parameters[index].High = e.Value
	}
}

// IsList reports whether a text holds several polynomials.
func IsList(text string) bool {
	items, _, err := parse.Split(text, parse.Options{})
	return err == nil && len(items) > 1
}

// spreadRow puts a list over the rows. In one of the first two rows it is a whole
// curve, and replaces them all. Further down it takes the place of its own row.
func (s *State) spreadRow(field string) {
	name, index := cutIndex(field)
	rows := s.rows(name)
	if index < 0 || index >= len(*rows) {
		return
	}
	whole := name == "curve" && index < 2 || index == 0
	items, notices, err := parse.Split((*rows)[index], parse.Options{Monomials: name == "curve" && whole, Field: s.field()})
	switch {
	case err != nil:
		// An input holds one line, and a space could change what the text means.
		(*rows)[index] = strings.NewReplacer("\r\n", " ¶ ", "\n", " ¶ ", "\r", " ¶ ").Replace(strings.TrimSpace((*rows)[index]))
		if strings.Contains((*rows)[index], "¶") {
			s.Problem = "The pasted lines could not be read, at " + err.Error() + " Each ¶ marks a line break."
		}
		return
	case len(items) == 1 && !strings.ContainsAny((*rows)[index], "\r\n"):
		return
	case len(items) > 1 && whole:
		*rows = items
	case len(*rows)+len(items)-1 > parse.MaxPolynomials:
		return
	default:
		*rows = slices.Replace(*rows, index, index+1, items...)
	}
	if s.Notices = notices; len(items) > 1 {
		s.Notices = append(notices, "The list was spread over "+itoa(len(items))+" rows.")
	}
}

func (s *State) addRow(list string) []Effect {
	rows := s.rows(list)
	if len(*rows) >= parse.MaxPolynomials {
		s.Problem = "A list holds at most " + itoa(parse.MaxPolynomials) + " polynomials."
		return nil
	}
	if *rows = append(*rows, ""); list == "module" && len(*rows) == 1 {
		s.Tab = TabModule
	}
	return []Effect{{Kind: MoveFocus, Name: list + "-" + itoa(len(*rows)-1)}}
}

func (s *State) remove(field string) []Effect {
	name, index := cutIndex(field)
	switch rows := s.rows(name); {
	case index < 0:
	case name == "parameter" && index < len(s.Parameters):
		s.Parameters, s.Family, s.Root = slices.Delete(s.Parameters, index, index+1), "", 0
	case index < len(*rows) && (name == "module" || len(*rows) > 2):
		*rows, s.Root = slices.Delete(*rows, index, index+1), 0
	}
	return []Effect{{Kind: MoveFocus, Name: "add-curve"}}
}
