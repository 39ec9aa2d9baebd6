// Package transcript writes the page's tabs as plain text, with nothing abridged.
package transcript

import (
	"context"
	"strings"

	g "maragu.dev/gomponents"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/mathml"
	"example.com/lacuna/app/internal/panel"
	"example.com/lacuna/core"
)

// Tab returns the text of any tab but Family, given the texts of the inputs inside it.
// For an index above 1 the error is that of [core.Analysis.Algebra].
func Tab(ctx context.Context, analysis *core.Analysis, tab app.Tab, tools map[app.Tool]string) (string, error) {
	w := panel.Writer{Analysis: analysis, Job: app.Job{Tab: tab, Tools: tools}, Unabridged: true}
	for row := range analysis.Curve {
		w.Job.Names = append(w.Job.Names, app.RowName(row))
	}
	var content g.Node
	var replay *panel.Replay
	var err error
	if tab != app.TabSteps {
		content, err = w.Tab(ctx)
	} else if replay, err = panel.Record(ctx, analysis, tools[app.ToolAlgorithm]); err == nil {
		content = w.Steps(replay)
	}
	if err != nil {
		return "", err
	}
	text, err := plain(mathml.String(content))
	return strings.TrimLeft(text, "\n"), err
}
