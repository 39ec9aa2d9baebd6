package browsertest

import (
	"bytes"
	"image/png"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/lacuna/web/internal/browser"
)

func TestTheLinkHoldsTheStateWithoutFloodingTheHistory(t *testing.T) {
	p := open(t, "v=1")
	entries := browser.Eval[int](p.Tab, "history.length")
	p.Type(y, "t^4 + 2 t")
	p.Type(x, "t^3")
	p.Click("#layout-table")
	p.Click("#tab-plane")
	p.Ready()
	p.Click(`#gaps [data-degree="5"]`)
	equal(t, "history", browser.Eval[int](p.Tab, "history.length"), entries)
	browser.Get(p.Tab, chromedp.Reload())
	p.shows("0,2", "0,4")
	equal(t, "rows", p.rows(), []string{"t^3", "t^4 + 2 t"})
	p.Await(`#layout-table[aria-pressed="true"]`)
	p.Await(`#tab-plane[aria-selected="true"]`)
	p.AwaitText("#witness", "5 is a gap")

	p.Click("#open-examples")
	p.Click("#gallery-1")
	p.shows("2,3", "")
	p.Run("history.back()")
	p.Await(`[aria-current][data-generators="0,2"]`)
}

func TestEmbedding(t *testing.T) {
	course := browser.NewHost(files)
	defer course.Close()
	p := blank(t)
	p.Before(watchClipboard)
	p.Load(course.Site + "#curve=t^3,t^4+t")
	p.Ready()
	p.Click("#open-share")
	p.Click("#copy-embed")
	p.AwaitText("dialog", "Copied.")
	withPage := maps.Clone(files)
	withPage["notes.html"] = []byte(browser.Eval[string](p.Tab, "copied"))
	course.Deploy(withPage)
	p.Load(course.Site + "notes.html")
	p.Until(`frames[0].document.querySelector('main[data-state="ready"] [aria-current][data-generators="0,2"]')`)
	p.holds(`!frames[0].document.querySelector("header").checkVisibility() && frames[0].document.querySelector("#source a").hash.includes("curve=")`)
}

func TestDownloads(t *testing.T) {
	p := blank(t)
	p.Before(watchClipboard)
	p.visit("curve=t^3,t^4+t")
	link := []byte(host.Site + "#curve=t%5E3,%20t%5E4+t")
	p.Click("#open-export")
	for _, figure := range []string{"gaps", "degrees", "lattice", "plot"} {
		p.Click("#paper-figure-" + figure)
		for ending, start := range map[string]string{"svg": "<svg", "tex": `\begin{tikzpicture}`, "png": "IHDR"} {
			file := p.download("#export-"+figure+"-"+ending, "lacuna-"+figure+"."+ending)
			if !bytes.Contains(file, []byte(start)) || !bytes.Contains(file, link) {
				t.Errorf("%s.%s lacks %s or its link: %.300q", figure, ending, start, file)
			}
			if image, err := png.Decode(bytes.NewReader(file)); ending == "png" && (err != nil || image.Bounds().Dx() < 800) {
				t.Errorf("%s.png is no large picture: %v", figure, err)
			}
		}
	}
	p.Click("#paper-figure-lattice")
	p.Click("#export-lattice-dot")
	if dot := p.download("#download-output", "lacuna-lattice.dot"); !bytes.Contains(dot, []byte("graph")) {
		t.Errorf("no graph: %s", dot)
	}
	for format, part := range map[string]string{"latex": `\langle 3`, "text": "Non-exact      0, 4", "json": `"tjurina": 4`, "gap": "Indeterminate", "singular": "ring r"} {
		p.Click("#close-dialog")
		p.Click("#open-export")
		p.Click("#export-" + format)
		p.Until("window.copied?.includes(" + browser.Quote(part) + ")")
	}
}

func TestTheHandoutHasNoControls(t *testing.T) {
	p := open(t, "v=1")
	browser.Send(p.Tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	p.holds(`["nav", "#curve-0", "#layouts", "#add-module"].every(s => !document.querySelector(s).checkVisibility())`)
	p.holds(`["#reading-curve-0", "#gaps svg", "#degrees svg", "#lattice svg", "#panel"].every(s => document.querySelector(s).checkVisibility())`)
}

func (p page) save(name string) {
	p.Type("#save-name", name+kb.Enter)
	p.AwaitText(".saved", name)
}

func (p page) savedNames() string {
	return browser.Eval[string](p.Tab, `[...document.querySelectorAll('[id^="saved-"]')].map(b => b.textContent).join()`)
}

func (p page) importFile(content []byte) {
	file := filepath.Join(p.t.TempDir(), "examples.json")
	if err := os.WriteFile(file, content, 0o600); err != nil {
		p.t.Fatal(err)
	}
	browser.Get(p.Tab, chromedp.SetUploadFiles(chromedp.CSS("#import-examples"), []string{file}))
}

func TestSavedExamples(t *testing.T) {
	first := open(t, "curve=t^3,t^4")
	second := watch(t, first.Sibling())
	second.visit("curve=t^3,t^4+t")
	first.Click("#open-examples")
	second.Click("#open-examples")
	first.save("cusp")
	second.AwaitText(".saved", "cusp")
	second.save("triple")
	first.AwaitText(".saved", "triple")
	first.Click("#raise-example-1")
	equal(t, "order", first.savedNames(), "triple,cusp")
	exported := first.download("#export-examples", "lacuna-examples.json")

	elsewhere := open(t, "v=1")
	elsewhere.Click("#open-examples")
	elsewhere.importFile(exported[:len(exported)/2])
	elsewhere.AwaitText(`dialog [role="alert"]`, "Nothing was imported")
	elsewhere.importFile(append([]byte("\ufeff"), strings.ReplaceAll(string(exported), "\n", "\r\n")...))
	elsewhere.AwaitText("dialog", "Imported 2 of 2")
	elsewhere.visit("present=1")
	elsewhere.Press(kb.ArrowRight)
	elsewhere.shows("0,2", "0,4")
	elsewhere.Press(kb.ArrowRight)
	elsewhere.shows("2,3", "")
}

func TestStorageThatFailsSaysSo(t *testing.T) {
	for name, script := range map[string]string{
		"blocked": `Object.defineProperty(window, "localStorage", {get() { throw new DOMException("denied", "SecurityError") }})`,
		"full":    `for (let size = 1 << 22, i = 0; size >= 1; ) try { localStorage.setItem(i++, "x".repeat(size)) } catch { size /= 2 }`,
	} {
		t.Run(name, func(t *testing.T) {
			p := blank(t)
			p.Before(script)
			p.visit("v=1")
			p.Click("#open-examples")
			p.save("kept for now")
			p.AwaitText(`dialog [role="alert"]`, "was not stored")
			if file := p.download("#export-examples", "lacuna-examples.json"); !bytes.Contains(file, []byte("kept for now")) {
				t.Errorf("the example is lost: %s", file)
			}
		})
	}
}

func TestCopyingOnPlainHTTP(t *testing.T) {
	p := blank(t)
	p.Before(`delete Navigator.prototype.clipboard; addEventListener("copy", () => { window.copied = document.activeElement.value })`)
	p.visit("curve=t^2,t^3-a*t&set=a:1&tab=family")
	p.AwaitText("#panel", "The list is complete")
	p.Click("#copy-tab")
	p.Until(`document.getElementById("output")?.value.includes("\\begin{tabular}")`)
	p.Click("#copy-output")
	p.Until(`window.copied?.includes("\\begin{tabular}")`)
}

func TestOnlyAClickOutsideClosesADialog(t *testing.T) {
	p := open(t, "v=1")
	p.Click("#open-help")
	left, top := p.Centre("dialog p")
	browser.Get(p.Tab, chromedp.DragAndDropXY(left, top, 5, top, 4))
	p.holds(`document.querySelector("dialog").open && String(getSelection()) !== ""`)
	browser.Get(p.Tab, chromedp.MouseClickXY(5, top))
	p.Until(`!document.querySelector("dialog").open`)
}

func TestSavingAsksForLastingStorage(t *testing.T) {
	p := blank(t)
	p.Before(`if (navigator.storage) navigator.storage.persist = async () => window.asked = true`)
	p.visit("v=1")
	p.Click("#open-examples")
	p.AwaitText("dialog", "after seven days")
	p.holds("!window.asked")
	p.save("kept")
	p.holds("window.asked")
}
