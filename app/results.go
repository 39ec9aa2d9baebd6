package app

import (
	"slices"

	"example.com/lacuna/app/figure"
)

// Result is what has come back for one job.
type Result struct {
	Answer
	Progress string
	// Done is also set when the job was Stopped, or Failed with its worker.
	Done, Stopped, Failed bool
	key                   string
}

// Current returns the result of the job of this kind that the state wants now.
// It is empty if nothing has come yet.
func (s *State) Current(kind JobKind) Result {
	result := s.Latest(kind)
	if !slices.ContainsFunc(s.tasks, func(task Task) bool { return task.Kind == kind && task.Key == result.key }) {
		return Result{}
	}
	return result
}

// Latest returns the last result of this kind, which may be for an earlier state.
func (s *State) Latest(kind JobKind) Result {
	if result := s.results[kind]; result != nil {
		return *result
	}
	return Result{}
}

func (s *State) resultFor(task Task) *Result {
	if result := s.results[task.Kind]; result == nil || result.key != task.Key {
		s.results[task.Kind] = &Result{key: task.Key}
	}
	return s.results[task.Kind]
}

// Receive takes a worker's reply. One to a task that is no longer wanted is dropped.
func (s *State) Receive(task Task, reply Reply) []Effect {
	if !slices.ContainsFunc(s.Jobs(), func(wanted Task) bool { return wanted.Key == task.Key }) {
		return nil
	}
	result := s.resultFor(task)
	result.Progress, result.Done = reply.Progress, reply.Done
	if reply.Failure != "" {
		result.Done, result.Failed = true, true
		s.Problem = "The computation stopped: " + reply.Failure + ". Its worker was replaced, and your input is kept."
	}
	var effects []Effect
	if reply.Answer != nil {
		result.Answer = *reply.Answer
		before := s.Plot
		if effects = s.absorb(task.Kind, result); s.Plot != before {
			s.Plots++
		}
	}
	s.showCurrent()
	s.plan()
	return effects
}

func (s *State) absorb(kind JobKind, result *Result) []Effect {
	if kind == JobLive && result.Curve != nil {
		s.keepReadings(result.Answer)
	}
	switch {
	case kind == JobLive && result.Done && result.Refusal == nil:
		s.Plot, s.Bases = result.Plot, result.HTML
	case kind == JobLive && result.Summary != nil && (result.Plot != nil || result.Progress != ""):
		s.Plot, s.Bases = result.Plot, "" // the rest is slow, and the old ones would mislead
	case kind == JobPoints && result.Plot != nil:
		s.Plot = result.Plot
	case kind == JobTab && s.Tab == TabSteps && result.Done:
		if s.Step >= result.Steps { // past the end, the worker shows the last step
			s.Step = max(result.Steps-1, 0)
			job, _ := s.job(JobTab)
			result.key = job.Key()
		}
	case kind == JobSearch && result.Done:
		return s.finishSearch(result)
	case kind == JobText && result.Done && s.Output.copied && result.Refusal == nil:
		return []Effect{{Kind: Copy, Text: result.Text}}
	case kind == JobFamily:
		s.Revision++
	}
	return nil
}

// showCurrent brings the picture up to date with the results.
func (s *State) showCurrent() {
	summary := s.Current(JobLive).Summary
	if special, ok := s.SpecialValue(); ok && summary != nil {
		summary = &s.FamilyAnswer().Outcomes[special.Outcome]
	} else if !ok && s.Root > 0 {
		if s.FamilyAnswer() == nil && s.Wants(JobFamily) {
			return
		}
		s.Root = 0 // the link names a value that this family does not have
	}
	if summary == nil {
		return
	}
	next := *summary
	sameGamma := slices.Equal(next.Gamma, s.Picture.Gamma)
	if count := s.results[JobCount]; count != nil && count.Count != "" && count.key == (Job{Kind: JobCount, Gamma: next.Gamma}).Key() {
		next.Count = count.Count
	}
	old := s.Picture.Summary
	if !sameGamma || !slices.Equal(next.Omega, old.Omega) || next.Count != old.Count || next.Explanation != old.Explanation || next.Plane != old.Plane || next.Finite != old.Finite {
		s.Picture = NewPicture(next)
		s.Revision++
	}
	s.Picture.Summary = next
	if !sameGamma {
		clear(s.realized)
		s.target, s.SearchNote = nil, ""
	}
	if _, ok := s.SelectedIdeal(); !ok && s.Picture.HasOmega {
		s.Ideal = nil
	}
	if s.Picture.HasOmega && len(s.Parameters) == 0 {
		s.remember(Found{slices.Clone(s.Curve), next.Omega})
	}
}

func (s *State) remember(found Found) {
	const most = 500
	if key := figure.Key(found.Ideal); s.realized[key] == nil && len(s.realized) < most {
		s.realized[key] = found.Curve
	}
}

// find loads a curve with the selected ideal, searching if none is known.
func (s *State) find() []Effect {
	ideal, ok := s.SelectedIdeal()
	if !ok {
		return nil
	}
	s.SearchNote = ""
	curve := s.realized[figure.Key(ideal.Generators())]
	if curve == nil {
		s.target = ideal.Generators()
		delete(s.results, JobSearch)
		return nil
	}
	s.checkpoint("", 0)
	s.Curve, s.Parameters, s.Family, s.Root, s.Example, s.Notices = slices.Clone(curve), nil, "", 0, nil, nil
	return []Effect{{Kind: NewHistoryEntry}}
}

func (s *State) finishSearch(result *Result) []Effect {
	for _, found := range result.Found {
		s.remember(found)
	}
	target := s.target
	s.target = nil
	s.Revision++
	if n := len(result.Found); n > 0 && slices.Equal(result.Found[n-1].Ideal, target) {
		s.realized[figure.Key(target)], s.Ideal = result.Found[n-1].Curve, target
		return s.find()
	}
	s.SearchNote = result.Text
	return nil
}

// stop gives up the job of a kind, and keeps what it has found.
func (s *State) stop(kind JobKind) {
	for _, task := range s.Jobs() {
		if task.Kind == kind {
			result := s.resultFor(task)
			result.Done, result.Stopped = true, true
		}
	}
	if kind == JobSearch {
		s.target, s.SearchNote = nil, "The search was stopped before it found a curve."
	}
}
