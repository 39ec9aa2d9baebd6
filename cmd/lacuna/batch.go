package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"runtime"
	"time"

	"github.com/spf13/cobra"

	"example.com/lacuna/cmd/lacuna/internal/entries"
	"example.com/lacuna/cmd/lacuna/internal/textfile"
	"example.com/lacuna/core"
)

// codeTimeout marks a request that outlasted --timeout.
const codeTimeout core.Code = "timeout"

type batchFlags struct {
	timeout time.Duration
	address string
}

func batchCommand() *cobra.Command {
	var flags batchFlags
	command := &cobra.Command{
		Use:   "batch [FILE]",
		Short: "Answer many requests with one JSON report a line, in order",
		Long:  "Answer many requests with one JSON report a line, in order.\nEach line holds a JSON request or a curve as typed, or the file is a JSON array of those.\nA request's id comes back in its report.",
		Example: `  printf '%s\n' 't^3+t^2, t^4' '{"id": 7, "curve": [3, 5]}' | lacuna batch
  lacuna batch requests.json --timeout 30s`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			input, err := open(command, append(args, "-")[0])
			if err != nil {
				return err
			}
			defer func() { _ = input.Close() }()
			if err := batch(command.Context(), input, command.OutOrStdout(), flags); err != nil {
				return failure{err}
			}
			return nil
		},
	}
	addressFlag(command, &flags.address, "")
	timeoutFlag(command, &flags.timeout, "give up on each request after this long, such as 30s")
	return command
}

// batch answers on all cores. Each request reserves its place in the output first,
// so a slow request holds back the printing of later ones but not their work.
func batch(ctx context.Context, in io.Reader, out io.Writer, flags batchFlags) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	places, cores := make(chan chan core.Report, 1024), make(chan struct{}, runtime.GOMAXPROCS(0))
	var readErr error
	go func() {
		defer close(places)
		readErr = entries.Each(textfile.NewReader(in), func(entry entries.Entry) bool {
			place := make(chan core.Report, 1)
			select {
			case places <- place:
			case <-ctx.Done():
				return false
			}
			cores <- struct{}{}
			go func() {
				place <- answer(ctx, entry, flags)
				<-cores
			}()
			return true
		})
	}()
	for {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case place, more := <-places:
			if !more {
				return readErr
			}
			report := <-place
			if err := ctx.Err(); err != nil {
				return err
			}
			if err := writeJSON(out, report); err != nil {
				return err
			}
		}
	}
}

func answer(ctx context.Context, entry entries.Entry, flags batchFlags) core.Report {
	request, err := decode(entry)
	// A request that was read names its own keys in a refusal.
	needsPlace := err != nil || !entries.IsObject(entry.Text)
	var report core.Report
	if err == nil {
		report, err = within(ctx, flags.timeout, func(ctx context.Context) (core.Report, error) { return citedReport(ctx, request, flags.address) })
	}
	if err != nil {
		report = errorReport(request, err)
		if needsPlace {
			report.Error.Message = entry.Place + ": " + report.Error.Message
		}
	}
	return report
}

// decode reads a request, or what could be its curve: a JSON text or list, or one as typed.
func decode(entry entries.Entry) (request core.Request, err error) {
	switch {
	case entry.Unclosed:
		return request, &core.Error{Code: core.CodeSyntax, Message: "The array that starts here has no closing bracket. The file may have been cut short."}
	case len(entry.Text) > entries.MaxBytes:
		return request, &core.Error{Code: core.CodeLimit, Message: "The request is longer than 4 MiB, which is the limit."}
	case entries.IsObject(entry.Text):
		return core.DecodeRequest(bytes.TrimSuffix(entry.Text, []byte(","))) // as in lines cut from an array
	}
	if json.Unmarshal(entry.Text, &request.Curve) != nil {
		request.Curve = core.Polynomials{string(entry.Text)}
	}
	return request, nil
}

// errorReport describes a refusal. Analysis fails otherwise only when it is stopped.
func errorReport(request core.Request, err error) core.Report {
	if refusal, ok := errors.AsType[*core.Error](err); ok {
		return core.Report{ID: request.ID, Error: refusal}
	}
	return core.Report{ID: request.ID, Error: &core.Error{Code: codeTimeout, Message: "Stopped: " + timeoutMessage + "."}}
}

func writeJSON(out io.Writer, report core.Report) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(report)
}
