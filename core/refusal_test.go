package core_test

import (
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"example.com/lacuna/core"
)

func refusalOf(t *testing.T, err error) *core.Error {
	t.Helper()
	refusal, ok := errors.AsType[*core.Error](err)
	if !ok {
		t.Fatalf("want a refusal, got %v", err)
	}
	return refusal
}

func TestRefusalsNameTheCauseAndThePlace(t *testing.T) {
	for request, want := range map[string]string{
		`{"curve": ["t^3", "t^4+(t"]}`:                              "syntax: In polynomial 2 of the curve, character 5: This “(” is never closed",
		`{"curve": "t³−t, t⁴", "module": "t^2, t/0"}`:               "not-polynomial: In the module, character 8",
		`{"curve": "t^3, t^4", "module": ["0"]}`:                    "empty: Every generator of the module is zero",
		`{"curve": "t^3, t^4", "characteristic": 91}`:               "unsupported: There is no such field: the characteristic 91 = 7·13",
		`{"curve": "t^3/14, t^4", "characteristic": 7}`:             "denominator",
		`{"curve": "t^3+a*t, t^4", "parameters": {"a": "1/"}}`:      "In the value of a",
		`{"curve": "t^3, t^4", "family": "a"}`:                      "unsupported: The parameter a does not occur",
		`{"curve": "t^3, t^4", "with": ["latice"]}`:                 `unsupported: There is no part "latice"`,
		`{"curve": "t^3, t^4", "modul": "t"}`:                       `syntax: The key "modul" is unknown`,
		`{"curve": [["t"]]}`:                                        `syntax: The value of "curve" is wrong`,
		`{"curve": "t^3" "module": "t"}`:                            "syntax: The request is not JSON, at character 17",
		`{"curve": "t^3, t^4", "characteristic": 1e99999999999999}`: `The value of "characteristic" is wrong`,
		`{}`: "empty: ",
	} {
		var report core.Report
		if err := json.Unmarshal(reportJSON(t, []byte(request)), &report); err != nil || report.Error == nil {
			t.Fatalf("%s was not refused: %v", request, err)
		}
		if got := string(report.Error.Code) + ": " + report.Error.Message; !strings.Contains(got, want) {
			t.Errorf("%s\n got %s\nwant %s", request, got, want)
		}
	}
}
