package scene

import "testing"

func TestASpaceBetweenNamesStaysInTikZ(t *testing.T) {
	if got, want := texLabel(`$"Re" t$`), `$\mathrm{Re}\ t$`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
