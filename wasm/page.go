//go:build js && wasm

package main

import (
	"runtime/debug"
	"strconv"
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
	// pointed is the degree under the pointer, if any.
	pointed string
	// pressed says that a mouse button or a finger is down. Painting waits for a
	// press on a button to end, as a button that is replaced gets no click.
	pressed, holding bool
	files            files
}

var document = window.Get("document")

var started = time.Now()

func element(id string) js.Value { return document.Call("getElementById", id) }

func startPage() {
	debug.SetGCPercent(200)
	address, fragment, _ := strings.Cut(window.Get("location").Get("href").String(), "#")
	p := &page{state: app.New(address, fragment, localStorage{}), zoom: zoom{scale: 1}}
	p.address = newAddressBar(p.state)
	p.wake = newTimer(p.schedule)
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
	if task, ok := p.pool.Hear(worker, reply, time.Since(started)); ok {
		effects = p.state.Receive(task, reply)
	} else if reply.Failure != "" {
		// An idle worker is not replaced until one is needed, as the next may fail too.
		return
	}
	p.settle(effects)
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

func (p *page) paint() {
	if p.holding {
		return
	}
	focused := document.Get("activeElement")
	for _, change := range p.painter.Changes(p.state) {
		if apply(change); change.ID == "lattice-figure" {
			p.zoom.follow()
		}
	}
	p.showDialog()
	if focused.Truthy() && !focused.Get("isConnected").Bool() {
		refocus(focused)
	}
	selected := ""
	if p.state.Degree != app.NoDegree {
		selected = strconv.Itoa(p.state.Degree)
	}
	highlight("selected", selected)
	highlight("pointed", p.pointed)
}

func apply(change view.Change) {
	switch target := element(change.ID); {
	case change.Kind == view.SetContent:
		target.Set("innerHTML", change.Text)
	case change.Kind == view.SetValue:
		// Setting the same text would still move the caret.
		if target.Get("value").String() != change.Text {
			target.Set("value", change.Text)
		}
	case change.Text == "":
		target.Call("removeAttribute", change.Name)
	default:
		target.Call("setAttribute", change.Name, change.Text)
	}
}

// refocus gives the focus to the successor of an element that was replaced.
func refocus(old js.Value) {
	id := old.Get("id").String()
	successor := element(id)
	if successor.IsNull() && (id == "find" || strings.HasPrefix(id, "cover-") || id == "stop-search") {
		successor = element("lattice-frame")
	} else if successor.IsNull() {
		successor = element("close-dialog")
	}
	if successor.IsNull() {
		return
	}
	successor.Call("focus", map[string]any{"preventScroll": true})
	if caret := old.Get("selectionStart"); caret.Type() == js.TypeNumber && successor.Get("id").String() == id {
		successor.Call("setSelectionRange", caret, old.Get("selectionEnd"))
	}
}

func (p *page) showDialog() {
	switch dialog := element("dialog"); {
	case p.state.Dialog != "" && !dialog.Get("open").Bool():
		dialog.Call("showModal")
	case p.state.Dialog == "" && dialog.Get("open").Bool():
		dialog.Call("close")
	}
}

// highlight gives a class to all that has a degree, and takes it from all else.
func highlight(class, degree string) {
	toggle := func(selector string) {
		found := document.Call("querySelectorAll", selector)
		for i := range found.Length() {
			found.Index(i).Get("classList").Call("toggle", class)
		}
	}
	wanted := `[data-degree="` + degree + `"]`
	toggle("." + class + ":not(" + wanted + "), " + wanted + ":not(." + class + ")")
}
