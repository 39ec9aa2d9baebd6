package shell

import (
	"html"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/feature/try"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
)

// triedDegree returns the data-degree of the result.
func (p *page) triedDegree() string {
	for _, change := range new(paint.Painter).Changes(p.Draw(false)) {
		if change.ID == "tried" && change.Name == "data-degree" {
			return change.Text
		}
	}
	p.t.Fatal("the result has no data-degree")
	return ""
}

// offered returns the values of a region's buttons for an action.
func (p *page) offered(id string, action model.Action) (values []string) {
	for _, match := range regexp.MustCompile(`data-action="`+string(action)+`" data-value="([^"]*)"`).FindAllStringSubmatch(p.region(id), -1) {
		values = append(values, html.UnescapeString(match[1]))
	}
	return values
}

func TestTryCancelsDownToANonExactDegree(t *testing.T) {
	p := open(t, "curve=t^3+t^2,t^4")
	p.edit("try", "4y dx - 3x dy")
	p.says("tried", "(12t6+8t5−12t6−12t5)dt=−4t5dt", "Its degree 5 is exact", "The form itself is not exact", "The form lies in Ω")
	equal(t, "struck terms", strings.Count(p.region("tried"), `data-degree="6" class="cancelled"`), 2)
	equal(t, "marks", strings.Count(p.region("degrees-figure"), `data-degree="5" data-kind="exact" data-tried`), 1)
	equal(t, "marks on Γ", strings.Count(p.region("gaps-figure"), "data-tried"), 0)
	p.do(try.Cancel, p.offered("tried", try.Cancel)[0])
	for _, p := range []*page{p, open(t, p.Link())} {
		equal(t, "text", try.Text.Get(p), "4y dx - 3x dy + 2/3 d(x^2)")
		equal(t, "degree", p.triedDegree(), "4")
		equal(t, "next steps", p.offered("tried", try.Cancel), nil)
		p.says("tried", "Its degree 4 is non-exact")
	}
	p.do(share.ExportText, "text")
	equal(t, "exported", strings.Contains(share.Write.Current(p.Model).Answer.Text, "(20/3*t^4+8/3*t^3)dt, of degree 4"), true)
	p.do(model.Undo, "")
	equal(t, "degree after Undo", p.triedDegree(), "5")
}

func TestTryWordsEachVerdict(t *testing.T) {
	for fragment, want := range map[string]string{
		"curve=t^3+t^2,t^4&try=y dx + x dy":         "potential g=xy",
		"curve=t^3+t^2,t^4&try=t dt":                "No form in Ω has its degree 1",
		"curve=t^3+t^2,t^4&try=t^6":                 "but the function is not in A",
		"curve=t^3+t^2,t^4&module=t^5&try=t^5":      "5 is a gap, so the function is not in A. It lies in M",
		"curve=t^3,t^4&try=W":                       "Everything cancels",
		"curve=t^3,t^4+√2t&try=4y dx-3x dy":         "Its degree 3 is exact",
		"curve=t^4,t^6+t^7&at=0&try=y^2-x^3":        "Order 13 is in Γ",
		"curve=t^2,t^3&characteristic=5&try=dx":     "Forms need characteristic 0",
		"curve=t^3,t^4&try=A : K[t]":                "{6,7,8}",
		"curve=t^2,t^4&try=x":                       "An expression needs",
		"curve=t^2,t^3&try=<b>x</b>":                "character",
		"curve=t^2,t^3&tab=divide&divide=x&try=x^9": "Degree 18",
	} {
		open(t, fragment).says("tried", want)
	}
}

func TestAHalfTypedExpressionLosesNothing(t *testing.T) {
	p := open(t, "curve=t^3+t^2,t^4&try=x*y")
	p.edit("try", "x*y -")
	p.says("tried", "character 6", "unfinished", "Degree 7")
	equal(t, "degree", p.triedDegree(), "")
	equal(t, "text", try.Text.Get(p), "x*y -")
	equal(t, "phase", p.Phase(), model.Ready)
	p.edit("try", "")
	equal(t, "result", p.region("tried"), "")
}

func TestWitnessesAndBasisElementsAreSentToTry(t *testing.T) {
	for _, curve := range []string{"curve=t^6+t,t^4", "curve=t^4,t^6+t^7&at=0", "curve=t^4+√2t,t^5,t^7,t^9+t"} {
		for degree := range 14 {
			p := open(t, curve+"&degree="+strconv.Itoa(degree))
			for _, text := range p.offered("witness", try.Send) {
				p.do(try.Send, text)
				equal(t, curve+": the degree of "+text, p.triedDegree(), strconv.Itoa(degree))
			}
		}
	}
	p := open(t, "curve=t^6+t,t^4&module=t^3&degree=7")
	equal(t, "witnesses", len(p.offered("witness", try.Send)), 2)
	equal(t, "names", p.offered("panel", try.Send), strings.Fields("f1 f2 f3 ω1 ω2 ω3 ω4 G1"))
	p.do(try.Send, "f3")
	equal(t, "the degree of f3", p.triedDegree(), "7")
}

func TestDivideTakesExpressions(t *testing.T) {
	for fragment, want := range map[string]string{
		"curve=t^3+t^2,t^4&divide=x*y-t^7":          "F=t6 F is not in A",
		"curve=t^3+t^2,t^4&divide=4y dx-3x dy":      "F is in Ω",
		"curve=t^3+t^2,t^4&divide=t dt":             "F is not in Ω",
		"curve=x^3,x^4&divide=x^5":                  "F=t5",
		"equation=y^2=x^3&divide=x^2":               "F=t4",
		"curve=t^4,t^6+t^7&at=0&divide=y^2-x^3":     "F=2t13+t14",
		"curve=t^3+t^2,t^4&divide=x+q&module=t,t^2": "character 3",
	} {
		open(t, fragment+"&tab=divide").says("panel", want)
	}
}
