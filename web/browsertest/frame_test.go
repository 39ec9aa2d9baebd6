package browsertest

import (
	"os"
	"path/filepath"
	"testing"

	"example.com/lacuna/web/internal/browser"
)

func TestAFrameFitsItsColumn(t *testing.T) {
	p := layoutAt(t, 860, 720)
	const figures = `["#plot", "#gaps-figure", "#degrees-figure", "#lattice-frame"].every(` + inView + ")"
	p.openAtTop(threeNodes + "&embed=1")
	p.holds(figures + " && " + fitsTheWindow)
	// Released frames are of this height, whatever their tab.
	p.openAtTop(threeNodes + "&tab=steps&embed=1")
	p.holds(figures + " && " + isInView("#step-ArrowRight"))
	for only, shown := range map[string]string{"plot": "#plot", "gaps": "#gaps-figure", "lattice": "#lattice-frame", "tab": "#panel"} {
		p.openAtTop(threeNodes + "&embed=1&only=" + only)
		p.holds(isInView(shown) + " && " + fitsTheWindow + ` && !document.querySelector("#degrees").checkVisibility()`)
	}
}

func TestSharePreviewsTheChosenFrame(t *testing.T) {
	p := open(t, "curve=t^3,t^4+t&tab=steps")
	entries := browser.Eval[int](p.Tab, "history.length")
	p.Click("#open-share")
	p.Click("#frame-lattice")
	p.Until(`frames[0].document.querySelector('main[data-only="lattice"] [aria-current][data-generators="0,2"]')`)
	p.holds(`document.querySelector("#share-embed").value.includes(new URL(document.querySelector("iframe").src).hash.replaceAll("&", "&amp;"))`)
	equal(t, "history", browser.Eval[int](p.Tab, "history.length"), entries)
}

func TestTheSingleFileOnADiskPreviewsAFrame(t *testing.T) {
	file := filepath.Join(t.TempDir(), "lacuna.html")
	if err := os.WriteFile(file, files["lacuna.html"], 0o600); err != nil {
		t.Fatal(err)
	}
	p := blank(t)
	// Two files may not look into each other, so the frame tells of itself.
	p.Before(`if (parent === window) onmessage = ({data}) => { window.preview = data };
		else setInterval(() => parent.postMessage(document.querySelector("main")?.dataset.state, "*"), 50)`)
	p.Load("file://" + file)
	p.Await(":root[data-fonts]")
	p.Click("#open-share")
	p.AwaitText("dialog", "a file on your computer")
	p.Until(`window.preview === "ready"`)
}
