package compare

import (
	"context"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/parse"
)

// Freeze writes a curve as one text that needs no slider and no extension.
var Freeze = model.Kind[model.Input, Frozen]{Name: "pin"}

// Frozen is that text.
type Frozen struct{ Text string }

func freeze(ctx context.Context, w *model.Work, in model.Input, _ func(Frozen)) (Frozen, error) {
	if err := w.Open(ctx, in); err != nil {
		return Frozen{}, err
	}
	if err := w.Parametrize(ctx); err != nil {
		return Frozen{}, err
	}
	var texts []string
	for _, f := range w.Curve {
		texts = append(texts, f.Typed())
	}
	text := strings.Join(texts, ", ")
	if in.Request.Extension == "" {
		return Frozen{text}, nil
	}
	letter, root, err := parse.Extension(ctx, in.Request.Extension)
	if err != nil {
		return Frozen{}, err
	}
	if root.IsRational() {
		return Frozen{text}, nil
	}
	decimals, err := numberfield.Decimals(ctx, root.Field())
	named := "RootOf(" + root.Field().Minimal().Terms().Format(letter) + ", " + decimals + ")"
	return Frozen{strings.NewReplacer("RootOf", "RootOf", letter, named).Replace(text)}, err
}

// Judge compares the curve of a request with the one in its Compare.
var Judge = model.Kind[model.Input, tab.Panel]{Name: "compare"}

func judge(ctx context.Context, w *model.Work, in model.Input, _ func(tab.Panel)) (tab.Panel, error) {
	if err := w.Open(ctx, in); err != nil {
		return tab.Panel{}, err
	}
	comparison, err := w.Compare(ctx)
	if err != nil {
		return tab.Panel{}, err
	}
	verdict := summary.Verdict(comparison)
	if in.Request.At != "" {
		verdict = append(verdict, doc.Soft{doc.Words(" That is said of the whole curves, not of their branches.")})
	}
	return tab.Panel{HTML: w.Show(doc.Say("", verdict))}, nil
}
