//go:build js && wasm

package main

import (
	"strings"
	"syscall/js"
	"time"

	"example.com/lacuna/app"
)

// addressBar keeps the link in the address, without an entry in the history for each key.
type addressBar struct {
	state *app.State
	// shown is the link that the address stands for.
	shown   string
	written time.Time
	later   timer
}

// Browsers refuse more than a few changes of the address a second.
const addressPeriod = 350 * time.Millisecond

func newAddressBar(state *app.State) *addressBar {
	a := &addressBar{state: state, shown: state.Link()}
	a.later = newTimer(a.follow)
	// A reload right after a key must not lose it.
	window.Call("addEventListener", "beforeunload", callback(func(js.Value) { a.write("replaceState") }))
	return a
}

func (a *addressBar) follow() {
	if wait := addressPeriod - time.Since(a.written); wait > 0 {
		a.later.start(wait)
	} else {
		a.write("replaceState")
	}
}

// write leaves the address alone while the state is what it was read as, so a
// link that is damaged or from a newer version stays whole.
func (a *addressBar) write(method string) {
	if link := a.state.Link(); link != a.shown {
		a.shown, a.written = link, time.Now()
		// A sandboxed frame may not change its address; Share still has the link.
		_ = attempt(func() { window.Get("history").Call(method, nil, "", "#"+link) })
	}
}

// arrive returns the fragment that the reader has gone to.
func (a *addressBar) arrive() string {
	_, fragment, _ := strings.Cut(window.Get("location").Get("href").String(), "#")
	a.shown = app.ReadLink(fragment).Document.Link()
	return fragment
}
