package core_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/lacuna/core"
)

// Each line of a file in testdata holds a request, and a part of its report.
func TestReferenceCases(t *testing.T) {
	for _, name := range []string{"curves", "typed", "pasted", "pasted-more", "families", "fields", "pasted-fields", "ladder", "equations", "conditions", "forms", "module-arithmetic"} {
		data, err := os.ReadFile(filepath.Join("testdata", name+".jsonl"))
		if err != nil {
			t.Fatal(err)
		}
		for i, line := range bytes.Split(bytes.TrimSpace(data), []byte("\n")) {
			t.Run(fmt.Sprint(name, "/", i+1), func(t *testing.T) {
				var reference struct{ Request, Want json.RawMessage }
				if err := json.Unmarshal(line, &reference); err != nil || len(reference.Want) < 3 {
					t.Fatalf("no expectation in %s: %v", line, err)
				}
				requirePart(t, string(reference.Request), reference.Want, reportJSON(t, reference.Request))
			})
		}
	}
}

func reportJSON(t *testing.T, encoded []byte) []byte {
	t.Helper()
	request, err := core.DecodeRequest(encoded)
	var report core.Report
	if err == nil {
		report, err = core.Analyze(t.Context(), request)
	}
	if err != nil {
		report.Error = refusalOf(t, err)
	}
	data, err := json.Marshal(report)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// requirePart checks that got holds all that want does.
func requirePart(t *testing.T, path string, want, got json.RawMessage) {
	t.Helper()
	if fields := keyed(path, want); fields != nil {
		gotFields := keyed(path, got)
		if strings.HasSuffix(path, ".exceptional") && len(gotFields) != len(fields) {
			t.Errorf("%s: want %s, got %s", path, want, got)
		}
		for key, value := range fields {
			requirePart(t, path+"."+key, value, gotFields[key])
		}
	} else if diff := cmp.Diff(canonical(path, want), canonical(path, got)); diff != "" {
		t.Errorf("%s (-want +got):\n%s", path, diff)
	}
}

// keyed returns the fields of an object, the outcomes of a family by their polynomials, or answers by their expressions.
func keyed(path string, value json.RawMessage) (fields map[string]json.RawMessage) {
	var outcomes []json.RawMessage
	key := map[string]string{".exceptional": "polynomial", ".evaluated": "expression"}[filepath.Ext(path)]
	if key == "" || json.Unmarshal(value, &outcomes) != nil {
		_ = json.Unmarshal(value, &fields) // anything but an object has no fields
		return fields
	}
	fields = map[string]json.RawMessage{}
	for _, outcome := range outcomes {
		fields[string(keyed("", outcome)[key])] = outcome
	}
	return fields
}

// canonical ignores spaces, and the order of the terms and factors of an equation.
func canonical(path string, value json.RawMessage) []string {
	text := strings.Join(strings.Fields(string(value)), "")
	if !strings.HasSuffix(path, ".equation") {
		return []string{text}
	}
	terms := strings.Fields(strings.NewReplacer("+", " ", "-", " -*", `"`, "").Replace(text))
	for i, term := range terms {
		terms[i] = strings.Join(slices.Sorted(strings.SplitSeq(term, "*")), "*")
	}
	slices.Sort(terms)
	return terms
}
