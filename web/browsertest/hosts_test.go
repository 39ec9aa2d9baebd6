package browsertest

import (
	"io"
	"net/http"
	"strings"
	"testing"

	"example.com/lacuna/web/internal/browser"
	"example.com/lacuna/web/internal/site"
)

// ownHost serves the site for one test, which may make it misbehave.
func ownHost(t *testing.T) *browser.Host {
	server := browser.NewHost(files)
	t.Cleanup(func() {
		server.CloseClientConnections()
		server.Close()
	})
	return server
}

// stall sends the headers and the start of a body, and then nothing.
func stall(w http.ResponseWriter, r *http.Request) {
	_, _ = io.WriteString(w, "<!doctype html>")
	_ = http.NewResponseController(w).Flush()
	<-r.Context().Done()
}

func stallHalfway(binary site.Binary) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		_, _ = w.Write(binary.Gzip[:len(binary.Gzip)/2])
		_ = http.NewResponseController(w).Flush()
		<-r.Context().Done()
	}
}

func answer(status int) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { http.Error(w, "The host says no.", status) }
}

func TestWindowsLineEnds(t *testing.T) {
	checkedOut := program
	checkedOut.Runtime = strings.ReplaceAll(program.Runtime, "\n", "\r\n")
	server := ownHost(t)
	server.Deploy(site.Files(t.Context(), checkedOut))
	p := blank(t)
	p.Load(server.Site + "#curve=t^3,t^4")
	p.shows("2,3", "")
}

func TestAFolderWithoutItsSlash(t *testing.T) {
	server := ownHost(t)
	p := blank(t)
	p.Load(strings.TrimSuffix(server.Site, "/") + "?from=mail#curve=t^3,t^4")
	p.shows("2,3", "")
	equal(t, "address", browser.Eval[string](p.Tab, "location.href"), server.Site+"?from=mail#curve=t^3,t^4")
	p.holds(`[...document.querySelectorAll("link")].every(link => link.href.startsWith(` + browser.Quote(server.Site) + `))`)
	p.hasItsFonts()
	p.awaitStored()
}

func TestAPageWithoutItsEnding(t *testing.T) {
	server := ownHost(t)
	server.Divert("explorer", func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(files["index.html"]) })
	p := blank(t)
	p.Load(server.Site + "explorer#curve=t^3,t^4")
	p.shows("2,3", "")
	p.holds(`location.pathname.endsWith("/explorer")`)
}

func TestTheStoredPageStandsInForAFailingHostOnly(t *testing.T) {
	server := ownHost(t)
	p := blank(t)
	p.Load(server.Site)
	p.awaitStored()
	for _, mishap := range []http.HandlerFunc{stall, answer(http.StatusBadGateway), answer(http.StatusNotFound)} {
		server.Divert("index.html", mishap)
		p.arriveAt(server.Site)
		p.Await("script[data-program]")
	}
	for _, status := range []int{http.StatusForbidden, http.StatusGone} {
		server.Divert("index.html", answer(status))
		p.arriveAt(server.Site)
		p.AwaitText("body", "The host says no.")
	}
	p.Until(`(await caches.keys()).length === 0 && (await navigator.serviceWorker.getRegistrations()).length === 0`)
}

// arriveAt does not wait for the page to load, which a stalled one never does.
func (p page) arriveAt(address string) {
	p.Load("about:blank")
	p.Run(`setTimeout(() => location.assign(` + browser.Quote(address) + `))`)
	p.Until(`location.protocol === "http:"`)
}

func TestAStalledProgramOffersARetry(t *testing.T) {
	server := ownHost(t)
	server.Divert("lacuna-", stallHalfway(program.Page))
	p := blank(t)
	p.Before(`{ const wait = setTimeout; window.patient = () => window.setTimeout = wait; window.setTimeout = (run, time) => wait(run, time / 100) }`)
	p.Load(server.Site + "#curve=t^3,t^4")
	p.AwaitText(`main[data-state="error"] [role="alert"]`, "the download stalled")
	server.Divert("lacuna-", nil)
	p.Run("patient()")
	p.Click("#boot-retry")
	p.shows("2,3", "")
}
