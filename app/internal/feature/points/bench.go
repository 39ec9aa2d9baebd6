package points

import (
	"context"
	"errors"
	"strconv"

	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/glued"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/core"
)

// The actions of the bench, where a curve given by conditions is glued by hand.
const (
	// Nudge takes an arrow key, Delete or + for the value named by Field.
	Nudge model.Action = "nudge"
	// Reglue takes pair, pinch, join or remove. The last two are about the chosen value.
	Reglue model.Action = "reglue"
)

const (
	// Bench names the figure in gestures.
	Bench = "gluing"
	// handleName starts the id of each value's element.
	handleName = "glued"
)

// The link keys of the bench.
var (
	// chosen is a place in the list of glued values.
	chosen = link.Natural("glued", 0)
	// held is the stretch that stays while values move, where it is not the fitted one.
	held = link.NewSetting("stretch", plot.Stretch{}, func(text string) (plot.Stretch, bool) {
		n := append(link.Floats(text), 0, 0)
		return plot.Stretch{Centre: n[0], Reach: n[1]}, len(n) == 4 && n[1] > 0
	}, func(s plot.Stretch) string {
		return strconv.FormatFloat(s.Centre, 'g', -1, 64) + "," + strconv.FormatFloat(s.Reach, 'g', -1, 64)
	})
)

// bench holds the glued curve that is shown. The page reads it by itself, so that a value
// keeps up with the pointer, but only once the live job has found it small.
type bench struct {
	curve *glued.Curve
	// key is that of the live job for the curve.
	key  string
	drag *drag
	// drags counts them, so that Undo can tell one from the next.
	drags int
}

// drag is a value under the pointer. Each step starts from the curve as it was, so a value that
// passes over another comes out unharmed.
type drag struct {
	origin *glued.Curve
	value  int
	// offset leads from the pointer to the value.
	offset scene.Point
	// last is the place that it was last taken to.
	last place
}

func keyOf(in model.Input, text string) string {
	return input.Live.Key(model.Input{Request: core.Request{Curve: core.Polynomials{text}, Extension: in.Request.Extension, Parameters: in.Request.Parameters}})
}

// isCurrent reports whether the bench shows the curve of the rows, and not the last good one.
func (b *bench) isCurrent(m *model.Model) bool {
	return b.curve != nil && b.key == keyOf(m.Input, m.Curve[0])
}

func (b *bench) plan(m *model.Model) {
	live := input.Live.Current(m)
	switch {
	case !tab.IsOpen(m, Find.Name) || !m.IsGlued() || m.Characteristic != "":
		b.curve, b.drag = nil, nil
	case b.isCurrent(m) || live.Serial == 0:
	case live.Answer.Movable:
		b.curve, _ = glued.Open(context.Background(), m.Input.Request) // the live job has read it
		b.key, b.drag = keyOf(m.Input, m.Curve[0]), nil
	default:
		b.curve, b.drag = nil, nil
	}
}

func (b *bench) handle(m *model.Model, e model.Event) {
	switch {
	case e.Action == model.Opened, e.Action == model.Release:
		b.drag = nil
	case e.Edits(model.Curve):
		held.Reset(m)
		chosen.Reset(m)
	case e.Action == model.Grab && e.Field == Bench && b.isCurrent(m):
		b.grab(m, scene.Pt(e.Motion.X, e.Motion.Y))
	case e.Action == model.Gesture && e.Field == Bench && b.drag != nil:
		b.follow(m, scene.Pt(e.Motion.X+e.Motion.DX, e.Motion.Y+e.Motion.DY))
	case e.Action == Nudge && b.isCurrent(m):
		b.nudge(m, e)
	case e.Action == Reglue && b.isCurrent(m):
		b.reglue(m, e.Value)
	}
}

// chosenValue returns the place of the chosen value, which is −1 if there are no values.
func (b *bench) chosenValue(m *model.Model) int { return min(chosen.Get(m), len(b.curve.Values)-1) }

func (b *bench) grab(m *model.Model, pointer scene.Point) {
	const reach = 24
	picture := handles(m, b.curve)
	value := nearest(b.curve, picture.Value(pointer))
	if b.drag = nil; value < 0 {
		return
	}
	at := picture.Pixel(b.curve.Values[value].Near)
	if at.Distance(pointer) > reach {
		return
	}
	chosen.Set(m, value)
	if b.curve.Values[value].Letter == "" {
		b.drag = &drag{origin: b.curve, value: value, offset: scene.Pt(at.X-pointer.X, at.Y-pointer.Y)}
		b.drags++
	}
	holdStill(m)
}

func (b *bench) follow(m *model.Model, pointer scene.Point) {
	d, picture := b.drag, handles(m, b.curve)
	p := placer{m, d.origin, picture}
	to := p.snap(d.value, picture.Value(pointer.Plus(d.offset.X, d.offset.Y)))
	if to == d.last {
		return
	}
	d.last = to
	moved, err := d.origin.Move(context.Background(), p.targets(d.value, to))
	b.apply(m, model.Event{Action: model.Gesture, Field: Bench, Value: strconv.Itoa(b.drags)}, moved, err, to.near)
}

func (b *bench) nudge(m *model.Model, e model.Event) {
	name, value := model.CutIndex(e.Field)
	if name != handleName || value < 0 || value >= len(b.curve.Values) {
		return
	}
	chosen.Set(m, value)
	switch right, down := model.Arrow(e.Value); {
	case e.Value == "Delete" || e.Value == "Backspace":
		b.reglue(m, "remove")
	case e.Value == "+" || e.Value == "=":
		b.reglue(m, "join")
	case (right != 0 || down != 0) && b.curve.Values[value].Letter == "":
		p := placer{m, b.curve, handles(m, b.curve)}
		to := p.step(value, right, -down)
		moved, err := b.curve.Move(context.Background(), p.targets(value, to))
		// As with typing, Undo takes back a run of keys.
		b.apply(m, model.Event{Action: model.Edit, Field: e.Field, Time: e.Time}, moved, err, to.near)
	}
	switch now := b.chosenValue(m); {
	case now < 0:
		m.Focus("glue-pair")
	case now != value:
		m.Focus(model.Numbered(handleName, now))
	}
}

func (b *bench) reglue(m *model.Model, how string) {
	ctx, value := context.Background(), b.chosenValue(m)
	free := placer{m, b.curve, handles(m, b.curve)}.free(2)
	next, at := b.curve, free[0].near
	var err error
	switch {
	case how == "pair":
		next, err = b.curve.Glue(ctx, free[1].text, free[0].text)
	case how == "pinch":
		next, err = b.curve.Pinch(ctx, free[0].text)
	case how == "join" && value >= 0:
		next, err = b.curve.Glue(ctx, b.curve.Spelling(value), free[0].text)
	case how == "remove" && value >= 0:
		at = b.curve.Values[value].Near
		next, err = b.curve.Remove(ctx, value)
	}
	b.apply(m, model.Event{}, next, err, at)
}

// apply writes a curve into the first row, keeps the picture where it is, and chooses the value nearest to a place.
func (b *bench) apply(m *model.Model, cause model.Event, next *glued.Curve, err error, at complex128) {
	if refused, ok := errors.AsType[*core.Error](err); ok {
		m.Problem = "The conditions were left as they are. " + refused.Cause
	}
	if err != nil || next.Text == b.curve.Text {
		return
	}
	if !next.IsSmall() {
		m.Problem = "The conditions were left as they are: more would be too slow to move by hand. They can still be typed."
		return
	}
	stretch := handles(m, b.curve).Stretch
	input.Change(m, cause, model.Curve, func() { m.Curve[0] = next.Text })
	b.curve, b.key = next, keyOf(m.Input, next.Text)
	if handles(m, next).Stretch != stretch {
		held.Set(m, stretch)
	}
	chosen.Set(m, max(nearest(next, at), 0))
	holdStill(m)
}

// holdStill has the page keep what the reader is using in place, however the figures above it change.
// It reveals an element without height, which is never scrolled to.
func holdStill(m *model.Model) { m.Do(model.Effect{Kind: model.Reveal, Name: "gluing-mark"}) }
