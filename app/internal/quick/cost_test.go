package quick

import "testing"

func TestWhatCouldBeLargeIsLeftToAWorker(t *testing.T) {
	for _, text := range []string{"t^3 + a*t^12 - 1/2", "(t+1)^3(t-1)^2", "y^2 = x^3", "α_1 t", "t³ − 3·t²", "t^2+t^", ""} {
		if isCostly(text) {
			t.Errorf("%q is costly", text)
		}
	}
	for _, text := range []string{"t^100", "9^9 ^9", "9^99^9", "(t+1)^99", "((t^9)^9+1)^9*(t)^9", "1e9999", "t**999", "t^(99)", "t999", "T_9(t)", "chbyshv(9,t)", "t⁹⁹⁹", "t⁹9⁹", "t^+999"} {
		if !isCostly(text) {
			t.Errorf("%q is not costly", text)
		}
	}
}
