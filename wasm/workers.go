//go:build js && wasm

package main

import (
	"encoding/json"
	"syscall/js"

	"example.com/lacuna/app/explorer"
)

// workers is the pool's host. All workers share two listeners.
type workers struct {
	running            map[int]js.Value
	onMessage, onError js.Func
}

func newWorkers(hear func(worker int, reply explorer.Reply)) workers {
	number := func(event js.Value) int { return event.Get("currentTarget").Get("number").Int() }
	return workers{
		running: map[int]js.Value{},
		onMessage: callback(func(event js.Value) {
			var reply explorer.Reply
			if json.Unmarshal([]byte(event.Get("data").String()), &reply) != nil {
				reply.Failure = "its answer could not be read"
			}
			hear(number(event), reply)
		}),
		onError: callback(func(event js.Value) {
			event.Call("preventDefault")
			hear(number(event), explorer.Reply{Failure: "the worker crashed, perhaps for lack of memory"})
		}),
	}
}

func (w *workers) Start(number int) {
	worker := boot.Call("spawn")
	worker.Set("number", number)
	worker.Set("onmessage", w.onMessage)
	worker.Set("onerror", w.onError)
	w.running[number] = worker
}

func (w *workers) Send(number int, job string) { w.running[number].Call("postMessage", job) }

func (w *workers) End(number int) {
	w.running[number].Call("terminate")
	delete(w.running, number)
}

// watchEngine keeps the pool closed until the boot script has loaded the workers' program.
func (p *page) watchEngine() {
	states := map[string]explorer.Engine{"loading": explorer.EngineLoading, "failed": explorer.EngineFailed, "ready": explorer.EngineReady}
	enter := func(engine explorer.Engine) {
		p.state.SetEngine(engine)
		p.pool.Closed = engine != explorer.EngineReady
	}
	enter(explorer.EngineLoading)
	boot.Call("watch", callback(func(state js.Value) {
		enter(states[state.String()])
		p.settle(nil)
	}))
}
