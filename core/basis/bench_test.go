package basis

import (
	"bytes"
	"encoding/json"
	"iter"
	"os"
	"strings"
	"testing"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// Ladder yields the benchmark's curves by name.
func Ladder() iter.Seq2[string, []poly.Poly] {
	return func(yield func(string, []poly.Poly) bool) {
		for line := range bytes.Lines(sample.Must(os.ReadFile("../testdata/ladder.jsonl"))) {
			var c struct {
				Name    string
				Request struct{ Curve []string }
			}
			sample.Must(0, json.Unmarshal(line, &c))
			if !yield(c.Name, byDegree(sample.Read(strings.Join(c.Request.Curve, ", ")))) {
				return
			}
		}
	}
}

// BenchmarkLadder times the proved Γ and Ω, and one pass for both modulo one prime.
func BenchmarkLadder(b *testing.B) {
	for name, curve := range Ladder() {
		b.Run(name+"/proved", func(b *testing.B) {
			for b.Loop() {
				sample.Must(sample.Must(NewAlgebra(b.Context(), curve...)).Differentials(b.Context()))
			}
		})
		b.Run(name+"/pass", func(b *testing.B) {
			const p = modular.Prime(268435399)
			for b.Loop() {
				for _, generators := range [][]poly.Poly{{poly.Q.Power(0)}, mapped(curve, poly.Poly.Derivative)} {
					image, _ := problem{algebra: curve, generators: generators}.at(modular.Place{Prime: p})
					sample.Must(modtable.Solve(b.Context(), p, image))
				}
			}
		})
	}
}

// BenchmarkExactTable times the algorithm that takes over when primes run out.
func BenchmarkExactTable(b *testing.B) {
	for _, text := range []string{
		"t^5+2*t^4-t^2+t, t^7+3*t^5-t^3+2*t", "t^7+t^5-2*t^2+t, t^9-t^8+3*t^4+t^2", "t^12+t^7, t^19+t^3", "t^6+t^3, t^8+t^4+t^3, t^10-t^5",
	} {
		curve := sample.Read(text)
		b.Run(text, func(b *testing.B) {
			for b.Loop() {
				sample.Must(sample.Must(plainEngine.algebra(b.Context(), curve)).Differentials(b.Context()))
			}
		})
	}
}
