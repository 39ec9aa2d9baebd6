// Package transcript writes the page's tabs as plain text, with nothing abridged.
//
// Deprecated: use [explorer.Show].
package transcript

import (
	"context"
	"slices"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
	"example.com/lacuna/core"
)

// Tab returns the text of any tab but Family, given the texts of the inputs inside it.
// For an index above 1 the error is that of [core.Analysis.Algebra].
func Tab(ctx context.Context, analysis *core.Analysis, tab app.Tab, tools map[app.Tool]string) (string, error) {
	texts := map[string]string{}
	for tool, text := range tools {
		texts[string(tool)] = text
	}
	if !slices.ContainsFunc(explorer.Tabs(), func(t explorer.Tab) bool { return t.Name == string(tab) }) {
		tab = app.TabBases
	}
	return explorer.Show(ctx, analysis, string(tab), texts, false)
}
