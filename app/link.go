package app

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/app/figure"
	"example.com/lacuna/core/parse"
)

// linkVersion is the version that we write. Version 1 needs no v key.
const linkVersion = 1

// Link returns the fragment, without its #, that [ReadLink] turns back into d.
func (d Document) Link() string {
	var pairs []string
	add := func(key, value string) { pairs = append(pairs, key+"="+escape(value)) }
	optional := func(key, value, usual string) {
		if value != usual {
			add(key, value)
		}
	}
	// Rows that a list would not give back exactly are also written one by one.
	list := func(key string, rows []string, least int) {
		text := strings.Join(rows, ", ")
		add(key, text)
		if again, _ := spread(text, least); text == "" || !slices.Equal(again, rows) {
			for _, row := range rows {
				add(key+"-row", row)
			}
		}
	}
	list("curve", d.Curve, 2)
	if len(d.Module) > 0 {
		list("module", d.Module, 0)
	}
	optional("characteristic", d.Characteristic, "")
	for _, p := range d.Parameters {
		pairs = append(pairs, "set="+escape(p.Name)+":"+escape(p.Value)+":"+escape(p.Low)+":"+escape(p.High))
	}
	optional("family", d.Family, "")
	optional("root", strconv.Itoa(d.Root), "0")
	optional("layout", string(d.Layout), string(figure.Line))
	optional("degree", strconv.Itoa(d.Degree), strconv.Itoa(NoDegree))
	optional("ideal", figure.Key(d.Ideal), "")
	optional("tab", string(d.Tab), string(TabBases))
	for _, tool := range tools {
		optional(string(tool), d.Tools[tool], "")
	}
	optional("step", strconv.Itoa(d.Step), "0")
	optional("projection", figure.Key(d.Projection[:]), "0,1")
	optional("only", d.Only, "")
	if d.Present {
		add("present", "1")
	}
	if d.Embed {
		add("embed", "1")
	}
	return strings.Join(pairs, "&")
}

// spread cuts a list into at least so many rows. Text that is no list stays whole.
func spread(text string, least int) (rows, notices []string) {
	rows, notices, err := parse.Split(text, parse.Options{Monomials: least > 0})
	if err != nil {
		rows = []string{text}
	}
	for len(rows) < least {
		rows = append(rows, "")
	}
	return rows, notices
}

// Link is what a fragment was found to hold.
type Link struct {
	Document Document
	// Notices says how its lists were interpreted.
	Notices []string
	// Problem says what could not be read; the rest of the link still was.
	Problem string
}

// ReadLink reads a fragment, with or without its #. It keeps all the text it can.
func ReadLink(fragment string) Link {
	link := Link{Document: NewDocument()}
	var damaged []string
	var rows [2][]string
	newer := ""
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
		case "curve":
			link.Document.Curve = link.spread(value, 2)
		case "module":
			if value != "" {
				link.Document.Module = link.spread(value, 0)
			}
		case "curve-row":
			rows[0] = append(rows[0], value)
		case "module-row":
			rows[1] = append(rows[1], value)
		case "set":
			intact = link.Document.readParameter(raw) && intact
		default:
			intact = link.Document.readSetting(key, value) == nil && intact
		}
		if !intact && len(damaged) < 4 {
			damaged = append(damaged, "“"+clipped(pair, 60)+"”")
		}
	}
	for i, list := range []*[]string{&link.Document.Curve, &link.Document.Module} {
		if count := len(rows[i]); count >= 2-i && count <= parse.MaxPolynomials {
			*list, link.Notices = rows[i], nil
		} else if count > 0 {
			damaged = append(damaged, "its rows")
		}
	}
	if newer != "" {
		link.Problem = fmt.Sprintf("This link is from a newer version of Lacuna (format %s). Its text is kept, but some of its settings may be missing. Reload to look for an update.", clipped(newer, 12))
	} else if len(damaged) > 0 {
		link.Problem = "This link is damaged: " + strings.Join(damaged, ", ") + " could not be read. Its text is kept as far as it goes."
	}
	return link
}

func (l *Link) spread(text string, least int) []string {
	rows, notices := spread(text, least)
	l.Notices = append(l.Notices, notices...)
	return rows
}

func clipped(text string, length int) string {
	if runes := []rune(text); len(runes) > length {
		return string(runes[:length]) + "…"
	}
	return strings.ToValidUTF8(text, "\uFFFD")
}

// readParameter reads name:value:low:high, of which the range may be left out.
func (d *Document) readParameter(raw string) bool {
	fields := strings.Split(raw, ":")
	if len(fields) == 2 {
		fields = append(fields, defaultLow, defaultHigh)
	}
	for i, field := range fields {
		fields[i], _ = unescape(field)
	}
	name, ok := parse.Letter(fields[0])
	if !ok || len(fields) != 4 || len(d.Parameters) == maxParameters || d.hasParameter(name) {
		return false
	}
	d.Parameters = append(d.Parameters, Parameter{name, fields[1], fields[2], fields[3]})
	return true
}

var errSetting = errors.New("no such setting")

// maxLinkInteger is above every conductor that the limits allow.
const maxLinkInteger = 1 << 21

func (d *Document) readSetting(key, value string) (err error) {
	numbers := integers(value)
	switch {
	case key == "characteristic":
		d.Characteristic = value
	case key == "family":
		d.Family = value
	case key == "root" && len(numbers) == 1:
		d.Root = numbers[0]
	case key == "layout" && slices.Contains([]figure.Layout{figure.Line, figure.Table, figure.Triangle}, figure.Layout(value)):
		d.Layout = figure.Layout(value)
	case key == "degree" && len(numbers) == 1:
		d.Degree = numbers[0]
	case key == "ideal" && len(numbers) > 0:
		d.Ideal = numbers
	case key == "tab" && slices.Contains(Tabs, Tab(value)):
		d.Tab = Tab(value)
	case slices.Contains(tools, Tool(key)):
		d.setTool(Tool(key), value)
	case key == "step" && len(numbers) == 1:
		d.Step = numbers[0]
	case key == "projection" && len(numbers) == 2 && numbers[0] != numbers[1]:
		d.Projection = [2]int(numbers)
	case key == "only" && (value == "" || slices.Contains(Figures, value)):
		d.Only = value
	case key == "present" && (value == "0" || value == "1"):
		d.Present = value == "1"
	case key == "embed" && (value == "0" || value == "1"):
		d.Embed = value == "1"
	default:
		return errSetting
	}
	return nil
}

func (d *Document) setTool(tool Tool, value string) {
	if d.Tools[tool] = value; value == "" {
		delete(d.Tools, tool)
	}
}

// integers reads natural numbers between commas, and returns nil for anything else.
func integers(text string) []int {
	var numbers []int
	for field := range strings.SplitSeq(text, ",") {
		n, err := strconv.Atoi(field)
		if err != nil || n < 0 || n > maxLinkInteger || len(numbers) == parse.MaxDegree {
			return nil
		}
		numbers = append(numbers, n)
	}
	return numbers
}
