package browsertest

import "testing"

func TestAFormIsTriedAndItsLeadingTermCancelled(t *testing.T) {
	p := open(t, "curve=t^3+t^2,t^4")
	p.Fill("#try", "4y dx - 3x dy")
	p.Await(`#tried[data-degree="5"] .cancelled`)
	p.Await(`#degrees [data-degree="5"][data-tried]`)
	p.Click("#cancel-leading")
	p.Await(`#tried[data-degree="4"]`)
	p.holds(`document.getElementById("try").value === "4y dx - 3x dy + 2/3 d(x^2)"`)
	p.Click(`#panel [data-action="try"][data-value="f2"]`)
	p.Await(`#gaps [data-degree="4"][data-tried]`)
}
