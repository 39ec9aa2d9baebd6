package shell

import (
	"regexp"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/feature/tabs"
	"example.com/lacuna/app/internal/model"
)

const stepsOfOmega = "curve=t^3+t^2,t^4&tab=steps&algorithm=differentials"

// press presses the nth button of a region.
func (p *page) press(id string, n int) {
	button := regexp.MustCompile(`data-action="([^"]*)"(?: data-value="([^"]*)")?`).FindAllStringSubmatch(p.region(id), -1)[n]
	p.do(model.Action(button[1]), button[2])
}

func TestStepsFoldTheDivisionsThatLeaveZero(t *testing.T) {
	p := open(t, stepsOfOmega)
	stops := []string{"Step 1 of 49", "Step 2 of", "Step 3 of", "Step 4 of", "Step 5 of", "Steps 6–48 of 49", "Step 49 of"}
	for _, counter := range stops {
		p.says("tools", counter)
		equal(t, "the link of "+counter, open(t, p.Link()).region("panel"), p.region("panel"))
		p.do(tabs.MoveStep, "ArrowRight")
	}
	p.do(tabs.MoveStep, "ArrowLeft")
	p.says("panel", "5 relations that add nothing")
	p.press("panel", 1)
	p.says("panel", "A relation in degree 8")
	p.do(tabs.MoveStep, "ArrowRight")
	p.says("tools", "Step 17 of")
	p.press("panel", 0)
	p.says("tools", "Steps 6–48")
	p.do(tabs.MoveStep, "ArrowLeft")
	p.says("tools", "Step 5 of")
}

func TestALinkToAStepWithinAFoldOpensThatStep(t *testing.T) {
	for step, want := range map[string]string{"5": "A relation in degree 11", "14": "The remainder is 0", "47": "A relation in degree 12", "48": "Done"} {
		open(t, stepsOfOmega+"&step="+step).says("panel", want)
	}
}

func TestEveryTabMeansTheRowByF(t *testing.T) {
	for module, c := range map[string]struct{ division, renaming string }{
		"module=2t^3,t^4":                           {"F=(12)F1", "H1,H2 are F1,F2, made monic"},
		"module=0,t^3,t^4":                          {"F=(1)F2", "H1,H2 are F2,F3, made monic"},
		"module-row=&module-row=t^3&module-row=t^4": {"F=(1)F2", "H1,H2 are F2,F3, made monic"},
	} {
		p := open(t, "curve=t^6+t,t^4&divide=t^3&algorithm=module&tab=divide&"+module)
		p.says("panel", c.division)
		for _, tab := range []string{"module", "steps"} {
			p.do(model.Set, "tab="+tab)
			p.says("panel", "H1=t3", c.renaming)
			equal(t, module+": "+tab+" has an F of its own", strings.Contains(bare(p.region("panel")), "F1="), false)
		}
	}
}

func TestAHugeWitnessHasASummaryAndOneButton(t *testing.T) {
	p := open(t, "curve=t^8-4t^7-7t^6-t^5+2t,t^11+3t^10+4t^9-9t^3&degree=4")
	p.says("witness", "4 is non-exact. P1dx+P2dy=(ct4+⋯)dt", "The witness has", "digits")
	equal(t, "buttons", strings.Count(p.region("witness"), `data-action="whole"`), 1)
	p.press("witness", 1)
	whole := share.Write.Current(p.Model).Answer.Text
	longest := 0
	for _, number := range regexp.MustCompile(`\d+`).FindAllString(whole[:strings.Index(whole, "=")], -1) {
		longest = max(longest, len(number))
	}
	p.says("witness", doc.Counted(longest, "digit"))
	equal(t, "paper has it whole", strings.Contains(doc.Text(p.document("witness")), whole), true)
}
