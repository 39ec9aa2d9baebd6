package points

import (
	"context"
	"errors"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/core"
	"example.com/lacuna/core/glue"
)

// UseConditions puts its Value, a text of conditions, into the first row.
const UseConditions model.Action = "use-conditions"

// Conditions finds the conditions that define the curve's algebra, and answers with HTML.
var Conditions = model.Kind[model.Input, string]{Name: "conditions"}

func findConditions(ctx context.Context, w *model.Work, in model.Input, _ func(string)) (string, error) {
	if err := w.Open(ctx, in); err != nil {
		return "", err
	}
	section, err := conditionsOf(ctx, w.Analysis)
	if err != nil {
		return "", err
	}
	return w.HTML.Block(section), nil
}

// conditionsOf lists the conditions of a curve, or says why not. Either way it offers a start for gluing by hand.
func conditionsOf(ctx context.Context, analysis *core.Analysis) (doc.Block, error) {
	const title, longest = "Its conditions", 500
	offer := func(label, text string) doc.Block {
		return doc.Say("", doc.Button{Action: string(UseConditions), Value: text, ID: "use-conditions", Label: doc.Prose(label)})
	}
	another := offer("Glue another curve by hand", "f(1)=f(-1)")
	conditions, err := analysis.Conditions(ctx)
	if refused, ok := errors.AsType[*core.Error](err); ok && refused.Code == core.CodeLimit {
		return doc.Titled(title, doc.Aside("", doc.Words(refused.Cause)), another), nil
	} else if err != nil {
		return nil, err
	}
	chains, text := glue.Chains(conditions), glue.Typed(conditions, "f")
	switch {
	case len(conditions) == 0:
		return doc.Titled(title, doc.Say("There are none: $A$ is all of $K[t]$."), another), nil
	case len(text) > longest:
		return doc.Titled(title, doc.Aside("The conditions are too long to be worth printing."), another), nil
	}
	return doc.Titled(title, doc.Say("$A$ holds exactly the polynomials $f$ with"),
		doc.List{Count: len(chains), Item: func(i int) doc.Line { return summary.Chain(chains[i], "f") }},
		doc.Aside("There is one condition for each gap."), offer("Edit these, and move the values", text)), nil
}
