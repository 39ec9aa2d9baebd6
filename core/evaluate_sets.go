package core

import (
	"context"

	"example.com/lacuna/core/internal/expression"
)

// Sets describes a module or an ideal of Γ that an expression gives.
type Sets struct{}

func (e *evaluator) sets(_ context.Context, root expression.Node) (Evaluation, error) {
	return Evaluation{}, refuseExpression(CodeUnsupported, root.At, "Only functions and forms are worked out, and this is about modules.")
}

func (s *Sets) report(*EvaluatedReport) {}
