package family_test

import (
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
)

func BenchmarkSolve(b *testing.B) {
	for _, curve := range []string{
		"t^3-t, t^4+a*t", "t^4, t^6+a*t^5+t", "t^4+t, t^7+a*t^2", "t^5+t^2, t^7+a*t^3+t", "t^6+a*t, t^7+t^2", "t^4+a*t, t^5+t^2, t^7",
	} {
		analysis := sample.Must(core.Open(b.Context(), core.Request{Curve: []string{curve}, Family: "a"}))
		b.Run(curve, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				sample.Must(analysis.Family(b.Context()))
			}
		})
	}
}
