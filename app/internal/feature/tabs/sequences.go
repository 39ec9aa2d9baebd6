package tabs

import (
	"context"
	"fmt"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/semigroup"
)

// mostSequences is how many the page lists. The command lists any number.
const mostSequences = 200

// sequences says whether Γ is that of a plane curve, and lists those of a genus if one is typed.
func sequences(ctx context.Context, w tab.Writer, genusText string) (doc.Block, error) {
	all, err := w.Gamma.Sequences(ctx)
	if err != nil {
		return nil, err
	}
	lines := doc.Document{doc.Claim("No.", doc.Prose("No Abhyankar–Moh sequence generates $Γ$, so no plane curve with one place at infinity has these degrees."))}
	if len(all) > 0 {
		lines[0] = doc.Claim("Yes.", doc.Prose("These Abhyankar–Moh sequences generate $Γ$, and each gives a curve: "), sequenceButtons("sequence", all, true))
	}
	if w.Subject.Branch != nil {
		lines = append(lines, doc.Aside("This takes the orders for the degrees of a whole curve, and says nothing of plane branches."))
	}
	genus, refused := integers("genus", genusText, 0, parse.MaxDegreeProduct/2, nil)
	if len(genus) > 1 {
		refused = doc.Refusal("Give one genus.")
	} else if len(genus) == 1 {
		found, complete, err := semigroup.SequencesOfGenus(ctx, genus[0], mostSequences)
		if err != nil {
			return nil, err
		}
		lines = append(lines, doc.Claim(fmt.Sprintf("Genus %d.", genus[0]), doc.Words(map[bool]string{true: "It has " + doc.Counted(len(found), "sequence") + ": "}[complete]), sequenceButtons("genus-sequence", found, complete)))
	}
	return doc.Titled("Is it the semigroup of a plane curve?", lines, refused), nil
}

func sequenceButtons(id string, all [][]int, complete bool) doc.Line {
	var buttons doc.Buttons
	for i, r := range all[:min(len(all), mostSequences)] {
		buttons = append(buttons, doc.Button{Action: string(input.UseWhole), Value: link.SequenceWord + link.Commas(r), ID: model.Numbered(id, i), Label: doc.Line{doc.Tuple(r)}, Result: true})
	}
	if !complete || len(all) > mostSequences {
		return doc.Line{buttons, doc.Words(fmt.Sprintf(" The list is cut short at %d. The command “lacuna sequences” gives more.", mostSequences))}
	}
	return doc.Line{buttons}
}
