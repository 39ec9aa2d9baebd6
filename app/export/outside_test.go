//go:build exports

package export_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"example.com/lacuna/app"
	"example.com/lacuna/app/worker"
)

// These tests hand exports to the programs that they are for. LACUNA_KEEP names
// a folder to keep the results in, for looking at.

func run(t *testing.T, file, content string, command ...string) string {
	t.Helper()
	folder := os.Getenv("LACUNA_KEEP")
	if folder == "" {
		folder = t.TempDir()
	}
	if err := os.WriteFile(filepath.Join(folder, file), []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	program := exec.CommandContext(t.Context(), command[0], append(command[1:], file)...)
	program.Dir = folder
	output, err := program.CombinedOutput()
	if err != nil {
		t.Errorf("%s on %s: %v\n%s", command[0], file, err, output[max(len(output)-1000, 0):])
	}
	return string(output)
}

func exported(t *testing.T, fragment string, action app.Action, what string) string {
	var w worker.Worker
	state := app.New("https://example.org/a%20b/?q=$_{&}", fragment, app.MemoryStorage{})
	w.Settle(t.Context(), state)
	effects := state.Update(app.Event{Action: action, Value: what})
	if w.Settle(t.Context(), state); len(effects) > 0 {
		return effects[0].Text
	}
	text := state.Current(app.JobText).Text
	if text == "" {
		t.Fatalf("%s of %s: %s", what, fragment, state.Problem)
	}
	return text
}

var pdflatex = []string{"pdflatex", "-interaction=nonstopmode", "-halt-on-error"}

func document(body string) string {
	return "\\documentclass{article}\\usepackage{tikz}\\begin{document}\n" + body + "\\end{document}\n"
}

func TestOutsideLaTeX(t *testing.T) {
	run(t, "results.tex", document(
		exported(t, "curve=t^6+t/3,t^4&module=t^3,t^4", app.ExportText, "latex")+
			exported(t, "curve=t^2,t^4&characteristic=5", app.ExportText, "latex")+
			exported(t, "curve=t^4,t^6+α*t^5+(α^2-2)t&set=α:1", app.CopyText, "family")), pdflatex...)
}
