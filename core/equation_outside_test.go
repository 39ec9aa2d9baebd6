//go:build exports

package core_test

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
)

// question is a script that should print one line, the answer.
type question struct{ subject, script, answer string }

func askSingular(t *testing.T, questions []question) {
	script := `LIB "normal.lib"; option(noredefine);` + "\n"
	for _, q := range questions {
		script += q.script + "\n"
	}
	singular := exec.CommandContext(t.Context(), "Singular", "-q", "--no-rc")
	singular.Stdin = strings.NewReader(script + "quit;\n")
	output, err := singular.CombinedOutput()
	lines := strings.Split(strings.TrimSpace(string(output)), "\n")
	if err != nil || len(lines) != len(questions) {
		t.Fatalf("Singular: %v\n%s", err, output)
	}
	for i, q := range questions {
		if lines[i] != q.answer {
			t.Errorf("%s: Singular says %q, and Lacuna %q", q.subject, lines[i], q.answer)
		}
	}
}

func singularRing(request core.Request, variables string) string {
	if request.Extension != "" {
		return fmt.Sprintf("ring r = (0,a),(%s),dp; minpoly = %s;", variables, request.Extension)
	}
	return fmt.Sprintf("ring r = %d,(%s),dp;", request.Characteristic, variables)
}

// sparse returns the leading term plus up to three of the others.
func sparse(random *rand.Rand, lead string, others []string) string {
	for range min(len(others), 1+random.IntN(3)) {
		lead += fmt.Sprintf("%+d*%s", random.IntN(7)-3, others[random.IntN(len(others))])
	}
	return lead
}

func TestOutsideIdealsAreSingularsEliminations(t *testing.T) {
	var requests []core.Request
	for _, curve := range []string{
		"t^3, t^4, t^5", "t^6, t^8, t^10", "t^4, t^5, t^6, t^7", "2t^3, -t^5, t^7/3", "t^3-t, 5, t^2", "t^2, t^2, t^3", "t^4, t^6+t, t^7+t^2/2",
		"(t^2+t)^3, (t^2+t)^4, (t^2+t)^5+t^2+t", "(t^3-t)^2, (t^3-t)^3+1", "t^2+t, (t^2+t)^2, 3", "t^5+t, t^6+t^2, t^7+t^3",
	} {
		requests = append(requests, core.Request{Curve: []string{curve}}, core.Request{Curve: []string{curve}, Characteristic: 7})
	}
	random := rand.New(rand.NewPCG(1703, 0))
	for i := range 60 {
		request := []core.Request{{}, {}, {Characteristic: 2}, {Characteristic: 32003}, {Extension: "a^2-2"}, {Extension: "a^3-a-1"}}[i%6]
		inner := []string{"t", "t", "t", "t", "(t^2+t)"}[i%5]
		for range 2 + random.IntN(3) {
			degree, lower := 2+random.IntN(4), []string{"1"}
			for d := 1; d < degree; d++ {
				lower = append(lower, fmt.Sprint(inner, "^", d))
			}
			request.Curve = append(request.Curve, sparse(random, fmt.Sprint(inner, "^", degree), lower))
		}
		if request.Extension != "" {
			request.Curve[0] += "+a*" + inner
		}
		requests = append(requests, request)
	}
	var questions []question
	for _, request := range requests {
		request.With = []string{core.WithIdeal}
		report := sample.Must(core.Analyze(t.Context(), request))
		var graph []string
		for i, variable := range report.Ideal.Variables {
			graph = append(graph, fmt.Sprintf("%s-(%s)", variable, report.Curve[i]))
		}
		script := singularRing(request, "t,"+strings.Join(report.Ideal.Variables, ",")) + fmt.Sprintf(`
			ideal theirs = std(eliminate(ideal(%s), t)); ideal ours = %s; ideal others; int k; int spare = 0;
			for (k = 1; k <= ncols(ours) && %d; k++) { others = ours; others[k] = 0; spare = spare + (reduce(ours[k], std(others)) == 0); }
			print(string(size(reduce(ours, theirs))) + " false, " + string(size(reduce(theirs, std(ours)))) + " missing, " + string(spare) + " redundant");`,
			strings.Join(graph, ","), strings.Join(report.Ideal.Generators, ","), map[bool]int{true: 1}[report.Ideal.Irredundant])
		questions = append(questions, question{fmt.Sprint(request), script, "0 false, 0 missing, 0 redundant"})
	}
	askSingular(t, questions)
}

// Terms below the Newton polygon keep one place, and without the lowest the origin is singular.
func TestOutsideGenusAndTjurinaAreSingulars(t *testing.T) {
	random := rand.New(rand.NewPCG(1703, 1))
	var questions []question
	for i := range 60 {
		shape := []struct {
			lead          string
			x, y, highest int
		}{{"y^3-x^5", 3, 5, 14}, {"y^4+x^5", 4, 5, 19}, {"y^3-2*x^7", 3, 7, 20}, {"(y^2-x^3)^2+x^3*y", 2, 3, 8}, {"(y^3-x^2)^2-x*y^2", 3, 2, 6}}[i%5]
		var lower []string
		for a := range 8 {
			for b := range 4 {
				if a+b > 1 && a*shape.x+b*shape.y <= shape.highest {
					lower = append(lower, fmt.Sprintf("x^%d*y^%d", a, b))
				}
			}
		}
		request := core.Request{Equation: sparse(random, shape.lead, lower)}
		plane := sample.Must(core.Analyze(t.Context(), request)).Plane
		questions = append(questions, question{request.Equation, singularRing(request, "x,y") + fmt.Sprintf(
			`poly f = %s; print(string(vdim(std(jacob(f))), " ", vdim(std(jacob(f)+f)), " ", genus(ideal(f))));`, request.Equation),
			fmt.Sprint(plane.Milnor, plane.Tjurina, *plane.GeometricGenus)})
	}
	askSingular(t, questions)
}
