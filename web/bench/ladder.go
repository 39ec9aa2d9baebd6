package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core"
	"example.com/lacuna/web/internal/browser"
)

type ladderCase struct {
	Name, Tier string
	Request    core.Request
	Want       core.Report
}

func ladderCases() (cases []ladderCase) {
	for line := range bytes.Lines(must(os.ReadFile("core/testdata/ladder.jsonl"))) {
		var c ladderCase
		if err := json.Unmarshal(line, &c); err != nil {
			log.Panic(err)
		}
		cases = append(cases, c)
	}
	return cases
}

// curveOf returns the polynomials of a case of the ladder.
func curveOf(name string) core.Polynomials {
	cases := ladderCases()
	return cases[slices.IndexFunc(cases, func(c ladderCase) bool { return c.Name == name })].Request.Curve
}

func linkTo(curve core.Polynomials) string { return "curve=" + strings.Join(curve, ",") }

// proofCosts returns, by case, the time of the proved answer over that of one modular pass.
func proofCosts(ctx context.Context) map[string]float64 {
	output := must(exec.CommandContext(ctx, "go", "test", "./core/basis", "-run", "^$", "-bench", "Ladder", "-benchtime", "300ms").Output())
	costs := map[string]float64{}
	for _, found := range regexp.MustCompile(`BenchmarkLadder/(\S+)/(proved|pass)\S*\s+\d+\s+([\d.]+)`).FindAllStringSubmatch(string(output), -1) {
		if nanoseconds := must(strconv.ParseFloat(found[3], 64)); found[2] == "proved" {
			costs[found[1]] = nanoseconds
		} else {
			costs[found[1]] /= nanoseconds
		}
	}
	return costs
}

func ladder(ctx context.Context, tab *browser.Tab) {
	costs := proofCosts(ctx)
	heading("case", "native", "Chromium", "memory", "proof / pass", "Singular", "numericalsgps", "Chromium is faster by")
	logSum, least, counted := 0.0, math.Inf(1), 0
	for _, c := range ladderCases() {
		run, report := timeReport(ctx, tab, c.Request)
		if report.Semigroup.Genus != c.Want.Semigroup.Genus || c.Want.Plane != nil && report.Plane.Tjurina != c.Want.Plane.Tjurina {
			log.Panicf("%s has a wrong answer", c.Name)
		}
		first, second, gain := singular(ctx, report), numericalsgps(ctx, report), ""
		if best := faster(first, second); best.ran && best.time >= 100 {
			ratio := float64(best.time / run.Time)
			logSum, least, counted = logSum+math.Log(ratio), min(least, ratio), counted+1
			gain = map[bool]string{true: "> "}[best.capped] + fmt.Sprintf("%.0f×", ratio)
		}
		row(c.Name, run.native.String(), run.Time.String(), run.memory(), fmt.Sprintf("%.1f×", costs[c.Name]), first.String(), second.String(), gain)
	}
	if counted > 0 {
		fmt.Printf("\nOver the %d cases where the faster peer needs 0.1 s or more: least gain %.0f×, geometric mean %.0f×.\n", counted, least, math.Exp(logSum/float64(counted)))
	}
}

// dense returns a monic polynomial with random digits for its other coefficients.
func dense(random *rand.Rand, degree int) string {
	text := fmt.Sprintf("t^%d", degree)
	for d := range degree {
		text += fmt.Sprintf("%+d*t^%d", random.IntN(19)-9, d)
	}
	return text
}

func growth(ctx context.Context, tab *browser.Tab) {
	heading("dense, of degrees", "native", "Chromium", "memory", "progress reports", "over the row above")
	random := rand.New(rand.NewPCG(1, 2))
	var before duration
	for _, degrees := range [][2]int{{10, 13}, {20, 27}, {50, 67}, {100, 133}, {200, 267}} {
		run, _ := timeReport(ctx, tab, core.Request{Curve: core.Polynomials{dense(random, degrees[0]), dense(random, degrees[1])}})
		ratio := ""
		if before > 0 {
			ratio = fmt.Sprintf("%.1f×", run.Time/before)
		}
		row(fmt.Sprintf("%d, %d", degrees[0], degrees[1]), run.native.String(), run.Time.String(), run.memory(), fmt.Sprint(run.Progress), ratio)
		before = run.Time
	}
}
