package input

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core/parse"
)

// lineMark stands for a line break in an input, which holds one line. A space could change what the text means.
const lineMark = "¶"

func marked(text string) string {
	mark := " " + lineMark + " "
	return strings.NewReplacer("\r\n", mark, "\n", mark, "\r", mark).Replace(strings.TrimSpace(text))
}

func unmarked(text string) string { return strings.ReplaceAll(text, lineMark, "\n") }

// IsList reports whether a text holds several polynomials.
func IsList(text string) bool {
	items, _, err := parse.Split(text, parse.Options{})
	return err == nil && len(items) > 1 && !link.IsWholeCurve(text)
}

// isWhole reports whether a list in a row replaces all the rows. Further down it takes the place of its own.
func (r row) isWhole() bool { return r.index == 0 || r.list == "curve" && r.index == 1 }

// spread takes the text of a row apart.
func (r row) spread(m *model.Model) (parse.Rows, error) {
	options := parse.Options{Field: m.Field(), Monomials: r.list == "curve" && r.isWhole(), Exponents: r.list == "module" && isMonomial(m.Document)}
	if len(m.At) < 100 {
		options.At, _ = parse.Number(m.At) // without one, nothing is known of a branch
	}
	return parse.Spread(unmarked(r.text), options)
}

// isMonomial reports whether the rows are what a list of exponents spreads to.
func isMonomial(d link.Document) bool {
	return !slices.ContainsFunc(Polynomials(d), func(text string) bool {
		text = strings.TrimSpace(text)
		return text != "t" && strings.Trim(strings.TrimPrefix(text, "t^"), "0123456789") != ""
	})
}

// spreadRow puts the text of a row over the rows, with all else that it gives: a module, a root, a value of t.
func spreadRow(m *model.Model, list string, index int) {
	rows := rowsOf(m, list)
	r := row{list, index, (*rows)[index]}
	found, err := r.spread(m)
	hasLines := strings.ContainsAny(strings.TrimSpace(r.text), "\r\n"+lineMark)
	switch items := found.Texts; {
	case err != nil:
		(*rows)[index] = marked(r.text)
		if hasLines && candidatesOf(err) == nil {
			m.Problem = "The pasted lines could not be read, at " + err.Error() + " Each " + lineMark + " marks a line break."
		}
		return
	case found.Kind != parse.KindPolynomials && !hasLines && found.Extension == "":
		*rows = []string{strings.TrimSpace(r.text), ""}
		found.Notices = nil // reading the row gives them again
	case found.Kind != parse.KindPolynomials:
		*rows = link.WholeRows(found)
	case len(items) == 1 && found.Module == nil && !strings.ContainsAny(r.text, "\r\n"+lineMark):
		return
	case len(items) > 1 && r.isWhole():
		*rows = items
	case len(*rows)+len(items)-1 > parse.MaxPolynomials:
		return
	default:
		*rows = slices.Replace(*rows, index, index+1, items...)
	}
	m.Extension, m.Notices = cmp.Or(found.Extension, m.Extension), found.Notices
	if found.At != nil && strings.TrimSpace(m.At) == "" {
		m.At = found.At.RatString()
	}
	if len(found.Texts) > 1 {
		m.Notices = append(m.Notices, "The list was spread over "+strconv.Itoa(len(found.Texts))+" rows.")
	}
	if found.Module != nil {
		m.Module = found.Module
		model.OpenTab.Set(m, "module")
	}
}

// candidatesOf returns the choices that a refused text leaves, if that is why it was refused.
func candidatesOf(err error) []parse.Candidate {
	if refused, ok := errors.AsType[*parse.Error](err); ok {
		return refused.Candidates
	}
	return nil
}

// choices offers what a refused row may mean, and is nil unless it holds several curves or modules.
func choices(m *model.Model, r row) g.Node {
	const longest = 20_000 // this runs on the page, which must not wait
	if len(r.text) > longest {
		return nil
	}
	_, err := r.spread(m)
	candidates := candidatesOf(err)
	if candidates == nil {
		return nil
	}
	buttons := g.Group{h.P(h.Role("alert"), g.Textf("This holds %d candidates. Which one do you mean?", len(candidates)))}
	for i, candidate := range candidates {
		buttons = append(buttons, ui.Button(Choose, r.id()+"="+candidate.Text, h.ID(model.Numbered("candidate", i)), h.Class("candidate"), h.Title(candidate.Text), g.Text(candidate.Label)))
	}
	return buttons
}
