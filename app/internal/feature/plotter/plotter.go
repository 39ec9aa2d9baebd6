// Package plotter shows the real curve with its singular points, and lets the
// reader pan, zoom, turn it and watch t run.
package plotter

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/feature/points"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/app/internal/scene"
)

// The actions of the plot.
const (
	// Steer takes an arrow key, +, - or 0. An arrow turns a space curve, and pans any other.
	Steer model.Action = "steer"
	Run   model.Action = "run"
)

// The link keys.
var (
	// Projection holds the two rows that the plot shows.
	Projection = link.NewSetting("projection", [2]int{0, 1}, func(text string) ([2]int, bool) {
		rows := link.Naturals(text)
		return [2]int(append(rows, 0, 0)), len(rows) == 2 && rows[0] != rows[1]
	}, func(rows [2]int) string { return link.Commas(rows[:]) })
	// turn holds the two angles by which a space curve is turned from there.
	turn = link.NewSetting("turn", [2]float64{}, func(text string) ([2]float64, bool) {
		angles := link.Floats(text)
		return [2]float64(append(angles, 0, 0)), len(angles) == 2
	}, func(angles [2]float64) string { return floats(angles[:]...) })
	// view is the frame that the reader has chosen.
	view = link.NewSetting("view", plot.Frame{}, func(text string) (plot.Frame, bool) {
		n := link.Floats(text)
		if len(n) != 4 || n[0] >= n[2] || n[1] >= n[3] {
			return plot.Frame{}, false
		}
		return plot.Frame{Low: [2]float64(n), High: [2]float64(n[2:])}, true
	}, func(f plot.Frame) string { return floats(f.Low[0], f.Low[1], f.High[0], f.High[1]) })
)

func floats(numbers ...float64) string {
	texts := make([]string, len(numbers))
	for i, n := range numbers {
		texts[i] = strconv.FormatFloat(n, 'g', -1, 64)
	}
	return strings.Join(texts, ",")
}

// lap is the time that the running point takes to cross the frame.
const lap = 6 * time.Second

// Feature is the plot.
type Feature struct {
	// drawn is the plot as it stands, and source says which answers it was made from.
	drawn    plot.Plot
	drawable bool
	source   [2]int
	// implicit says that it is drawn from an equation, so there is no t to run.
	implicit bool
	// held says that the frame stays where it is, as a slider has moved since it was fitted.
	held    bool
	running bool
	// share is how far the running point has come.
	share float64
}

// Runners does the feature's jobs.
func (*Feature) Runners() []model.Runner {
	return []model.Runner{Read.RunBy(read)}
}

// About has the keys and the figure.
func (f *Feature) About() model.About {
	export := func(m *model.Model, room model.Room) (scene.Scene, bool) {
		p := f.plot(m, model.Room{Width: room.Width, Height: 0.75 * room.Width})
		if p.Running = false; !f.drawable || Read.Current(m).Serial == 0 {
			return scene.Scene{}, false
		}
		return p.Scene(), true
	}
	return model.About{Keys: []link.Key{Projection.Key, turn.Key, view.Key}, Needs: []model.Fact{points.Found}, OnPage: []model.Runner{Read.RunBy(read)}, Figures: []model.Figure{{Name: "plot", Title: "Plot", Scene: export}}}
}

// Axes returns the two rows of the curve that the plot shows.
func Axes(m *model.Model) [2]int {
	if rows, chosen := m.CurveRows(), Projection.Get(m); slices.Contains(rows, chosen[0]) && slices.Contains(rows, chosen[1]) {
		return chosen
	}
	return [2]int{0, 1}
}

func room(m *model.Model) model.Room {
	return m.Screen.Room("plot", model.Room{Width: 430, Height: 400})
}

func (f *Feature) plot(m *model.Model, room model.Room) plot.Plot {
	p := f.drawn
	if p.Width, p.Height = room.Width, room.Height; view.Get(m) != (plot.Frame{}) {
		p.Frame = view.Get(m)
	}
	p.Projection.Turn, p.Projection.Tilt = turn.Get(m)[0], turn.Get(m)[1]
	p.Marks = slices.Clone(p.Marks)
	for i := range p.Marks {
		p.Marks[i].Selected = p.Marks[i].Index == points.Selected.Get(m)
	}
	p.Running = f.running
	return p
}

func (f *Feature) isSpatial() bool { return len(f.drawn.Names) > 2 }

// Handle moves the frame.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	switch {
	case e.Action == Run:
		f.running = !f.running
	case e.Action == model.Tick:
		f.share = float64(e.Time%lap) / float64(lap)
	case e.Action == model.Edited && e.Field == "value":
		f.held = f.drawable
	case e.Action == model.Edit && e.Field == Projection.Name:
		m.Send(model.Event{Action: model.Set, Value: Projection.Name + "=" + e.Value})
	case e.Action == model.Edited && e.Field == "curve", e.Sets(Projection.Name):
		turn.Reset(m)
		f.fit(m)
	case e.Action == model.Opened, e.Action == model.Resize && e.Field == "plot" && !f.held:
		f.held, f.source = false, [2]int{}
	case e.Action == Steer && e.Value == "0":
		f.fit(m)
	case e.Action == Steer && f.drawable:
		const stride, factor = 40, 1.5
		right, down := model.Arrow(e.Value)
		centre := f.plot(m, room(m)).Centre()
		scale := map[string]float64{"+": factor, "=": factor, "-": 1 / factor}[e.Value]
		f.move(m, model.Motion{X: centre.X, Y: centre.Y, DX: -stride * float64(right), DY: -stride * float64(down), Scale: cmp.Or(scale, 1)})
	case e.Action == model.Gesture && e.Field == "plot" && e.Motion.Scale > 0 && f.drawable:
		f.move(m, e.Motion)
	}
	return false
}

func (f *Feature) fit(m *model.Model) {
	view.Reset(m)
	f.held, f.source = false, [2]int{}
}

// move turns a space curve under one finger, and otherwise pans and zooms.
func (f *Feature) move(m *model.Model, motion model.Motion) {
	p := f.plot(m, room(m))
	if f.isSpatial() && motion.Scale == 1 {
		turned := p.Turned(motion.DX, motion.DY)
		turn.Set(m, [2]float64{math.Round(turned.Turn*1e3) / 1e3, math.Round(turned.Tilt*1e3) / 1e3})
		return
	}
	p.Frame = p.Zoom(motion.Scale, scene.Pt(motion.X, motion.Y))
	view.Set(m, p.Pan(motion.DX, motion.DY))
}

// Plan asks for the polynomials, and prepares them and the marks once for each curve.
func (f *Feature) Plan(m *model.Model) {
	m.Moving = m.Moving || f.running && f.drawable
	if m.Outcome == nil && (m.Refusal != nil || !m.Approximate && m.Status(m.Awaited).Serial == 0) {
		return
	}
	result := Read.Want(m, Job{m.Input, m.IsImplicit() && input.Live.Current(m).Answer.Traced == nil}, model.Quick)
	source := [2]int{result.Serial, points.Find.Current(m).Serial}
	if result.Serial == 0 || source == f.source {
		return
	}
	rows, axes := m.CurveRows(), Axes(m)
	located, _ := points.Current(m)
	f.source, f.drawn = source, plot.Plot{Frame: f.drawn.Frame, Names: result.Answer.Names, Marks: located.Marks(), Branch: result.Answer.At}
	if f.drawn.Projection.Axes = axes; !m.IsImplicit() {
		f.drawn.Projection.Axes = [2]int{slices.Index(rows, axes[0]), slices.Index(rows, axes[1])}
	}
	f.drawn.Curve, f.drawable = result.Answer.Curve()
	if f.implicit = result.Answer.Equation != nil; f.implicit {
		f.running = false
	}
	if !f.held {
		f.drawn.Frame = plot.Frame{}
	}
}

// settle fits the frame, which waits for the first drawing as the marks may come just after the curve.
func (f *Feature) settle(m *model.Model) {
	if p := f.plot(m, room(m)); f.drawable && f.drawn.Frame == (plot.Frame{}) {
		p.Frame = plot.Frame{}
		f.drawn.Frame = p.Fit()
	}
}
