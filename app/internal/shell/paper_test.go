package shell

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/guide"
	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/tex"
	"example.com/lacuna/core"
)

// paperLinks has a curve of each kind.
var paperLinks = []string{
	"curve=t^6+t/3,t^4&module=t^3,t^4&divide=t^9+1",
	"curve=t^3+sqrt(2)*t^2,t^4+a*t&set=a:1/2&module=t,√2",
	"curve=t^3-a*t,t^4+t&set=a:1+sqrt(3)",
	"curve=t^3+i*t^2,t^4+2^(1/3)t&divide=t^7",
	"curve=t^3+E(5)*t,t^4",
	"curve=t^2+b*t,t^5+t^2&extension=b^5-b-1",
	"curve=t^6+t,t^4&characteristic=5&module=t^3,t^4&algorithm=differentials",
	"curve=t^2,t^3-2t&at=sqrt(2)&module=t,t^2",
	"curve=t^4,t^6+t^7+O(t^9)&at=0",
	"curve=t^2,t^2+t^4&at=0",
	"curve=(t^2+√2t)^2,(t^2+√2t)^3",
	"equation=y^2=x^3+sqrt(2)x^2",
	"equation=y^2=x^3-sqrt(2)x",
	"sequence=6,4,9&genus=7",
	"curve=t^3-3t,t^4-4t^2,t^5-10t&algorithm=module",
	"curve=t^4,t^6+α*t^5+(α^2-2)t&set=α:1",
	"curve=t^4+a*t^2+t,t^5+a*t^3+b_1*t&set=a:1&set=b_1:1/3",
	"curve=t^3-t,t^4+a*t&set=a:1&family=a&root=1",
	"curve=t^3-t,t^4+a*t^2+t&set=a:1&family=a&root=1",
	"curve=t^3+RootOf(t^3-t-1,1.3)*t,t^4+a*t&set=a:2",
	"curve=t,t^2",
}

// written returns the text that an action puts into the dialog, or nothing if it is refused.
func (p *page) written(action model.Action, value string) string {
	p.Dialog = ""
	if p.do(action, value); p.Dialog == "" {
		return ""
	}
	return share.Write.Current(p.Model).Answer.Text
}

// allLaTeX returns the results and each tab, by name.
func (p *page) allLaTeX() map[string]string {
	all := map[string]string{"results": p.written(share.ExportText, "latex")}
	for _, tab := range p.Tabs() {
		if p.do(model.Set, "tab="+tab.Name); p.Wanted(tab.Name) != "" && p.Status(tab.Name).Refusal == nil {
			all[tab.Name] = p.written(share.ExportTab, "")
		}
	}
	return all
}

// unfitForPaper matches a prompt, an empty list or a heading with nothing under it.
var unfitForPaper = regexp.MustCompile(`\b(Select|Press|Type|Give|[Ss]witch to)\b.*|begin\{description\}\s*\\end|\\subsubsection.*\n\\(subsubsection|par\\endgroup)`)

func TestLaTeXIsFitForAPaper(t *testing.T) {
	for _, link := range paperLinks {
		for name, latex := range open(t, link).allLaTeX() {
			if !strings.HasPrefix(latex, "% From Lacuna: index.html#") || !strings.Contains(latex, "\n% Lacuna version "+core.Version()+"\n") {
				t.Errorf("%s of %s cannot be cited: %.200s", name, link, latex)
			}
			if strings.Contains(latex, tex.Missing) || strings.Contains(latex, `\surd`) || strings.Contains(latex, `\hat`) {
				t.Errorf("%s of %s has a symbol that is not typeset:\n%s", name, link, latex)
			}
			if unfit := unfitForPaper.FindString(latex); unfit != "" {
				t.Errorf("%s of %s has %q", name, link, unfit)
			}
		}
	}
}

func TestLaTeXShowsWhatTheScreenShows(t *testing.T) {
	letterA := regexp.MustCompile(`[-+({}$\d]a[-+)^t$]`)
	for link, wanted := range map[string][]string{
		"curve=t^3+sqrt(2)*t^2,t^4+a*t&set=a:1/2&module=√2t,t^2": {`Over $\mathbb{Q}(\sqrt{2})$:`, `$t^{3}+\sqrt{2}t^{2}$, $t^{4}+\frac{1}{2}t$`},
		"curve=t^3+a*t^2,t^4&set=a:1+sqrt(3)":                    {`$t^{3}+(1+\sqrt{3})t^{2}$`},
		"curve=t^2,t^3-2t&at=sqrt(2)&module=t,t^2":               {`$t_{0}=\sqrt{2}$, with $u$ for`},
		"curve=(t^2+√2t)^2,(t^2+√2t)^3":                          {`$h(t)=t^{2}+\sqrt{2}t$`},
		"equation=y^2=x^3-sqrt(2)x":                              {`\sqrt{2}x`},
		"curve=t^2+b*t,t^5&extension=b^3-2":                      {`Over $\mathbb{Q}(b)$, where $b\approx 1.259`, `is a root of $b^{3}-2$:`},
		"curve=t^2,t^3&characteristic=5":                         {`Over $\mathbb{F}_{5}$:`},
	} {
		p := open(t, link)
		latex := p.written(share.ExportText, "latex")
		for _, want := range wanted {
			if !strings.Contains(latex, want) {
				t.Errorf("%s lacks %s:\n%s", link, want, latex)
			}
		}
		if _, body, _ := strings.Cut(latex, `\begingroup`); letterA.MatchString(body) {
			t.Errorf("%s has a letter a that the screen has not:\n%s", link, latex)
		}
		if tab := p.written(share.ExportTab, ""); tab != "" && !strings.Contains(tab, `Over $\mathbb`) {
			t.Errorf("a tab of %s does not name its field:\n%s", link, tab)
		}
	}
}

func TestExportsCanBeCited(t *testing.T) {
	p := open(t, "curve=t^3,t^4&module=t")
	for _, format := range []string{"gap", "singular"} {
		if script := p.written(share.ExportText, format); !strings.Contains(script, p.SharedURL()+"\n") || !strings.Contains(script, " Lacuna version "+core.Version()) {
			t.Errorf("%.200s", script)
		}
	}
	var report core.Report
	if err := json.Unmarshal([]byte(p.written(share.ExportText, "json")), &report); err != nil || report.Version != core.Version() || report.Link != p.SharedURL() {
		t.Errorf("version %q and link %q: %v", report.Version, report.Link, err)
	}
	if effects := p.do(guide.CopyCitation, ""); len(effects) != 1 || !strings.Contains(effects[0].Text, "eprint        = {1703.02825}") {
		t.Errorf("the BibTeX entry is not copied: %v", effects)
	}
}
