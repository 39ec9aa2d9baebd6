package browsertest

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	cdppage "github.com/chromedp/cdproto/page"

	"example.com/lacuna/web/internal/browser"
	"example.com/lacuna/web/internal/site"
)

const programName = `document.querySelector("script[data-program]").dataset.program`

// awaitStored waits until the page and its program, and no other program, are kept.
func (p page) awaitStored() {
	p.Until(`await navigator.serviceWorker.getRegistration(location.href).then(async ({scope, active}) => {
		const cache = await caches.open("lacuna " + scope), programs = (await cache.keys()).filter(r => r.url.includes(".wasm"));
		return active && programs.length === 1 && programs[0].url.endsWith(` + programName + `) && (await (await cache.match(scope))?.text())?.includes(` + programName + `)
	})`)
}

func TestOfflineAndAnUpgrade(t *testing.T) {
	server := browser.NewHost(files)
	defer server.Close()
	p := blank(t)
	p.Load(server.Site)
	p.awaitStored()
	old := browser.Eval[string](p.Tab, programName)
	equal(t, "downloads of the program", strings.Count(strings.Join(server.Requested(), " "), ".wasm"), 1)
	equal(t, "downloads of the math font", strings.Count(strings.Join(server.Requested(), " "), "font-math"), 1)
	p.holds(`performance.getEntriesByType("resource").every(r => r.name.includes(location.origin))`)

	// The next release is served as a host does that undoes the gzip by itself.
	reader, err := gzip.NewReader(bytes.NewReader(program.Gzip))
	if err != nil {
		t.Fatal(err)
	}
	next := program
	if next.Gzip, err = io.ReadAll(reader); err != nil {
		t.Fatal(err)
	}
	server.Deploy(site.Files(t.Context(), next))
	p.Load(server.Site + "#curve=t^3,t^4")
	p.shows("2,3", "")
	p.awaitStored()
	upgraded := browser.Eval[string](p.Tab, programName)
	if upgraded == old {
		t.Errorf("still on %s", old)
	}

	server.Close()
	p.Load(server.Site + "index.html#curve=t^3,t^4+t")
	p.shows("0,2", "0,4")
	equal(t, "program", browser.Eval[string](p.Tab, programName), upgraded)
	p.hasItsFonts()
	p.Load(server.Site + "licences.txt")
	p.AwaitText("body", "GUST Font License")
}

func TestItCanBeInstalled(t *testing.T) {
	p := watch(t, chromium.NewTab(false, func(err error) { t.Fatal(err) })) // a private window installs nothing
	p.visit("v=1")
	for _, fault := range browser.Send(p.Tab, cdppage.GetInstallabilityErrors, cdp.Empty{}).InstallabilityErrors {
		t.Error(fault.ErrorID)
	}
}

func TestTheSingleFile(t *testing.T) {
	file := filepath.Join(t.TempDir(), "lacuna.html")
	if err := os.WriteFile(file, files["lacuna.html"], 0o600); err != nil {
		t.Fatal(err)
	}
	p := blank(t)
	p.Load("file://" + file)
	p.Ready()
	p.Type(x, "t^3+t")
	p.shows("0,1,2", "0,1,4")
	p.Until(`location.hash.includes("t%5E3+t,")`)
	p.hasItsFonts()

	p.Run(`document.body.insertAdjacentHTML("afterbegin", '<a id="notices" href="licences.txt">Licences</a>')`)
	p.Click("#notices")
	p.Until(`document.contentType === "text/plain"`)
	p.AwaitText("body", "Copyright ©2020 The go-fonts Authors")
}

func TestTheFirstVisitIsSmall(t *testing.T) {
	size := site.FirstVisit(files)
	t.Logf("the first visit takes %d bytes", size)
	if size > 3_000_000 {
		t.Error("that is over 3 MB")
	}
}
