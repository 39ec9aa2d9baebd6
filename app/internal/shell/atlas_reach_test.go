package shell

import (
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/model"
)

func TestTheTopOfALargePlaneLatticeOccursAndLoads(t *testing.T) {
	p := open(t, "curve=t^20,t^31")
	top := p.Picture().Semigroup.Naturals()
	p.do(model.Set, lattice.Ideal.To(top.Generators()))
	p.says("ideal", "occurs.")
	p.do(lattice.Find, "")
	equal(t, "loaded", p.Picture().Differentials.Equal(top), true)
}

func TestTheIdleSearchFindsSpaceCurves(t *testing.T) {
	p := open(t, "curve=t^7,t^9,t^11")
	realized := func() int { return strings.Count(p.region("lattice-figure"), `data-status="realized"`) }
	before := realized()
	p.worker.Settle(t.Context(), p.Model)
	equal(t, "more are known", realized() > before, true)
}
