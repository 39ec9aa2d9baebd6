// Command lacuna analyzes polynomial curves, draws their figures and serves the explorer.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"example.com/lacuna/core"
)

// The exit statuses. The last two are those of timeout(1) and of shells.
const (
	exitRefused     = 1
	exitUsage       = 2
	exitTimeout     = 124
	exitInterrupted = 130
)

// failure is an error of the input or the surroundings. Any other is one of usage.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

func main() {
	os.Exit(untilSignal(func(ctx context.Context) int { return run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr) }))
}

func run(ctx context.Context, args []string, in io.Reader, out, errOut io.Writer) int {
	root := &cobra.Command{
		Use:           "lacuna",
		Short:         "Semigroups, canonical bases and differentials of polynomial curves",
		Version:       core.Version(),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.AddCommand(analyzeCommand(), batchCommand(), familyCommand(), mapCommand(), atlasCommand(), figureCommand(), sequencesCommand(), showCommand(), serveCommand())
	root.SetArgs(protectNegatives(args))
	root.SetIn(in)
	root.SetOut(out)
	root.SetErr(errOut)
	command, err := root.ExecuteContextC(ctx)
	if err == nil {
		return 0
	}
	status, message := explain(err)
	if status == exitUsage {
		message += fmt.Sprintf("\nRun '%s --help' for usage.", command.CommandPath())
	}
	_, _ = fmt.Fprintln(errOut, "lacuna:", message)
	return status
}

func explain(err error) (int, string) {
	refusal, refused := errors.AsType[*core.Error](err)
	_, failed := errors.AsType[failure](err)
	switch {
	case errors.Is(err, context.Canceled):
		return exitInterrupted, "interrupted"
	case errors.Is(err, context.DeadlineExceeded):
		return exitTimeout, timeoutMessage
	case refused:
		return exitRefused, err.Error() + listCandidates(refusal)
	case failed:
		return exitRefused, err.Error()
	}
	return exitUsage, err.Error()
}

// listCandidates offers the curves of a text that holds several, as the page does.
func listCandidates(refusal *core.Error) (list string) {
	for _, candidate := range refusal.Candidates {
		list += "\n  " + candidate.Label
	}
	return list
}
