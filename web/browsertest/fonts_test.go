package browsertest

import (
	"encoding/base64"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/go-fonts/latin-modern/lmmath"
	"github.com/go-fonts/latin-modern/lmmono10regular"
	"github.com/go-fonts/latin-modern/lmroman10bold"
	"github.com/go-fonts/latin-modern/lmroman10italic"
	"github.com/go-fonts/latin-modern/lmroman10regular"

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
		_, _ = w.Write(program.Page.Gzip)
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
	p.holds(`document.fonts.size === 4`)
	p.awaitStored()
}

// Ligatures are glyphs that no character of the text names.
func TestSubsetsDrawEveryPairAsTheWholeFontsDo(t *testing.T) {
	p := open(t, "v=1")
	p.Await(`:root[data-fonts="ready"]`)
	for font, whole := range map[string][]byte{
		"12px 'Latin Modern Roman'": lmroman10regular.TTF, "bold 12px 'Latin Modern Roman'": lmroman10bold.TTF, "italic 12px 'Latin Modern Roman'": lmroman10italic.TTF,
		"12px 'Latin Modern Mono'": lmmono10regular.TTF, "12px 'Latin Modern Math'": lmmath.TTF,
	} {
		p.Run(`document.fonts.add(window.whole = await new FontFace("Whole", Uint8Array.from(atob("` + base64.StdEncoding.EncodeToString(whole) + `"), c => c.charCodeAt())).load());
			const characters = Array.from({length: 95}, (_, i) => String.fromCharCode(32 + i));
			const draw = (font, text) => {
				const pen = new OffscreenCanvas(2400, 18).getContext("2d");
				pen.font = font;
				pen.fillText(text, 0, 13);
				return new Uint32Array(pen.getImageData(0, 0, 2400, 18).data.buffer).reduce((ink, pixel) => ink + (pixel >>> 24), 0);
			};
			window.differing = [...characters, "ff"].filter(first => {
				const text = characters.map(second => first + second).join("");
				return draw(` + browser.Quote(font) + `, text) !== draw("12px Whole", text);
			});
			document.fonts.delete(whole)`)
		equal(t, font+" differs in pairs that start with", browser.Eval[[]string](p.Tab, "differing"), []string{})
	}
}
