package browsertest

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/web/internal/browser"
)

// hasItsFonts checks that each face is there, and that an "a" has that face's own width.
func (p page) hasItsFonts() {
	p.t.Helper()
	p.Await(`:root[data-fonts="ready"]`)
	equal(p.t, "widths of an a", browser.Eval[map[string]int](p.Tab, `Object.fromEntries([...document.fonts].map(({style, weight, family}) => {
		const pen = document.createElement("canvas").getContext("2d"), name = family.replaceAll('"', "");
		pen.font = style + " " + weight + " 1000px '" + name + "'";
		return [name + " " + weight + " " + style, Math.round(pen.measureText("a").width)]
	}))`), map[string]int{
		"Latin Modern Math normal normal": 500, "Latin Modern Mono normal normal": 525,
		"Latin Modern Roman normal normal": 500, "Latin Modern Roman bold normal": 559,
		"Latin Modern Roman normal italic": 511,
	})
}

func TestFontsDoNotHoldUpTheFirstKey(t *testing.T) {
	server := ownHost(t)
	release := make(chan struct{})
	server.Divert("lacuna-", func(w http.ResponseWriter, _ *http.Request) {
		<-release
		_, _ = w.Write(program.Gzip)
	})
	server.Divert("font-", stall)
	p := blank(t)
	p.Load(server.Site + "#curve=t^3,t^4")
	p.Run(`await new Promise(painted => requestAnimationFrame(() => setTimeout(painted, 100)))`)
	if slices.ContainsFunc(server.Requested(), func(name string) bool { return strings.HasPrefix(name, "font-") }) {
		t.Error("a font is downloaded beside the program")
	}
	close(release)
	p.shows("2,3", "")
	p.Type("#curve-1", "t^4+t")
	p.shows("0,2", "0,4")
	p.holds(`document.fonts.size === 0`)
}

func TestAMissingFontCostsNothingElse(t *testing.T) {
	server := ownHost(t)
	server.Divert("font-mono", http.NotFound)
	p := blank(t)
	p.Load(server.Site)
	p.Await(`:root[data-fonts="failed"]`)
	p.holds(`document.fonts.size === 5`)
	p.awaitStored()
}
