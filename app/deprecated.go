package app

// This file keeps the first interface of the explorer working, on top of the
// present one. Nothing in the project uses it but its tests.

import (
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/app/figure"
	"example.com/lacuna/app/internal/bridge"
	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/feature/diagrams"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/feature/lesson"
	"example.com/lacuna/app/internal/feature/lesson/course"
	"example.com/lacuna/app/internal/feature/plotter"
	"example.com/lacuna/app/internal/feature/points"
	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/feature/slider"
	current "example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/shell"
	"example.com/lacuna/core"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/semigroup"
)

// The parts of a [State] and of an [Answer].
//
// Deprecated: use package explorer.
type (
	Parameter    = bridge.Parameter
	Slider       = bridge.Slider
	Example      = model.Example
	Refusal      = model.Refusal
	Summary      = bridge.Summary
	Phase        = model.Phase
	Found        = lattice.Found
	Special      = bridge.Special
	TextFormat   = share.TextFormat
	FamilyAnswer struct {
		Outcomes []Summary
		Specials []Special
		LaTeX    string
	}
	TourStop struct{ Target, Link, Text string }
	Tab      string
	Tool     string
	Dialog   string
	JobKind  string
	// Output is text that a worker writes on request.
	Output struct {
		Title, File string
		_           []int
	}
	// Plot is the real curve, and what is known of its singular points.
	Plot struct {
		Trace  figure.Trace
		Points []curve.Point `json:",omitzero"`
		Census string        `json:",omitzero"`
	}
)

// The values of the types above.
//
// Deprecated: use package explorer, which takes them as the keys and values of links.
const (
	QuickCount, PatientCount = current.QuickCount, current.PatientCount
	NoDegree                 = diagrams.NoDegree
	PaperExamples            = examples.PaperExamples
	ExamplesKey              = examples.StorageKey

	TabBases, TabSteps, TabDivide, TabModule                               Tab     = "bases", "steps", "divide", "module"
	TabPlane, TabSemigroup, TabFamily                                      Tab     = "plane", "semigroup", "family"
	ToolDividend, ToolAlgorithm, ToolArrangement, ToolInteger, ToolDegrees Tool    = "divide", "algorithm", "arrangement", "integer", "degrees"
	StepsOfModule, StepsOfDifferentials                                            = "module", "differentials"
	DialogExamples, DialogShare, DialogExport, DialogHelp, DialogOutput    Dialog  = "examples", "share", "export", "help", "output"
	JobLive, JobWitness, JobTab, JobText                                   JobKind = "live", "witness", "tab", "text"
	JobSearch, JobPoints, JobCount, JobFamily                              JobKind = "search", "points", "count", "family"
	Loading, Working, Ready, Failed                                                = model.Loading, model.Working, model.Ready, model.Failed
)

// The lists of tabs, figures, formats, examples and stops.
//
// Deprecated: use package explorer.
var (
	Tabs        = []Tab{TabBases, TabSteps, TabDivide, TabModule, TabPlane, TabSemigroup, TabFamily}
	Figures     = []string{"gaps", "degrees", "lattice"}
	TextFormats = share.TextFormats
	Gallery     = examples.Gallery
	TourStops   = func() (stops []TourStop) {
		for _, step := range course.Lesson(0).Steps {
			fragment, look, caption := course.Guidance(step)
			stops = append(stops, TourStop{look, fragment, caption})
		}
		return stops
	}()
)

// CountOverIdeals returns the number of over-ideals in words, such as "3978" or "at least 10".
//
// Deprecated: use [semigroup.Lattice.Count].
func CountOverIdeals(ctx context.Context, bottom semigroup.Ideal, effort int) (string, error) {
	count, err := bottom.OverIdeals().Count(ctx, effort)
	return current.FullCount(count), err
}

// RoughCount shortens a count with too many digits to read.
//
// Deprecated: the explorer does so itself.
func RoughCount(count string) string {
	return cmp.Or(current.RoughCount(bridge.ReadCount(count)), count)
}

// RowName returns the letter of a row of the curve.
//
// Deprecated: the explorer now names the fourth row x₄.
func RowName(row int) string { return strings.Replace(link.RowName(row), "x_", "f_", 1) }

// PlainName is [RowName] without markup.
//
// Deprecated: as RowName.
func PlainName(row int) string { return strings.NewReplacer("_{", "", "}", "").Replace(RowName(row)) }

// IsList reports whether a text holds several polynomials.
//
// Deprecated: use parse.Split.
func IsList(text string) bool { return input.IsList(text) }

// NewParameter returns a parameter whose slider has the usual range.
//
// Deprecated: use the link key set.
func NewParameter(name, value string) Parameter {
	return bridge.WithRange(link.NewParameter(name, value))
}

// Document is the part of the state that a link holds.
//
// Deprecated: use links, with package explorer.
type Document struct {
	Curve, Module  []string
	Characteristic string
	Parameters     []Parameter
	Family         string
	Root           int
	Layout         figure.Layout
	Degree         int
	Ideal          []int
	Tab            Tab
	Tools          map[Tool]string
	Step           int
	Projection     [2]int
	Embed, Present bool
	Only           string
	// More holds the keys of a link that have no field.
	More map[string]string
}

// NewDocument returns what a link means by the keys that it leaves out.
//
// Deprecated: use links, with package explorer.
func NewDocument() Document { return fromModel(link.NewDocument()) }

func fromModel(d link.Document) Document {
	d = d.Clone()
	old := Document{
		Curve: d.Curve, Module: d.Module, Characteristic: d.Characteristic, Family: d.Settings["family"], Root: link.Natural("root", 0).Get(d),
		Layout: figure.Layout(diagrams.Layout.Get(d)), Degree: diagrams.Degree.Get(d), Ideal: lattice.Ideal.Get(d), Tab: Tab(model.OpenTab.Get(d)), Tools: map[Tool]string{},
		Step: link.Natural("step", 0).Get(d), Projection: plotter.Projection.Get(d), Embed: chrome.Embed.Get(d), Present: chrome.Present.Get(d), Only: chrome.Only.Get(d),
	}
	for _, p := range d.Parameters {
		old.Parameters = append(old.Parameters, bridge.WithRange(p))
	}
	for _, tool := range []Tool{ToolDividend, ToolAlgorithm, ToolArrangement, ToolInteger, ToolDegrees} {
		if text := d.Settings[string(tool)]; text != "" {
			old.Tools[tool] = text
		}
	}
	for key := range old.toModel().Settings {
		delete(d.Settings, key)
	}
	link.Text("at").Set(d, d.At)
	link.Text("extension").Set(d, d.Extension)
	if len(d.Settings) > 0 {
		old.More = d.Settings
	}
	return old
}

func (d Document) toModel() link.Document {
	now := link.Document{Curve: d.Curve, Module: d.Module, Characteristic: d.Characteristic, At: d.More["at"], Extension: d.More["extension"], Settings: map[string]string{}}
	for _, p := range d.Parameters {
		now.Parameters = append(now.Parameters, link.Parameter(p))
	}
	maps.Copy(now.Settings, d.More)
	delete(now.Settings, "at")
	delete(now.Settings, "extension")
	for tool, text := range d.Tools {
		link.Text(string(tool)).Set(now, text)
	}
	link.Text("family").Set(now, d.Family)
	link.Natural("root", 0).Set(now, d.Root)
	link.Natural("step", 0).Set(now, d.Step)
	link.Choice(diagrams.Layout.Name, figure.Line).Set(now, d.Layout)
	diagrams.Degree.Set(now, d.Degree)
	lattice.Ideal.Set(now, d.Ideal)
	model.OpenTab.Set(now, string(d.Tab))
	plotter.Projection.Set(now, d.Projection)
	chrome.Embed.Set(now, d.Embed)
	chrome.Present.Set(now, d.Present)
	chrome.Only.Set(now, d.Only)
	return now.Clone()
}

// Link returns the fragment, without its #, that [ReadLink] turns back into d.
func (d Document) Link() string { return d.toModel().Link() }

// CurveRows returns the rows that are sent to be read.
func (d Document) CurveRows() []int { return d.toModel().CurveRows() }

// ModuleRows is [Document.CurveRows] for the module.
func (d Document) ModuleRows() []int { return d.toModel().ModuleRows() }

// FamilyIndex returns the place of the family's parameter, or −1 if there is none.
func (d Document) FamilyIndex() int { return family.Index(&model.Model{Document: d.toModel()}) }

// Link is what a fragment was found to hold.
//
// Deprecated: use package explorer.
type Link struct {
	Document Document
	Notices  []string
	Problem  string
}

// ReadLink reads a fragment, with or without its #.
//
// Deprecated: use explorer.New.
func ReadLink(fragment string) Link {
	read := link.Read(model.Keys(shell.Features()), fragment)
	return Link{fromModel(read.Document), read.Notices, read.Problem}
}

// Job is all that a worker needs for one computation.
//
// Deprecated: the keys of explorer's tasks are not meant to be read or made.
type Job struct {
	Kind         JobKind
	Request      core.Request
	Names        []string        `json:",omitzero"`
	Axes         [2]int          `json:",omitzero"`
	Degree       int             `json:",omitzero"`
	Tab          Tab             `json:",omitzero"`
	Tools        map[Tool]string `json:",omitzero"`
	Step         int             `json:",omitzero"`
	Gamma, Ideal []int           `json:",omitzero"`
	Format, Link string          `json:",omitzero"`
	Whole        int             `json:",omitzero"`
	Of           JobKind         `json:",omitzero"`
}

// Key is the form in which a worker gets the job.
func (j Job) Key() string {
	key, _ := json.Marshal(j) // it holds nothing that JSON cannot
	return string(key)
}

// The messages between a [State] and its workers.
//
// Deprecated: use explorer.Task and explorer.Reply.
type (
	Task struct {
		Kind       JobKind
		Key, Curve string
		Patient    bool
	}
	Reply struct {
		Answer   *Answer `json:",omitzero"`
		Progress string  `json:",omitzero"`
		Done     bool    `json:",omitzero"`
		Failure  string  `json:",omitzero"`
	}
	Answer struct {
		Refusal                *Refusal      `json:",omitzero"`
		Curve, Module, Notices []string      `json:",omitzero"`
		Summary                *Summary      `json:",omitzero"`
		HTML, Text, Count      string        `json:",omitzero"`
		Steps                  int           `json:",omitzero"`
		Plot                   *Plot         `json:",omitzero"`
		Found                  []Found       `json:",omitzero"`
		Family                 *FamilyAnswer `json:",omitzero"`
		// Original is the answer as the job gave it, with the parts that have no field.
		Original json.RawMessage `json:",omitzero"`
	}
	Result struct {
		Answer
		Progress              string
		Done, Stopped, Failed bool
	}
)

// Picture is a [Summary] made ready for drawing.
//
// Deprecated: use explorer.Draw.
type Picture struct {
	Summary
	HasGamma, HasOmega bool
	Semigroup          semigroup.Semigroup
	Differentials      semigroup.Ideal
}

// NewPicture builds the semigroup and the ideal of a summary.
//
// Deprecated: use explorer.Draw.
func NewPicture(summary Summary) Picture {
	p := model.NewPicture(bridge.Present(summary))
	return Picture{summary, p.HasGamma, p.HasOmega, p.Semigroup, p.Differentials}
}

// CountIsExact reports whether the count of over-ideals ran to its end.
func (p Picture) CountIsExact() bool { return !strings.HasPrefix(p.Count, "at least ") }

// Gaps returns the gap diagram. It needs HasGamma.
func (p Picture) Gaps() figure.Diagram {
	if p.HasOmega {
		return figure.Gaps(p.Semigroup).WithStaircase(p.Differentials)
	}
	return figure.Gaps(p.Semigroup)
}

// Lattice returns the lattice figure. It needs HasOmega.
func (p Picture) Lattice() figure.Lattice {
	return oldLattice(lattice.Of(model.NewPicture(bridge.Present(p.Summary))))
}

func oldLattice(l current.Lattice) figure.Lattice {
	return figure.Lattice{
		Bottom: l.Bottom, Name: l.Name, Own: l.Own, OwnName: l.OwnName, Selected: l.Selected, Count: l.Count, InFamily: l.InFamily,
		Status: func(ideal semigroup.Ideal) figure.Status { return figure.Status(l.Status(ideal)) },
	}
}

type handle = bridge.Handle

// State is all that the page shows. Each method takes up what has been written to its fields.
//
// Deprecated: use explorer.Explorer.
type State struct {
	Document
	Address, Theme, Problem, Message, SaveName, Bases, SearchNote string
	Narrow, Unreadable                                            bool
	Focus, Tour, Plots, Revision                                  int
	Dialog                                                        Dialog
	Example                                                       *Example
	Notices                                                       []string
	Saved                                                         []Example
	Output                                                        Output
	Picture                                                       Picture
	Plot                                                          *Plot

	handle
	m       *model.Model
	plotted [4]int
	// pulled is the document as the fields last had it.
	pulled link.Document
}

// New returns the state for a page at the given address, opened on a fragment.
//
// Deprecated: use explorer.New.
func New(address, fragment string, storage Storage) *State {
	s := &State{m: model.New(shell.Features(), address, fragment, storage)}
	s.handle = bridge.NewHandle(s.push)
	return s.pull()
}

// push brings the model up to date with the fields.
func (s *State) push() *model.Model {
	m, shelf := s.m, model.Find[*examples.Feature](s.m)
	m.Address, m.Screen.Narrow, m.Dialog, m.Example, m.Problem, m.Message, m.Notices = s.Address, s.Narrow, string(s.Dialog), s.Example, s.Problem, s.Message, s.Notices
	model.Find[*chrome.Menu](m).Theme, model.Find[*diagrams.Feature](m).Focus = s.Theme, s.Focus
	shelf.Saved, shelf.Name = s.Saved, s.SaveName
	document := s.toModel()
	lesson.TourKey.Set(document, s.Tour)
	if !document.Equal(s.pulled) {
		m.Document, s.pulled = document, document.Clone()
		m.Update(Event{Action: Point})
	}
	return m
}

// pull brings the fields up to date with the model.
func (s *State) pull() *State {
	m, shelf, output := s.m, model.Find[*examples.Feature](s.m), model.Find[*share.Feature](s.m).Output
	s.Document, s.Address, s.Narrow, s.Dialog, s.Example = fromModel(m.Document), m.Address, m.Screen.Narrow, Dialog(m.Dialog), m.Example
	for i := range s.Parameters {
		s.Parameters[i] = Parameter(slider.Shown(m, i))
	}
	// As released, an irrational special value is its decimals and its place.
	if special, place := family.Resting(m); place >= 0 && !special.Exact {
		s.Parameters[family.Index(m)].Value, s.Root = special.Text, place+1
	}
	s.pulled = s.toModel()
	s.Problem, s.Message, s.Notices, s.Output = m.Problem, m.Message, m.Notices, Output{Title: output.Title, File: output.File}
	s.Theme, s.Focus, s.Tour = model.Find[*chrome.Menu](m).Theme, model.Find[*diagrams.Feature](m).Focus, lesson.TourKey.Get(m)
	s.Saved, s.SaveName, s.Unreadable, s.SearchNote = shelf.Saved, shelf.Name, shelf.Unreadable, model.Find[*lattice.Feature](m).SearchNote
	p := m.Picture()
	p.OverIdeals = lattice.Size(m)
	s.Picture, s.Bases = Picture{bridge.Released(p.Summary), p.HasGamma, p.HasOmega, p.Semigroup, p.Differentials}, s.result("bases", true).HTML
	s.Revision++

	read, rows, axes := plotter.Read.Current(m), m.CurveRows(), plotter.Axes(m)
	if source := [4]int{read.Serial, points.Find.Current(m).Serial, axes[0], axes[1]}; read.Serial > 0 && source != s.plotted {
		s.plotted, s.Plot = source, nil
		if c := read.Answer.Coordinates; len(c) == len(rows) {
			plot, _ := bridge.Trace(context.Background(), c[slices.Index(rows, axes[0])].Poly, c[slices.Index(rows, axes[1])].Poly, source[1] > 0) // nothing cancels it
			s.Plot = (*Plot)(plot)
		}
		s.Plots++
	}
	return s
}

// kind returns the present name of a kind of job.
func (s *State) kind(old JobKind) string {
	if old == JobTab {
		return string(s.Tab)
	}
	return string(old)
}

func (s *State) result(kind string, latest bool) Result {
	now := s.m.Untyped(kind, latest)
	result := Result{Answer{Refusal: now.Refusal}, now.Progress, now.Done, now.Stopped, now.Failed}
	_ = json.Unmarshal(now.Answer, &result.Answer) // there may be none yet
	result.Count = bridge.CountIn(now.Answer)
	if now.Serial > 0 && (kind == string(JobLive) || kind == string(JobPoints)) {
		result.Plot, result.HTML = s.Plot, s.result("bases", latest).HTML
	}
	return result
}

// Update applies an event.
func (s *State) Update(e Event) []Effect {
	m := s.push()
	defer s.pull()
	switch kind, index := model.CutIndex(e.Value); {
	case e.Action == CopyText && e.Value == "family" && s.FamilyAnswer() != nil:
		return []Effect{{Kind: Copy, Text: s.FamilyAnswer().LaTeX}}
	case e.Action == Stop || e.Action == Resume:
		e.Value = s.kind(JobKind(e.Value))
	case e.Action == OpenWhole:
		e.Value = s.kind(JobKind(kind)) + "-" + strconv.Itoa(index)
	}
	return m.Update(e)
}

// Jobs returns the tasks that still have to be done, most urgent first.
func (s *State) Jobs() (tasks []Task) {
	for _, task := range s.push().Jobs() {
		kind := JobKind(task.Kind)
		if task.Kind == string(s.Tab) && kind != JobFamily && kind != JobPoints {
			kind = JobTab
		}
		tasks = append(tasks, Task{kind, task.Key, task.Curve, task.Pace == model.Patient})
	}
	return tasks
}

// Receive takes a worker's reply. One to a task that is no longer wanted is dropped.
func (s *State) Receive(task Task, reply Reply) []Effect {
	m, now := s.push(), model.Reply{Progress: reply.Progress, Done: reply.Done, Failure: reply.Failure}
	defer s.pull()
	if answer := reply.Answer; answer != nil && answer.Refusal != nil {
		now.Refusal = answer.Refusal
	} else if answer != nil {
		text := answer.Original
		if text == nil && answer.Count != "" {
			text, _ = json.Marshal(Summary{Count: answer.Count}) // it holds nothing that JSON cannot
		}
		if now.Answer = new(model.Payload); text == nil {
			text, _ = json.Marshal(answer) // it came as JSON, or could have
		}
		_ = now.Answer.UnmarshalJSON(text) // that only keeps the text
	}
	return m.Receive(model.Task{Kind: s.kind(task.Kind), Key: task.Key}, now)
}

// Current returns the result of the job of this kind that the state wants now.
func (s *State) Current(kind JobKind) Result { return s.result(s.kind(kind), false) }

// Latest returns the last result of this kind, which may be for an earlier state.
func (s *State) Latest(kind JobKind) Result { return s.result(s.kind(kind), true) }

// Wants reports whether a job of this kind belongs to the present state.
func (s *State) Wants(kind JobKind) bool { return s.push().Wanted(s.kind(kind)) != "" }

// Phase is Ready when the three figures show the current input.
func (s *State) Phase() Phase { return s.push().Phase() }

// Refusal returns what is wrong with the input, or nil.
func (s *State) Refusal() *Refusal { return s.push().Refusal }

// RefusedRow returns the list and the row that the refusal is about, or −1 for the row.
func (s *State) RefusedRow() (list string, row int) { return input.RefusedRow(s.push()) }

// Reading returns HTML for how a row of "curve" or "module" was read.
func (s *State) Reading(list string, row int) string { return input.Reading(s.push(), list, row) }

// URL returns the address of the page in its present state.
func (s *State) URL() string { return s.push().URL() }

// SharedURL is [State.URL] outside Present and embed modes.
func (s *State) SharedURL() string { return s.push().SharedURL() }

// EmbedSnippet returns HTML that shows the present state inside another page.
func (s *State) EmbedSnippet() string { return share.EmbedSnippet(s.push()) }

// CanUndo reports whether there is a change to take back.
func (s *State) CanUndo() bool { return s.m.CanUndo() }

// CanRedo reports whether there is a change to make again.
func (s *State) CanRedo() bool { return s.m.CanRedo() }

// Slides returns what Present mode steps through.
func (s *State) Slides() []Example { return model.Find[*examples.Feature](s.push()).Slides() }

// Slide returns the place in [State.Slides] that was last opened, or −1.
func (s *State) Slide() int { return model.Find[*examples.Feature](s.m).Slide(s.m) }

// FamilyAnswer returns the family of the present input, if it is known.
func (s *State) FamilyAnswer() *FamilyAnswer { return s.Current(JobFamily).Family }

// SpecialValue returns the algebraic value that Root picks, if it is known.
func (s *State) SpecialValue() (Special, bool) {
	special, place := family.Resting(s.push())
	return bridge.ReleasedSpecial(special), place >= 0 && !special.Exact
}

// SelectedIdeal returns the ideal chosen in the lattice, if it is one of this lattice.
func (s *State) SelectedIdeal() (semigroup.Ideal, bool) { return lattice.Selected(s.push()) }

// Axes returns the two rows of the curve that the plot shows.
func (s *State) Axes() [2]int { return plotter.Axes(s.push()) }

// View returns how the diagrams are shown.
func (s *State) View() figure.View {
	return figure.View{Layout: s.Layout, Narrow: s.Narrow, Focus: s.Focus}
}

// Lattice returns the lattice with all that is known of its ideals. It needs Picture.HasOmega.
func (s *State) Lattice() figure.Lattice { return oldLattice(lattice.Figure(s.push())) }

// Diagram returns the gap diagram, or the degree diagram, and whether it is known.
func (s *State) Diagram(name string) (figure.Diagram, bool) {
	switch ideal, selected := s.SelectedIdeal(); {
	case name == "gaps" && s.Picture.HasGamma:
		return s.Picture.Gaps(), true
	case name != "degrees" || !s.Picture.HasOmega:
		return figure.Diagram{}, false
	case selected:
		return figure.Degrees(s.Picture.Differentials).WithIdeal(ideal), true
	}
	return figure.Degrees(s.Picture.Differentials), true
}

// Scene returns a figure by name, the plot included, and whether it is known.
func (s *State) Scene(name string, view figure.View) (figure.Scene, bool) {
	switch diagram, ok := s.Diagram(name); {
	case ok:
		return diagram.Scene(view), true
	case name == "lattice" && s.Picture.HasOmega:
		return s.Lattice().Scene(), true
	case name != "plot" || s.Plot == nil:
		return figure.Scene{}, false
	}
	axes, marked := s.Axes(), s.Plot.Points
	if s.Root > 0 {
		marked = nil // they are those of an approximation
	}
	return figure.Plot(s.Plot.Trace, [2]string{PlainName(axes[0]), PlainName(axes[1])}, marked), true
}
