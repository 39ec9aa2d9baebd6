package model

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"example.com/lacuna/core"
	"example.com/lacuna/core/poly"
)

// A worker's reply comes a frame late at best, so the page does small jobs itself.
// It cannot interrupt a product of polynomials, so it takes only those that are
// small for certain, and watches the clock between them.
const (
	quickCharacters = 600
	quickDegree     = 32
	quickBits       = 96
	// quickWeight bounds the product of an equation's degrees in x and in y.
	quickWeight = 20
)

// ErrNotQuick leaves a job to a worker.
var ErrNotQuick = errors.New("too large for the page's thread")

// Shape writes 0 for each digit of a text, and a for each small letter.
func Shape(text string) string {
	return strings.Map(func(r rune) rune {
		if r >= '0' && r <= '9' {
			return '0'
		} else if r >= 'a' && r <= 'z' || r >= 'α' && r <= 'ω' {
			return 'a'
		}
		return r
	}, text)
}

// costlyShapes are the parts of a [Shape] that may stand for something huge.
var costlyShapes = []string{
	"**", "a00", // powers without ^, as in t**999 and Singular's t999
	"^000", ")^00", // high powers
	"^0^", "^00^", // powers of powers
	"aaaa(", // functions
}

// isCostly reports whether a text could be large in few characters. When in doubt, it is.
func isCostly(text string) bool {
	shape := Shape(strings.ReplaceAll(strings.ReplaceAll(text, " ", ""), "e", "?")) // e may start an exponent of ten
	otherNotation := strings.Trim(shape, "a0+-*/^().,_=") != ""
	computedExponent := strings.Count(shape, "^") != strings.Count(shape, "^0")
	nestedPowers := strings.Count(shape, ")^") > 2
	return otherNotation || computedExponent || nestedPowers || slices.ContainsFunc(costlyShapes, func(part string) bool { return strings.Contains(shape, part) })
}

// deadline is a context that reads the clock when asked, as no timer fires on a busy thread.
type deadline struct {
	context.Context
	at time.Time
}

func (d deadline) Err() error {
	if time.Now().After(d.at) {
		return context.DeadlineExceeded
	}
	return nil
}

// Hurry does on this thread the quick jobs that a model wants, for a limited time.
// It leaves alone those that are taken, and whatever it cannot finish.
func (w *Worker) Hurry(m *Model, limit time.Duration, taken func(Task) bool) (effects []Effect) {
	ctx := deadline{context.Background(), time.Now().Add(limit)}
	var left []Task
	for m.isPlain() && ctx.Err() == nil {
		tasks := m.Jobs()
		i := slices.IndexFunc(tasks, func(task Task) bool {
			return task.Pace == Quick && w.does(task.Kind) && !taken(task) && !slices.Contains(left, task)
		})
		if i < 0 {
			break
		}
		if reply := w.finish(ctx, &Work{worker: w, OnPage: true}, tasks[i].Key, func(*Payload) {}); reply.Done {
			effects = append(effects, m.Receive(tasks[i], reply)...)
		} else {
			left = append(left, tasks[i])
		}
	}
	return effects
}

func (w *Worker) does(kind string) bool {
	return slices.ContainsFunc(w.runners, func(r Runner) bool { return r.name == kind })
}

func (m *Model) isPlain() bool {
	if m.Extension != "" {
		return false
	}
	texts := slices.Concat(m.Curve, m.Module, []string{m.At})
	for _, p := range m.Parameters {
		texts = append(texts, p.Value)
	}
	length := 0
	for _, text := range texts {
		if length += len(text); length > quickCharacters || isCostly(text) {
			return false
		}
	}
	return true
}

func isSmall(analysis *core.Analysis) bool {
	var degrees [2]int
	for _, term := range analysis.GivenEquation() {
		degrees = [2]int{max(degrees[0], term.Exponents[0]), max(degrees[1], term.Exponents[1])}
	}
	if max(degrees[0], 1)*max(degrees[1], 1) > quickWeight || analysis.Field.Degree() > 2 {
		return false
	}
	return !slices.ContainsFunc(slices.Concat(analysis.Curve, analysis.ModuleGenerators), func(f poly.Poly) bool { return f.Degree() > quickDegree || f.Height() > quickBits })
}
