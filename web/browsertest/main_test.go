package browsertest

import (
	"context"
	"log"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/google/go-cmp/cmp"

	"example.com/lacuna/web/internal/browser"
	"example.com/lacuna/web/internal/site"
)

var (
	chromium *browser.Browser
	program  site.Program
	files    map[string][]byte
	host     *browser.Host
)

func TestMain(m *testing.M) {
	var err error
	if program, err = site.Compile(context.Background()); err != nil {
		log.Fatal(err)
	}
	if chromium, err = browser.Start(context.Background()); err != nil {
		log.Fatal(err)
	}
	defer chromium.Close()
	files = site.Files(context.Background(), program)
	host = browser.NewHost(files)
	defer host.Close()
	m.Run()
}

// page is a tab that fails its test on any uncaught exception or breach of the policy.
type page struct {
	*browser.Tab
	t *testing.T
}

func blank(t *testing.T) page {
	t.Helper()
	return watch(t, chromium.NewTab(true, func(err error) { t.Fatal(err) }))
}

func watch(t *testing.T, tab *browser.Tab) page {
	var reading sync.WaitGroup
	messages := chromedp.Console(tab.Context)
	reading.Go(func() {
		for message, err := range messages {
			if err == nil && (message.IsException() || message.Source == "security" || strings.Contains(message.Text, "panic:")) {
				t.Errorf("in the console: %s", message.Text)
			}
		}
	})
	t.Cleanup(func() {
		tab.Close()
		reading.Wait()
	})
	return page{tab, t}
}

// open returns a page that is ready on a fragment.
func open(t *testing.T, fragment string) page {
	t.Helper()
	p := blank(t)
	p.visit(fragment)
	return p
}

func (p page) visit(fragment string) {
	p.Load(host.Site + "#" + fragment)
	p.Await(`:root[data-engine="ready"][data-fonts]`) // they move what is about to be clicked
	p.Ready()
}

// follow changes the fragment of the loaded page, which is quicker than a visit.
func (p page) follow(fragment string) {
	p.Run(`await new Promise(arrived => { addEventListener("hashchange", arrived, {once: true}); location.hash = ` + browser.Quote(fragment) + ` })`)
}

func (p page) holds(condition string) {
	p.t.Helper()
	if !browser.Eval[bool](p.Tab, "!!("+condition+")") {
		p.t.Errorf("false: %s", condition)
	}
}

func equal[Value any](t *testing.T, what string, got, want Value) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func (p page) degrees(figure, kind string) string {
	return strings.Join(p.Attributes(figure+` [data-kind="`+kind+`"]`, "data-degree"), ",")
}

// shows waits for the figures, and checks the curve's ideal and its non-exact degrees.
func (p page) shows(ideal, nonExact string) {
	p.t.Helper()
	p.Ready()
	equal(p.t, "the curve's ideal", p.Attributes(`#lattice [aria-current="true"]`, "data-generators"), []string{ideal})
	equal(p.t, "non-exact degrees", p.degrees("#degrees", "non-exact"), nonExact)
}

func (p page) rows() []string {
	return browser.Eval[[]string](p.Tab, `[...document.querySelectorAll('input[id^="curve-"]')].map(input => input.value)`)
}

func (p page) paste(selector, text string) {
	p.Focus(selector)
	p.Run(`const clipboardData = new DataTransfer(); clipboardData.setData("text/plain", ` + browser.Quote(text) + `);
		document.activeElement.select(); document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}))`)
}

// download clicks a button, and returns the file that it saves.
func (p page) download(selector, name string) []byte {
	p.t.Helper()
	folder := p.t.TempDir()
	if _, err := chromedp.CallBrowser(p.Context, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior: "allow", DownloadPath: folder, BrowserContextID: chromedp.FromContext(p.Context).BrowserContextID,
	}); err != nil {
		p.t.Fatal(err)
	}
	time.Sleep(110 * time.Millisecond) // Chromium drops downloads past ten a second
	p.Click(selector)
	for deadline := time.Now().Add(p.Patience); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		if content, _ := os.ReadFile(filepath.Join(folder, name)); len(content) > 0 {
			return content
		}
	}
	p.t.Fatalf("%s saved no %s", selector, name)
	return nil
}

// watchWorkers is a script that lists the page's living workers in window.workers.
const watchWorkers = `window.workers = new Set();
window.Worker = class extends Worker {
	constructor(source) { super(window.nextSource ?? source); workers.add(this) }
	terminate() { workers.delete(this); super.terminate() }
}`

// watchClipboard is a script that puts what is copied into window.copied.
const watchClipboard = `if (navigator.clipboard) navigator.clipboard.writeText = async text => { window.copied = text }`
