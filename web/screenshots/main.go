// Command screenshots takes the pictures of the manual, into the given folder.
package main

import (
	"context"
	"log"
	"os"
	"path/filepath"
	"time"

	"github.com/chromedp/chromedp"

	"example.com/lacuna/web/internal/browser"
	"example.com/lacuna/web/internal/site"
)

// shot is a state of the page, and the part of it to show; all of the window if that is empty.
type shot struct {
	name, fragment, part string
	dark, phone          bool
}

var shots = []shot{
	{name: "explorer", fragment: ""},
	{name: "points", fragment: "curve=t^5-t^3,t^4-t&tab=points&point=0", part: "#details"},
	{name: "branch", fragment: "curve=t^4,t^6+t^7&at=0"},
	{name: "triangle", fragment: "curve=t^7+t^6,t^10+t^8&layout=triangle", dark: true},
	{name: "lattice", fragment: "curve=t^5+t^4,t^7&ideal=4,6,7,10&present=1&only=lattice"},
	{name: "steps", fragment: "curve=t^6+t,t^4&tab=steps&step=2", part: "#details"},
	{name: "plane", fragment: "curve=t^9+t^5,t^4&tab=plane", part: "#details"},
	{name: "family", fragment: "curve=t^3-3t,t^4+a*t^2&set=a:-3:-7:1&tab=family", part: "#details"},
	{name: "present", fragment: "curve=t^2,t^3-a*t&set=a:1:-2:2&present=1"},
	{name: "phone", fragment: "", phone: true},
}

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: screenshots FOLDER")
	}
	if err := takeAll(context.Background(), os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func takeAll(ctx context.Context, folder string) error {
	program, err := site.Compile(ctx)
	if err != nil {
		return err
	}
	host := browser.NewHost(site.Files(ctx, program))
	defer host.Close()
	chromium, err := browser.Start(ctx)
	if err != nil {
		return err
	}
	defer chromium.Close()
	for _, s := range shots {
		tab := chromium.NewTab(true, func(err error) { log.Panic(err) })
		picture := s.take(tab, host.Site)
		tab.Close()
		if err := os.WriteFile(filepath.Join(folder, s.name+".png"), picture, 0o644); err != nil {
			return err
		}
	}
	return nil
}

func (s shot) take(tab *browser.Tab, address string) []byte {
	if s.dark {
		tab.Prefer("prefers-color-scheme", "dark")
	}
	if s.phone {
		tab.Resize(390, 844)
	}
	tab.Load(address + "#" + s.fragment)
	tab.Await(`:root[data-fonts="ready"] main[data-state="ready"]`)
	tab.Until(`!document.querySelector("#plot-caption").textContent.includes("…") && !document.querySelector("[aria-busy], .progress")`)
	time.Sleep(time.Second) // for what waits for a pause in typing
	if s.part == "" {
		return browser.Get(tab, chromedp.CaptureScreenshot())
	}
	return browser.Get(tab, chromedp.Screenshot(chromedp.CSS(s.part)))
}
