//go:build js && wasm

package main

import (
	"encoding/base64"
	"strings"
	"syscall/js"

	"example.com/lacuna/app"
)

// downloadPNG lets the browser draw an SVG, at three times its size if a canvas can hold that.
func (f files) downloadPNG(name, svg, link string) {
	image := window.Get("Image").New()
	image.Set("src", "data:image/svg+xml;base64,"+base64.StdEncoding.EncodeToString([]byte(svg)))
	var finish js.Func
	finish = callback(func(js.Value) {
		defer finish.Release()
		if file, ok := rasterize(image); ok {
			file = app.WithPNGLink(file, link)
			bytes := window.Get("Uint8Array").New(len(file))
			js.CopyBytesToJS(bytes, file)
			download(name, bytes)
		} else {
			f.dispatch(app.Event{Action: app.Report, Value: "The browser could not draw this figure as a PNG. SVG will work."})
		}
	})
	image.Call("decode").Call("then", finish, finish)
}

func rasterize(image js.Value) (file []byte, ok bool) {
	const longestSide = 4096
	width, height := image.Get("naturalWidth").Float(), image.Get("naturalHeight").Float()
	scale := min(3, longestSide/max(width, height, 1))
	canvas := document.Call("createElement", "canvas")
	canvas.Set("width", int(width*scale))
	canvas.Set("height", int(height*scale))
	var encoded string
	err := attempt(func() {
		canvas.Call("getContext", "2d").Call("drawImage", image, 0, 0, canvas.Get("width"), canvas.Get("height"))
		encoded, ok = strings.CutPrefix(canvas.Call("toDataURL").String(), "data:image/png;base64,")
	})
	if err == nil {
		file, err = base64.StdEncoding.DecodeString(encoded)
	}
	return file, ok && err == nil
}
