package points

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/headline"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

// Describe gives the irrational numbers of one point exactly.
var Describe = model.Kind[DescribeJob, Description]{Name: "point"}

// Description is HTML for the polynomials that define a point's numbers, and the centre of each of its branches.
type Description struct {
	HTML    string
	Centres []singular.Centre
}

// DescribeJob holds a place in the list of points.
type DescribeJob struct {
	model.Input
	Index int
}

func describe(ctx context.Context, w *model.Work, job DescribeJob, publish func(Description)) (Description, error) {
	if err := w.Open(ctx, job.Input); err != nil {
		return Description{}, err
	}
	all, err := w.Points(ctx)
	if err != nil {
		return Description{}, err
	}
	defining, err := w.Defining(ctx, job.Index)
	if err != nil {
		return Description{}, err
	}
	described := Description{HTML: w.Show(equations(all[job.Index], defining, w.Names))}
	publish(described)
	described.Centres, err = w.Centres(ctx, job.Index)
	return described, err
}

func equations(p singular.Point, defining singular.Defining, names []string) doc.Block {
	var lines []doc.Line
	seen := map[string]bool{}
	add := func(name string, n singular.Number, f poly.Poly) {
		if key := name + f.String(); n.Exact == "" && !seen[key] {
			lines, seen[key] = append(lines, doc.Line{doc.Poly(f.Primitive()).In(name).Limit(5), doc.Math("= 0")}), true
		}
	}
	for i, t := range p.Values {
		add("t", t, defining.Values[i])
	}
	for i, coordinate := range p.Coordinates {
		add(names[i], coordinate, defining.Coordinates[i])
	}
	return doc.If(lines != nil, doc.Aside("Exactly: ", doc.Join(lines, ", "), doc.Words(".")))
}

// card says what a point is, what it costs, and offers its branches.
func (a Answer) card(index int, centres []singular.Centre) doc.Block {
	p := a.Points[index]
	kind := typed(capital(Some(1, p.Name())), p.Invariants)
	cost := "no non-exact degree"
	if p.NonExact() > 0 {
		cost = doc.Counted(p.NonExact(), "non-exact degree")
	}
	where := doc.Line{doc.Words(" At "), doc.Math("("), coordinateNames(a.Names), doc.Math(")"), numbers(p.Coordinates, 6, "(", ")"), doc.Prose(", for $t$"), numbers(p.Values, 6, "", ""), doc.Words(".")}
	return doc.Document{
		doc.Claim(kind+map[bool]string{true: ".", false: ", not real."}[p.Real], where),
		doc.Say(fmt.Sprintf("It has %s. It opens %s, and costs %s. ", facts(p.Invariants), doc.Counted(p.Delta, "gap"), cost), studyButtons(p, centres)),
		unopened(centres),
	}
}

func coordinateNames(names []string) (formula doc.Formula) {
	for i, name := range names {
		formula = append(formula, doc.Math(map[bool]string{true: ","}[i > 0]+name)...)
	}
	return formula
}

// studyButtons offers a branch at a rational t at once, and any other when its centre has come.
func studyButtons(p singular.Point, centres []singular.Centre) doc.Buttons {
	var buttons doc.Buttons
	for i, t := range p.Values {
		at := t.Exact
		if at == "" && i < len(centres) {
			at = centres[i].At
		}
		if at != "" {
			label := doc.Line{doc.Prose("Branch at $t$"), numbers(p.Values[i:i+1], 4, "", "")}
			buttons = append(buttons, doc.Button{Action: string(headline.Study), Value: at, ID: "study-" + strconv.Itoa(i), Label: label})
		}
	}
	return buttons
}

// unopened says why a branch is not offered.
func unopened(centres []singular.Centre) doc.Block {
	i := slices.IndexFunc(centres, func(c singular.Centre) bool { return c.At == "" })
	if i < 0 {
		return nil
	}
	return doc.Aside("", doc.Words(centres[i].Reason))
}
