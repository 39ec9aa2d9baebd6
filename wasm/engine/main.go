//go:build js && wasm

// Command engine is the program of the page's workers. It does every kind of job,
// and draws nothing. Each message is a job, and each reply is JSON.
package main

import (
	"context"
	"encoding/json"
	"syscall/js"

	"example.com/lacuna/app/explorer"
)

func main() {
	var worker explorer.Worker
	run := js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		worker.Run(context.Background(), arguments[0].String(), send)
		return nil
	})
	js.Global().Get("lacuna").Call("serve", run) // see web/static/boot.js
	select {}
}

func send(reply explorer.Reply) {
	text, err := json.Marshal(reply)
	if err != nil {
		text, _ = json.Marshal(explorer.Reply{Failure: err.Error()}) // a string always encodes
	}
	js.Global().Call("postMessage", string(text))
}
