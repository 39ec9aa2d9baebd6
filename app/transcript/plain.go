package transcript

import (
	"encoding/xml"
	"errors"
	"strings"
)

// element is a node of the HTML that the panels write.
type element struct {
	name, text string
	alert      bool
	children   []*element
}

// plain turns a panel into text. A refusal in it becomes the error.
func plain(html string) (string, error) {
	decoder := xml.NewDecoder(strings.NewReader("<div>" + html + "</div>"))
	decoder.Strict, decoder.AutoClose = false, []string{"wbr", "hr"}
	open := []*element{{}}
	for len(open) > 1 || open[0].children == nil {
		token, err := decoder.Token()
		if err != nil {
			return "", err
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			child := &element{name: token.Name.Local}
			for _, attribute := range token.Attr {
				child.alert = child.alert || attribute.Value == "alert"
			}
			parent.children, open = append(parent.children, child), append(open, child)
		case xml.CharData:
			parent.children = append(parent.children, &element{text: string(token)})
		case xml.EndElement:
			if open = open[:len(open)-1]; parent.alert {
				return "", errors.New(parent.children[0].text)
			}
		}
	}
	return strings.NewReplacer("−", "-", "\u00a0", " ", "\t\n", "\n").Replace(open[0].String()), nil
}

func (e *element) String() string {
	parts := make([]string, len(e.children))
	for i, child := range e.children {
		parts[i] = child.String()
	}
	inside := strings.Join(parts, "")
	switch e.name {
	case "figure", "button":
		return ""
	case "h3":
		return "\n" + inside + "\n"
	case "p", "tr":
		return "  " + inside + "\n"
	case "td", "th":
		return inside + "\t"
	case "mo":
		return spaced(inside)
	case "mfrac":
		return "(" + parts[0] + "/" + parts[1] + ")"
	case "msub":
		return parts[0] + "_" + grouped(parts[1])
	case "msup":
		return parts[0] + "^" + grouped(parts[1])
	case "msubsup":
		return parts[0] + "_" + grouped(parts[1]) + "^" + grouped(parts[2])
	}
	return e.text + inside
}

func spaced(operator string) string {
	if operator == "," {
		return ", "
	}
	return " " + operator + " "
}

func grouped(script string) string {
	if script = strings.ReplaceAll(script, " ", ""); len(script) > 1 && strings.Trim(script, "0123456789") != "" {
		return "(" + script + ")"
	}
	return script
}
