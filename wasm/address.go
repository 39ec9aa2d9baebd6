//go:build js && wasm

package main

import (
	"strings"
	"time"

	"example.com/lacuna/app/explorer"
)

// addressBar keeps the link in the address, without an entry in the history for each key.
type addressBar struct {
	state *explorer.Explorer
	// shown is the link that the address stands for.
	shown string
	// paidUntil is when the changes so far will have been spaced out enough.
	paidUntil time.Time
	later     timer
}

// Safari refuses more than 100 changes of the address in 30 seconds. Short of that
// each is made at once, so that a reload loses nothing.
const addressPeriod, addressBurst = 600 * time.Millisecond, 45

func newAddressBar(state *explorer.Explorer) *addressBar {
	a := &addressBar{state: state, shown: state.Link(), paidUntil: time.Now()}
	a.later = newTimer(a.follow)
	return a
}

func (a *addressBar) follow() {
	if wait := time.Until(a.paidUntil) - addressBurst*addressPeriod; wait > 0 {
		a.later.start(wait)
	} else {
		a.write("replaceState")
	}
}

// write leaves the address alone while the state is what it was read as, so a
// link that is damaged or from a newer version stays whole.
func (a *addressBar) write(method string) {
	if link := a.state.Link(); link != a.shown {
		a.shown, a.paidUntil = link, time.Now().Add(max(time.Until(a.paidUntil), 0)+addressPeriod)
		setFragment(method, link)
	}
}

func setFragment(method, fragment string) {
	// A sandboxed frame may not change its address; Share still has the link.
	_ = attempt(func() { window.Get("history").Call(method, nil, "", "#"+fragment) })
}

// arrive returns the fragment of an address that the user went to. The page hears of
// that late, and puts it back if a paint has written the state over it in between.
func arrive(address string) string {
	_, fragment, _ := strings.Cut(address, "#")
	if _, now := here(); now != fragment {
		setFragment("replaceState", fragment)
	}
	return fragment
}

// here returns the address of the page, and its fragment.
func here() (address, fragment string) {
	address, fragment, _ = strings.Cut(window.Get("location").Get("href").String(), "#")
	return address, fragment
}

// accept notes that the address stands for the state as it is now.
func (a *addressBar) accept() { a.shown = a.state.Link() }
