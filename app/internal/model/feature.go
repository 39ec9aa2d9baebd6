package model

import (
	"fmt"
	"slices"

	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/paint"
)

// Feature is one thing that the page can do, with its own state, link keys, jobs
// and markup. The model calls each after those that it needs.
type Feature interface {
	About() About
	// Handle sees each event, and returns true to keep it from the features that need this one.
	Handle(m *Model, e Event) bool
	// Plan runs after each event and each reply. It asks for the jobs that the
	// present state needs, and acts on their results.
	Plan(m *Model)
	// Draw gives the feature's regions of the page. It changes nothing that is shown.
	Draw(m *Model, c *paint.Canvas)
	// Runners does the feature's jobs. Only the engine calls it, so the linker leaves
	// all that it alone reaches out of the page's program.
	Runners() []Runner
}

// About is what never changes about a feature.
type About struct {
	Keys []link.Key
	// Gives names what others may need of the feature, and Needs what it needs of others.
	Gives Fact
	Needs []Fact
	// OnPage does the few jobs that cannot wait for a worker. They weigh on the first download,
	// and get their curve from [Work.OpenQuick].
	OnPage []Runner
	// Tab is set for a feature that has one.
	Tab *Tab
	// Figures lists those that can be exported.
	Figures []Figure
}

// Fact is something that one feature settles, and others go on from.
type Fact string

// Outcome is the fact that [Shown] has its input, its outcome and its refusal.
const Outcome Fact = "what the figures show"

// Idle gives a feature that embeds it the methods that it does not need.
type Idle struct{}

// About has no keys and no tab.
func (Idle) About() About { return About{} }

// Handle does nothing.
func (Idle) Handle(*Model, Event) bool { return false }

// Plan does nothing.
func (Idle) Plan(*Model) {}

// Draw does nothing.
func (Idle) Draw(*Model, *paint.Canvas) {}

// Runners has no jobs.
func (Idle) Runners() []Runner { return nil }

// inOrder puts each feature after those that it needs. It panics if a need cannot be met.
func inOrder(features []Feature) (ordered []Feature) {
	given := map[Fact]bool{}
	isReady := func(f Feature) bool {
		return !slices.ContainsFunc(f.About().Needs, func(need Fact) bool { return !given[need] })
	}
	for left := slices.Clone(features); len(left) > 0; {
		i := slices.IndexFunc(left, isReady)
		if i < 0 {
			panic(fmt.Sprintf("no feature can give all of %q", left[0].About().Needs))
		}
		given[left[i].About().Gives] = true
		ordered = append(ordered, left[i])
		left = slices.Delete(left, i, i+1)
	}
	return ordered
}
