//go:build js && wasm

package main

import (
	"syscall/js"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
)

func (p *page) perform(effect app.Effect) {
	switch effect.Kind {
	case app.Copy:
		p.files.copy(effect.Text)
	case app.Download:
		download(effect.Name, effect.Text)
	case app.DownloadPNG:
		p.files.downloadPNG(effect.Name, effect.Text, p.state.Status().SharedURL())
	case app.MoveFocus:
		if target := element(effect.Name); target.Truthy() {
			target.Call("focus")
		}
		if effect.Text != "" {
			window.Call("reveal", effect.Text, true)
		}
	case explorer.Reveal:
		window.Call("reveal", effect.Name, false) // see web/static/reveal.js
	case app.NewHistoryEntry:
		p.address.write("pushState")
	case app.Print:
		window.Call("print")
	case app.KeepStorage:
		// Only a secure page may ask, and the answer changes nothing that we do.
		if storage := window.Get("navigator").Get("storage"); storage.Truthy() && storage.Get("persist").Truthy() {
			storage.Call("persist")
		}
	}
}

// files moves text between the page and the clipboard or the disk.
type files struct {
	dispatch                         func(app.Event)
	copied, notCopied, load, notRead js.Func
}

func newFiles(dispatch func(app.Event)) files {
	say := func(action app.Action, text string) js.Func {
		return callback(func(js.Value) { dispatch(app.Event{Action: action, Value: text}) })
	}
	return files{
		dispatch:  dispatch,
		copied:    say(app.Announce, "Copied."),
		notCopied: say(app.Report, "The browser did not allow copying. Select the text and copy it yourself."),
		notRead:   say(app.Report, "The file could not be read."),
		load: callback(func(event js.Value) {
			dispatch(app.Event{Action: app.ImportExamples, Value: event.Get("target").Get("result").String()})
		}),
	}
}

func (f files) copy(text string) {
	if clipboard := window.Get("navigator").Get("clipboard"); clipboard.Truthy() {
		clipboard.Call("writeText", text).Call("then", f.copied, f.notCopied)
	} else if copyBySelecting(text) {
		window.Call("setTimeout", f.copied)
	} else {
		window.Call("setTimeout", f.notCopied)
	}
}

// copyBySelecting is the only way on plain http, where a page has no clipboard.
func copyBySelecting(text string) bool {
	focused, box := document.Get("activeElement"), document.Call("createElement", "textarea")
	box.Set("className", "unseen")
	box.Set("value", text)
	// All outside an open dialog is inert.
	holder := element("dialog")
	if !holder.Get("open").Bool() {
		holder = document.Get("body")
	}
	holder.Call("append", box)
	box.Call("select")
	copied := document.Call("execCommand", "copy").Truthy()
	box.Call("remove")
	focused.Call("focus")
	return copied
}

// read imports the file chosen in an input. FileReader knows byte-order marks and UTF-16.
func (f files) read(input js.Value) {
	const mostBytes = 8 << 20
	switch file := input.Get("files").Index(0); {
	case !file.Truthy():
	case file.Get("size").Float() > mostBytes:
		f.dispatch(app.Event{Action: app.Report, Value: "Nothing was imported: the file is over 8 MB, more than a browser stores."})
	default:
		reader := window.Get("FileReader").New()
		reader.Set("onload", f.load)
		reader.Set("onerror", f.notRead)
		reader.Call("readAsText", file)
	}
	input.Set("value", "")
}

func download[Content string | js.Value](name string, content Content) {
	urls := window.Get("URL")
	url := urls.Call("createObjectURL", window.Get("Blob").New([]any{content}, map[string]any{"type": "application/octet-stream"}))
	link := document.Call("createElement", "a")
	link.Set("href", url)
	link.Set("download", name)
	link.Call("click")
	window.Call("setTimeout", urls.Get("revokeObjectURL"), 60_000, url)
}
