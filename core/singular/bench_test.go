package singular_test

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/singular"
)

// The benchmarks start from A and Ω, which the figures have needed anyway.
func BenchmarkKinds(b *testing.B) {
	onLadder(b, 1<<30, func(ctx context.Context, l *singular.Locus) { sample.Must(l.Kinds(ctx)) })
}

func BenchmarkPoints(b *testing.B) {
	onLadder(b, 1200, func(ctx context.Context, l *singular.Locus) { sample.Must(l.Points(ctx)) })
}

func onLadder(b *testing.B, maxGenus int, work func(context.Context, *singular.Locus)) {
	run := func(name, text string) {
		b.Run(name, func(b *testing.B) {
			algebra := sample.Must(basis.NewAlgebra(b.Context(), sample.Read(text)...))
			omega := sample.Must(algebra.Differentials(b.Context()))
			for b.Loop() {
				work(b.Context(), singular.NewLocus(algebra, omega))
			}
		})
	}
	run("slider-3-4", "t^3-1.37t, t^4+0.25t^2+t")
	run("slider-5-7", "t^5-2.37t^3+t, t^7+0.83t^4-t^2")
	for line := range bytes.Lines(sample.Must(os.ReadFile("../testdata/ladder.jsonl"))) {
		var rung struct {
			Name    string
			Request struct{ Curve []string }
			Want    struct{ Semigroup struct{ Genus int } }
		}
		if err := json.Unmarshal(line, &rung); err != nil {
			b.Fatal(err)
		}
		if rung.Want.Semigroup.Genus <= maxGenus {
			run(rung.Name, strings.Join(rung.Request.Curve, ","))
		}
	}
}
