package branch

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/lacuna/core/internal/sample"
)

// dense returns t^low plus small random multiples of every step-th power up to t^high.
func dense(low, step, high int) string {
	random, text := rand.New(rand.NewPCG(uint64(low), uint64(high))), fmt.Sprint("t^", low)
	for d := low + step; d <= high; d += step {
		text += fmt.Sprintf("%+d*t^%d", []int{-3, -2, -1, 1, 2, 3}[random.IntN(6)], d)
	}
	return text
}

// BenchmarkBranch times Γ with the orders of Ω, which is what the figures need, and each basis.
func BenchmarkBranch(b *testing.B) {
	for _, c := range [][]string{
		{"classroom-4-6", "t^4, t^6+t^7"},
		{"classroom-8-12", "t^8, t^12+t^14+t^15"},
		{"classroom-dense-7-9", dense(7, 1, 14), dense(9, 1, 18)},
		{"sparse-32-33", "t^32, t^33+t^35"},
		{"sparse-27-40", "t^27, t^40+t^47+t^61"},
		{"dense-32-33", dense(32, 1, 64), dense(33, 1, 65)},
		{"dense-11-101", dense(11, 1, 40), dense(101, 1, 130)},
		{"pairs-2", "t^30, t^36+t^37"},
		{"pairs-4", "t^24, t^36+t^42+t^45+t^46"},
		{"pairs-5", "t^32, t^48+t^56+t^60+t^62+t^63"},
		{"dense-pairs-2", dense(30, 1, 60), dense(36, 1, 66)},
		{"dense-pairs-3", "t^28", dense(42, 14, 56), "+" + dense(63, 7, 70), "+" + dense(71, 1, 90)},
		{"space-sparse", "t^64, t^65+t^67, t^70+t^71"},
		{"space-dense", dense(80, 1, 110), dense(81, 1, 111), dense(82, 1, 112)},
	} {
		curve := sample.Read(strings.ReplaceAll(strings.Join(c[1:], ", "), ", +", "+"))
		solve := func(b *testing.B) (*Algebra, *Module) {
			a := sample.Must(NewAlgebra(b.Context(), curve...))
			return a, sample.Must(a.Differentials(b.Context()))
		}
		b.Run(c[0]+"/orders", func(b *testing.B) {
			var a *Algebra
			for b.Loop() {
				a, _ = solve(b)
			}
			b.ReportMetric(float64(a.semigroup.Conductor()), "conductor")
		})
		b.Run(c[0]+"/algebra", func(b *testing.B) {
			for b.Loop() {
				sample.Must(sample.Must(NewAlgebra(b.Context(), curve...)).Basis(b.Context()))
			}
		})
		b.Run(c[0]+"/forms", func(b *testing.B) {
			for b.Loop() {
				_, omega := solve(b)
				sample.Must(omega.Basis(b.Context()))
			}
		})
	}
}
