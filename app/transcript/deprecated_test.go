package transcript_test

import (
	"strings"
	"testing"

	"example.com/lacuna/app"
	"example.com/lacuna/app/transcript"
	"example.com/lacuna/core"
)

func TestEachTabHasItsText(t *testing.T) {
	analysis, err := core.Open(t.Context(), core.Request{Curve: core.Polynomials{"t^6+t", "t^4"}, Module: core.Polynomials{"t^3", "t^4"}})
	if err != nil {
		t.Fatal(err)
	}
	for tab, want := range map[app.Tab]string{
		app.TabBases: "f_3 = t^7 + (1/2)t^2", app.TabSteps: "A relation in degree 12", app.TabDivide: "F is in A", app.TabModule: "{5, 6}",
		app.TabPlane: "sequence (4, 6, 7)", app.TabSemigroup: "symmetric", "unknown": "Canonical basis of A",
	} {
		if text, err := transcript.Tab(t.Context(), analysis, tab, map[app.Tool]string{app.ToolDividend: "2t^7+t^2"}); err != nil || !strings.Contains(text, want) {
			t.Errorf("%s lacks %q (%v):\n%s", tab, want, err, text)
		}
	}
}
