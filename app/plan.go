package app

import (
	"slices"
)

// autoFamilyDegree is the size up to which special values are sought unasked.
const autoFamilyDegree = 12

// Jobs returns the tasks that still have to be done, most urgent first.
func (s *State) Jobs() []Task {
	return slices.DeleteFunc(slices.Clone(s.tasks), func(task Task) bool { return s.Current(task.Kind).Done })
}

// Wants reports whether a job of this kind belongs to the present state.
func (s *State) Wants(kind JobKind) bool {
	return slices.ContainsFunc(s.tasks, func(task Task) bool { return task.Kind == kind })
}

// plan decides which jobs the present state needs.
func (s *State) plan() {
	s.tasks = nil
	live, ok := s.job(JobLive)
	if !ok {
		return
	}
	curve := Job{Request: live.Request}.Key()
	want := func(job Job, patient bool) {
		s.tasks = append(s.tasks, Task{job.Kind, job.Key(), curve, patient})
	}
	want(live, false)
	if summary := s.Current(JobLive).Summary; s.Phase() == Ready && len(summary.Gamma) > 0 {
		s.planDetails(want)
	}
	if s.Dialog == DialogOutput {
		want(s.Output.job, false)
	}
	// The family does not depend on its parameter's value, so it outlives a drag.
	if i := s.FamilyIndex(); i >= 0 && live.Request.Characteristic == 0 && (s.Picture.Degree <= autoFamilyDegree || s.Tab == TabFamily || s.Root > 0) {
		family, _ := s.job(JobFamily)
		want(family, true)
	}
}

func (s *State) planDetails(want func(job Job, patient bool)) {
	add := func(kind JobKind, wanted, patient bool) {
		if job, _ := s.job(kind); wanted {
			want(job, patient)
		}
	}
	// At an algebraic value, the input holds only an approximation of the curve.
	rational := s.Root == 0
	add(JobWitness, rational && s.Degree != NoDegree, false)
	add(JobTab, rational && s.Tab != TabBases && s.Tab != TabFamily, false)
	add(JobSearch, s.target != nil, false)
	plot := s.Current(JobLive).Plot
	add(JobPoints, rational && plot != nil && plot.Census == "" && !s.Embed, true)
	add(JobCount, s.Picture.HasOmega && !s.Picture.CountIsExact(), true)
}

// job returns the job of a kind for the present state, and false if there can be no request.
func (s *State) job(kind JobKind) (Job, bool) {
	request, ok := s.request()
	job, rows := Job{Kind: kind, Request: request}, s.CurveRows()
	for _, row := range rows {
		job.Names = append(job.Names, RowName(row))
	}
	switch kind {
	case JobLive, JobPoints:
		job.Axes = [2]int{slices.Index(rows, s.Axes()[0]), slices.Index(rows, s.Axes()[1])}
	case JobWitness:
		job.Degree = s.Degree
	case JobTab:
		job.Tab, job.Tools, job.Step = s.Tab, s.Tools, s.Step
	case JobSearch:
		job.Gamma, job.Ideal = s.Picture.Gamma, s.target
	case JobCount:
		job = Job{Kind: kind, Gamma: s.Picture.Gamma}
	case JobFamily:
		job.Request.Family, job.Request.Module = s.Parameters[s.FamilyIndex()].Name, nil
		// Any value serves that leaves the curve a curve, and this one is no one's root.
		job.Request.Parameters[job.Request.Family] = "1009/1013"
	}
	return job, ok
}
