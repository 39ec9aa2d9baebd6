//go:build exports

package export_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	lacunaexport "example.com/lacuna/app/export"
	"example.com/lacuna/core"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/branch"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/semigroup"
)

func TestOutsideScripts(t *testing.T) {
	scriptsAgree(t, `
		{"curve": "t^6+t, t^4", "module": "t^3, t^4"}
		{"curve": "t^3+t^2/2, -2t^4"}
		{"curve": "t^4, t^7+t^6, t^13, 5", "module": "1+t"}
		{"curve": "t^7+t^6, t^10+t^8"}
		{"curve": "t^6+t, t^4", "module": "t^3, t^5+1", "characteristic": 3}
		{"curve": "t^2+t, (t^2+t)^3"}
		{"curve": "t, t^2"}`)
}

func TestOutsideScriptsWithLargeExponents(t *testing.T) {
	scriptsAgree(t, `{"curve": "t^999, t^1000"}`)
}

func TestOutsideScriptsForBranches(t *testing.T) {
	cases, err := os.ReadFile("../../core/testdata/branches.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	requests := `
		{"curve": "(2t-1)^4+3, (2t-1)^6+(2t-1)^7, 5", "module": "(2t-1)^3, (2t-1)^4*t", "at": "1/2"}
		{"curve": "(2t-1)^3, (2t-1)^7+(2t-1)^8", "module": "7", "at": "1/2", "characteristic": 5}
		{"curve": "(t^2+t)^2, (t^2+t)^3", "at": "0"}
		{"curve": "(t^2+t)^2, (t^2+t)^3", "at": "-1/2"}
		{"curve": "t^4, t^6+t^7+O(t^20)", "at": "0"}
		{"curve": "K[[t^4, t^10+t^11]]"}`
	for line := range strings.Lines(string(cases)) {
		var c struct{ Request json.RawMessage }
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			t.Fatal(err)
		}
		if !strings.Contains(line, `"error"`) {
			requests += "\n" + string(c.Request)
		}
	}
	scriptsAgree(t, requests)
}

func TestOutsideScriptsOverNumberFields(t *testing.T) {
	scriptsAgree(t, `
		{"curve": "t^3-t, t^4+4√6/9·t", "module": "t^2+√2, t^3"}
		{"curve": "t^4, t^6+a*t^5+t", "extension": "64a^5-3125"}
		{"curve": "(t-i)^3, (t-i)^7+(t-i)^8/√2", "module": "(t-i)^2, i*(t-i)^3", "at": "i"}
		{"curve": "(t^2-2)^2, (t^2-2)^3*t", "at": "-sqrt(2)"}
		{"curve": "t^3+x*t^5, t^4, t^5-x*t^6", "extension": "3x^2-5", "at": "0"}
		{"curve": "(t-α)^2*t, (t-α)^3*(t+1)", "extension": "α^3-α-1", "at": "α"}
		{"curve": "(t^2+E(3)*t)^2, (t^2+E(3)*t)^3", "at": "1/2"}
		{"curve": "ring r=(0,w),t,dp; minpoly=w2+w+1; ideal i=t3+(w)*t2,t5;"}`)
}

// scriptsAgree checks all that the scripts print for each request. They run one
// after the other in one session, as GAP is slow to start.
func scriptsAgree(t *testing.T, requests string) {
	const link = "https://example.org/a%20b/?q=$_{&}\nquit;"
	var gap, singular, wantGAP, wantSingular string
	for line := range strings.Lines(strings.TrimSpace(requests)) {
		var request core.Request
		if err := json.Unmarshal([]byte(line), &request); err != nil {
			t.Fatal(err)
		}
		analysis, err := core.Open(t.Context(), request)
		if err != nil {
			t.Fatal(line, err)
		}
		heading := strings.NewReplacer(`"`, "", " ", "", "\t", "", "\n", "", `\`, "").Replace(line)
		common, plane := expectedOutput(t.Context(), analysis)
		gap += `Print("` + heading + `\n");` + "\n" + lacunaexport.GAP(analysis, link)
		singular += `option(noredefine); "` + heading + `";` + "\n" + lacunaexport.Singular(analysis, link)
		wantGAP += heading + "\n" + common
		wantSingular += heading + "\n" + common + plane
	}
	prints(t, gap, wantGAP, "gap", "-q", "-A", "--quitonbreak")
	prints(t, singular, wantSingular, "Singular", "-q")
}

func prints(t *testing.T, script, want string, command ...string) {
	program := exec.CommandContext(t.Context(), command[0], command[1:]...)
	program.Stdin = strings.NewReader(script)
	printed, err := program.CombinedOutput()
	if err != nil {
		t.Errorf("%s: %v", command[0], err)
	}
	got := strings.ReplaceAll(string(printed), "\\\n", "") // GAP breaks long lines
	if diff := cmp.Diff(strings.Split(want, "\n"), strings.Split(got, "\n")); diff != "" {
		t.Errorf("%s (-want +got):\n%.3000s", command[0], diff)
	}
}

// expectedOutput returns what both scripts print, and what only Singular's does.
// A part that has no answer is left out, as it is by the scripts.
func expectedOutput(ctx context.Context, analysis *core.Analysis) (common, plane string) {
	list := func(label string, numbers []int) {
		common += label + ": " + strings.Trim(strings.ReplaceAll(fmt.Sprint(numbers), " ", ","), "[]") + "\n"
	}
	outside := func(values semigroup.Ideal) []int { return values.Semigroup().Naturals().Minus(values) }
	if b, err := analysis.Branch(ctx); err == nil {
		algebra, err := b.Algebra(ctx)
		if improper, ok := errors.AsType[*branch.ImproperError](err); ok {
			list("branch index", []int{improper.Index})
		} else if err == nil {
			list("branch index", []int{1})
			list("branch gaps", algebra.Semigroup().Gaps())
		}
		if module, err := b.Module(ctx); err == nil {
			list("orders outside the module", outside(module.Orders()))
		}
		if omega, err := b.Differentials(ctx); err == nil {
			list("branch non-exact", omega.NonExact())
		}
	}
	algebra, err := analysis.Algebra(ctx)
	if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
		list("index", []int{improper.Index})
	} else if err == nil {
		list("index", []int{1})
		list("gaps", algebra.Semigroup().Gaps())
	}
	if module, err := analysis.Module(ctx); err == nil {
		list("degrees outside the module", outside(module.Degrees()))
	}
	if omega, err := analysis.Differentials(ctx); err == nil {
		list("non-exact", curve.NonExact(omega))
	}
	if p, ok, _ := analysis.Plane(ctx); ok {
		plane = fmt.Sprintf("milnor: %d\ntjurina: %d\n", p.Milnor, p.Tjurina)
	}
	return common, plane
}
