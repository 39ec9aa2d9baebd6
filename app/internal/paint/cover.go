package paint

import (
	"slices"

	g "maragu.dev/gomponents"
)

// Cover puts fixed content, which may be nil, in place of a region and of all that is drawn inside it, whoever draws that.
func (c *Canvas) Cover(id string, content g.Node) {
	if c.covers == nil {
		c.covers = map[string]g.Node{}
	}
	c.covers[id] = content
}

// Finish applies the covers, once all have drawn.
func (c *Canvas) Finish() {
	if c.covers == nil {
		return
	}
	isCovered := func(id string) bool {
		_, is := c.covers[id]
		return is
	}
	for _, id := range c.kept {
		if isCovered(id) {
			c.regions = append(c.regions, region{id: id})
		}
	}
	c.kept = slices.DeleteFunc(c.kept, isCovered)
	c.regions = slices.DeleteFunc(c.regions, func(r region) bool { return isCovered(r.parent) })
	c.attributes = slices.DeleteFunc(c.attributes, func(a attribute) bool { return isCovered(a.parent) })
	c.values = slices.DeleteFunc(c.values, func(v value) bool { return isCovered(v.parent) })
	for i, r := range c.regions {
		if content, is := c.covers[r.id]; is {
			c.regions[i].key, c.regions[i].render = "covered", func() g.Node { return content }
		}
	}
}
