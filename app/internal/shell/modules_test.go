package shell

import (
	"regexp"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/model"
)

// marked lists the integers of a status on a module's number line.
func (p *page) marked(id, status string) string {
	var integers []string
	for _, cell := range regexp.MustCompile(`data-integer="(-?\d+)" data-status="`+status+`"`).FindAllStringSubmatch(p.region(id), -1) {
		integers = append(integers, cell[1])
	}
	return strings.Join(integers, " ")
}

func (p *page) exports(file string) bool {
	effects := p.do(share.ExportFigure, file)
	return len(effects) > 0 && effects[0].Kind == model.Download
}

func TestATypedModuleHasItsNumberLine(t *testing.T) {
	p := open(t, "curve=t^3+t^2,t^4&module=3t^2+2t,t^3")
	equal(t, "gained", p.marked("module-line", "gained"), "4")
	equal(t, "absent", p.marked("module-line", "absent"), "0 1")
	equal(t, "exported", p.exports("module.tex"), true)
	p.edit("module-0", "t^2")
	equal(t, "absent after an edit", p.marked("module-line", "absent"), "0 1")

	open(t, "curve=t^4,t^6+t^7&module=t^2,t^3&at=0").says("module-line", "Orders of")
	p = open(t, "curve=t^3+t^2,t^4")
	equal(t, "without a module", p.region("module-line"), "")
	equal(t, "exported without a module", p.exports("module.tex"), false)
}

func TestTheSemigroupTabGivesTheType(t *testing.T) {
	open(t, "curve=t^3,t^5,t^7&tab=semigroup").says("panel", "{2, 4}", "their number, 2", "{0, 2}")
}

func TestTryMarksWhatTheDegreesDoNotPredict(t *testing.T) {
	p := open(t, "curve=t^6+t,t^4&module=t^3,t^4")
	equal(t, "exported while blank", p.exports("tried.svg"), false)
	p.edit("try", "M ∩ A")
	equal(t, "lost", p.marked("tried", "lost"), "6 7")
	p.says("tried", "{4, 13}", "also allow 6, 7")
	equal(t, "exported", p.exports("tried.svg"), true)
	p.edit("try", "M ∩")
	equal(t, "kept while half typed", p.marked("tried", "lost"), "6 7")
	equal(t, "exported while half typed", p.exports("tried.svg"), false)
	p.edit("try", "Ω : M")
	equal(t, "negative degrees", strings.HasPrefix(p.marked("tried", "present"), "-3 -2 -1 0"), true)
	p.edit("try", "M*M")
	p.says("tried", "just as")
	p.edit("try", "d(M) - d(Ω)")
	p.says("tried", "the ideal", "{3, 4, 5, 6}")
}
