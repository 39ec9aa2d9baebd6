package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"time"

	"example.com/lacuna/core"
)

// peerRun is a peer's own timing, or a lower bound if it was stopped.
type peerRun struct {
	time        duration
	ran, capped bool
}

func (r peerRun) String() string {
	switch {
	case !r.ran:
		return "–"
	case r.capped:
		return "> " + r.time.String()
	case r.time < 1:
		return "< 1 ms"
	}
	return r.time.String()
}

func faster(a, b peerRun) peerRun {
	if !a.ran || b.ran && b.time < a.time {
		return b
	}
	return a
}

var peerAnswer = regexp.MustCompile(`answer (.*) in (\d+)`)

// runPeer gives a script to a system, which prints "answer … in MILLISECONDS".
// The script keeps its own time, so starting up is left out.
func runPeer(ctx context.Context, limit time.Duration, script, want string, command ...string) peerRun {
	if _, err := exec.LookPath(command[0]); err != nil || limit == 0 {
		return peerRun{}
	}
	const startUp = 3 * time.Second
	// timeout(1) also ends the processes that modStd starts.
	peer := exec.CommandContext(ctx, "timeout", append([]string{"-s", "KILL", fmt.Sprint((limit + startUp).Seconds())}, command...)...)
	peer.Stdin = strings.NewReader(script)
	start := time.Now()
	output, err := peer.CombinedOutput()
	found := peerAnswer.FindSubmatch(output)
	if found == nil && time.Since(start) >= limit+startUp {
		return peerRun{duration(limit.Milliseconds()), true, true}
	}
	if found == nil || strings.ReplaceAll(string(found[1]), " ", "") != want {
		log.Panicf("%s should answer %s (%v):\n%.1000s", command[0], want, err, output)
	}
	return peerRun{time: duration(must(strconv.Atoi(string(found[2])))), ran: true}
}

// singular finds the equation of a plane curve, and its Tjurina number from a standard basis.
func singular(ctx context.Context, report core.Report) peerRun {
	if report.Plane == nil {
		return peerRun{}
	}
	with := func(method string, limit time.Duration) peerRun {
		return runPeer(ctx, limit, fmt.Sprintf(`LIB "modstd.lib"; system("--ticks-per-sec", 1000);
			ring space = 0, (x, y, t), dp; int start = rtimer;
			poly f = resultant(x - (%s), y - (%s), t);
			ring plane = 0, (x, y), dp; poly f = imap(space, f);
			int tjurina = vdim(%s(ideal(f) + jacob(f)));
			print("answer " + string(tjurina) + " in " + string(rtimer - start)); quit;`, report.Curve[0], report.Curve[1], method),
			strconv.Itoa(report.Plane.Tjurina), "Singular", "-q")
	}
	// The second method is of interest only while it could be the faster.
	plain := with("std", *peerCap)
	return faster(plain, with("modStd", min(*peerCap, time.Duration(plain.time+1)*time.Millisecond)))
}

// numericalsgps finds the basis of the algebra, and that of the differentials.
func numericalsgps(ctx context.Context, report core.Report) peerRun {
	folder := os.Getenv("LACUNA_NUMERICALSGPS")
	if folder == "" {
		return peerRun{}
	}
	return runPeer(ctx, *peerCap, fmt.Sprintf(`SetPackagePath("numericalsgps", %q);; LoadPackage("numericalsgps", false);;
		SetPrintFormattingStatus("*stdout*", false);; t := Indeterminate(Rationals, "t");; start := NanosecondsSinceEpoch();;
		algebra := SemigroupOfValuesOfCurve_Global([%s], "basis");; omega := GeneratorsKahlerDifferentials(algebra);;
		elapsed := QuoInt(NanosecondsSinceEpoch() - start, 10^6);;
		ideal := List(omega, DegreeOfLaurentPolynomial) + NumericalSemigroup(List(algebra, DegreeOfLaurentPolynomial));;
		Print("answer ", List(MinimalGenerators(ideal), String), " in ", elapsed, "\n"); QUIT;`, folder, strings.Join(report.Curve, ", ")),
		`["`+strings.Join(strings.Fields(strings.Trim(fmt.Sprint(report.Differentials.Generators), "[]")), `","`)+`"]`, "gap", "-q", "-A", "-o", "8g", "--quitonbreak")
}
