package core_test

import (
	"errors"
	"os"
	"strings"
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// readingOf says how a request is read: its curve, module and branch, or its refusal and candidates.
func readingOf(t *testing.T, request core.Request) string {
	t.Helper()
	a, err := core.Open(t.Context(), request)
	if refusal, ok := errors.AsType[*core.Error](err); ok {
		if len(refusal.Candidates) == 0 {
			return string(refusal.Code) + ": " + refusal.Cause
		}
		var readings []string
		for _, candidate := range refusal.Candidates {
			if request.Curve = (core.Polynomials{candidate.Text}); candidate.Label == "" || strings.Contains(candidate.Text, "\n") {
				t.Errorf("%+v is no label and one line", candidate)
			}
			readings = append(readings, readingOf(t, request))
		}
		return "either " + strings.Join(readings, " or ")
	}
	text := strings.Join(poly.Strings(a.Curve), ", ")
	if f := a.GivenEquation(); f != nil {
		text = f.Format("x", "y") + " = 0"
	}
	if len(a.ModuleGenerators) > 0 {
		text += " with " + strings.Join(poly.Strings(a.ModuleGenerators), ", ")
	}
	if at := a.At(); at != nil {
		text += " at " + at.RatString()
	}
	return text
}

// In testdata/pastes.txt, a line “=> reading” stands before the pastes that are read so. A refusal is given by its start.
func TestPastesAreReadOrRefused(t *testing.T) {
	data, err := os.ReadFile("testdata/pastes.txt")
	if err != nil {
		t.Fatal(err)
	}
	var want string
	for line := range strings.SplitSeq(string(data), "\n") {
		if reading, ok := strings.CutPrefix(line, "=> "); ok {
			want = reading
			continue
		} else if line == "" || strings.HasPrefix(line, "## ") {
			continue
		}
		text, isRefusal := strings.ReplaceAll(line, "¶", "\n"), strings.Contains(want, ":")
		if got := readingOf(t, core.Request{Curve: core.Polynomials{text}}); got != want && (!isRefusal || !strings.HasPrefix(got, want)) {
			t.Errorf("%s\n got %s\nwant %s", line, got, want)
			continue
		}
		// The page spreads a paste over rows, and they must say the same.
		rows, err := parse.Spread(text, parse.Options{Monomials: true})
		if err != nil {
			if !isRefusal && !strings.HasPrefix(want, "either") {
				t.Errorf("%s is not spread: %v", line, err)
			}
			continue
		}
		spread := core.Request{Curve: rows.Texts, Module: rows.Module, Extension: rows.Extension}
		if rows.At != nil {
			spread.At = rows.At.RatString()
		}
		if got := readingOf(t, spread); got != want && (!isRefusal || !strings.Contains(got, ":")) || strings.Contains(strings.Join(rows.Texts, ""), "\n") {
			t.Errorf("%s\nis spread as %q\n got %s\nwant %s", line, rows.Texts, got, want)
		}
	}
}

func TestIntegersOfAModuleFollowThoseOfTheCurve(t *testing.T) {
	for _, c := range []struct{ curve, module, want, notice string }{
		{"5, 8", "2, 4", "t^5, t^8 with t^2, t^4", "read as exponents too"},
		{"5|8", "0|3", "t^5, t^8 with 1, t^3", "read as exponents too"},
		{"gaps 1, 3", "3", "t^2, t^5 with t^3", "read as exponents too"},
		{"5, 8", "[2..4]", "t^5, t^8 with t^2, t^3, t^4", "read as exponents too"},
		{"5, 8", "1", "t^5, t^8 with 1", "For the exponent 1, write t"},
		{"5, 8", "1, t", "t^5, t^8 with 1, t", ""},
		{"t^5, t^8", "2, 4", "t^5, t^8 with 2, 4", "the module is the algebra itself"},
		{"t^5+t, t^8", "[1, 3]+S", "t^5+t, t^8 with t, t^3", ""},
		{"5, 8", "-1, 2", "not-polynomial: A negative power", ""},
		{"[1,3]+NumericalSemigroup(5,7)", "t", "ambiguous: The text of the curve gives a module too", ""},
	} {
		request := core.Request{Curve: strings.Split(c.curve, "|"), Module: strings.Split(c.module, "|")}
		if got := readingOf(t, request); got != c.want && (!strings.Contains(c.want, ":") || !strings.HasPrefix(got, c.want)) {
			t.Errorf("%+v: got %s", c, got)
		}
		if a, err := core.Open(t.Context(), request); err == nil && !strings.Contains(strings.Join(a.Notices, " "), c.notice) {
			t.Errorf("%+v: %q", c, a.Notices)
		}
	}
}

func TestAPasteModuloAPrimeIsReadOverThatFieldAlone(t *testing.T) {
	for _, ring := range []string{
		"P<t> := PolynomialRing(Integers(3));", "R.<t> = Zmod(3)[]", "R.<t> = PolynomialRing(IntegerModRing(3))", `t := X(ZmodnZ(3), "t");`, "R = ZZ/3[t]",
		"F, _ = residue_ring(ZZ, 3); R, t = polynomial_ring(F, :t)", "ring r = (integer, 3), t, dp;", "k = GF 3; R = k[t]", `t := X(Integers mod 3, "t");`,
	} {
		for p, want := range map[int64]string{3: "t^2, t^5", 0: "ambiguous: The text names characteristic “3”", 5: "ambiguous: The text names characteristic “3”"} {
			if got := readingOf(t, core.Request{Curve: core.Polynomials{ring + "\n[t^2, 3*t^7+t^5]"}, Characteristic: p}); !strings.HasPrefix(got, want) {
				t.Errorf("%s in characteristic %d: %s", ring, p, got)
			}
		}
	}
}
