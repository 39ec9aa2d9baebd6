package slider

import (
	"context"
	"math"
	"slices"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// Place finds where on a slider some irrational values lie. Its answer has those that are real.
var Place = model.Kind[PlaceJob, map[string]Placed]{Name: "place"}

// PlaceJob holds values, which may use the letter of the extension.
type PlaceJob struct {
	Values    []string
	Extension string `json:",omitzero"`
}

// Placed is a real value in floating point, and HTML for it if it has a short form with radicals.
type Placed struct {
	Near float64
	HTML string `json:",omitzero"`
}

func place(ctx context.Context, w *model.Work, job PlaceJob, _ func(map[string]Placed)) (map[string]Placed, error) {
	// What cannot be read has no place, and the live job says why.
	var options parse.Options
	if letter, root, err := parse.Extension(ctx, job.Extension); err == nil {
		options = parse.Options{Field: root.Field(), Values: map[string]poly.Poly{letter: root}}
	}
	places := map[string]Placed{}
	for _, text := range job.Values {
		value, err := parse.Constant(ctx, text, options)
		if err != nil {
			continue
		}
		near, isReal, err := numberfield.Approximate(ctx, []poly.Poly{value}, 60)
		if err != nil {
			return nil, err
		}
		if !isReal {
			continue
		}
		decimal, _ := near[0].Coefficient(0).Float64()
		placed := Placed{Near: max(-math.MaxFloat64, min(decimal, math.MaxFloat64))} // JSON has no infinity
		if typed := value.Typed(); len(typed) < 24 && !strings.Contains(typed, "RootOf") {
			placed.HTML = w.HTML.Line(doc.Number(value))
		}
		places[text] = placed
	}
	return places, ctx.Err()
}

// askPlaces wants the places of the values that the page cannot read by itself.
func askPlaces(m *model.Model) {
	job := PlaceJob{Extension: m.Extension}
	for _, p := range m.Parameters {
		if _, isRational := rational(p.Value); !isRational {
			job.Values = append(job.Values, p.Value)
		}
	}
	if job.Values != nil {
		Place.Want(m, job, model.Prompt)
	}
}

// placeOf returns a parameter's value for drawing, and whether that is known and real.
func placeOf(m *model.Model, index int) (float64, bool) {
	text := m.Parameters[index].Value
	if value, isRational := rational(text); isRational {
		return value, true
	}
	known := specials(m, index)
	if i := slices.IndexFunc(known, func(s family.Special) bool { return s.Value == text }); i >= 0 {
		return known[i].Near, true
	}
	placed, isPlaced := Place.Latest(m).Answer[text]
	return placed.Near, isPlaced
}

// specials returns the special values of a parameter. While a key is awaited or
// half typed they are the last ones, so that the slider holds still.
func specials(m *model.Model, index int) []family.Special {
	isPending := m.Wanted(family.Solve.Name) != "" && !m.Status(family.Solve.Name).Done
	last := family.Solve.Latest(m).Answer.Family
	if family.Current(m) != nil || last == nil || !isPending && m.Refusal == nil {
		return family.Specials(m, index)
	}
	return slices.DeleteFunc(slices.Clone(last.Specials), func(s family.Special) bool { return s.Letter != m.Parameters[index].Name })
}

// farthest is the greatest special value that a slider reaches for by itself.
const farthest = 100

// aroundSpecials returns a parameter with the usual range, widened to its special values.
func aroundSpecials(m *model.Model, index int) link.Parameter {
	p := m.Parameters[index]
	p.Low, p.High = usualLow, usualHigh
	for _, special := range specials(m, index) {
		if math.Abs(special.Near) <= farthest {
			p = Including(p, special.Near)
		}
	}
	return p
}

// Shown returns a parameter with the range that its slider has: the chosen one, or
// else one around its special values and its value.
func Shown(m *model.Model, index int) link.Parameter {
	if p := m.Parameters[index]; p.HasRange() {
		return p
	}
	value, _ := placeOf(m, index)
	return Including(aroundSpecials(m, index), value)
}

func scaleOf(m *model.Model, index int) Scale {
	scale := ScaleOf(Shown(m, index))
	scale.Value, _ = placeOf(m, index)
	return scale
}

// holdRange keeps a range that only the value has widened, which would otherwise shrink as that moves.
func holdRange(m *model.Model, index int) {
	if shown := Shown(m, index); shown != aroundSpecials(m, index) {
		m.Parameters[index] = shown
	}
}

// reach widens a chosen range to a value. Any other gets there by itself.
func reach(p *link.Parameter, value float64) {
	if p.HasRange() {
		*p = Including(*p, value)
	}
}

// snap returns the special value nearest the middle of a stretch, if that has one.
func snap(m *model.Model, index int, from, to float64) (nearest family.Special, met bool) {
	radius := math.Abs(to-from) / 2 * (1 + 1e-9)
	for _, special := range family.Specials(m, index) {
		if distance := math.Abs(special.Near - (from+to)/2); distance <= radius {
			nearest, met, radius = special, true, distance
		}
	}
	return nearest, met
}

// grip makes a parameter that is about to move the family's.
func grip(m *model.Model, index int) {
	holdRange(m, index)
	if index != family.Index(m) {
		family.Letter.Set(m, m.Parameters[index].Name)
	}
}
