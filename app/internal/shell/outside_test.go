//go:build exports

package shell

import (
	"cmp"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/tex"
	"example.com/lacuna/core/atlas"
)

// largeLinks have long numbers, long lists, and tables of many rows.
var largeLinks = []string{
	"curve=t^3+10^50*t/7,t^4+t^2/3^90",
	"curve=t^9-7t^3+t,t^11+t^2-5t",
	"curve=t^2,(t+1)^151",
	"curve=t^5+a*t^2+t,t^7+t^3+a*t&set=a:1",
	"curve=t^3+t,t^4-t^2,t^5+2t,t^7,t^8+t",
	"curve=t^2+sqrt(123456789012345678901234567890123457)t,t^3",
	"curve=t^3+ж*t,t^4+ñ*t&set=ж:1&set=ñ:2",
}

var complaints = regexp.MustCompile(`(?m)^(Overfull|Missing character|!).*`)

// typeset fails on an error, a lost character, or anything that leaves the line or the page.
func typeset(t *testing.T, name, preamble, body string) {
	folder := cmp.Or(os.Getenv("LACUNA_KEEP"), t.TempDir())
	source := `\documentclass{article}\tracinglostchars=2` + preamble + "\\begin{document}\n" + body + "\\end{document}\n"
	if err := os.WriteFile(filepath.Join(folder, name+".tex"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	latex := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", name+".tex")
	latex.Dir = folder
	output, err := latex.CombinedOutput()
	if found := complaints.FindAll(output, 10); err != nil || found != nil {
		t.Errorf("%s.tex: %v\n%q", name, err, found)
	}
}

func TestOutsideEveryExportCompilesAndFits(t *testing.T) {
	links := slices.Concat(paperLinks, largeLinks)
	for _, example := range examples.Gallery {
		links = append(links, example.Link)
	}
	for i, link := range links {
		p := open(t, link)
		var figures, texts string
		for _, figure := range p.Figures() {
			for _, effect := range p.do(share.ExportFigure, figure.Name+".tex") {
				if effect.Kind == model.Download {
					figures += effect.Text + "\\par\\bigskip\n"
				}
			}
		}
		if strings.Contains(figures, tex.Missing) {
			t.Errorf("a figure of %s has a symbol without a form", link)
		}
		all := p.allLaTeX()
		for _, name := range slices.Sorted(maps.Keys(all)) {
			texts += `\section{` + name + "}\n" + all[name]
		}
		typeset(t, fmt.Sprint("texts", i), "", texts)
		typeset(t, fmt.Sprint("figures", i), `\usepackage{tikz}`, figures+"\\mbox{}")
	}
	typeset(t, "atlas", "", "\\noindent"+atlas.LaTeX(atlas.Semigroups()))
}
