//go:build js && wasm

// Command wasm is the page's program, and the only code that touches the document.
// It leaves all but the smallest jobs to workers, which run the command engine.
package main

import "syscall/js"

var (
	window = js.Global()
	// boot is what the boot script provides; see web/static/boot.js.
	boot = window.Get("lacuna")
)

func main() {
	startPage()
	select {}
}

// callback wraps a function for JavaScript. Nearly all are made once, and live as
// long as the program; any other must be released.
func callback(f func(argument js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		f(append(arguments, js.Undefined())[0])
		return nil
	})
}

// attempt turns a JavaScript exception into an error.
func attempt(f func()) (err error) {
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case js.Error:
			err = fault
		default:
			panic(fault)
		}
	}()
	f()
	return nil
}
