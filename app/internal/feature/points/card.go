package points

import (
	"context"
	"fmt"
	"strconv"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/headline"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

// Describe gives the polynomials that define the irrational numbers of one point.
var Describe = model.Kind[DescribeJob, tab.Panel]{Name: "point"}

// DescribeJob holds a place in the list of points.
type DescribeJob struct {
	model.Input
	Index int
}

func describe(ctx context.Context, w *model.Work, job DescribeJob, _ func(tab.Panel)) (tab.Panel, error) {
	if err := w.Open(ctx, job.Input); err != nil {
		return tab.Panel{}, err
	}
	all, err := w.Points(ctx)
	if err != nil {
		return tab.Panel{}, err
	}
	defining, err := w.Defining(ctx, job.Index)
	if err != nil {
		return tab.Panel{}, err
	}
	return tab.Panel{HTML: w.Show(equations(all[job.Index], defining, w.Names))}, nil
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

// card says what a point is, what it costs, and which of its branches can be studied.
func (a Answer) card(index int) doc.Block {
	p := a.Points[index]
	kind := typed(capital(Some(1, p.Name())), p.Invariants)
	cost := "no non-exact degree"
	if p.NonExact() > 0 {
		cost = doc.Counted(p.NonExact(), "non-exact degree")
	}
	where := doc.Line{doc.Words(" At "), doc.Math("("), coordinateNames(a.Names), doc.Math(")"), numbers(p.Coordinates, 6, "(", ")"), doc.Prose(", for $t$"), numbers(p.Values, 6, "", ""), doc.Words(".")}
	return doc.Document{
		doc.Claim(kind+map[bool]string{true: ".", false: ", not real."}[p.Real], where),
		doc.Say(fmt.Sprintf("It has %s. It opens %s, and costs %s. ", facts(p.Invariants), doc.Counted(p.Delta, "gap"), cost), studyButtons(p)),
	}
}

func coordinateNames(names []string) (formula doc.Formula) {
	for i, name := range names {
		formula = append(formula, doc.Math(map[bool]string{true: ","}[i > 0]+name)...)
	}
	return formula
}

func studyButtons(p singular.Point) (line doc.Line) {
	for i, t := range p.Values {
		if t.Exact != "" {
			line = append(line, doc.Button{Action: string(headline.Study), Value: t.Exact, ID: "study-" + strconv.Itoa(i), Label: doc.Line{doc.Prose("Branch at $t =$"), number(t, 0)}})
		}
	}
	return line
}
