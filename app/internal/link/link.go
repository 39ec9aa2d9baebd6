package link

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/parse"
)

// linkVersion is the version that we write. Version 1 needs no v key.
const linkVersion = 1

// Link returns the fragment, without its #, that [Read] turns back into d.
func (d Document) Link() string {
	var pairs []string
	add := func(key, value string) {
		if value != "" || key != "characteristic" && key != "extension" && key != "at" {
			pairs = append(pairs, key+"="+escape(value))
		}
	}
	// Rows that a list would not give back exactly are also written one by one.
	oneByOne := func(key string, rows []string) {
		for _, row := range rows {
			add(key+"-row", row)
		}
	}
	list := func(key string, rows []string, spread func(string) parse.Rows) {
		text := strings.Join(rows, ", ")
		if add(key, text); text == "" || !slices.Equal(spread(text).Texts, rows) {
			oneByOne(key, rows)
		}
	}
	if d.IsImplicit() {
		key, value, exact := d.implicitKey()
		if add(key, value); !exact {
			oneByOne("curve", d.Curve)
		}
	} else if d.IsGlued() {
		if add("curve", d.Curve[0]); !slices.Equal(spreadCurve(d.Curve[0]).Texts, d.Curve) {
			oneByOne("curve", d.Curve)
		}
	} else {
		list("curve", d.Curve, spreadCurve)
	}
	if len(d.Module) > 0 {
		// Reading gives a module of integers the meaning that those of the curve have.
		exponents := spreadCurve(strings.Join(d.Curve, ", ")).Exponents
		list("module", d.Module, func(text string) parse.Rows { return spreadModule(text, exponents) })
	}
	add("characteristic", d.Characteristic)
	add("extension", d.Extension)
	add("at", d.At)
	for _, p := range d.Parameters {
		pair := "set=" + escape(p.Name) + ":" + escape(p.Value)
		if p.HasRange() {
			pair += ":" + escape(p.Low) + ":" + escape(p.High)
		}
		pairs = append(pairs, pair)
	}
	for _, key := range slices.Sorted(maps.Keys(d.Settings)) {
		add(key, d.Settings[key])
	}
	return strings.Join(pairs, "&")
}

// spreadCurve cuts a list into at least two rows. Text that is no list stays whole.
func spreadCurve(text string) parse.Rows {
	rows, err := parse.Spread(text, parse.Options{Monomials: true})
	switch {
	case err == nil && rows.Kind != parse.KindPolynomials && strings.ContainsAny(text, "\r\n"):
		rows.Texts = WholeRows(rows)
	case err != nil || rows.Kind != parse.KindPolynomials || IsWholeCurve(text):
		rows = parse.Rows{Texts: []string{text}}
	}
	for len(rows.Texts) < 2 {
		rows.Texts = append(rows.Texts, "")
	}
	return rows
}

// spreadModule is spreadCurve for a module, whose integers are exponents if the curve's were.
func spreadModule(text string, exponents bool) parse.Rows {
	rows, err := parse.Spread(text, parse.Options{Exponents: exponents})
	if err != nil {
		return parse.Rows{Texts: []string{text}}
	}
	return rows
}

// Link is what a fragment was found to hold.
type Link struct {
	Document Document
	// Notices says how its lists were interpreted.
	Notices []string
	// Problem says what could not be read; the rest of the link still was.
	Problem string
}

// Read reads a fragment, with or without its #. It keeps all the text it can.
func Read(keys []Key, fragment string) Link {
	link := Link{Document: NewDocument()}
	var damaged []string
	var lists [2]parse.Rows
	var rows [2][]string
	var newer, given, module string
	for pair := range strings.SplitSeq(strings.TrimPrefix(fragment, "#"), "&") {
		key, raw, _ := strings.Cut(pair, "=")
		value, intact := unescape(raw)
		switch key {
		case "":
			intact = pair == ""
		case "v":
			version, err := strconv.Atoi(value)
			if intact = err == nil && version >= 1; version > linkVersion {
				newer = value
			}
		case "curve", "equation", "sequence":
			if given != "" && given != key {
				link.Notices = append(link.Notices, fmt.Sprintf("The link gives the curve twice. Its “%s” is shown, and not its “%s”.", key, given))
			}
			if given = key; key == "curve" {
				lists[0] = spreadCurve(value)
			} else {
				lists[0] = parse.Rows{Texts: implicitRows(key, value)}
			}
		case "module":
			module = value
		case "curve-row":
			rows[0] = append(rows[0], value)
		case "module-row":
			rows[1] = append(rows[1], value)
		case "set":
			intact = link.Document.readParameter(raw) && intact
		default:
			intact = link.Document.Set(keys, key, value) && intact
		}
		if !intact && len(damaged) < 4 {
			damaged = append(damaged, "“"+Clipped(pair, 60)+"”")
		}
	}
	if lists[1].Texts = lists[0].Module; module != "" {
		lists[1] = spreadModule(module, lists[0].Exponents)
	}
	for i, list := range []*[]string{&link.Document.Curve, &link.Document.Module} {
		count := len(rows[i])
		if count >= 2-i && count <= parse.MaxPolynomials {
			*list = rows[i]
			continue
		} else if count > 0 {
			damaged = append(damaged, "its rows")
		}
		link.take(list, lists[i])
	}
	if newer != "" {
		link.Problem = fmt.Sprintf("This link is from a newer version of Lacuna (format %s). Its text is kept, but some of its settings may be missing. Reload to look for an update.", Clipped(newer, 12))
	} else if len(damaged) > 0 {
		link.Problem = "This link is damaged: " + strings.Join(damaged, ", ") + " could not be read. Its text is kept as far as it goes."
	}
	return link
}

// take uses a list, and what its text said besides.
func (l *Link) take(list *[]string, rows parse.Rows) {
	if rows.Texts == nil {
		return
	}
	*list, l.Notices = rows.Texts, append(l.Notices, rows.Notices...)
	l.Document.Extension = cmp.Or(l.Document.Extension, rows.Extension)
	if rows.At != nil && l.Document.At == "" {
		l.Document.At = rows.At.RatString()
	}
}

// Clipped cuts a text to a number of characters.
func Clipped(text string, length int) string {
	if runes := []rune(text); len(runes) > length {
		return string(runes[:length]) + "…"
	}
	return strings.ToValidUTF8(text, "\uFFFD")
}

// readParameter reads name:value:low:high, of which the range may be left out.
func (d *Document) readParameter(raw string) bool {
	fields := strings.Split(raw, ":")
	for i, field := range fields {
		fields[i], _ = unescape(field)
	}
	name, ok := parse.Letter(fields[0])
	if !ok || len(fields) != 2 && len(fields) != 4 || len(d.Parameters) == MaxParameters || d.ParameterIndex(name) >= 0 {
		return false
	}
	parameter := NewParameter(name, fields[1])
	if len(fields) == 4 {
		parameter.Low, parameter.High = fields[2], fields[3]
	}
	d.Parameters = append(d.Parameters, parameter)
	return true
}
