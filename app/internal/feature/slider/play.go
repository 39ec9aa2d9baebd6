package slider

import (
	"time"

	"example.com/lacuna/app/internal/feature/plotter"
	"example.com/lacuna/app/internal/feature/points"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
)

// Playing names the parameter that moves by itself.
var Playing = link.Text("play")

const (
	// crossing is the time from one end of a range to the other.
	crossing = 7 * time.Second
	// dwell is the rest at each special value, which is what there is to see.
	dwell = 1600 * time.Millisecond
	// longestFrame keeps a slow frame, or a hidden tab, from making a jump.
	longestFrame = 100 * time.Millisecond
)

// sweep moves a parameter to and fro. It starts downwards.
type sweep struct {
	started, rising bool
	position        float64
	last, restUntil time.Duration
}

func (s *sweep) advance(m *model.Model, now time.Duration) {
	index := m.ParameterIndex(Playing.Get(m))
	if index < 0 {
		return
	}
	// The plot holds the window that it has when the first step is taken.
	if !s.started && (points.Pending(m) || plotter.Pending(m)) {
		return
	}
	p, slider := &m.Parameters[index], scaleOf(m, index)
	if !s.started {
		grip(m, index)
		*s = sweep{started: true, rising: slider.Value < (slider.Low+slider.High)/2, position: min(max(slider.Value, slider.Low), slider.High), last: now}
	}
	elapsed := min(now-s.last, longestFrame)
	if s.last = now; now < s.restUntil || m.Phase() == model.Working {
		return
	}
	step := (slider.High - slider.Low) * float64(elapsed) / float64(crossing)
	if !s.rising {
		step = -step
	}
	from := s.position
	if s.position = min(max(from+step, slider.Low), slider.High); s.position != from+step {
		s.rising = !s.rising
	}
	value := slider.Text(s.position)
	// The value that it has just left is not met again.
	if special, met := snap(m, index, from+step/1000, s.position); met && step != 0 {
		value, s.position, s.restUntil = special.Value, special.Near, now+dwell
	}
	if value != p.Value {
		p.Value = value
		m.Send(model.Event{Action: model.Edited, Field: string(model.Value)})
	}
}
