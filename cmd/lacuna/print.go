package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"example.com/lacuna/app/export"
	"example.com/lacuna/core"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// compute runs work with the command's timeout, and with progress on a terminal.
func compute[Result any](command *cobra.Command, flags curveFlags, work func(context.Context) (Result, error)) (Result, error) {
	ctx, stop := showProgress(command.Context(), command.ErrOrStderr())
	defer stop()
	return within(ctx, flags.timeout, work)
}

// reportFlags are the flags of the commands that can print a report as JSON.
type reportFlags struct {
	asJSON      bool
	id, address string
}

func (f *reportFlags) register(command *cobra.Command) {
	command.Flags().BoolVar(&f.asJSON, "json", false, "print the report as JSON")
	command.Flags().StringVar(&f.id, "id", "", "with --json: a JSON value, or any other text, that comes back in the report")
	addressFlag(command, &f.address, "")
	command.PreRunE = func(*cobra.Command, []string) error {
		if f.id+f.address != "" && !f.asJSON {
			return errors.New("--id and --address go into a JSON report, so each needs --json")
		}
		return nil
	}
}

func printReport(command *cobra.Command, flags curveFlags, request core.Request, output reportFlags) error {
	if request.ID = []byte(output.id); output.id != "" && !json.Valid(request.ID) {
		request.ID, _ = json.Marshal(output.id) // a string cannot fail
	}
	report, err := compute(command, flags, func(ctx context.Context) (core.Report, error) { return citedReport(ctx, request, output.address) })
	switch {
	case output.asJSON && err == nil:
		err = writeJSON(command.OutOrStdout(), report)
	case output.asJSON && !errors.Is(err, context.Canceled):
		err = errors.Join(err, writeJSON(command.OutOrStdout(), errorReport(request, err)))
	case err == nil:
		_, err = io.WriteString(command.OutOrStdout(), export.Text(report, request.Family))
	}
	if err != nil {
		return failure{err}
	}
	return nil
}

// printText prints what write makes of the curve in the arguments, which must have
// index 1 unless a branch is studied.
func printText(command *cobra.Command, flags curveFlags, args []string, write func(context.Context, *core.Analysis, core.Request) (string, error)) error {
	request, err := flags.request(command, args)
	if err != nil {
		return err
	}
	return printAnalysis(command, flags, request, func(ctx context.Context, analysis *core.Analysis) (string, error) {
		if _, hasBranch := analysis.Centre(); !hasBranch && analysis.GivenEquation() == nil {
			if _, err := analysis.Algebra(ctx); err != nil {
				return "", err
			}
		}
		return write(ctx, analysis, request)
	})
}

// printAnalysis prints what write makes of a request, and on standard error how that was read.
func printAnalysis(command *cobra.Command, flags curveFlags, request core.Request, write func(context.Context, *core.Analysis) (string, error)) error {
	type output struct {
		text    string
		notices []string
	}
	written, err := compute(command, flags, func(ctx context.Context) (output, error) {
		analysis, err := core.Open(ctx, request)
		if err != nil {
			return output{}, err
		}
		text, err := write(ctx, analysis)
		return output{text, analysis.Notices}, err
	})
	for _, notice := range written.notices {
		_, _ = fmt.Fprintln(command.ErrOrStderr(), "lacuna: note:", notice)
	}
	if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
		err = fmt.Errorf("%w; the proper parametrization is %s", err, strings.Join(poly.Strings(improper.Proper), ", "))
	} else if err == nil {
		_, err = io.WriteString(command.OutOrStdout(), written.text)
	}
	if err != nil {
		return failure{err}
	}
	return nil
}
