package site

import (
	"context"

	g "maragu.dev/gomponents"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
)

// body is the page as it looks before the program has started, with the first example worked out.
func body(ctx context.Context) g.Node {
	x := explorer.New("", "", app.MemoryStorage{})
	x.Settle(ctx)
	return x.Page()
}

// stylesheet is all the page's CSS but the font faces.
func stylesheet() string {
	return explorer.Stylesheet() + source("base.css") + source("layout.css") + source("input.css") + source("task.css") + source("figures.css") + source("gluing.css") + source("dialogs.css") + source("boot.css") + source("modes.css") + source("lesson.css")
}
