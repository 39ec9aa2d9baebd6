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

	"example.com/lacuna/app/internal/feature/family"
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

// GhostWanted is the fact that [Ghost] has been asked for, if there is a pinned curve.
const GhostWanted model.Fact = "the pinned curve"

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
	view = frameSetting("view")
	// held is the frame that stays while a slider moves, so that the curve is seen to change.
	held = frameSetting("frame")
)

func frameSetting(name string) link.Setting[plot.Frame] {
	return link.NewSetting(name, plot.Frame{}, func(text string) (plot.Frame, bool) {
		n := link.Floats(text)
		if len(n) != 4 || n[0] >= n[2] || n[1] >= n[3] {
			return plot.Frame{}, false
		}
		return plot.Frame{Low: [2]float64(n), High: [2]float64(n[2:])}, true
	}, func(f plot.Frame) string { return floats(f.Low[0], f.Low[1], f.High[0], f.High[1]) })
}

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
	source   [3]int
	// implicit says that it is drawn from an equation, so there is no t to run.
	implicit bool
	// isOwn says that it is drawn from the present rows, at some value of the sliders.
	isOwn bool
	// pointChosen says that a point has been selected, and may yet have to be brought into view.
	pointChosen bool
	running     bool
	// share is how far the running point has come.
	share float64
}

// Runners does the feature's jobs.
func (*Feature) Runners() []model.Runner {
	return []model.Runner{Read.RunBy(read), Ghost.RunBy(read)}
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
	return model.About{Keys: []link.Key{Projection.Key, turn.Key, view.Key, held.Key}, Needs: []model.Fact{points.Found, GhostWanted}, OnPage: []model.Runner{Read.RunBy(readOnPage)}, Figures: []model.Figure{{Name: "plot", Title: "Plot", Scene: export}}}
}

// Axes returns the two rows of the curve that the plot shows.
func Axes(m *model.Model) [2]int {
	rows, chosen := m.CurveRows(), Projection.Get(m)
	if m.IsGlued() { // its one row stands for a whole basis
		rows = nil
		for row := range Read.Latest(m).Answer.Names {
			rows = append(rows, row)
		}
	}
	if slices.Contains(rows, chosen[0]) && slices.Contains(rows, chosen[1]) {
		return chosen
	}
	return [2]int{0, 1}
}

// rowCount returns the number of rows that the axes are chosen from.
func (f *Feature) rowCount(m *model.Model) int {
	if m.IsGlued() {
		return len(f.drawn.Names)
	}
	return len(m.Curve)
}

func room(m *model.Model) model.Room {
	return m.Screen.Room("plot", model.Room{Width: 430, Height: 400})
}

func (f *Feature) plot(m *model.Model, room model.Room) plot.Plot {
	p := f.drawn
	p.Width, p.Height = room.Width, room.Height
	p.Frame = cmp.Or(view.Get(m), held.Get(m), p.Frame)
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
	case e.Edits(model.Value):
		f.hold(m)
	case e.Sets(points.Selected.Name):
		f.pointChosen = true
	case e.Action == model.Edit && e.Field == Projection.Name:
		m.Send(model.Event{Action: model.Set, Value: Projection.Name + "=" + e.Value})
	case e.Edits(model.Curve, model.Field), e.Sets(Projection.Name):
		turn.Reset(m)
		f.fit(m)
	case e.Action == model.Opened:
		f.isOwn, f.source, f.pointChosen = false, [3]int{}, false
	case e.Action == model.Resize && e.Field == "plot":
		f.source = [3]int{}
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
	held.Reset(m)
	f.isOwn, f.source = false, [3]int{}
}

// hold keeps the fitted frame, unless that is still an earlier curve's.
func (f *Feature) hold(m *model.Model) {
	if f.isOwn && f.drawable && isFitted(m) {
		f.settle(m)
		held.Set(m, f.drawn.Frame.Rounded())
	}
}

func isFitted(m *model.Model) bool { return cmp.Or(view.Get(m), held.Get(m)) == plot.Frame{} }

// reveal widens the frame to what is being explained: the selected point, or the points at a special value.
func (f *Feature) reveal(m *model.Model, isNew bool) {
	p := f.plot(m, room(m))
	if i := slices.IndexFunc(p.Marks, func(mark plot.Mark) bool { return mark.Selected }); f.pointChosen && i >= 0 {
		f.pointChosen = false
		f.settle(m)
		p = f.plot(m, room(m))
		if frame := p.Holding(p.Marks[i]); frame != p.Frame {
			view.Set(m, frame)
		}
		return
	}
	if _, place := family.Resting(m); !isNew || place < 0 || view.Get(m) != (plot.Frame{}) || isFitted(m) || p.Outside() == 0 {
		return
	}
	p.Frame = plot.Frame{}
	held.Set(m, held.Get(m).Union(p.Fit()).Rounded())
}

// Pending reports whether the polynomials of the plot are on their way.
func Pending(m *model.Model) bool { return m.Wanted(Read.Name) != "" && !m.Status(Read.Name).Done }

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
	source := [3]int{result.Serial, points.Find.Current(m).Serial, Ghost.Current(m).Serial}
	if result.Serial == 0 {
		return
	}
	isNew := source != f.source
	if isNew {
		f.prepare(m, result.Answer, source)
	}
	if f.drawable {
		f.reveal(m, isNew)
	}
}

func (f *Feature) prepare(m *model.Model, drawing Drawing, source [3]int) {
	rows, axes := m.CurveRows(), Axes(m)
	located, _ := points.Current(m)
	f.isOwn, f.source, f.drawn = true, source, plot.Plot{Names: drawing.Names, Marks: located.Marks(), Branch: drawing.At}
	if f.drawn.Projection.Axes = axes; len(rows) > 1 {
		f.drawn.Projection.Axes = [2]int{slices.Index(rows, axes[0]), slices.Index(rows, axes[1])}
	}
	f.drawn.Ghost, _ = Ghost.Current(m).Answer.Curve()
	f.drawn.Curve, f.drawable = drawing.Curve()
	if f.implicit = drawing.Equation != nil; f.implicit {
		f.running = false
	}
}

// settle fits the frame, which waits for the first drawing as the marks may come just after the curve.
func (f *Feature) settle(m *model.Model) {
	if p := f.plot(m, room(m)); f.drawable && p.Frame == (plot.Frame{}) {
		f.drawn.Frame = p.Fit()
	}
}
