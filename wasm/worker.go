//go:build js && wasm

package main

import (
	"context"
	"encoding/json"
	"syscall/js"

	"example.com/lacuna/app/explorer"
)

// serveJobs is the worker role: each message is a job, and each reply is JSON.
func serveJobs() {
	var w explorer.Worker
	boot.Call("serve", callback(func(job js.Value) {
		w.Run(context.Background(), job.String(), func(reply explorer.Reply) {
			text, err := json.Marshal(reply)
			if err != nil {
				text, _ = json.Marshal(explorer.Reply{Failure: err.Error()})
			}
			window.Call("postMessage", string(text))
		})
	}))
}
