package core

import "context"

// BranchReport holds the results for orders at one value of t.
type BranchReport struct{}

type branchCache struct{}

func (a *Analysis) reportBranch(_ context.Context, _ *Report) error {
	if a.at != nil {
		return refusal(CodeUnsupported, "at", "Branches are not supported.")
	}
	return nil
}
