// Command bench measures Lacuna, natively and in Chromium, against Singular and
// numericalsgps, and prints Markdown tables. Run it from the root, with make bench.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"example.com/lacuna/web/internal/browser"
	"example.com/lacuna/web/internal/site"
)

var (
	peerCap = flag.Duration("cap", time.Minute, "the time after which a peer is stopped; 0 leaves the peers out")
	parts   = flag.String("parts", "start,ladder,keys,try,growth,points,branches,fields,equations,families,corners,modules", "the tables to print")
	built   = flag.String("site", "", "a folder with a site that is built already, as of another release; for the part start")
)

var tables = map[string]func(context.Context, *browser.Tab){
	"ladder": ladder, "keys": keystrokes, "try": tries, "growth": growth, "points": points, "branches": branches,
	"fields": fields, "equations": equations, "families": families, "corners": corners, "modules": modules,
}

func main() {
	log.SetFlags(0)
	flag.Parse()
	ctx := context.Background()
	files := siteFiles(ctx)
	served := maps.Clone(files)
	served[echoName] = []byte(echoPage)
	host := browser.NewHost(served)
	defer host.Close()
	chromium := must(browser.Start(ctx))
	defer chromium.Close()
	tab := chromium.NewTab(true, func(err error) { log.Panic(err) })
	tab.Patience = 10 * time.Minute
	tab.Before(probe)
	tab.Load(host.Site)
	tab.Ready()

	fmt.Printf("%s on %s/%s with %d cores; %s.\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU(),
		browser.Eval[string](tab, `navigator.userAgent.match(/Chrome\/\d+/)[0]`))
	for _, part := range strings.Split(*parts, ",") {
		if part == "start" {
			tab.Load("about:blank")
			firstVisit(chromium, files)
			continue
		}
		table, ok := tables[part]
		if !ok {
			log.Panicf("there is no part %q", part)
		}
		// A page with nothing to do leaves the cores alone.
		tab.Load(host.Site + "#curve=t,t")
		tab.Await(`:root[data-engine="ready"] main[data-state="ready"]`)
		table(ctx, tab)
	}
}

func siteFiles(ctx context.Context) map[string][]byte {
	if *built == "" {
		return site.Files(ctx, must(site.Compile(ctx)))
	}
	files := map[string][]byte{}
	for _, entry := range must(os.ReadDir(*built)) {
		files[entry.Name()] = must(os.ReadFile(filepath.Join(*built, entry.Name())))
	}
	return files
}

// must panics, so that the browser is still closed.
func must[Value any](value Value, err error) Value {
	if err != nil {
		log.Panic(err)
	}
	return value
}

func heading(columns ...string) {
	fmt.Println()
	row(columns...)
	fmt.Println("|---" + strings.Repeat("|--:", len(columns)-1) + "|")
}

func row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

// duration is a time in milliseconds.
type duration float64

func (d duration) String() string {
	switch {
	case d >= 1000:
		return fmt.Sprintf("%.3g s", float64(d)/1000)
	case d >= 100:
		return fmt.Sprintf("%.0f ms", float64(d))
	case d >= 10:
		return fmt.Sprintf("%.3g ms", float64(d))
	}
	return fmt.Sprintf("%.2g ms", float64(d))
}

// typical returns the median of 15 runs, or of as many as start within two seconds.
func typical(run func() duration) duration {
	var times []duration
	for start := time.Now(); len(times) < 15 && time.Since(start) < 2*time.Second; {
		times = append(times, run())
	}
	return quantile(times, 0.5)
}

func quantile(times []duration, share float64) duration {
	slices.Sort(times)
	return times[int(share*float64(len(times)))]
}
