//go:build unix

package main

import (
	"context"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// asCommand makes the test binary act as lacuna, so that it can be sent real signals.
const asCommand = "LACUNA_TEST_AS_COMMAND"

func init() {
	if os.Getenv(asCommand) != "" {
		main()
	}
}

func TestTheCommandDiesOfItsSignal(t *testing.T) {
	// A child inherits an ignored SIGINT, as in a background job, but not a handled one.
	signal.Notify(make(chan os.Signal, 1), os.Interrupt)
	defer signal.Reset(os.Interrupt)
	site := t.TempDir()
	if err := os.WriteFile(filepath.Join(site, "index.html"), nil, 0o600); err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]struct {
		args  []string
		input string
		// prints says that output shows it to be under way. Otherwise, taking more input than a pipe holds does.
		prints bool
	}{
		"analyze, reading":   {[]string{"analyze"}, strings.Repeat(" ", 300_000), false},
		"batch, computing":   {[]string{"batch"}, `{"curve": "2, 3"}` + "\n" + `{"curve": "` + slowCurve + `"}` + "\n", true},
		"batch, a full pipe": {[]string{"batch"}, `{"curve": "t, (t+9)^700"}` + "\n", true},
		"serve":              {[]string{"serve", "--dir", site, "--listen", "127.0.0.1:0"}, "", true},
	} {
		for _, sent := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
			t.Run(name+"/"+sent.String(), func(t *testing.T) {
				ctx, kill := context.WithTimeout(t.Context(), 20*time.Second)
				defer kill()
				command := exec.CommandContext(ctx, os.Args[0], c.args...)
				command.Env = append(os.Environ(), asCommand+"=1")
				in, _ := command.StdinPipe()
				out, _ := command.StdoutPipe()
				err := command.Start()
				if err == nil {
					_, err = io.WriteString(in, c.input)
				}
				if err == nil && c.prints {
					_, err = out.Read(make([]byte, 1))
				}
				if err == nil {
					err = command.Process.Signal(sent)
				}
				if err != nil {
					t.Fatal(err)
				}
				err = command.Wait()
				if status := command.ProcessState.Sys().(syscall.WaitStatus); !status.Signaled() || status.Signal() != sent {
					t.Errorf("ended with %v", err)
				}
			})
		}
	}
}
