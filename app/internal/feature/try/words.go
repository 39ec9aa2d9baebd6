package try

import (
	"fmt"
	"slices"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/core"
	"example.com/lacuna/core/poly"
)

// How many terms are shown before they cancel, and how many of a result.
const mostExpanded, mostTerms = 12, 6

// wording puts a function or a form into words.
type wording struct {
	subject subject.Subject
	core.Evaluation
	names []string
}

// expansion shows the terms that cancel, if some do, and then the value.
func (w wording) expansion() doc.Block {
	value := doc.Line{w.subject.Poly(w.Value).Limit(mostTerms)}
	if w.Precision > 0 {
		value = append(value, doc.Math(fmt.Sprintf("+ O(%s^{%d})", w.subject.Variable(), w.Precision)))
	}
	if w.Value.TermCount() > 1 || w.Precision > 0 {
		value = w.withDifferential(value)
	} else if w.Kind == core.KindForm && w.Degree >= 0 {
		value = append(value, doc.Math(`" "d`+w.subject.Variable()))
	}
	if terms := w.beforeCancelling(); terms != nil {
		value = doc.Line{w.withDifferential(terms), doc.Math("="), value}
	}
	return doc.Paragraph{Style: doc.Display, Line: doc.Line{doc.Math("="), value}}
}

func (w wording) withDifferential(sum doc.Line) doc.Line {
	if w.Kind != core.KindForm {
		return sum
	}
	return doc.Line{doc.Math("("), sum, doc.Math(")d" + w.subject.Variable())}
}

// beforeCancelling lists the leading terms of the summands, and is nil if none of them cancels.
func (w wording) beforeCancelling() (line doc.Line) {
	shown, isWhole := w.leadingDegrees()
	cancels := func(degree int) bool { return !w.Value.Has(degree) }
	if !slices.ContainsFunc(shown, cancels) {
		return nil
	}
	low, high := slices.Min(shown), slices.Max(shown)
	for _, f := range w.Summands {
		if part := f.Truncate(high + 1).Sub(f.Truncate(low)); !part.IsZero() {
			line = append(line, w.subject.Poly(part).Struck(cancels).Following(line != nil))
		}
	}
	if !isWhole {
		line = append(line, doc.Math("+ ⋯"))
	}
	return line
}

// leadingDegrees returns the first degrees of the summands, as many as there is room for, and whether those are all.
func (w wording) leadingDegrees() (degrees []int, isWhole bool) {
	highest, count := slices.Max(append(poly.Degrees(w.Summands), 0)), 0
	for i := range highest + 1 {
		degree := highest - i
		if w.subject.Branch != nil {
			degree = i
		}
		before := count
		for _, f := range w.Summands {
			if f.Has(degree) {
				count++
			}
		}
		if count > mostExpanded && degrees != nil {
			return degrees, false
		} else if count > before {
			degrees = append(degrees, degree)
		}
	}
	return degrees, true
}

// say fills in the word for the measure, and the number.
func (w wording) say(text string) string {
	measure := w.subject.Measure()
	return strings.NewReplacer("Degree", strings.ToUpper(measure[:1])+measure[1:], "degree", measure, "#", fmt.Sprint(w.Degree)).Replace(text)
}

func (w wording) claim(statement, reason string, rest ...doc.Inline) doc.Block {
	return doc.Claim(w.say(statement), doc.Prose(w.say(reason)), doc.Line(rest))
}

func (w wording) verdict() doc.Block {
	switch {
	case w.Degree < 0 && w.Kind == core.KindForm:
		return w.claim("Everything cancels.", "The form $0$ has no degree. It lies in $Ω$ and is exact, with the potential $0$.")
	case w.Degree < 0:
		return w.claim("Everything cancels.", "The function $0$ has no degree. It lies in $A$.")
	case w.Kind == core.KindForm:
		return doc.Document{w.ofDegree(), w.ofForm()}
	}
	return w.ofFunction()
}

func (w wording) ofFunction() doc.Block {
	var module doc.Inline
	if w.InModule != nil && *w.InModule {
		module = doc.Prose(" It lies in $M$.")
	} else if w.InModule != nil {
		module = doc.Prose(" It is not in $M$.")
	}
	switch {
	case w.Member:
		return w.claim("Degree # is in $Γ$.", "The function lies in $A$.", module)
	case w.Attained:
		return w.claim("Degree # is in $Γ$,", "but the function is not in $A$: cancelling its leading terms ends at a gap.", module)
	}
	return w.claim("Degree # is a gap,", "so the function is not in $A$.", module)
}

func (w wording) ofDegree() doc.Block {
	switch {
	case w.ExactDegree && w.Exact:
		return w.claim("Its degree # is exact,", "as that of every exact form is.")
	case w.ExactDegree:
		return w.claim("Its degree # is exact:", "some other form $dg$, with $g$ in $A$, has it.")
	case w.Attained:
		return w.claim("Its degree # is non-exact:", "forms in $Ω$ have it, but no $dg$ with $g$ in $A$.")
	}
	return w.claim("No form in $Ω$ has its degree #,", "so the degree is not exact.")
}

func (w wording) ofForm() doc.Block {
	integral, home := w.subject.Poly(w.Integral).Limit(3), " The form lies in $Ω$."
	if !w.Member {
		home = " The form is not in $Ω$ either."
	}
	switch {
	case w.Exact && w.Potential != nil:
		return w.claim("The form is exact:", "it is $dg$ for the potential $g =$", doc.Multi(w.Potential, w.names...).Limit(mostTerms), doc.Prose("."+home))
	case w.Exact:
		return w.claim("The form is exact:", "its potential ", integral, doc.Prose(" is a power series in the coordinates."+home))
	case w.ExactDegree:
		return w.claim("The form itself is not exact:", "its integral ", integral, doc.Prose(" is not in $A$."+home))
	case w.Member:
		return w.claim("So the form is not exact.", "It lies in $Ω$.")
	}
	return w.claim("So the form is not exact.", "It is not in $Ω$.")
}
