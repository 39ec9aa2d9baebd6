package shell

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
)

var nodePattern = regexp.MustCompile(`data-generators="([\d,]+)".*?<rect class="s-clear" (x="[^"]+" y="[^"]+")`)

// nodes gives the place of each node of the lattice, by its generators.
func (p *page) nodes() map[string]string {
	places := map[string]string{}
	for _, match := range nodePattern.FindAllStringSubmatch(p.region("lattice-figure"), -1) {
		places[match[1]] = match[2]
	}
	return places
}

func TestALargeLatticeStaysWhileItsNodesAreSelected(t *testing.T) {
	// The second names no centre, so the lattice is drawn around its ideal.
	for _, fragment := range []string{"curve=t^8+t,t^11", "curve=t^8+t,t^11&ideal=7,10,30"} {
		p := open(t, fragment)
		before := p.nodes()
		equal(t, "there are many nodes", len(before) > 10, true)
		for generators := range before {
			p.do(model.Set, "ideal="+generators)
			equal(t, fragment+" with "+generators, p.nodes(), before)
		}
		equal(t, "the link", open(t, p.Link()).nodes(), before)
	}
}

func TestLoadingANodeLeavesItWhereItIs(t *testing.T) {
	p := open(t, "curve=t^7,t^8&at=0")
	all := lattice.Figure(p.Model).Bottom.OverIdeals()
	before, above := p.nodes(), all.Step(all.Bottom(), all.Above(all.Bottom())[0]).Generators()
	p.do(model.Set, "ideal="+link.Commas(above))
	p.do(lattice.Find, "")
	equal(t, "loaded", p.Picture().Omega, above)
	equal(t, "nodes", p.nodes(), before)
}

func TestTheWayFromALargeLatticeLeadsHome(t *testing.T) {
	p := open(t, "curve=t^8+t^7,t^11")
	home, own := p.nodes(), link.Commas(p.Picture().Omega)
	for range 7 {
		p.do(lattice.Move, "ArrowDown")
	}
	p.says("lattice-figure", "steps away")
	equal(t, "the own node has its hook", strings.Contains(p.region("lattice-figure"), `data-generators="`+own+`" data-status="realized" aria-current`), true)
	p.do(lattice.Move, "Home")
	equal(t, "nodes", p.nodes(), home)
	equal(t, "link", p.Link(), open(t, "curve=t^8+t^7,t^11&ideal="+own).Link())
}

func TestEveryCoverIsOfferedAndAnIdealIsSpeltOut(t *testing.T) {
	p := open(t, "curve=t^20+t,t^31")
	gamma := p.Picture().Semigroup
	ideal := gamma.Exact().Union(gamma.Ideal(300, 301, 302, 303, 304, 305, 306, 307, 308, 309, 310, 311))
	p.do(model.Set, lattice.Ideal.To(ideal.Generators()))
	all := gamma.Exact().OverIdeals()
	covers, card := append(all.Above(ideal), all.Below(ideal)...), p.region("ideal")
	equal(t, "there are many covers", len(covers) > 12, true)
	for _, n := range covers {
		equal(t, "cover "+strconv.Itoa(n), strings.Contains(card, lattice.Ideal.To(all.Step(ideal, n).Generators())+`"`), true)
	}
	p.says("ideal", "Γ+{"+link.Commas(ideal.Generators())+"}", "in full")
	p.do(lattice.Spell, "")
	equal(t, "in full", strings.Contains(bare(share.Write.Current(p.Model).Answer.Text), "J∪{"+link.Commas(ideal.Minus(gamma.Exact()))+"}"), true)
}

func TestTheBranchLatticeFoldsAndUnfolds(t *testing.T) {
	p := open(t, "curve=t^4,t^9&at=0")
	for _, button := range []string{"Unfold all", "Fold the impossible"} {
		p.says("lattice-count", "6 of 55 occur", button)
		figure := p.region("lattice-figure")
		equal(t, "says so", strings.Contains(figure, "49 impossible ideals"), button == "Unfold all")
		equal(t, "hooks", []int{len(p.nodes()), strings.Count(figure, `data-status="ruled-out"`)}, []int{55, 49})
		p.do(model.Set, lattice.Unfolded.To(true))
	}
}

func TestTheLatticeKeepsNothingFalseOfAnEarlierCurve(t *testing.T) {
	p := open(t, "curve=t^3,t^4&ideal=0,2")
	p.edit("curve-1", "t^5")
	equal(t, "selected over another Γ", lattice.Ideal.Get(p.Model), nil)
	p.do(model.Undo, "")
	equal(t, "selected after Undo", lattice.Ideal.Get(p.Model), []int{0, 2})

	p.edit("curve-1", "t^5")
	p.Update(model.Event{Action: model.Set, Value: "ideal=0,1,2"})
	equal(t, "the card shows the last preview", strings.Contains(p.region("ideal"), "<svg"), false)
}
