package site

import (
	"context"

	g "maragu.dev/gomponents"

	"example.com/lacuna/app"
	"example.com/lacuna/app/figure"
	"example.com/lacuna/app/view"
	"example.com/lacuna/app/worker"
)

// body is the page as it looks before the program has started, with the first example worked out.
func body(ctx context.Context) g.Node {
	state := app.New("", "", app.MemoryStorage{})
	new(worker.Worker).Settle(ctx, state)
	return view.Page(state)
}

// stylesheet is all the page's CSS but the font faces.
func stylesheet() string {
	return figure.Stylesheet() + source("base.css") + source("layout.css") + source("modes.css")
}
