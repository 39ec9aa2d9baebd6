package scene

import (
	"fmt"
	"slices"
	"strings"
)

// String lists the scene for a person to read: a line for each group, and for each of its shapes.
func (s Scene) String() string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s, %s × %s\n%s\n", s.Title, number(s.Width), number(s.Height), s.Description)
	for _, g := range s.Groups {
		indent := ""
		if g.Attributes != nil {
			var w svgWriter
			w.attributes(g.Attributes...)
			out.WriteString(strings.TrimSpace("group"+string(w.out)+" "+g.Tooltip) + "\n")
			indent = "  "
		}
		for _, shape := range g.Shapes {
			if !shape.isBlank() {
				out.WriteString(indent + shape.String() + "\n")
			}
		}
	}
	for _, k := range s.Legend {
		out.WriteString("key " + k.Text + "\n")
	}
	return out.String()
}

// String describes a shape in a line.
func (s Shape) String() string {
	switch name := looks[s.style].name; {
	case s.kind == textKind:
		return fmt.Sprintf("%s %q at %s size %s", name, s.text, s.at.tikz(), number(s.size))
	case s.kind == pathKind:
		return name + " " + string(s.path.appendData(nil))
	case 2*s.radius >= min(s.width, s.height):
		return fmt.Sprintf("%s round at %s %s × %s", name, s.at.tikz(), number(s.width), number(s.height))
	default:
		return fmt.Sprintf("%s box at %s %s × %s", name, s.at.tikz(), number(s.width), number(s.height))
	}
}

// Collisions lists each label that is too small, is clipped, or overlaps another label
// or a mark. A mark is a box or a closed path; a label may lie within a mark of its own group.
func (s Scene) Collisions() []string {
	type placed struct {
		Shape
		bounds Rect
		group  int
	}
	var all []placed
	for i, g := range s.Groups {
		for _, shape := range g.Shapes {
			if !g.PageOnly && !shape.isBlank() && (shape.kind != pathKind || g.Attributes != nil && shape.path.isOnePolygon()) {
				all = append(all, placed{shape, shape.Bounds(), i})
			}
		}
	}
	var found []string
	for i, a := range all {
		if a.kind != textKind {
			continue
		}
		if a.size < SmallText {
			found = append(found, a.String()+" is too small")
		}
		if !(Rect{0, 0, s.Width, s.Height}).Encloses(a.bounds) {
			found = append(found, a.String()+" is clipped")
		}
		for j, b := range all {
			// A staircase may lie beside a digit of its own group, as well as behind it.
			isBehind := b.group == a.group && (b.kind == boxKind && b.bounds.Encloses(a.bounds) || b.kind == pathKind && !b.path.cuts(a.bounds))
			if (b.kind != textKind || j > i) && !isBehind && a.bounds.Overlaps(b.bounds) {
				found = append(found, a.String()+" overlaps "+b.String())
			}
		}
	}
	return found
}

func (p *Path) isOnePolygon() bool {
	return slices.IndexFunc(p.steps, func(s step) bool { return s.verb == closing }) == len(p.steps)-1
}

// cuts reports whether a side of a polygon may pass through a rectangle.
func (p *Path) cuts(r Rect) bool {
	for i := 1; i < len(p.steps); i++ {
		if Around(p.steps[i-1].to, 0, 0).Union(Around(p.steps[i].to, 0, 0)).Overlaps(r) {
			return true
		}
	}
	return false
}
