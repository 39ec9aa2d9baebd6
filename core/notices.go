package core

import (
	"fmt"
	"maps"
	"slices"

	"example.com/lacuna/core/parse"
)

func (a *Analysis) notice(text string) {
	if !slices.Contains(a.Notices, text) {
		a.Notices = append(a.Notices, text)
	}
}

// noticeUnusedParameters names those that none of the readings holds.
func (a *Analysis) noticeUnusedParameters(readings ...parse.Reading) {
	for _, name := range slices.Sorted(maps.Keys(a.request.Parameters)) {
		letter, _ := parse.Letter(name)
		if !slices.ContainsFunc(readings, func(r parse.Reading) bool { return r.Uses(letter) }) {
			a.notice(fmt.Sprintf("The parameter %s occurs in neither the curve nor a module, so its value changes nothing there.", name))
		}
	}
	isUsed := func(letter string) bool {
		return slices.ContainsFunc(readings, func(r parse.Reading) bool { return r.Uses(letter) })
	}
	if letter := parse.ExtensionLetter(a.request.Extension); letter != "" && a.options.Centre.IsZero() && !slices.ContainsFunc(slices.Collect(maps.Keys(a.options.Values)), isUsed) {
		a.notice(fmt.Sprintf("The letter %s of the extension occurs in neither the curve nor a module.", letter))
	}
}

// unanswered says why a report lacks a part that was asked for, or holds less than it may seem to.
func (a *Analysis) unanswered(report Report) (notices []string) {
	say := func(applies bool, text string) {
		if applies {
			notices = append(notices, text)
		}
	}
	needsIndex1 := func(asked bool, part string) {
		say(asked && report.Index > 1, fmt.Sprintf("The index is %d, and %s index 1. Ask again with the proper parametrization.", report.Index, part))
	}
	needsIndex1(len(a.ModuleGenerators) > 0, "the degrees of a module need")
	needsIndex1(a.request.asks(WithAtlas), "the atlas for degrees needs")
	needsIndex1(a.request.asks(WithLattice), "the lattice of over-ideals for degrees needs")
	needsIndex1(a.request.asks(WithSingularities) && a.Field.Characteristic() == 0, "singular points need")
	say(a.request.asks(WithSingularities) && a.Field.Characteristic() != 0 && report.Index > 1, "Singular points need characteristic 0, and index 1.")

	hasEquation := report.Plane != nil || report.Improper != nil && report.Improper.Equation != ""
	say(a.request.asks(WithEquation) && a.Field.Characteristic() != 0, "The equation needs characteristic 0.")
	say(a.request.asks(WithEquation) && a.Field.Characteristic() == 0 && !hasEquation,
		fmt.Sprintf("Only a plane curve has one equation, and that needs two polynomials, not %d.", len(a.Curve)))

	say(a.standIns != nil, a.standInNotice())
	say(report.Map != nil && (a.hasBranch() || len(a.ModuleGenerators) > 0), "The map is that of the degrees in A and Ω. A branch or a module is that of the single curve.")
	if a.request.Family != "" {
		say(a.hasBranch() && report.Family != nil, "The special values of the family are those for degrees. The branch is that of the single curve.")
		say(len(a.ModuleGenerators) > 0 && report.Family != nil, "The special values of the family are those of Γ and Ω. The module is that of the single curve.")
	}
	return notices
}
