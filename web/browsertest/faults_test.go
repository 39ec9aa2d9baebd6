package browsertest

import (
	"maps"
	"net/url"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"example.com/lacuna/web/internal/browser"
	"example.com/lacuna/web/static"
)

func TestAFailedDownloadOffersARetry(t *testing.T) {
	broken := maps.Clone(files)
	maps.DeleteFunc(broken, func(name string, _ []byte) bool { return strings.Contains(name, ".wasm") })
	flaky := browser.NewHost(broken)
	defer flaky.Close()
	p := blank(t)
	p.Load(flaky.Site + "#curve=t^3,t^4")
	p.AwaitText(`main[data-state="error"] [role="alert"]`, "404")
	flaky.Deploy(files)
	p.Click("#boot-retry")
	p.shows("2,3", "")
}

func TestWithoutWebAssembly(t *testing.T) {
	p := blank(t)
	p.Before("delete window.WebAssembly")
	p.Load(host.Site)
	p.AwaitText(`[role="alert"]`, "WebAssembly is switched off")
}

func TestABrokenWorkerIsReplaced(t *testing.T) {
	boot, err := static.Files.ReadFile("boot.js")
	if err != nil {
		t.Fatal(err)
	}
	for name, sabotage := range map[string]string{
		"an exception": `onmessage = e => { if (typeof e.data === "string") throw new RangeError("out of memory") }`,
		// The real worker, which gets no memory.
		"no memory": `WebAssembly.instantiate = async () => { throw new RangeError("out of memory") };` + program.Runtime + string(boot),
	} {
		t.Run(name, func(t *testing.T) {
			p := blank(t)
			p.Before(watchWorkers + `; window.nextSource = URL.createObjectURL(new Blob([` + browser.Quote(sabotage) + `]))`)
			p.Load(host.Site + "#curve=t^3,t^4+t+0*t^100") // the high power leaves it to a worker
			p.AwaitText(`main[data-state="error"] [role="alert"]`, "your input is kept")
			equal(t, "rows", p.rows(), []string{"t^3", "t^4+t+0*t^100"})
			p.Run(`delete window.nextSource; for (const worker of workers) worker.dispatchEvent(new ErrorEvent("error"))`)
			p.Click("#resume-live")
			p.shows("0,2", "0,4")
		})
	}
}

func TestDamagedAndNewerLinks(t *testing.T) {
	p := open(t, "v=7&curve=t^3,t^4+t&sparkle=1")
	p.AwaitText(`[role="alert"]`, "newer version")
	p.shows("0,2", "0,4")
	p.holds(`location.hash.includes("sparkle=1")`)
	p.follow("curve=t%5E3,t%5E4%2")
	p.AwaitText(`#banner [role="alert"]`, "damaged")
	if text := strings.Join(p.rows(), ","); !strings.HasPrefix(text, "t^3,t^4%2") {
		t.Errorf("the text became %q", text)
	}
}

func TestALinkOutlivesAPaintBeforeThePageHearsOfIt(t *testing.T) {
	p := open(t, "curve=t^2,t^3")
	p.Run(`location.hash = "curve=t^3,t^4+t"; history.replaceState(null, "", "#curve=t^2,t^3")`)
	p.shows("0,2", "0,4")
	p.holds(`location.hash.includes("t^4+t")`)
}

func TestEditsLeakNothing(t *testing.T) {
	p := blank(t)
	// Go's runtime makes each js.Func through this method, and counts its references to JavaScript values.
	p.Before(watchWorkers + `; window.functions = 0; let RealGo;
		Object.defineProperty(window, "Go", {get: () => RealGo, set: Go => { RealGo = class extends Go {
			constructor() { super(); window.go = this }
			_makeFuncWrapper(id) { functions++; return super._makeFuncWrapper(id) }
		} }})`)
	p.visit("v=1")
	type usage struct{ Functions, Workers, Memory, Values int }
	edit := func(count string) usage {
		p.Run(`const input = document.getElementById("curve-1");
			for (let i = 0; i < ` + count + `; i++) {
				input.value = "t^" + (4 + i % 2) + "+" + i + "t" + (i % 7 ? "" : "+");
				input.dispatchEvent(new Event("input", {bubbles: true}));
				await new Promise(next => setTimeout(next, i % 3));
			}`)
		p.Ready()
		return browser.Eval[usage](p.Tab, `({Functions: functions, Workers: workers.size, Memory: go._inst.exports.mem.buffer.byteLength, Values: go._values.length})`)
	}
	before, after := edit("150"), edit("300")
	if before.Functions == 0 || after.Functions != before.Functions || after.Workers > 5 || after.Memory > before.Memory+4<<20 || after.Values > 2*before.Values {
		t.Errorf("from %+v to %+v", before, after)
	}
}

const markup = `"'><img src=x id=planted onerror="window.ran=1"></textarea></svg><b id=planted>$&`

func (p page) isClean() {
	p.t.Helper()
	p.Until(`document.querySelector("main").dataset.state !== "working"`)
	p.holds(`!document.getElementById("planted") && !window.ran`)
}

func TestMarkupStaysText(t *testing.T) {
	p := open(t, "v=1")
	encoded := strings.ReplaceAll(url.QueryEscape(markup), "+", "%20")
	for _, key := range strings.Fields(`v curve module curve-row module-row characteristic set family root layout degree ideal tab
		divide algorithm arrangement integer degrees step projection only present embed at point play view turn equation sequence extension genus ` + encoded) {
		tab := map[string]string{"divide": "divide", "algorithm": "steps", "family": "family", "equation": "plane"}[key]
		if tab == "" {
			tab = "semigroup"
		}
		p.follow("tab=" + tab + "&" + key + "=" + encoded)
		p.isClean()
	}
	p.follow("present=1&curve=" + encoded + "&set=a:" + encoded + ":" + encoded + ":" + encoded)
	p.isClean()

	for _, tab := range []string{"divide", "semigroup"} {
		p.follow("curve=t^3,t^4+a*t&module=t&set=a:1&characteristic=5&tab=" + tab)
		p.Ready()
		if tab == "semigroup" {
			p.Click("#tools summary")
		}
		ids := p.Attributes(`main input[type="text"]`, "id")
		if len(ids) < 8 {
			t.Fatalf("too few inputs: %v", ids)
		}
		for i := range ids { // the tools first, while there is still a curve
			id := ids[len(ids)-1-i]
			p.Fill("#"+id, markup)
			if strings.HasPrefix(id, "tool-") {
				p.Await(`#panel:not([aria-busy]) [role="alert"]`)
			}
			p.isClean()
			equal(t, id, p.Value("#"+id), markup)
		}
	}
	p.Click("#open-share")
	p.isClean()
	p.Press(kb.Escape)
	p.Click("#open-examples")
	p.Fill("#save-name", markup)
	p.Press(kb.Enter)
	p.AwaitText("#saved-0", markup)
	p.isClean()
}

func TestThePolicyBlocksForeignScripts(t *testing.T) {
	tab := chromium.NewTab(true, func(err error) { t.Fatal(err) })
	defer tab.Close()
	tab.Load(host.Site)
	tab.Run(`addEventListener("securitypolicyviolation", event => { window.blocked = event.effectiveDirective });
		document.body.append(Object.assign(document.createElement("script"), {text: "window.ran = 1"}))`)
	tab.Until(`window.blocked === "script-src-elem" && !window.ran`)
}
