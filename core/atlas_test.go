package core_test

import (
	"bytes"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
)

func atlasOf(report core.Report) *core.AtlasReport {
	if report.Branch != nil {
		return report.Branch.Atlas
	}
	return report.Atlas
}

func nonExactOf(entries []core.AtlasEntry) (lists [][]int) {
	for _, e := range entries {
		lists = append(lists, e.NonExact)
	}
	return lists
}

func TestAtlasCases(t *testing.T) {
	for line := range bytes.Lines(sample.Must(os.ReadFile("testdata/atlas.jsonl"))) {
		var reference struct {
			Request json.RawMessage
			Want    core.Report
		}
		if err := json.Unmarshal(line, &reference); err != nil {
			t.Fatal(err)
		}
		request := sample.Must(core.DecodeRequest(reference.Request))
		got, want := atlasOf(sample.Must(core.Analyze(t.Context(), request))), atlasOf(reference.Want)
		sample.Equal(t, string(reference.Request), nonExactOf(got.Occurs), nonExactOf(want.Occurs))
		sample.Equal(t, "open", len(got.Open), 0)
		for _, e := range got.Impossible {
			sample.Equal(t, "has a ground and a reason", e.Ground != "" && e.Reason != "", true)
		}
	}
}

func TestAWitnessOverANumberFieldIsARequest(t *testing.T) {
	report := sample.Must(core.Analyze(t.Context(), core.Request{Curve: []string{"t^5", "t^7"}, With: []string{core.WithAtlas}}))
	irrational := 0
	for _, e := range report.Atlas.Occurs {
		if e.Extension != "" {
			again := sample.Must(core.Analyze(t.Context(), core.Request{Curve: e.Curve, Extension: e.Extension}))
			sample.Equal(t, e.Extension, again.Differentials.NonExact, e.NonExact)
			irrational++
		}
	}
	sample.Equal(t, "there are some", irrational > 0, true)
	sample.Equal(t, "counts", report.Atlas.Counts().Ideals, 66)
}

func TestAnAtlasThatIsLeftOutHasANotice(t *testing.T) {
	for says, request := range map[string]core.Request{
		"more than 5000 over-ideals": {Curve: []string{"t^10", "t^11"}},
		"needs characteristic 0":     {Curve: []string{"t^3", "t^4"}, Characteristic: 5},
	} {
		request.With = []string{core.WithAtlas}
		report := sample.Must(core.Analyze(t.Context(), request))
		if report.Atlas != nil || !strings.Contains(strings.Join(report.Notices, " "), says) {
			t.Errorf("%v: %v, %q", request.Curve, report.Atlas, report.Notices)
		}
	}
}
