package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"runtime"
	"time"

	"github.com/spf13/cobra"

	"example.com/lacuna/cmd/lacuna/internal/textfile"
	"example.com/lacuna/core"
)

// maxLineBytes holds a request at the limits even with every character escaped.
const maxLineBytes = 4 << 20

// codeTimeout marks a request that outlasted --timeout.
const codeTimeout core.Code = "timeout"

func batchCommand() *cobra.Command {
	var timeout time.Duration
	command := &cobra.Command{
		Use:   "batch [FILE]",
		Short: "Answer one JSON request a line with one JSON report a line, in order",
		Args:  cobra.MaximumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			input, err := open(command, append(args, "-")[0])
			if err != nil {
				return err
			}
			defer func() { _ = input.Close() }()
			if err := batch(command.Context(), input, command.OutOrStdout(), timeout); err != nil {
				return failure{err}
			}
			return nil
		},
	}
	command.Flags().DurationVar(&timeout, "timeout", 0, "give up on each request after this long, such as 30s")
	return command
}

// batch answers on all cores. Each line reserves its place in the output first,
// so a slow request holds back the printing of later ones but not their work.
func batch(ctx context.Context, in io.Reader, out io.Writer, timeout time.Duration) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	places, cores := make(chan chan core.Report, 1024), make(chan struct{}, runtime.GOMAXPROCS(0))
	var readErr error
	go func() {
		defer close(places)
		readErr = eachLine(in, func(line []byte, number int) bool {
			place := make(chan core.Report, 1)
			select {
			case places <- place:
			case <-ctx.Done():
				return false
			}
			cores <- struct{}{}
			go func() {
				place <- answer(ctx, line, number, timeout)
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

// eachLine visits the lines that are not blank, each cut just past maxLineBytes.
func eachLine(in io.Reader, visit func(line []byte, number int) bool) error {
	reader := bufio.NewReader(textfile.NewReader(in))
	for number := 1; ; number++ {
		var line []byte
		err := bufio.ErrBufferFull
		for errors.Is(err, bufio.ErrBufferFull) {
			var part []byte
			if part, err = reader.ReadSlice('\n'); len(line) <= maxLineBytes {
				line = append(line, part...)
			}
		}
		// Files that were joined keep a byte-order mark where each began.
		if line = bytes.TrimSpace(bytes.TrimPrefix(line, []byte("\ufeff"))); len(line) > 0 && !visit(line, number) || errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
	}
}

func answer(ctx context.Context, line []byte, number int, timeout time.Duration) core.Report {
	if len(line) > maxLineBytes {
		return core.Report{Error: &core.Error{Code: core.CodeLimit, Message: fmt.Sprintf("Line %d is longer than 4 MiB, which is the limit.", number)}}
	}
	request, err := core.DecodeRequest(line)
	if err != nil {
		report := errorReport(err)
		report.Error.Message = fmt.Sprintf("Line %d: %s", number, report.Error.Message)
		return report
	}
	report, err := within(ctx, timeout, func(ctx context.Context) (core.Report, error) { return core.Analyze(ctx, request) })
	if err != nil {
		return errorReport(err)
	}
	return report
}

// errorReport describes a refusal. Analysis fails otherwise only when it is stopped.
func errorReport(err error) core.Report {
	if refusal, ok := errors.AsType[*core.Error](err); ok {
		return core.Report{Error: refusal}
	}
	return core.Report{Error: &core.Error{Code: codeTimeout, Message: "Stopped: " + timeoutMessage + "."}}
}

func writeJSON(out io.Writer, report core.Report) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(report)
}
