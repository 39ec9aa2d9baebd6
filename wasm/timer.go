//go:build js && wasm

package main

import (
	"syscall/js"
	"time"
)

// timer calls one function after a wait. Starting it again replaces the wait.
type timer struct {
	ring   js.Func
	handle js.Value
}

func newTimer(f func()) timer { return timer{ring: callback(func(js.Value) { f() })} }

func (t *timer) start(wait time.Duration) {
	window.Call("clearTimeout", t.handle)
	t.handle = window.Call("setTimeout", t.ring, wait.Milliseconds()+1)
}
