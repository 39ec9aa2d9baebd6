//go:build js && wasm

package main

import "syscall/js"

// localStorage is the browser's, which throws when it is blocked or full.
type localStorage struct{}

// storage goes through Reflect, because an exception in a plain Get cannot be
// caught. Where storage is switched off it is null, and Call then throws too.
func storage(method string) js.Value {
	store := window.Get("Reflect").Call("get", window, "localStorage")
	return window.Get("Storage").Get("prototype").Get(method).Call("bind", store)
}

func (localStorage) Get(key string) (text string, err error) {
	err = attempt(func() {
		if value := storage("getItem").Invoke(key); value.Truthy() {
			text = value.String()
		}
	})
	return text, err
}

func (localStorage) Set(key, value string) error {
	return attempt(func() { storage("setItem").Invoke(key, value) })
}
