//go:build exports

package export_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"example.com/lacuna/app"
	"example.com/lacuna/app/worker"
	"example.com/lacuna/core"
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

func export(t *testing.T, fragment string, action app.Action, what string) string {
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

func TestOutsideFigures(t *testing.T) {
	for i, fragment := range []string{
		"curve=t^3-3t,t^4+a*t^2&set=a:-3&ideal=0,2", "curve=t^7+t^6,t^10+t^8&layout=triangle", "curve=t^6+t,t^4&layout=table", "curve=t^499,t^500",
	} {
		var pictures string
		for _, name := range []string{"gaps", "degrees", "lattice", "plot"} {
			file := fmt.Sprint(name, i)
			run(t, file+".svg", export(t, fragment, app.ExportFigure, name+".svg"), "rsvg-convert", "-o", file+".png")
			run(t, file+".tex", export(t, fragment, app.ExportFigure, name+".tex"), pdflatex...)
			pictures += "\\noindent\\input{" + file + "}\\par\\bigskip\n"
		}
		if os.Getenv("LACUNA_KEEP") != "" {
			run(t, fmt.Sprint("figures", i, ".tex"), document(pictures), pdflatex...)
		}
		run(t, "inside.tex", document(export(t, fragment, app.ExportFigure, "lattice.tex")), pdflatex...)
		run(t, fmt.Sprint("lattice", i, ".dot"), export(t, fragment, app.ExportFigure, "lattice.dot"), "dot", "-Tpng", "-O")
	}
}

func TestOutsideLaTeX(t *testing.T) {
	run(t, "results.tex", document(
		export(t, "curve=t^6+t/3,t^4&module=t^3,t^4", app.ExportText, "latex")+
			export(t, "curve=t^2,t^4&characteristic=5", app.ExportText, "latex")+
			export(t, "curve=t^4,t^6+α*t^5+(α^2-2)t&set=α:1", app.CopyText, "family")), pdflatex...)
}

func TestOutsideScripts(t *testing.T) {
	for _, c := range []struct {
		curve, module  string
		characteristic int64
	}{
		{"t^6+t, t^4", "t^3, t^4", 0}, {"t^3+t^2/2, -2t^4", "", 0}, {"t^4, t^7+t^6, t^13, 5", "1+t", 0}, {"t^7+t^6, t^10+t^8", "", 0},
		{"t^6+t, t^4", "t^3, t^5+1", 3}, {"t^2+t, (t^2+t)^3", "", 0}, {"t, t^2", "", 0},
	} {
		request, fragment := core.Request{Curve: core.Polynomials{c.curve}, Characteristic: c.characteristic}, "curve="+c.curve+"&module="+c.module
		if c.module != "" {
			request.Module = core.Polynomials{c.module}
		}
		if c.characteristic != 0 {
			fragment += fmt.Sprint("&characteristic=", c.characteristic)
		}
		for format, command := range map[string][]string{"gap": {"gap", "-q", "-A", "--quitonbreak"}, "singular": {"Singular", "-q"}} {
			output := strings.NewReplacer(" ", "", "[", "", "]", "", "\\\n", "").Replace(run(t, "script."+format, export(t, fragment, app.ExportText, format), command...))
			for _, line := range expected(t, request, format == "singular") {
				if !strings.Contains(output, line+"\n") {
					t.Errorf("%s, %s: no %q in\n%s", format, fragment, line, output)
				}
			}
		}
	}
}

// expected returns the lines that a script must print, without spaces and brackets.
func expected(t *testing.T, request core.Request, withPlane bool) []string {
	analysis, err := core.Open(t.Context(), request)
	if err != nil {
		t.Fatal(err)
	}
	report, err := analysis.Report(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	list := func(numbers []int) string {
		return strings.Trim(strings.ReplaceAll(fmt.Sprint(numbers), " ", ","), "[]")
	}
	lines := []string{fmt.Sprint("index:", report.Index)}
	if algebra, err := analysis.Algebra(t.Context()); err == nil {
		lines = append(lines, "gaps:"+list(algebra.Semigroup().Gaps()))
	}
	if module, err := analysis.Module(t.Context()); err == nil {
		lines = append(lines, "module:"+list(module.Degrees().Semigroup().Naturals().Minus(module.Degrees())))
	}
	if report.Differentials != nil {
		lines = append(lines, "non-exact:"+list(report.Differentials.NonExact))
	}
	if withPlane && report.Plane != nil {
		lines = append(lines, fmt.Sprint("milnor:", report.Plane.Milnor), fmt.Sprint("tjurina:", report.Plane.Tjurina))
	}
	return lines
}
