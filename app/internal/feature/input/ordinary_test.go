package input

import "testing"

func TestOnlyOrdinaryTextIsTypesetAsTyped(t *testing.T) {
	for text, want := range map[string]bool{
		"t^12 + a*t": true, "(t-a)^2 + 0.5*a_1": true, "2t^3/3 - α": true,
		"t^2^3": false, "t3+a": false, "sqrt(a)*t": false, "t**2**3": false, "a+2 3": false, "t^(1+1)+a": false, `\frac{a}{2}`: false,
	} {
		if isOrdinary(text) != want {
			t.Errorf("%s: got %t", text, !want)
		}
	}
}
