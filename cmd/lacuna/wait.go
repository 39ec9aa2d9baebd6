package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"example.com/lacuna/core"
)

const timeoutMessage = "the time set by --timeout ran out before the answer was proved"

// timeLimit is the value of --timeout: a duration that is not negative.
type timeLimit struct{ duration *time.Duration }

func timeoutFlag(command *cobra.Command, duration *time.Duration, usage string) {
	command.Flags().Var(timeLimit{duration}, "timeout", usage)
}

func (l timeLimit) String() string { return strings.TrimPrefix(l.duration.String(), "0s") }
func (timeLimit) Type() string     { return "duration" }

func (l timeLimit) Set(text string) error {
	duration, err := time.ParseDuration(text)
	if err != nil || duration < 0 {
		return errors.New("give a positive time with its unit, such as 30s or 2m, or 0 for no limit")
	}
	*l.duration = duration
	return nil
}

func isTerminal(file *os.File) bool { return file != nil && term.IsTerminal(int(file.Fd())) }

// detached returns when work does or ctx ends. One multiplication of huge
// numbers, or a read, can outlast anyone's patience without looking at ctx.
func detached[Result any](ctx context.Context, work func() (Result, error)) (Result, error) {
	type outcome struct {
		result Result
		err    error
	}
	done := make(chan outcome, 1)
	go func() {
		result, err := work()
		done <- outcome{result, err}
	}()
	select {
	case o := <-done:
		return o.result, o.err
	case <-ctx.Done():
		var none Result
		return none, ctx.Err()
	}
}

// within runs work under a timeout, if there is one.
func within[Result any](ctx context.Context, timeout time.Duration, work func(context.Context) (Result, error)) (Result, error) {
	if timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, timeout)
		defer cancel()
	}
	return detached(ctx, func() (Result, error) { return work(ctx) })
}

// showProgress keeps one line of a terminal up to date, until stop clears it.
func showProgress(ctx context.Context, terminal io.Writer) (_ context.Context, stop func()) {
	if file, _ := terminal.(*os.File); !isTerminal(file) {
		return ctx, func() {}
	}
	var latest atomic.Pointer[core.Progress]
	quit, gone := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(gone)
		const clearLine = "\r\x1b[K"
		ticker, start := time.NewTicker(200*time.Millisecond), time.Now()
		defer ticker.Stop()
		for {
			select {
			case <-quit:
				_, _ = fmt.Fprint(terminal, clearLine)
				return
			case <-ticker.C:
				if p := latest.Load(); p != nil {
					_, _ = fmt.Fprintf(terminal, "%s%v (%v; Ctrl-C stops)", clearLine, p, time.Since(start).Round(time.Second))
				}
			}
		}
	}()
	return core.WithProgress(ctx, func(p core.Progress) { latest.Store(&p) }), func() {
		close(quit)
		<-gone
	}
}
