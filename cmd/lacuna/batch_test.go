package main

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"example.com/lacuna/cmd/lacuna/internal/entries"
	"example.com/lacuna/core"
)

// outline gives each report's id, and its Γ or the place of its refusal.
func outline(t *testing.T, input string, flags ...string) string {
	_, out := execute(t.Context(), input, append([]string{"batch"}, flags...)...)
	var parts []string
	for line := range strings.Lines(out) {
		var report core.Report
		if err := json.Unmarshal([]byte(line), &report); err != nil {
			t.Fatalf("%v in %s", err, line)
		}
		if report.Error != nil {
			place, _, _ := strings.Cut(report.Error.Message, ":")
			parts = append(parts, fmt.Sprintf("%s(%s)", string(report.ID), place))
		} else {
			parts = append(parts, fmt.Sprint(string(report.ID), report.Semigroup.Generators))
		}
	}
	return strings.Join(parts, " ")
}

func TestBatchReadsLinesAndArrays(t *testing.T) {
	for input, want := range map[string]string{
		"t^2, t^3\n3, 4\n{t^2, t^5}\n[t^2, t^7]\ny^2 = x^3":           "[2 3] [3 4] [2 5] [2 7] [2 3]",
		"\"t^2, t^3\"\n[\"t^3\", \"t^4\"]\n[3, 5]":                    "[2 3] [3 4] [3 5]",
		"t^2, t^3\n\nt^2+\n[t^2, t^3\n3, 4":                           "[2 3] (Line 3) (Line 4) [3 4]",
		`[{"curve": [2, 3]}, "t^3, t^4", [3, 5]]`:                     "[2 3] [3 4] [3 5]",
		`["t^2, t^3", "t^3, t^4"]`:                                    "[2 3] [3 4]",
		"[\n {\n  \"curve\": [\n 2,\n 3]\n },\n\n \"3, 4\",\n]\n3, 5": "[2 3] [3 4] [3 5]",
		"[{\"curve\": [2, 3]}\n {curve: 1},\n {\"curve\": [3, 4]}]":   "[2 3] (Entry 2 of the array, on line 2) [3 4]",
		"[\n{\"curve\": [2, 3]},":                                     "[2 3] (Line 1)",
		"[\n \"t^2\",\n \"t^3\"\n]":                                   "[2 3]",
		"{\n \"curve\": [\n  \"t^2\",\n  \"t^3\"\n ]\n}\n3, 4":        "[2 3] [3 4]",
		"{\n{\"curve\": [2, 3]\n{\"curve\": [3, 4]}":                  "(Line 1) (Line 2) [3 4]",
		"```json\n# cusps\n{\"curve\": [2, 3]},\n// more\n3, 4\n```":  "[2 3] [3 4]",
		"[]": "",
		strings.Repeat("t+", entries.MaxBytes) + "\n2, 3":                   "(Line 1) [2 3]",
		"[[2, 3]," + strings.Repeat(" ", entries.MaxBytes+9999) + "[3, 4]]": "[2 3] [3 4]",
	} {
		if got := outline(t, input); got != want {
			t.Errorf("%.200q gives %s, want %s", input, got, want)
		}
	}
}

func TestBatchReturnsEachID(t *testing.T) {
	const input = `[{"id": 12345678901234567890123, "curve": [2, 3]}, {"curve": "t+", "id": "a \"],}\\"},
		{"colour": 1, "id": {"k": [null]}}, {"id": null, "curve": [2, 3]}]`
	if got, want := outline(t, input), `12345678901234567890123[2 3] "a \"],}\\"(In the curve, character 3) {"k":[null]}(Entry 3 of the array, on line 2) null[2 3]`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if got := outline(t, `{"id": 1, "curve": "`+slowCurve+`"}`, "--timeout", "1ms"); got != "1(Stopped)" {
		t.Errorf("got %s", got)
	}
}
