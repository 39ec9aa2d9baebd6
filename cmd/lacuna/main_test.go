package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func execute(ctx context.Context, input string, args ...string) (int, string) {
	var out strings.Builder
	status := run(ctx, args, strings.NewReader(input), &out, &out)
	return status, out.String()
}

const slowCurve = "(t+1)^400+t, t^601+(t-1)^300"

func TestCommands(t *testing.T) {
	for _, c := range []struct {
		line   string // arguments between bars
		status int
		want   string
	}{
		{"analyze|t^6+t, t^4|--module|t^3, t^4", 0, "degrees gained: 5, 6"},
		{"analyze|-t^2, t^3|--json", 0, `"curve":["-t^2","t^3"]`},
		{"analyze|t^3+a*t^2|t^4|--set|a=1/2", 0, "Non-exact      4\n"},
		{"analyze|t^6+t, t^4|--characteristic|2", 0, "need characteristic 0"},
		{"analyze|t^2, t^4+t^2", 0, "h(t) = t^2"},
		{"analyze|t^3+, t^4", 1, "character 5"},
		{"analyze|t^3+, t^4|--json", 1, `"code":"syntax"`},
		{"analyze|missing.txt", 1, "missing.txt"},
		{"analyze|t|--colour", 2, "unknown flag"},
		{"analyze|t|--set|a", 2, "--set needs"},
		{"analyze|" + slowCurve + "|--timeout|20ms", 124, "--timeout ran out"},
		{"analyze|y^2 = x^3 + x^2", 0, "t^2-1, t^3-t"},
		{"analyze|--equation|-y = x^2|--json", 0, `"curve":["t","-t^2"]`},
		{"analyze|--sequence|6,4,9|--json", 0, `"sequence":[4,6,9]`},
		{"analyze|x^2+y^2 = 1", 1, "two places at infinity"},
		{"analyze|--sequence|4,6,13", 1, "13 is not below 2·6"},
		{"analyze|--sequence|4,x", 2, "character 3"},
		{"analyze|t|--equation|y=x", 2, "in one way"},
		{"analyze|3, 4, 5|--with|ideal|--json", 0, `"generators":["y^2-x*z",`},
		{"sequences|4, 3", 0, "(3, 4)\n(4, 6, 3)\n"},
		{"sequences|3|4|5", 0, "no plane curve"},
		{"sequences|--genus|1|--json", 0, `{"sequences":[[2,3]],"complete":true}`},
		{"sequences|--genus|30|--limit|2", 0, "cut short"},
		{"sequences|4, 6", 1, "common factor 2"},
		{"sequences|--genus|100000", 1, "limit"},
		{"sequences", 2, "--genus"},
		{"family|t^3-3t, t^4+b*t^2|--parameter|b", 0, "Where b^2+8*b+12 = 0"},
		{"figure|lattice|t^3+t^2, t^4", 0, `data-generators="2,3,4" data-status="realized" aria-current="true"`},
		{"figure|gaps|3, 4|--format|tikz|--address|https://example.org/", 0, "https://example.org/#curve=t%5E3,%20t%5E4"},
		{"figure|lattice|3, 4|--format|dot", 0, "J ∪ {0, 4}"},
		{"figure|degrees|t^3+a*t, t^4|--set|a=1", 0, `data-degree="0" data-kind="non-exact"`},
		{"figure|gaps|t", 0, `data-kind="member"`},
		{"figure|degrees|3, 4|--characteristic|5", 1, "characteristic 0"},
		{"figure|gaps|2, 4", 1, "the index is 2"},
		{"figure|gap|3, 4", 2, "name a figure"},
		{"show|plane|t^9+t^5, t^4", 0, "Add (4/9) to Y:\n  W = (80/9)t^4\n"},
		{"show|divide|t^6+t, t^4|--divide|2t^7+t^2", 0, "F is in A:\n  F = -y^3 + x^2\n"},
		{"show|divide|t^6+t, t^4|--divide|t^", 1, "In the expression, character 3"},
		{"figure|tried|t^6+t, t^4|--module|t^3, t^4|--evaluate|Ω : M", 0, "−3"},
		{"figure|module|t^6+t, t^4|--module|t^3, t^4|--format|tikz", 0, "not predicted"},
		{"show|steps|t^6+t, t^4|--module|t^3, t^4|--algorithm|module", 0, "F_3 = t^5\n  F_4 = t^6\n"},
		{"show|semigroup|3, 4|--degrees|3, 5|--arrangement|13, 4, 6", 0, "R(3, 5) = {(6, 4), (8, 6)}"},
		{"show|bases|t^2, t^41+10^40*t", 0, "t^41 + 1" + strings.Repeat("0", 40) + "t"},
		{"show|module|3, 4", 2, "--module"},
		{"--version", 0, "lacuna version"},
		{"completion|bash", 0, "__start_lacuna"},
	} {
		if status, out := execute(t.Context(), "", strings.Split(c.line, "|")...); status != c.status || !strings.Contains(out, c.want) {
			t.Errorf("%s: status %d, want %d and %q in\n%.600s", c.line, status, c.status, c.want, out)
		}
	}
}

func TestAnInterruptStopsCleanly(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	if status, out := execute(ctx, "", "analyze", slowCurve); status != exitInterrupted || out != "lacuna: interrupted\n" {
		t.Errorf("status %d: %s", status, out)
	}
}

func TestFilesAsEditorsSaveThem(t *testing.T) {
	for command, text := range map[string]string{"analyze": "t³+t²\n\nt^4\n", "batch": "{\"curve\": \"t³, t^4\"}\n\n{\"curve\": [3, 5]}\n"} {
		_, want := execute(t.Context(), text, command)
		saved := []string{"\ufeff" + text, strings.ReplaceAll(text, "\n", "\r\n"), strings.ReplaceAll(text, "\n", "\r"), strings.TrimSpace(text)}
		for _, order := range []unicode.Endianness{unicode.BigEndian, unicode.LittleEndian} {
			for _, mark := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
				encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
				saved = append(saved, encoded)
			}
		}
		for _, content := range saved {
			file := filepath.Join(t.TempDir(), "curve")
			if err := os.WriteFile(file, []byte(content), 0o600); err != nil {
				t.Fatal(err)
			}
			if status, got := execute(t.Context(), "", command, file); status != 0 || got != want {
				t.Errorf("%s on %q: %s", command, content, got)
			}
		}
	}
}

func TestBatchKeepsItsOrderAndGoesOn(t *testing.T) {
	input := `{"curve": "(t+1)^30+t, t^41"}` + "\nnonsense\n"
	for n := range 40 {
		input += fmt.Sprintf("{\"curve\": [2, %d]}\n", 2*n+3)
	}
	_, out := execute(t.Context(), input, "batch")
	lines := strings.Split(strings.TrimSpace(out), "\n")
	if len(lines) != 42 || !strings.Contains(lines[0], "[30,41]") || !strings.Contains(lines[1], "Line 2") {
		t.Fatalf("%.500s", out)
	}
	for n, line := range lines[2:] {
		if !strings.Contains(line, fmt.Sprintf(`"genus":%d}`, n+1)) {
			t.Errorf("line %d: %s", n+3, line)
		}
	}
}

// converse starts a command, and returns its input and its output.
func converse(t *testing.T, args ...string) (io.Writer, *bufio.Reader) {
	in, toCommand := io.Pipe()
	fromCommand, out := io.Pipe()
	go func() { _ = out.CloseWithError(fmt.Errorf("status %d", run(t.Context(), args, in, out, out))) }()
	t.Cleanup(func() { _ = toCommand.Close() })
	return toCommand, bufio.NewReader(fromCommand)
}

func TestBatchAnswersBeforeItsInputEnds(t *testing.T) {
	in, out := converse(t, "batch")
	_, _ = io.WriteString(in, "{\"curve\": [2, 3]}\n")
	if line, err := out.ReadString('\n'); !strings.Contains(line, `"genus":1`) {
		t.Errorf("%s: %v", line, err)
	}
}

func TestServe(t *testing.T) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "index.html"), []byte("the page"), 0o600); err != nil {
		t.Fatal(err)
	}
	_, out := converse(t, "serve", "--dir", folder, "--listen", "127.0.0.1:0")
	line, err := out.ReadString('\n')
	if err != nil {
		t.Fatal(line, err)
	}
	response, err := http.Get(strings.Fields(line)[3])
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }()
	if body, _ := io.ReadAll(response.Body); string(body) != "the page" {
		t.Errorf("got %s", body)
	}
}
