//go:build js && wasm

package main

import (
	"syscall/js"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
)

// fetchLesson gets the file of a lesson that is hosted beside the page, if the link names one.
func (p *page) fetchLesson() {
	path := p.state.AwaitedLesson()
	if path == "" || path == p.fetching {
		return
	}
	p.fetching = path
	var done js.Func
	done = callback(func(answer js.Value) {
		done.Release()
		if p.fetching == path {
			p.fetching = ""
		}
		event := app.Event{Action: explorer.LessonFetched, Field: path, Value: answer.Get("text").String()}
		if !answer.Get("ok").Bool() {
			event.Action = explorer.LessonNotFetched
		}
		p.dispatch(event)
	})
	window.Call("fetchLesson", path, explorer.MostLessonBytes).Call("then", done) // see web/static/lesson.js
}
