//go:build js && wasm

package main

import (
	"context"
	"encoding/json"
	"syscall/js"

	"example.com/lacuna/app"
	"example.com/lacuna/app/worker"
)

// serveJobs is the worker role: each message is a job, and each reply is JSON.
func serveJobs() {
	var w worker.Worker
	boot.Call("serve", callback(func(job js.Value) {
		w.Run(context.Background(), job.String(), func(reply app.Reply) {
			text, err := json.Marshal(reply)
			if err != nil {
				text, _ = json.Marshal(app.Reply{Failure: err.Error()})
			}
			window.Call("postMessage", string(text))
		})
	}))
}
