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

func (s *Screen) resize(e Event) {
	// A hidden figure has no size, and keeps its last.
	const least = 40
	switch {
	case e.Field == "":
		s.Narrow = e.Value == "narrow"
	case e.Field == "motion":
		s.Still = e.Value == "still"
	case e.Room.Width >= least && e.Room.Height >= least:
		if s.rooms == nil {
			s.rooms = map[string]Room{}
		}
		s.rooms[e.Field] = e.Room
	}
}
