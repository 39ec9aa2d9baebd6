// Package browser drives the explorer in headless Chromium, for the tests, the
// benchmark and the screenshots.
package browser

import (
	"context"
	"errors"
	"os"
	"os/exec"

	"github.com/chromedp/chromedp"
)

// Browser is one running Chromium.
type Browser struct {
	ctx context.Context
	// Close ends it.
	Close func()
}

// names is what Chromium and Chrome are called; .ci/tools has the same list.
var names = []string{"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"}

func find() (string, error) {
	if path := os.Getenv("LACUNA_CHROME"); path != "" {
		return exec.LookPath(path)
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New("no Chromium or Chrome found: install one (Debian: chromium), or set LACUNA_CHROME to its path")
}

// Start launches the browser named by LACUNA_CHROME, or one on the PATH.
func Start(ctx context.Context) (*Browser, error) {
	path, err := find()
	if err != nil {
		return nil, err
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("hide-scrollbars", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0)) // Chromium does not start as root otherwise
	ctx, release := chromedp.NewExecAllocator(ctx, options...)
	ctx, quit := chromedp.NewContext(ctx)
	b := &Browser{ctx, func() { quit(); release() }}
	if err := chromedp.Do(ctx); err != nil {
		b.Close()
		return nil, err
	}
	return b, nil
}

// NewTab opens a tab with the browser's usual profile, or with a fresh private one.
// Any fault of the tab goes to fail, which must not return.
func (b *Browser) NewTab(private bool, fail func(error)) *Tab {
	if private {
		return newTab(b.ctx, fail, chromedp.WithNewBrowserContext())
	}
	return newTab(b.ctx, fail)
}
