// Package progress carries a progress listener in a context, so that inner
// loops report and check for cancellation in one call.
package progress

import "context"

// Listener hears that done of total units of a stage are finished. A total of
// zero means that the end is not known. It is called often and must be quick.
type Listener func(stage string, done, total int)

type key struct{}

// With returns a context whose computations report to listen.
func With(ctx context.Context, listen Listener) context.Context {
	return context.WithValue(ctx, key{}, listen)
}

// Report tells the context's listener, if any, and returns ctx.Err().
func Report(ctx context.Context, stage string, done, total int) error {
	if listen, ok := ctx.Value(key{}).(Listener); ok {
		listen(stage, done, total)
	}
	return ctx.Err()
}
