package singular_test

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/singular"
)

func summary(m singular.Members) string {
	text := m.Condition.Terms().Format("a") + ":"
	if !m.Known {
		return text + " ?"
	}
	for _, k := range m.Kinds {
		text += fmt.Sprintf(" %d×%s", k.Count, cmp.Or(k.Type, fmt.Sprintf("(δ%d τ%d)", k.Delta, k.Tjurina)))
	}
	return text
}

func TestFamilies(t *testing.T) {
	for curve, want := range map[string]string{
		"t^3-3t, t^4+a t^2":   "0: 3×A1; a+3: 1×D4; a+2: 2×A2 1×A1; a+6: 1×A5",
		"t^3-t, t^4+a t":      "0: 3×A1; a^2-32/27: 1×A3 1×A1; a^2-16/27: 1×A2 2×A1",
		"t^4, t^6+a t^5+t":    "0: 7×A1; a: 5×A1; a^5-3125/64: 1×A3 5×A1",
		"t^2, (a^2-2)t^5+t^3": "0: 1×A2 1×A1; a^2-2: 1×A2",
		"t^2, t^4+a t^3":      "0: 1×A2; a: ?",
		// Points that are not simple: fixed, moving, and new at an irrational value.
		"t^3, t^7(t^4+a t+1)": "0: 1×(δ6 τ11) 4×A1; a: 1×(δ6 τ12) 4×A1; a^4+256/27: 1×(δ6 τ11) 1×A3 2×A1",
		"(t-a)^4, (t-a)^5":    "0: 1×(δ6 τ12)",
		"t^4, t^5+(a^2-2)t":   "0: 1×(δ6 τ9); a^2-2: 1×(δ6 τ12)",
		// Space curves.
		"t^3, t^4, t^5+a t^2":        "0: 1×(δ1 τ0); a: 1×(δ2 τ0)",
		"t^3, t^4, t^5+a t^6":        "0: 1×(δ2 τ0)",
		"(t-a)^3, (t-a)^4, (t-a)^5":  "0: ?",
		"t^2-1, t^3-t, t^5+(a^2-3)t": "0:; a^2-2: 1×(δ1 τ0)",
	} {
		analysis := sample.Must(core.Open(t.Context(), core.Request{Curve: []string{curve}, Parameters: map[string]string{"a": "1"}, Family: "a"}))
		solved := sample.Must(analysis.Family(t.Context()))
		found := sample.Must(analysis.FamilyPoints(t.Context(), solved))
		got := []string{summary(found.Generic)}
		for _, members := range found.Exceptional {
			for _, m := range members {
				got = append(got, summary(m))
			}
		}
		sample.Equal(t, curve, strings.Join(got, "; "), want)
	}
}
