// Package paint collects what the features draw, and finds the edits that bring the page up to date.
package paint

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
)

// Canvas collects what the features draw. The page is a fixed frame with regions
// whose content is given whole. No region that changes during typing holds an input.
type Canvas struct {
	// Filled says that the page is being written at once, so slots come with their content.
	Filled     bool
	regions    []region
	attributes []attribute
	values     []value
	kept       []string
	covers     map[string]g.Node
	parent     string
}

type region struct {
	id, key, parent string
	render          func() g.Node
}

type value struct {
	Change
	parent string
}

type attribute struct{ id, name, value, parent string }

// Region gives the content of an element. The key changes whenever the content
// does, and is empty if rendering is as cheap as a key.
func (c *Canvas) Region(id, key string, render func() g.Node) {
	c.regions = append(c.regions, region{id, key, c.parent, render})
}

// Keep leaves a region as it was last drawn.
func (c *Canvas) Keep(id string) { c.kept = append(c.kept, id) }

// Attribute sets an attribute, or removes it if the value is empty.
func (c *Canvas) Attribute(id, name, value string) {
	c.attributes = append(c.attributes, attribute{id, name, value, c.parent})
}

// Flag sets an attribute to true, or removes it.
func (c *Canvas) Flag(id, name string, set bool) {
	c.Attribute(id, name, map[bool]string{true: "true"}[set])
}

// Value sets the text of an input.
func (c *Canvas) Value(id, text string) {
	c.values = append(c.values, value{Change{Kind: SetValue, ID: id, Text: text}, c.parent})
}

// Inside draws what lies within a region, and so is drawn again whenever that is.
func (c *Canvas) Inside(parent string, draw func()) {
	c.parent = parent
	draw()
	c.parent = ""
}

// Slot returns the element of a region.
func (c *Canvas) Slot(element func(...g.Node) g.Node, id string, attributes ...g.Node) g.Node {
	if i := slices.IndexFunc(c.regions, func(r region) bool { return r.id == id }); c.Filled && i >= 0 {
		attributes = append(attributes, c.regions[i].render())
	}
	return element(g.Attr("id", id), g.Group(attributes))
}

// Attributes returns, for a page written at once, what the features set on an element.
func (c *Canvas) Attributes(id string) g.Node {
	var all g.Group
	for _, a := range c.attributes {
		all = append(all, g.If(c.Filled && a.id == id && a.value != "", g.Attr(a.name, a.value)))
	}
	for _, v := range c.values {
		all = append(all, g.If(c.Filled && v.ID == id, g.Attr("value", v.Text)))
	}
	return all
}

// ChangeKind says what a [Change] sets.
type ChangeKind int

// The things that a change can set.
const (
	SetContent ChangeKind = iota
	// SetAttribute removes the attribute when the text is empty.
	SetAttribute
	// SetValue is for the text of an input, and does nothing if it is already that.
	SetValue
)

// Change is one edit to the element with an id.
type Change struct {
	Kind           ChangeKind
	ID, Name, Text string
}

// Painter remembers what the page shows. Its zero value knows nothing, and paints all.
type Painter struct {
	shown map[[2]string]string
	// contents holds the HTML of the regions. A new key need not bring new content.
	contents map[string]string
}

// Postpone leaves the regions with the given ids for a later paint. It reports whether any of them has changed.
func (p *Painter) Postpone(c *Canvas, ids []string) (changed bool) {
	c.regions = slices.DeleteFunc(c.regions, func(r region) bool {
		later := slices.Contains(ids, r.id) && r.key != p.shown[[2]string{r.id, ""}]
		if later {
			changed = true
			c.Keep(r.id)
		}
		return later
	})
	return changed
}

// Changes returns the edits that bring the page up to date, in order.
func (p *Painter) Changes(c *Canvas) []Change {
	var changes []Change
	var replaced []string
	shown := make(map[[2]string]string, len(p.shown))
	if p.contents == nil {
		p.contents = map[string]string{}
	}
	isNew := func(id, name, text, parent string) bool {
		old, known := p.shown[[2]string{id, name}]
		shown[[2]string{id, name}] = text
		return !known || old != text || slices.Contains(replaced, parent)
	}
	for _, r := range c.regions {
		content := r.key
		if r.key == "" {
			content = Render(r.render())
		}
		if !isNew(r.id, "", content, r.parent) {
			continue
		}
		if r.key != "" {
			content = Render(r.render())
		}
		_, wasShown := p.shown[[2]string{r.id, ""}]
		if old, known := p.contents[r.id]; known && wasShown && content == old && !slices.Contains(replaced, r.parent) {
			continue
		}
		p.contents[r.id] = content
		changes, replaced = append(changes, Change{Kind: SetContent, ID: r.id, Text: content}), append(replaced, r.id)
	}
	for _, a := range c.attributes {
		if isNew(a.id, a.name, a.value, a.parent) {
			changes = append(changes, Change{SetAttribute, a.id, a.name, a.value})
		}
	}
	for _, id := range c.kept {
		shown[[2]string{id, ""}] = p.shown[[2]string{id, ""}]
	}
	p.shown = shown
	for _, v := range c.values {
		changes = append(changes, v.Change)
	}
	return changes
}

// Render returns the HTML of a node.
func Render(node g.Node) string {
	var out strings.Builder
	if node != nil {
		_ = node.Render(&out) // a Builder does not fail
	}
	return out.String()
}
