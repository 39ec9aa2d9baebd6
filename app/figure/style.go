package figure

import (
	"fmt"
	"strings"
)

// colour is a role in the palette. One meaning has one colour, in every figure.
type colour int

const (
	none colour = iota
	paper
	ink
	quiet
	rule
	blue     // degrees of the algebra
	paleBlue // degrees that come for free: exact ones
	orange   // degrees gained: non-exact ones, and the curve's own ideal
	violet   // the reader's choice
	green    // ideals that some curve has
)

var palette = [...]struct{ name, light, dark string }{
	paper:    {"paper", "ffffff", "1b1e24"},
	ink:      {"ink", "1f2430", "e9e7e1"},
	quiet:    {"quiet", "5c6270", "a9aebb"},
	rule:     {"rule", "c3c6ce", "505665"},
	blue:     {"blue", "27508f", "8db4f0"},
	paleBlue: {"paleblue", "d9e5f6", "2c4163"},
	orange:   {"orange", "bf4f0b", "f5a261"},
	violet:   {"violet", "7a3fc0", "c6a2f7"},
	green:    {"green", "1f7a55", "6fd0a5"},
}

type style int

const (
	solidBlue style = iota
	solidPale
	solidOrange
	solidGreen
	solidInk
	solidRule
	hollow
	hollowDashed
	violetRing
	greenRing
	inkRing
	invisible
	ruleLine
	dottedLine
	quietLine
	blueLine
	orangeLine
	inkText
	quietText
	paperText
	orangeText
)

var styles = [...]struct {
	fill, stroke colour
	width        float64
	dashed       bool
}{
	solidBlue:    {fill: blue},
	solidPale:    {fill: paleBlue},
	solidOrange:  {fill: orange},
	solidGreen:   {fill: green},
	solidInk:     {fill: ink},
	solidRule:    {fill: rule},
	hollow:       {fill: paper, stroke: quiet, width: 1},
	hollowDashed: {fill: paper, stroke: quiet, width: 1, dashed: true},
	violetRing:   {stroke: violet, width: 2.2},
	greenRing:    {stroke: green, width: 1.8},
	inkRing:      {stroke: ink, width: 1.6},
	invisible:    {},
	ruleLine:     {stroke: rule, width: 1.2},
	dottedLine:   {stroke: quiet, width: 1, dashed: true},
	quietLine:    {stroke: quiet, width: 1.4},
	blueLine:     {stroke: blue, width: 1.8},
	orangeLine:   {stroke: orange, width: 2.4},
	inkText:      {fill: ink},
	quietText:    {fill: quiet},
	paperText:    {fill: paper},
	orangeText:   {fill: orange},
}

// properties returns a style as SVG properties, with colours written by paint.
func (s style) properties(paint func(colour) string) []attribute {
	properties := []attribute{{"fill", "none"}}
	look := styles[s]
	if look.fill != none {
		properties[0].value = paint(look.fill)
	}
	if look.stroke != none {
		properties = append(properties, attribute{"stroke", paint(look.stroke)}, attribute{"stroke-width", fmt.Sprint(look.width)})
	}
	if look.dashed {
		properties = append(properties, attribute{"stroke-dasharray", "2.5 2.5"})
	}
	return properties
}

// Stylesheet returns the CSS that [Scene.Inline] needs. It defines the palette as
// variables, which follow the color-scheme of the page.
func Stylesheet() string {
	var css strings.Builder
	css.WriteString(":root{")
	for _, c := range palette[1:] {
		fmt.Fprintf(&css, "--%s:light-dark(#%s,#%s);", c.name, c.light, c.dark)
	}
	css.WriteString("}\n")
	for s := range styles {
		fmt.Fprintf(&css, "svg .s%d{", s)
		for _, p := range style(s).properties(func(c colour) string { return "var(--" + palette[c].name + ")" }) {
			css.WriteString(p.name + ":" + p.value + ";")
		}
		css.WriteString("}\n")
	}
	return css.String()
}
