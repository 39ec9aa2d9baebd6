package share

import (
	"cmp"

	"example.com/lacuna/app/internal/feature/plotter"
	"example.com/lacuna/app/internal/feature/points"
	"example.com/lacuna/app/internal/model"
)

// Absence says, in prose, why the present input has no figure of some name.
func Absence(m *model.Model, name string) string {
	p := m.Picture()
	switch {
	case m.Refusal != nil:
		return "The input could not be read."
	case m.Phase() != model.Ready:
		return "The results are not there yet."
	case name == "plot":
		return cmp.Or(plotter.Read.Current(m).Answer.Absent, "A plot needs two coordinates whose size floating point can hold.")
	case p.Lacks != "" && (name == "gluing" || p.NoOmega == ""):
		return "This figure needs " + p.Lacks + "."
	case name == "module":
		return "This figure needs the degrees of a module. Give one, such as $t^2, t^3$."
	case name == "tried":
		return "This figure needs an expression that gives a module or an ideal, such as $A : K[t]$."
	case name != "gluing":
		return p.NoOmega
	case p.Finite:
		return "Singular points need characteristic 0."
	}
	return gluingAbsence(m)
}

func gluingAbsence(m *model.Model) string {
	switch found := points.Find.Current(m); {
	case found.Refusal != nil && found.Refusal.At != "":
		return "A series gives one branch, and no whole curve whose points could be found."
	case found.Answer.Unknown != "":
		return found.Answer.Unknown
	case found.Done && len(found.Answer.Kinds) == 0:
		return "The curve has no singular point, so no values of $t$ are glued."
	}
	return "The singular points have not been located yet. The Points tab does that."
}
