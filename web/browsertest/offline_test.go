package browsertest

import (
	"bytes"
	"compress/gzip"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/serviceworker"

	"example.com/lacuna/web/internal/browser"
	"example.com/lacuna/web/internal/site"
)

const programName = `document.querySelector("script[data-program]").dataset.program`

// awaitStored waits until the page and its two programs, and no other program, are kept.
func (p page) awaitStored() {
	p.Until(`await navigator.serviceWorker.getRegistration(location.href).then(async ({scope, active}) => {
		const cache = await caches.open("lacuna " + scope), stored = (await cache.keys()).filter(r => r.url.includes(".wasm"));
		const {program, engine} = document.querySelector("script[data-program]").dataset, html = await (await cache.match(scope))?.text();
		return active && stored.length === 2 && [program, engine].every(name => stored.some(r => r.url.endsWith(name)) && html?.includes(name))
	})`)
}

func unpacked(t *testing.T, binary site.Binary) []byte {
	t.Helper()
	reader, err := gzip.NewReader(bytes.NewReader(binary.Gzip))
	if err != nil {
		t.Fatal(err)
	}
	module, err := io.ReadAll(reader)
	if err != nil {
		t.Fatal(err)
	}
	return module
}

// nextRelease has programs with other names. They are served as by a host that undoes the gzip by itself.
func nextRelease(t *testing.T) map[string][]byte {
	t.Helper()
	next := program
	for _, binary := range []*site.Binary{&next.Page, &next.Engine} {
		binary.Gzip = unpacked(t, *binary)
	}
	return site.Files(t.Context(), next)
}

func TestOfflineAndAnUpgrade(t *testing.T) {
	server := browser.NewHost(files)
	defer server.Close()
	p := blank(t)
	p.Load(server.Site)
	p.awaitStored()
	old := browser.Eval[string](p.Tab, programName)
	equal(t, "downloads of the programs", strings.Count(strings.Join(server.Requested(), " "), ".wasm"), 2)
	equal(t, "downloads of the math font", strings.Count(strings.Join(server.Requested(), " "), "font-math"), 1)
	p.holds(`performance.getEntriesByType("resource").every(r => r.name.includes(location.origin))`)

	server.Deploy(nextRelease(t))
	p.Load(server.Site + "#curve=t^3,t^4")
	p.shows("2,3", "")
	p.awaitStored()
	upgraded := browser.Eval[string](p.Tab, programName)
	if upgraded == old {
		t.Errorf("still on %s", old)
	}

	server.Close()
	p.Load(server.Site + "index.html#curve=t^3,t^4+t" + forAWorker)
	p.shows("0,2", "0,4")
	equal(t, "program", browser.Eval[string](p.Tab, programName), upgraded)
	p.hasItsFonts()
	p.Load(server.Site + "licences.txt")
	p.AwaitText("body", "GUST Font License")
}

// Chrome preloads a page, from its HTTP cache if it can, while it wakes the service worker.
func TestAnUpgradeOutrunsTheHTTPCache(t *testing.T) {
	server := ownHost(t)
	deploy := func(release map[string][]byte) {
		server.Deploy(release)
		server.Divert("index.html", func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Cache-Control", "max-age=600")
			_, _ = w.Write(release["index.html"])
		})
	}
	deploy(files)
	p := blank(t)
	p.Load(server.Site)
	p.awaitStored()
	old := browser.Eval[string](p.Tab, programName)
	deploy(nextRelease(t))
	p.Load("about:blank")
	browser.Send(p.Tab, serviceworker.Enable, cdp.Empty{})
	browser.Send(p.Tab, serviceworker.StopAllWorkers, cdp.Empty{})
	p.Load(server.Site)
	if browser.Eval[string](p.Tab, programName) == old {
		t.Errorf("still on %s", old)
	}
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
	p.follow("curve=t^3,t^4+t" + forAWorker)
	p.shows("0,2", "0,4")
	p.hasItsFonts()

	p.Run(`document.body.insertAdjacentHTML("afterbegin", '<a id="notices" href="licences.txt">Licences</a>')`)
	p.Click("#notices")
	p.Until(`document.contentType === "text/plain"`)
	p.AwaitText("body", "Copyright ©2020 The go-fonts Authors")
}
