//go:build js && wasm

package main

import (
	"strings"
	"syscall/js"
	"time"

	"example.com/lacuna/app"
	"example.com/lacuna/app/view"
	"example.com/lacuna/wasm/internal/pool"
)

// page is the page role: it feeds events and replies to the state, and paints it.
type page struct {
	state   *app.State
	painter view.Painter
	pool    pool.Pool
	workers workers
	address *addressBar
	zoom    zoom
	// wake calls the pool again when it has asked to be.
	wake timer
	// pointed and selected are the degrees that are highlighted, if any.
	pointed, selected string
	// Once new figures are in place, replies are not painted until they have been on screen.
	awaitingFrame bool
	afterFrame    timer
	onFrame       js.Func
	// pressed says that a mouse button or a finger is down. Painting waits for a
	// press on a button to end, as a button that is replaced gets no click.
	pressed, holding bool
	files            files
}

var document = window.Get("document")

var started = time.Now()

func element(id string) js.Value { return document.Call("getElementById", id) }

func startPage() {
	address, fragment, _ := strings.Cut(window.Get("location").Get("href").String(), "#")
	p := &page{state: app.New(address, fragment, localStorage{}), zoom: zoom{scale: 1}}
	p.address = newAddressBar(p.state)
	p.wake = newTimer(p.schedule)
	p.afterFrame = newTimer(func() {
		p.awaitingFrame = false
		p.settle(nil)
	})
	p.onFrame = callback(func(js.Value) { p.afterFrame.start(0) })
	p.workers = newWorkers(p.hear)
	p.pool.Host = &p.workers
	p.files = newFiles(p.dispatch)
	p.listen()
	p.adoptTyping()
	p.followWidth()
}

// adoptTyping keeps what was typed while the program was loading.
func (p *page) adoptTyping() {
	for _, id := range []string{"curve-0", "curve-1"} {
		if input := element(id); !input.Get("value").Equal(input.Get("defaultValue")) {
			p.state.Update(app.Event{Action: app.Paste, Field: id, Value: input.Get("value").String()})
		}
	}
}

func (p *page) followWidth() {
	narrow := window.Call("matchMedia", "screen and (max-width: 660px)")
	resize := func(js.Value) {
		p.dispatch(app.Event{Action: app.Resize, Value: map[bool]string{true: "narrow", false: "wide"}[narrow.Get("matches").Bool()]})
	}
	narrow.Call("addEventListener", "change", callback(resize))
	resize(narrow)
}

func (p *page) dispatch(event app.Event) {
	event.Time, event.Pointer = time.Since(started), p.pressed
	p.settle(p.state.Update(event))
}

func (p *page) hear(worker int, reply app.Reply) {
	var effects []app.Effect
	wasWorking := p.state.Phase() == app.Working
	if task, ok := p.pool.Hear(worker, reply, time.Since(started)); ok {
		effects = p.state.Receive(task, reply)
	} else if reply.Failure != "" {
		// An idle worker is not replaced until one is needed, as the next may fail too.
		return
	}
	switch {
	case p.awaitingFrame && !wasWorking && len(effects) == 0:
		p.schedule()
	case wasWorking && p.state.Phase() == app.Ready:
		p.settle(effects)
		p.awaitingFrame = true
		p.afterFrame.start(100 * time.Millisecond) // a hidden tab has no frames
		window.Call("requestAnimationFrame", p.onFrame)
	default:
		p.settle(effects)
	}
}

func (p *page) settle(effects []app.Effect) {
	p.schedule()
	p.paint()
	for _, effect := range effects {
		p.perform(effect)
	}
	p.address.follow()
}

func (p *page) schedule() {
	if again := p.pool.Schedule(p.state.Jobs(), time.Since(started)); again > 0 {
		p.wake.start(again)
	}
}
