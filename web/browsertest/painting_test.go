package browsertest

import (
	"testing"

	"example.com/lacuna/web/internal/browser"
)

func TestAPatchedFigureIsWhatTheBrowserWouldParse(t *testing.T) {
	p := open(t, "curve=t^3,t^4")
	p.Run(`const own = patch, template = document.createElement("template");
		Object.assign(window, {compared: 0, differing: []});
		window.patch = (target, html) => {
			own(target, html);
			if (!target.id.endsWith("-figure")) return;
			template.innerHTML = html;
			compared++;
			if (html && !template.content.firstChild.isEqualNode(target.firstChild)) differing.push(location.hash + " " + target.id);
		}`)
	for _, link := range []string{
		"curve=t^5+t,t^7&ideal=0,2", "curve=t^4,t^9&at=0&layout=triangle", "curve=t^3,t^5&characteristic=7", "curve=t^20+t,t^31&layout=table", "curve=t^3-3t,t^4-4t^2,t^5",
	} {
		p.follow(link)
		p.Ready()
	}
	p.Run(`patch(document.getElementById("plot-figure"), '<svg class="scene" aria-label="&#34;a&#34; &lt;b&gt;"><text>&lt;i&gt; &amp;amp; &#39;"</text></svg>')`)
	p.holds("compared > 15")
	equal(t, "figures that differ", browser.Eval[[]string](p.Tab, "differing"), []string{})
}

func TestOldFiguresDimUntilTheTextIsWholeAgain(t *testing.T) {
	const opacity = `getComputedStyle(document.querySelector("#lattice svg")).opacity`
	p := open(t, "curve=t^3,t^4")
	// On a phone the lattice is below the fold, and is painted after the rest.
	p.Resize(390, 720)
	p.Type(x, "t^2+t^")
	p.Until(opacity + " < 0.5")
	p.Press("7")
	p.shows("3,5,6,8", "5,8,9,12,16")
	p.holds(opacity + " == 1")
}
