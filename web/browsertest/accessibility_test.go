package browsertest

import (
	"os"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"example.com/lacuna/web/internal/browser"
)

// isAccessible has axe-core look at the page as it stands.
func (p page) isAccessible(view string) {
	p.t.Helper()
	if !browser.Eval[bool](p.Tab, `"axe" in window`) {
		axe, err := os.ReadFile("../../.cache/npm/node_modules/axe-core/axe.min.js")
		if err != nil {
			p.t.Fatalf("axe-core is missing; 'make test' installs it: %v", err)
		}
		p.Run(string(axe))
	}
	p.Until(`document.getAnimations().length === 0`)
	for _, violation := range browser.Eval[[]string](p.Tab, `axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], resultTypes: ["violations"]})
		.then(r => r.violations.map(v => v.id + ": " + v.nodes[0].html.slice(0, 200) + v.nodes[0].failureSummary))`) {
		p.t.Errorf("%s: %s", view, violation)
	}
}

func TestNoWCAGViolation(t *testing.T) {
	for theme, size := range map[string][2]int64{"light": {1366, 768}, "dark": {390, 844}} {
		p := open(t, "v=1")
		p.Prefer("prefers-color-scheme", theme)
		p.Resize(size[0], size[1])
		check := func(view string) { p.isAccessible(theme + ", " + view) }
		for _, fragment := range []string{
			"degree=4&ideal=0,2&tab=plane", "curve=t^6+t,t^4,t^9&module=t^3,t^4&tab=module&layout=table", "tab=steps&step=1&layout=triangle",
			"tab=divide&divide=t^5&characteristic=7", "tab=semigroup&arrangement=x", "curve=t^3-t,t^4+a*t&set=a:1&tab=family",
			"curve=t^4,t^6+t^7&at=0&tab=points&point=0", "equation=y^2=x^3-x&tab=plane", "curve=t^2,t^4&v=2", "present=1", "embed=1", "curve=t^3,t^4+(a",
		} {
			p.follow(fragment)
			p.Until(`document.querySelector("main").dataset.state === "error" || !document.querySelector("main[data-state=working], [aria-busy]")`)
			check(fragment)
		}
		for _, dialog := range []string{"examples", "share", "export", "help"} {
			p.Click("#open-" + dialog)
			if check(dialog); dialog == "examples" {
				p.Click("#view-atlas")
				p.Await("#atlas-csv")
				check("atlas")
			}
			p.Press(kb.Escape)
			p.Until(`!document.querySelector("dialog > div")`)
		}
	}
}

func TestResultsAreAnnouncedAndDescribed(t *testing.T) {
	p := open(t, "curve=t^3+t,t^4")
	p.AwaitText(`[role="status"]#announcement`, "genus 3 and 3 non-exact degrees")
	p.Await(`#gaps svg[role="img"][aria-label*="The 3 gaps are 1, 2, 5"]`)
}
