package family_test

import (
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
)

var benchmarks = []struct{ name, curve string }{
	{"sparse-3-4", "t^3-t, t^4+a*t"},
	{"sparse-4-6", "t^4, t^6+a*t^5+t"},
	{"dense-5-7", "t^5-9t^4+4t^3-t^2-5t, t^7-9t^6+3t^5-2t^4+a*t^3+2t^2+9t"},
	{"pencil-5-7", "t^5-9t^4+4t^3-t^2-5t+a(2t^5+t^4-3t^3+7t^2+t), t^7-9t^6+3t^5-2t^4-7t^3+2t^2+9t+a(t^7+4t^6-t^5+5t^4+8t^3-6t^2+3t)"},
	{"equal-6-6", "t^6-3t^3+a*t^4, t^6+t-3t^3+2t^5+a^2*t^5"},
	{"sparse-8-11", "t^8+t^5, t^11+t^10+a*t"},
	{"hard-sparse-8-11", "t^8-3t^7+2a*t^6, t^11-t^4+2t^3"},
	{"space-7-9-11", "t^7-t^6, t^9-3t^2+a*t^7, t^11+t^7+a*t^6+2t^4"},
	{"dense-8-11", "t^8+a*t^7-7t^6-t^5-t^4-7t^3-9t^2-4t, t^11+3t^10+4t^9+4t^8-4t^7-7t^6+3t^5+9t^4-9t^3-t^2+2t"},
}

func open(tb testing.TB, curve string) *core.Analysis {
	return sample.Must(core.Open(tb.Context(), core.Request{Curve: []string{curve}, Family: "a"}))
}

// BenchmarkFamily times what the slider waits for, and then what the tab does.
func BenchmarkFamily(b *testing.B) {
	for _, benchmark := range benchmarks {
		b.Run(benchmark.name, func(b *testing.B) {
			analysis := open(b, benchmark.curve)
			solved := sample.Must(analysis.Family(b.Context()))
			b.Run("values", func(b *testing.B) {
				for b.Loop() {
					sample.Must(sample.Must(analysis.Family(b.Context())).Specials(b.Context()))
				}
			})
			b.Run("points", func(b *testing.B) {
				for b.Loop() {
					sample.Must(analysis.FamilyPoints(b.Context(), solved))
				}
			})
		})
	}
}
