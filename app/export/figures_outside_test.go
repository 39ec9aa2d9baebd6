//go:build exports

package export_test

import (
	"fmt"
	"html"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core"
)

func paperLattice(t *testing.T, curve string) (figure.Lattice, plot.Curve) {
	analysis, err := core.Open(t.Context(), core.Request{Curve: core.Polynomials{curve}})
	if err != nil {
		t.Fatal(err)
	}
	module, err := analysis.Differentials(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	c, _ := plot.NewCurve(analysis.Curve...)
	return figure.Lattice{Bottom: module.Degrees().Semigroup().Exact(), Name: "J", Own: module.Degrees(), OwnName: "This curve", Count: "at least 1.23 × 10⁴⁵"}, c
}

// paperScenes returns a figure of every kind, and the largest of each.
func paperScenes(t *testing.T, paper scene.Paper) (scenes []scene.Scene) {
	width, height := paper.Room()
	view := figure.View{Width: width, Height: height, Whole: true}
	for _, c := range []struct {
		curve  string
		layout figure.Layout
	}{{"t^3+t^2, t^4", figure.Line}, {"t^5+t^2, t^7", figure.Line}, {"t^7+t^6, t^10+t^8", figure.Triangle}, {"t^6+t, t^4", figure.Table}, {"t^5, t^101", figure.Table}, {"t^30, t^41", figure.Triangle}, {"t^99, t^100", figure.Line}} {
		lattice, _ := paperLattice(t, c.curve)
		view.Layout = c.layout
		scenes = append(scenes, figure.Gaps(lattice.Own.Semigroup()).WithStaircase(lattice.Own).Scene(view))
		if lattice.Bottom.Colength() < 100 {
			scenes = append(scenes, figure.Degrees(lattice.Own).Scene(view), lattice.Scene(view))
		}
	}
	_, loop := paperLattice(t, "t^2+10^17, t^3-t")
	_, knot := paperLattice(t, "t^3-3t, t^4-4t^2, t^5-10t")
	node := plot.Mark{At: []*big.Rat{big.NewRat(1e17+1, 1), new(big.Rat)}, Label: "node $A_1$"}
	return append(scenes,
		plot.Plot{Curve: loop, Marks: []plot.Mark{node}, Branch: big.NewRat(-1, 2), Width: width, Height: height}.Scene(),
		plot.Plot{Curve: knot, Projection: plot.Projection{Turn: 0.5, Tilt: 0.3}, Width: width, Height: height}.Scene(),
		plot.Gluing{Fibres: []plot.Fibre{{Values: []complex128{0}, Label: "$A_4$"}, {Values: []complex128{-1 + 1i, -1 - 1i}, Label: "$A_1$"}}, Width: width, Height: height}.Scene())
}

// longLink has a bare ampersand, and is longer than a line of TeX or a string of Graphviz may be.
var longLink = `https://example.org/a%20b/?q=$_{&}#curve=t&module="\` + strings.Repeat("t%5E2+", 40000) + "1"

func TestOutsideTikZFitsAnArticle(t *testing.T) {
	for name, paper := range map[string]scene.Paper{"wide": {Legend: true, Width: 345, Link: longLink}, "column": {Grey: true, Width: 229}} {
		scenes, body := paperScenes(t, paper), "\\newsavebox\\figurebox\n"
		for _, s := range scenes {
			body += "\\begin{lrbox}{\\figurebox}%\n" + s.TikZ(paper) + "\\end{lrbox}\\typeout{size \\the\\wd\\figurebox\\space\\the\\ht\\figurebox}\n\\noindent\\usebox\\figurebox\\par\\bigskip\n"
		}
		log := run(t, name+".tex", document(body), pdflatex...)
		sizes := regexp.MustCompile(`size ([\d.]+)pt ([\d.]+)pt`).FindAllStringSubmatch(log, -1)
		if len(sizes) != len(scenes) || strings.Contains(log, "Overfull") || strings.Contains(log, "Warning") {
			t.Fatalf("%d of %d figures were set:\n%s", len(sizes), len(scenes), log)
		}
		for i, size := range sizes {
			width, _ := strconv.ParseFloat(size[1], 64)
			height, _ := strconv.ParseFloat(size[2], 64)
			if width > paper.Width || height > 505 {
				t.Errorf("%s is %g by %g points in a column of %g", scenes[i].Title, width, height, paper.Width)
			}
		}
	}
}

func TestOutsideTikZAlone(t *testing.T) {
	lattice, _ := paperLattice(t, "t^3+t^2, t^4")
	if log := run(t, "alone.tex", lattice.Scene(figure.View{}).TikZ(scene.Paper{Legend: true}), pdflatex...); !strings.Contains(log, "(1 page") {
		t.Error(log)
	}
}

func TestOutsideSVG(t *testing.T) {
	paper := scene.Paper{Legend: true, Link: longLink[:60]}
	for i, s := range paperScenes(t, paper) {
		if complaint := run(t, fmt.Sprint("figure", i, ".svg"), s.SVG(paper), "rsvg-convert", "-z", "1.5", "-o", fmt.Sprint("figure", i, ".png")); complaint != "" {
			t.Errorf("%s: %s", s.Title, complaint)
		}
	}
}

func TestOutsideDOTKeepsItsLink(t *testing.T) {
	lattice, _ := paperLattice(t, "t^3+t^2, t^4")
	for _, link := range []string{"index.html#curve=t&module=t&copy;", longLink} {
		svg := run(t, "lattice.dot", lattice.DOT(link), "dot", "-Tsvg")
		if href := regexp.MustCompile(`xlink:href="([^"]*)"`).FindStringSubmatch(svg); href == nil || html.UnescapeString(href[1]) != link {
			t.Errorf("the link %.60s is not in %.900s", link, svg)
		}
		run(t, "lattice.svg", svg, "rsvg-convert", "-o", "lattice.png")
	}
}
