package factoring_test

import (
	"testing"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/sample"
)

func BenchmarkGCD(b *testing.B) {
	for _, c := range [][2]string{
		{"coprime", "t^5+3t-1, 2t^4-t^2+7"},
		{"divisor", "(3t+10^9)^20*(t^3+2), (3t+10^9)^20"},
		{"common", "(3t+1000)^20*(t^3+2), (3t+1000)^20*(t^4-5)"},
		{"quadratic-coprime", "(t+√2)^30+t, (t-3√2)^25+1"},
		{"quadratic-common", "(3t+10√2)^9*(t^3+2), (3t+10√2)^9*(t^4-√2)"},
		{"quartic-coprime", "(t+√2+i)^30+t, (t-3√2)^25+i"},
	} {
		pair := sample.Read(c[1])
		b.Run(c[0], func(b *testing.B) {
			for b.Loop() {
				sample.Must(factoring.GCD(b.Context(), pair[0], pair[1]))
			}
		})
	}
}

func BenchmarkFactor(b *testing.B) {
	for _, c := range [][2]string{
		{"long", "(3^200 t^31+2(7^90 t+5)^9)(5^150 t^24+3(t^2-11^40)^7)"},
		{"in-a-power", "(t^24-64)(t^12+3)(t^36-5t^12+1)"},
		{"quadratic", "(t^3+√2t+1)(t^4-√2)(t^2+3)"},
	} {
		f := sample.Read(c[1])[0]
		b.Run(c[0], func(b *testing.B) {
			for b.Loop() {
				factors, _, err := factoring.Factor(b.Context(), f)
				sample.Must(factors, err)
			}
		})
	}
}
