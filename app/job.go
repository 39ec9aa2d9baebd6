package app

import (
	"encoding/json"

	"example.com/lacuna/app/figure"
	"example.com/lacuna/core"
	"example.com/lacuna/core/curve"
)

// JobKind is a kind of computation. The page wants at most one job of each kind.
type JobKind string

// The kinds of job.
const (
	// JobLive reads the input, and computes the figures, the bases and the plot.
	JobLive    JobKind = "live"
	JobWitness JobKind = "witness"
	JobTab     JobKind = "tab"
	// JobText writes an export, or a polynomial that was abridged.
	JobText   JobKind = "text"
	JobSearch JobKind = "search"
	JobPoints JobKind = "points"
	JobCount  JobKind = "count"
	JobFamily JobKind = "family"
)

// Job is all that a worker needs for one computation.
type Job struct {
	Kind    JobKind
	Request core.Request
	// Names holds the letter of each polynomial of the curve.
	Names []string `json:",omitzero"`
	// Axes holds the two polynomials to plot.
	Axes   [2]int          `json:",omitzero"`
	Degree int             `json:",omitzero"`
	Tab    Tab             `json:",omitzero"`
	Tools  map[Tool]string `json:",omitzero"`
	Step   int             `json:",omitzero"`
	// Gamma and Ideal hold generators.
	Gamma, Ideal []int `json:",omitzero"`
	// Format names an export, and Link is the address that it points back to.
	Format, Link string `json:",omitzero"`
	// Whole, from 1, asks for the text of one abridged polynomial of the job of kind Of.
	Whole int     `json:",omitzero"`
	Of    JobKind `json:",omitzero"`
}

// Key identifies a job, and is also the form in which a worker gets it.
func (j Job) Key() string {
	key, _ := json.Marshal(j) // it holds nothing that JSON cannot
	return string(key)
}

// Task is a job that the state wants done.
type Task struct {
	Kind JobKind
	Key  string
	// Curve identifies the input. A worker that has just seen it has its bases at hand.
	Curve string
	// Patient tasks wait for a pause in typing.
	Patient bool
}

// Reply is one message from a worker about its job.
type Reply struct {
	// Answer, if set, holds all that is known so far.
	Answer   *Answer `json:",omitzero"`
	Progress string  `json:",omitzero"`
	Done     bool    `json:",omitzero"`
	// Failure says why the worker gave out. It must then be replaced.
	Failure string `json:",omitzero"`
}

// Answer holds the parts that a job's kind fills in.
type Answer struct {
	Refusal *Refusal `json:",omitzero"`
	// Curve and Module hold HTML for each polynomial as it was read.
	Curve, Module []string `json:",omitzero"`
	Notices       []string `json:",omitzero"`
	Summary       *Summary `json:",omitzero"`
	// HTML is the job's panel.
	HTML   string        `json:",omitzero"`
	Text   string        `json:",omitzero"`
	Steps  int           `json:",omitzero"`
	Plot   *Plot         `json:",omitzero"`
	Count  string        `json:",omitzero"`
	Found  []Found       `json:",omitzero"`
	Family *FamilyAnswer `json:",omitzero"`
}

// Refusal is a [core.Error] for the page, which names the place in its own words.
type Refusal struct {
	Field, Cause string
	Item         int
	// Position is −1 when the fault has no one place.
	Position int
	Letters  []string
}

// Summary is what the three figures need.
type Summary struct {
	// Proper is set when the index is above 1, and Explanation is then HTML.
	Proper      []string `json:",omitzero"`
	Explanation string   `json:",omitzero"`
	// Gamma and Omega hold generators. Omega is empty until it is proved, and over 𝔽_p.
	Gamma, Omega []int `json:",omitzero"`
	Plane        bool  `json:",omitzero"`
	Finite       bool  `json:",omitzero"`
	// Count is the number of over-ideals, or "at least" some number.
	Count string `json:",omitzero"`
	// Degree is the highest degree in the curve.
	Degree int
}

// Plot is the real curve, and what is known of its singular points.
type Plot struct {
	Trace  figure.Trace
	Points []curve.Point `json:",omitzero"`
	// Census counts the singular points, or says why not. It is empty until they have been sought.
	Census string `json:",omitzero"`
}

// Found is a curve whose d(Ω) has the given generators.
type Found struct {
	Curve []string
	Ideal []int
}

// FamilyAnswer is a family as the slider and the figures need it.
type FamilyAnswer struct {
	// Outcomes starts with the generic one.
	Outcomes []Summary
	// Specials holds the real special values in ascending order.
	Specials []Special
	LaTeX    string
}

// Special is a real special value of a parameter.
type Special struct {
	// Text is the value if Exact, and otherwise its first decimals.
	Text    string
	Exact   bool
	Near    float64
	Outcome int
}
