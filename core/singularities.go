package core

import (
	"context"
	"slices"
)

// SingularityReport stands for all the singular points of one kind.
type SingularityReport struct{}

type pointsCache struct{}

func (a *Analysis) reportSingularities(_ context.Context, _ *Report) error {
	if slices.Contains(a.request.With, WithSingularities) {
		return refusal(CodeUnsupported, "with", "Singular points are not supported.")
	}
	return nil
}
