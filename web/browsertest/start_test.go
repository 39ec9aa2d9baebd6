package browsertest

import (
	"net/http"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"

	"example.com/lacuna/web/internal/browser"
)

// forAWorker, at the end of a polynomial, changes nothing but that the page dare not read it itself.
const forAWorker = "+0*t^100"

// holdBack keeps a file from arriving until the returned function is called.
func holdBack(server *browser.Host, prefix string, content []byte) (release func()) {
	released := make(chan struct{})
	server.Divert(prefix, func(w http.ResponseWriter, r *http.Request) {
		select {
		case <-released:
			_, _ = w.Write(content)
		case <-r.Context().Done():
		}
	})
	return func() { close(released) }
}

func TestThePageAnswersAClassroomCurveBeforeTheEngineHasCome(t *testing.T) {
	server := ownHost(t)
	holdBack(server, "engine-", nil)
	p := blank(t)
	p.Before(watchWorkers)
	p.Load(server.Site)
	p.Ready()
	// On a phone, a key takes longer than the page would compute if it had a worker.
	browser.Send(p.Tab, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 4})
	p.Fill(x, "t^3-3t")
	p.Fill("#curve-1", "t^4-4t^2")
	p.shows("0,1,2", "0,1,4")
	p.Until(`document.querySelectorAll('#plot svg [data-type="A1"]').length === 3`)
	p.Fill("#curve-1", "t^4+t^")
	p.Await(`main[data-state="error"] #inputs [role="alert"]`)
	p.holds(`workers.size === 0`)
}

func TestWhatNeedsTheEngineSaysSoAndFollows(t *testing.T) {
	server := ownHost(t)
	release := holdBack(server, "engine-", program.Engine.Gzip)
	p := blank(t)
	p.Load(server.Site + "#curve=t^3,t^4+t&tab=plane")
	p.shows("0,2", "0,4")
	p.AwaitText("#panel-status", "is loading")
	p.Until(`document.getElementById("boot-progress").checkVisibility({visibilityProperty: true})`)
	release()
	p.Await("#panel:not([aria-busy]) math")
	p.Await("#boot[hidden]")
}

func TestAFailedEngineCanBeTriedAgain(t *testing.T) {
	server := ownHost(t)
	server.Divert("engine-", answer(http.StatusServiceUnavailable))
	p := blank(t)
	p.Load(server.Site + "#curve=t^3,t^4+t" + forAWorker)
	p.AwaitText(`#boot[role="alert"]:not([hidden])`, "503")

	server.Divert("engine-", func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(program.Engine.Gzip[:100_000]) })
	p.Click("#boot-retry")
	p.AwaitText(`#boot[role="alert"]`, "damaged")

	server.Divert("engine-", answer(http.StatusBadGateway))
	p.Run(`dispatchEvent(new Event("online"))`)
	p.AwaitText(`#boot[role="alert"]`, "502")

	server.Divert("engine-", nil)
	p.Click("#status [data-retry]")
	p.shows("0,2", "0,4")
	p.awaitStored()
}

func TestAPageNeverRunsTheEngineOfAnotherRelease(t *testing.T) {
	server := ownHost(t)
	next := nextRelease(t)
	// The deploy falls between the two downloads.
	server.Divert("lacuna-", func(w http.ResponseWriter, _ *http.Request) {
		server.Divert("lacuna-", nil)
		server.Deploy(next)
		_, _ = w.Write(program.Page.Gzip)
	})
	p := blank(t)
	p.Load(server.Site + "#curve=t^3,t^4+t" + forAWorker)
	p.AwaitText(`#boot[role="alert"]`, "no longer on the server")
	p.Click("#boot-retry")
	p.shows("0,2", "0,4")
	if _, isNew := next[browser.Eval[string](p.Tab, programName)]; !isNew {
		t.Error("the old page has answered")
	}
}

// showsNoExample checks the text that can be seen, and the figures.
func (p page) showsNoExample() {
	p.t.Helper()
	equal(p.t, "what shows of the example", browser.Eval[[]string](p.Tab, `[...document.querySelectorAll("main :is(.scene, math, input, p)")]
		.filter(e => e.checkVisibility({visibilityProperty: true}) && example.has(e.value ?? e.outerHTML)).map(e => e.value ?? e.textContent)`), []string{})
}

func TestALinkNeverShowsTheOpeningExample(t *testing.T) {
	const link = "#curve=t^5,t^7+t" + forAWorker
	// The body stops just short of its end, so that no script after it could hide it.
	html := string(files["index.html"])
	cutShort := ownHost(t)
	cutShort.Divert("index.html", func(w http.ResponseWriter, r *http.Request) {
		_, _ = w.Write([]byte(html[:strings.LastIndex(html, "</main>")]))
		_ = http.NewResponseController(w).Flush()
		<-r.Context().Done()
	})
	p := blank(t)
	p.arriveAt(cutShort.Site + link)
	p.Await("#source")
	equal(t, "text", strings.TrimSpace(p.Text("main")), "Loading…")

	p = blank(t)
	server := ownHost(t)
	release := holdBack(server, "lacuna-", program.Page.Gzip)
	holdBack(server, "engine-", nil)
	p.Load(server.Site + link)
	p.Run(`window.example = new Set([...document.querySelectorAll(":is(#results, #plot, #panel, #note) :is(.scene, p:has(math)), #headline math, #curve-0, #curve-1")]
		.filter(e => e.textContent.length !== 1).map(e => e.value ?? e.outerHTML))`)
	p.holds(`example.size > 8`)
	p.showsNoExample()
	release()
	p.AwaitText("#status", "is loading")
	p.showsNoExample()
}
