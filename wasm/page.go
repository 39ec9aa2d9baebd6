//go:build js && wasm

package main

import (
	"syscall/js"
	"time"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
	"example.com/lacuna/wasm/internal/pool"
)

// page is the page role: it feeds events and replies to the explorer, and paints it.
type page struct {
	state    *explorer.Explorer
	pool     pool.Pool
	workers  workers
	address  *addressBar
	zoom     zoom
	gestures gestures
	first    firstClick
	files    files
	// fetching is the path of the lesson that is on its way.
	fetching string
	// wake calls the pool again when it has asked to be.
	wake timer
	// pointed and selected are the degrees that are highlighted, and node is the ideal under the pointer.
	pointed, selected, node string
	// Once new figures are in place, all else waits until they have been on screen.
	awaitingFrame bool
	afterFrame    timer
	onFrame       js.Func
	// ticking says that onTick is due in the next frame.
	ticking bool
	onTick  js.Func
	// pressed says that a mouse button or a finger is down, and onBackdrop that it went down outside the dialog.
	pressed, onBackdrop bool
}

// The page may compute by itself after an event: for a moment if a worker can take over, and else for longer.
const (
	ownThread     = 12 * time.Millisecond
	withoutEngine = 2 * time.Second
)

var document = window.Get("document")

var started = time.Now()

func element(id string) js.Value { return document.Call("getElementById", id) }

func each(selector string, visit func(js.Value)) {
	found := document.Call("querySelectorAll", selector)
	for i := range found.Length() {
		visit(found.Index(i))
	}
}

func startPage() {
	address, fragment := here()
	p := &page{state: explorer.New(address, fragment, localStorage{}), zoom: zoom{scale: 1}}
	p.address = newAddressBar(p.state)
	p.wake = newTimer(p.schedule)
	p.afterFrame = newTimer(func() {
		p.awaitingFrame = false
		p.settle(nil)
	})
	p.onFrame = callback(func(js.Value) { p.afterFrame.start(0) })
	p.onTick = callback(func(js.Value) { p.tick() })
	p.workers = newWorkers(p.hear)
	p.pool.Host = &p.workers
	p.watchEngine()
	p.files = newFiles(p.dispatch)
	p.listen()
	p.adoptTyping()
	p.hurry()
	p.followScreen()
}

// adoptTyping keeps what was typed while the program was loading.
func (p *page) adoptTyping() {
	for _, id := range []string{"curve-0", "curve-1"} {
		if input := element(id); !input.Get("value").Equal(input.Get("defaultValue")) {
			p.state.Update(app.Event{Action: app.Paste, Field: id, Value: input.Get("value").String()})
		}
	}
}

func (p *page) update(event app.Event) []app.Effect {
	event.Time, event.Pointer = time.Since(started), p.pressed
	return append(p.state.Update(event), p.hurry()...)
}

func (p *page) hurry() []app.Effect {
	if p.pool.Closed {
		return p.state.Hurry(withoutEngine, p.pool.Has)
	}
	return p.state.Hurry(ownThread, p.pool.Has)
}

func (p *page) dispatch(event app.Event) {
	effects := p.update(event)
	if event.Action == app.OpenLink {
		p.address.accept()
	}
	if event.Action == app.Edit && len(effects) == 0 && !p.state.Status().Working {
		p.paintInSight()
	} else {
		p.settle(effects)
	}
}

func (p *page) awaitFrame() {
	p.awaitingFrame = true
	p.afterFrame.start(100 * time.Millisecond) // a hidden tab has no frames
	window.Call("requestAnimationFrame", p.onFrame)
}

func (p *page) hear(worker int, reply explorer.Reply) {
	var effects []app.Effect
	wasWorking := p.state.Status().Working
	if task, ok := p.pool.Hear(worker, reply, time.Since(started)); ok {
		effects = append(p.state.Receive(task, reply), p.hurry()...)
	} else if reply.Failure != "" {
		// An idle worker is not replaced until one is needed, as the next may fail too.
		return
	}
	switch {
	case (p.awaitingFrame || p.ticking) && !wasWorking && len(effects) == 0:
		p.schedule()
	case wasWorking && !p.state.Status().Working:
		p.settle(effects)
		p.awaitFrame()
	default:
		p.settle(effects)
	}
}

// tick moves what moves by itself. The address waits until that has stopped.
func (p *page) tick() {
	if p.ticking = p.state.Status().Moving; p.ticking {
		window.Call("requestAnimationFrame", p.onTick)
		p.update(app.Event{Action: app.Tick})
		p.schedule()
	}
	p.paint()
}

func (p *page) settle(effects []app.Effect) {
	p.schedule()
	p.fetchLesson()
	p.paint()
	for _, effect := range effects {
		p.perform(effect)
	}
	if p.address.follow(); !p.ticking && p.state.Status().Moving {
		p.ticking = true
		window.Call("requestAnimationFrame", p.onTick)
	}
}

func (p *page) schedule() {
	if again := p.pool.Schedule(p.state.Jobs(), time.Since(started)); again > 0 {
		p.wake.start(again)
	}
	boot.Call("show", p.pool.Holds())
}
