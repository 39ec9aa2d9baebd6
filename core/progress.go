package core

import (
	"context"
	"fmt"

	"example.com/lacuna/core/internal/progress"
)

// Progress says how far one stage of a computation has come. Total is 0 when
// the end is not known.
type Progress struct {
	Stage       string
	Done, Total int
}

func (p Progress) String() string {
	if p.Total <= 0 {
		return fmt.Sprintf("%s %d", p.Stage, p.Done)
	}
	return fmt.Sprintf("%s, %d%%", p.Stage, 100*int64(p.Done)/int64(p.Total))
}

// WithProgress returns a context whose computations, in any package of core, call
// listen as they go. It is called very often, on the computing goroutine.
func WithProgress(ctx context.Context, listen func(Progress)) context.Context {
	return progress.With(ctx, func(stage string, done, total int) { listen(Progress{stage, done, total}) })
}
