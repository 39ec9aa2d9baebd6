package core_test

import (
	"bytes"
	"encoding/json"
	"os"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
)

func singularities(t *testing.T, request core.Request) core.Report {
	t.Helper()
	request.With = []string{core.WithSingularities}
	return sample.Must(core.Analyze(t.Context(), request))
}

// The answers come from Singular's prime decomposition, and which points are real from PARI.
func TestSingularityCases(t *testing.T) {
	for line := range bytes.Lines(sample.Must(os.ReadFile("testdata/singularities.jsonl"))) {
		var reference struct {
			Request core.Request
			Want    core.Report
		}
		if err := json.Unmarshal(line, &reference); err != nil || reference.Want.Singularities == nil {
			t.Fatalf("no expectation in %s: %v", line, err)
		}
		got, want := singularities(t, reference.Request).Singularities, reference.Want.Singularities
		for i, entry := range got {
			sample.Equal(t, "points listed", len(entry.Points), entry.Count)
			got[i].Name, got[i].NonExact, got[i].Points = "", 0, nil
		}
		for _, entries := range [][]core.SingularityReport{got, want} {
			slices.SortFunc(entries, func(a, b core.SingularityReport) int { return strings.Compare(a.Polynomial, b.Polynomial) })
		}
		sample.Equal(t, strings.Join(reference.Request.Curve, ", "), got, want)
	}
}

func TestSingularityReportText(t *testing.T) {
	for curve, want := range map[string]string{
		"t, t^3": `[]`,
		"t^2, t^3+2t": `[{"polynomial":"t^2+2","count":1,"branches":2,"multiplicity":2,"delta":1,"milnor":1,"tjurina":1,"type":"A1","name":"node",` +
			`"nonExact":1,"real":1,"isolated":1,"points":[{"real":true,"isolated":true,"t":[{"re":"0","im":"-1.41421356237","polynomial":"t^2+2"},` +
			`{"re":"0","im":"1.41421356237","polynomial":"t^2+2"}],"coordinates":[{"exact":"-2"},{"exact":"0"}]}]}]`,
		"t^3, t^4, t^5+1/2": `[{"polynomial":"t","count":1,"branches":1,"multiplicity":3,"delta":2,"name":"cusp of multiplicity 3","nonExact":0,"real":1,"isolated":0,` +
			`"points":[{"real":true,"isolated":false,"t":[{"exact":"0"}],"coordinates":[{"exact":"0"},{"exact":"0"},{"exact":"1/2"}]}]}]`,
	} {
		report := singularities(t, core.Request{Curve: []string{curve}})
		sample.Equal(t, curve, string(sample.Must(json.Marshal(report.Singularities))), want)
	}
}

func TestSingularityNotices(t *testing.T) {
	for want, request := range map[string]core.Request{
		"Singular points are found over ℂ": {Curve: []string{"t^2, t^3"}, Characteristic: 5},
		"they have 10100 values of t":      {Curve: []string{"t^101+t, t^102"}},
		"more than 60 values of t":         {Curve: []string{"t^8+t, t^11+t^2"}},
	} {
		if notices := strings.Join(singularities(t, request).Notices, " "); !strings.Contains(notices, want) {
			t.Errorf("%v: no %q in %q", request.Curve, want, notices)
		}
	}
}
