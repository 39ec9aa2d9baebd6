//go:build exports

package shell

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/atlas"
)

func TestOutsideEveryTabCompiles(t *testing.T) {
	body := atlas.LaTeX(atlas.Semigroups())
	links := []string{"curve=t^3+i*t^2,t^4&module=t,√2", "curve=t^3-a*t,t^4+2^(1/3)t&set=a:1", "curve=t^2,t^3-2t&at=sqrt(2)"}
	for _, example := range examples.Gallery {
		links = append(links, example.Link)
	}
	for _, link := range links {
		p := open(t, link+"&divide=t^9+1")
		for _, tab := range p.Tabs() {
			if p.do(model.Set, "tab="+tab.Name); p.Wanted(tab.Name) != "" && p.Status(tab.Name).Refusal == nil {
				body += "\\par\n" + doc.LaTeX(p.document(tab.Name))
			}
		}
	}
	if i := strings.Index(body, "U{+}"); i >= 0 {
		t.Errorf("a character has no LaTeX: %s", body[max(i-80, 0):i+10])
	}
	folder := os.Getenv("LACUNA_KEEP")
	if folder == "" {
		folder = t.TempDir()
	}
	if err := os.WriteFile(filepath.Join(folder, "tabs.tex"), []byte("\\documentclass{article}\\begin{document}\n"+body+"\\end{document}\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	latex := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "tabs.tex")
	latex.Dir = folder
	if output, err := latex.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, output[max(len(output)-1000, 0):])
	}
}
