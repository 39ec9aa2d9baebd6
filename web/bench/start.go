package main

import (
	"fmt"
	"log"
	"net/http"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"

	"example.com/lacuna/web/internal/browser"
	"example.com/lacuna/web/internal/site"
)

// connection is a reader's network and processor.
type connection struct {
	name                        string
	megabits, latency, slowdown float64
}

var connections = []connection{
	{"2 Mbit/s, 150 ms", 2, 150, 1}, {"2 Mbit/s, 150 ms, CPU slowed 4×", 2, 150, 4},
	{"10 Mbit/s, 40 ms", 10, 40, 1}, {"10 Mbit/s, 40 ms, CPU slowed 4×", 10, 40, 4},
}

// watchStart notes when the figures of the typed curve have been painted, and when all has come.
const watchStart = `window.start = {};
new MutationObserver(() => {
	if (document.querySelector('main[data-state="ready"] #lattice [aria-current="true"][data-generators="0,2"]')) {
		requestAnimationFrame(() => setTimeout(() => start.key ||= performance.now()));
	}
	const {fonts, engine = "ready"} = document.documentElement.dataset;
	if (fonts && engine === "ready") start.all ||= performance.now();
}).observe(document, {subtree: true, attributeFilter: ["data-state", "data-fonts", "data-engine"]})`

// visit types a curve into a page that is still loading, with an empty cache.
func (c connection) visit(chromium *browser.Browser, address string) (key, all duration) {
	tab := chromium.NewTab(true, func(err error) { log.Panic(err) })
	defer tab.Close()
	tab.Patience = 2 * time.Minute
	tab.Before(watchStart)
	bytesPerSecond := c.megabits * 1e6 / 8
	browser.Send(tab, network.EmulateNetworkConditionsByRule, network.EmulateNetworkConditionsByRuleParams{
		MatchedNetworkConditions: []*network.Conditions{{Latency: c.latency, DownloadThroughput: bytesPerSecond, UploadThroughput: bytesPerSecond}},
	})
	browser.Send(tab, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: c.slowdown})
	tab.Load(address)
	tab.Fill("#curve-0", "t^3")
	tab.Fill("#curve-1", "t^4+t")
	tab.Until("start.key && start.all")
	return browser.Eval[duration](tab, "start.key"), browser.Eval[duration](tab, "start.all")
}

// firstVisit times the start from a host that gzips the page, as nearly all do.
func firstVisit(chromium *browser.Browser, files map[string][]byte) {
	host := browser.NewHost(files)
	defer host.Close()
	page := site.Gzip(files["index.html"])
	host.Divert("index.html", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/html")
		w.Header().Set("Content-Encoding", "gzip")
		_, _ = w.Write(page) // the browser may have left
	})
	first, whole := site.Weigh(files)
	heading("first visit", fmt.Sprintf("first key, after %.2f MB", float64(first)/1e6), fmt.Sprintf("everything, %.2f MB", float64(whole)/1e6))
	for _, c := range connections {
		var keys, alls []duration
		for range 3 {
			key, all := c.visit(chromium, host.Site)
			keys, alls = append(keys, key), append(alls, all)
		}
		row(c.name, quantile(keys, 0.5).String(), quantile(alls, 0.5).String())
	}
}
