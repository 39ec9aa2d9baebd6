package core_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
)

// withRoot keeps the terms of a polynomial. Below the first, each coefficient gains
// the root times the coefficient before it.
func withRoot(text, root string) string {
	terms := sample.Read(text)[0].Terms()
	twisted := terms[:1].Format("t")
	for i, term := range terms[1:] {
		twisted += fmt.Sprintf("+(%s+(%s)*%s)*t^%d", term.Coefficient.RatString(), terms[i].Coefficient.RatString(), root, term.Exponents[0])
	}
	return sample.Read(twisted)[0].Typed()
}

// BenchmarkQuadraticLadder times whole requests over ℚ, and the same shapes over two quadratic fields.
func BenchmarkQuadraticLadder(b *testing.B) {
	for line := range bytes.Lines(sample.Must(os.ReadFile("testdata/ladder.jsonl"))) {
		var c struct {
			Name, Tier string
			Request    core.Request
		}
		if err := json.Unmarshal(line, &c); err != nil {
			b.Fatal(err)
		} else if c.Tier == "large" {
			continue
		}
		for _, root := range []string{"0", "sqrt(2)", "i"} {
			var request core.Request
			for _, text := range c.Request.Curve {
				request.Curve = append(request.Curve, withRoot(text, root))
			}
			b.Run(c.Name+"/"+strings.Replace(root, "0", "rational", 1), func(b *testing.B) {
				for b.Loop() {
					sample.Must(core.Analyze(b.Context(), request))
				}
			})
		}
	}
}
