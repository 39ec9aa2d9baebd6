package points

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/headline"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/singular"
)

// share is what each kind of point adds to a total.
type share struct {
	total int
	// terms are those of the sum, and owners says in words whose they are.
	terms, owners []string
}

func shareOut(kinds []singular.Kind, verb string, each func(singular.Invariants) int) (s share) {
	for _, kind := range kinds {
		n := each(kind.Invariants)
		if n == 0 {
			continue
		}
		term, owner := strconv.Itoa(n), "the "+kind.Name()
		if kind.Count > 1 {
			term, owner = fmt.Sprintf("%d · %d", kind.Count, n), "each of the "+Some(kind.Count, kind.Name())
		}
		s.total, s.terms, s.owners = s.total+kind.Count*n, append(s.terms, term), append(s.owners, owner+" "+verb+" "+spelled(n))
	}
	return s
}

func (s share) words() string {
	const most = 4
	if len(s.owners) > most {
		return strings.Join(s.owners[:most-1], ", ") + ", and so on"
	}
	return Listed(s.owners)
}

// sum writes "= a + b = total", without a step that says nothing.
func (s share) sum() string {
	if text := strings.Join(s.terms, " + "); len(s.terms) > 0 && len(s.terms) <= 8 && text != strconv.Itoa(s.total) {
		return fmt.Sprintf("= %s = %d", text, s.total)
	}
	return fmt.Sprintf("= %d", s.total)
}

// story tells how the singular points make up the non-exact degrees and the genus.
func (a Answer) story(p model.Picture) doc.Block {
	if len(a.Kinds) == 0 {
		return doc.Claim("Why no gaps?", doc.Prose("The curve has no singular point, so $A$ is all of $K[t]$, and every degree is exact."))
	}
	loops, defects := shareOut(a.Kinds, "closes", singular.Invariants.Loops), shareOut(a.Kinds, "costs", func(v singular.Invariants) int { return v.Defect })
	text := "Each loop of the curve costs one, and it has none: no two values of $t$ meet."
	if loops.total > 0 {
		text = "Each loop of the curve costs one. Here " + loops.words() + "." + a.hiddenLoops(loops.total)
	}
	formula := `$"ne" = Σ(r − 1) ` + loops.sum() + "$"
	if defects.total > 0 {
		cost, term := "$μ − τ$ more", "Σ(μ − τ)"
		if !a.Plane {
			cost, term = "more, for forms that are not exact even near it", `Σ"local"`
		}
		text += " A point that is not quasi-homogeneous costs " + cost + ": " + defects.words() + "."
		formula = fmt.Sprintf(`$"ne" = Σ(r − 1) + %s = %d + %d = %d$`, term, loops.total, defects.total, loops.total+defects.total)
	}
	gaps := shareOut(a.Kinds, "opens", func(v singular.Invariants) int { return v.Delta })
	return doc.Document{
		doc.Claim("Why "+headline.NonExact(p)+"?", doc.Prose(text+" So "+formula+", where $r$ counts the branches at a point.")),
		doc.Claim(fmt.Sprintf("Why genus %d?", gaps.total), doc.Prose("Each singular point opens $δ$ gaps. Here "+gaps.words()+". So the genus is $Σδ "+gaps.sum()+"$.")),
	}
}

// realLoops counts the loops that real values of t close.
func (a Answer) realLoops() (count int) {
	for _, p := range a.Points {
		for _, t := range p.Values[1:] { // the real ones come first
			if t.Real {
				count++
			}
		}
	}
	return count
}

// hiddenLoops says how many loops the real plot does not show.
func (a Answer) hiddenLoops(loops int) string {
	switch hidden := loops - a.realLoops(); {
	case !a.Located || hidden == 0:
		return ""
	case loops == 1:
		return " Only the complex picture shows that loop."
	case hidden == loops:
		return " Only the complex picture shows these loops."
	default:
		return " Only the complex picture shows " + spelled(hidden) + " of these loops."
	}
}

// genusStory is the story for a curve that no polynomials trace.
func genusStory(p model.Picture) doc.Block {
	gaps, handles := p.Semigroup.Genus(), p.GeometricGenus
	points := "This curve has no singular point."
	if gaps > handles {
		points = "Its singular points open the other " + spelled(gaps-handles) + "."
	}
	return doc.Claim(fmt.Sprintf("Why genus %d?", gaps), doc.Prose(fmt.Sprintf("Over $ℂ$ the curve is a surface with %s, and each handle opens one gap. %s So the genus of $Γ$ is $g + Σδ = %d + %d$.",
		Some(handles, "handle"), points, handles, gaps-handles)))
}

// branchStory is the story for orders, which the figures alone tell.
func branchStory(p model.Picture) doc.Block {
	where := doc.Line{doc.Prose("The figures show the orders of the branch at $t =$"), doc.Expression(p.At)}
	if strings.Contains(p.At, "RootOf") {
		where = doc.Prose("The figures show the orders of the branch at the chosen $t$")
	}
	switch mu := p.Semigroup.Conductor(); {
	case mu == 0:
		return doc.Claim("Why no gaps?", where, doc.Prose(", which is smooth. Select a singular point in the plot to study a branch of it."))
	case p.Plane && p.HasOmega:
		reason := fmt.Sprintf(`One branch closes no loop, so $"ne" = μ − τ = %d − %d = %d$: how far it is from quasi-homogeneous.`, mu, mu-p.NonExact(), p.NonExact())
		return doc.Claim("Why "+headline.NonExact(p)+"?", where, doc.Prose(". "+reason+fmt.Sprintf(" Its gaps number $δ = %d$.", p.Semigroup.Genus())))
	}
	return doc.Claim("Orders, not degrees.", where, doc.Prose(fmt.Sprintf(". Its gaps number $δ = %d$. Select an order to see why it is what it is.", p.Semigroup.Genus())))
}
