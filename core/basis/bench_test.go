package basis

import (
	"bytes"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// BenchmarkLadder times the proved Γ and Ω, and one pass for both modulo one prime.
func BenchmarkLadder(b *testing.B) {
	for line := range bytes.Lines(sample.Must(os.ReadFile("../testdata/ladder.jsonl"))) {
		var c struct {
			Name    string
			Request struct{ Curve []string }
		}
		if err := json.Unmarshal(line, &c); err != nil {
			b.Fatal(err)
		}
		curve := byDegree(sample.Read(strings.Join(c.Request.Curve, ", ")))
		b.Run(c.Name+"/proved", func(b *testing.B) {
			for b.Loop() {
				sample.Must(sample.Must(NewAlgebra(b.Context(), curve...)).Differentials(b.Context()))
			}
		})
		b.Run(c.Name+"/pass", func(b *testing.B) {
			const p = modular.Prime(268435399)
			for b.Loop() {
				for _, generators := range [][]poly.Poly{{poly.Q.Power(0)}, mapped(curve, poly.Poly.Derivative)} {
					image, _ := problem{algebra: curve, generators: generators}.modulo(p)
					sample.Must(modular.Solve(b.Context(), p, image))
				}
			}
		})
	}
}
