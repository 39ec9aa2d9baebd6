package model

// Room is the space for a figure, in CSS pixels.
type Room struct{ Width, Height float64 }

// Screen is what is known of the reader's window.
type Screen struct {
	Narrow bool
	// Still says that the reader wants no motion that they did not ask for.
	Still bool
	rooms map[string]Room
}

// Room returns the space that the stylesheet leaves for a figure, or the usual one until that is measured.
func (s Screen) Room(figure string, usual Room) Room {
	if room, measured := s.rooms[figure]; measured {
		return room
	}
	return usual
}

func (s *Screen) resize(figure, value string) {
	// A hidden figure has no size, and keeps its last.
	const least = 40
	switch size := Floats(value); {
	case figure == "":
		s.Narrow = value == "narrow"
	case figure == "motion":
		s.Still = value == "still"
	case len(size) == 2 && size[0] >= least && size[1] >= least:
		if s.rooms == nil {
			s.rooms = map[string]Room{}
		}
		s.rooms[figure] = Room{size[0], size[1]}
	}
}
