package core_test

import (
	"errors"
	"testing"

	"example.com/lacuna/core"
)

func refusalOf(t *testing.T, err error) *core.Error {
	t.Helper()
	refusal, ok := errors.AsType[*core.Error](err)
	if !ok {
		t.Fatalf("want a refusal, got %v", err)
	}
	return refusal
}
