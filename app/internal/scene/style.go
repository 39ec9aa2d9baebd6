package scene

import (
	"fmt"
	"strconv"
	"strings"
)

// colour is a role in the palette. One meaning has one colour, in every figure.
type colour uint8

const (
	none colour = iota
	paper
	ink
	quiet
	rule
	faint
	slate    // what an ideal holds, in its staircase
	mist     // the same, where it is open whether a curve has it
	shade    // what it lacks
	blue     // degrees of the algebra, and the curve
	paleBlue // degrees that come for free: exact ones
	orange   // degrees gained: non-exact ones, and the curve's own ideal
	violet   // the reader's choice
	green    // ideals that some curve has
	teal     // the pinned curve
	alarm
	wash
	glow
)

var palette = [...]struct{ name, light, dark, grey string }{
	paper:    {"paper", "ffffff", "1b1e24", "ffffff"},
	ink:      {"ink", "1a1e28", "ecebe6", "000000"},
	quiet:    {"quiet", "474d5a", "b9bdc8", "333333"},
	rule:     {"rule", "bfc3cc", "565c6b", "aaaaaa"},
	faint:    {"faint", "e8eaee", "30353f", "e6e6e6"},
	slate:    {"slate", "5d6b85", "a3afc6", "707070"},
	mist:     {"mist", "a2acbd", "667187", "b0b0b0"},
	shade:    {"shade", "dfe2e8", "3a404c", "e2e2e2"},
	blue:     {"blue", "27508f", "8db4f0", "484848"},
	paleBlue: {"paleblue", "d9e5f6", "2c4163", "dcdcdc"},
	orange:   {"orange", "b84a08", "f5a261", "000000"},
	violet:   {"violet", "7a3fc0", "c6a2f7", "000000"},
	green:    {"green", "1f7a55", "6fd0a5", "5c5c5c"},
	teal:     {"teal", "0b7285", "66d9e8", "555555"},
	alarm:    {"alarm", "b3261e", "ffaaa3", "000000"},
	wash:     {"wash", "f6f6f7", "24272e", "f5f5f5"},
	glow:     {"glow", "e6daf5", "453a5c", "eeeeee"},
}

// OrangeHex is the colour of the curve's own ideal, for formats that draw for themselves.
func OrangeHex() string { return "#" + palette[orange].light }

// Style is how a shape is filled and outlined.
type Style uint8

// The styles.
const (
	Invisible Style = iota
	SolidBlue
	SolidPale
	SolidOrange
	SolidGreen
	SolidInk
	SolidQuiet
	SolidRule
	SolidFaint
	SolidWash
	SolidSlate
	SolidMist
	SolidShade
	PaperRule
	SolidPaper
	Hollow
	HollowDashed
	HollowInk
	Plate
	OrangePlate
	GreenPlate
	DashedPlate
	Dot
	BlueDot
	GridLine
	RuleLine
	AxisLine
	DottedLine
	QuietLine
	InkLine
	PaperLine
	ArrowLine
	BlueLine
	BoldBlueLine
	ThinBlueLine
	OrangeLine
	VioletLine
	BranchLine
	SolidViolet
	GhostLine
	GhostPlate
	InkText
	QuietText
	PaperText
	BlueText
	OrangeText
	// These two stand over lines, and on the page have a halo.
	NameText
	ChosenText
)

type look struct {
	// name is the class on the page, and the style in TikZ.
	name         string
	fill, stroke colour
	width        float64
	dashed       bool
}

var looks = [...]look{
	Invisible:    {name: "clear"},
	SolidBlue:    {name: "blue", fill: blue},
	SolidPale:    {name: "pale", fill: paleBlue},
	SolidOrange:  {name: "orange", fill: orange},
	SolidGreen:   {name: "green", fill: green},
	SolidInk:     {name: "ink", fill: ink},
	SolidQuiet:   {name: "quiet", fill: quiet},
	SolidRule:    {name: "rule", fill: rule},
	SolidFaint:   {name: "faint", fill: faint},
	SolidSlate:   {name: "slate", fill: slate},
	SolidMist:    {name: "mist", fill: mist},
	SolidShade:   {name: "shade", fill: shade},
	PaperRule:    {"paper-rule", none, paper, 0.7, false},
	SolidWash:    {name: "wash", fill: wash},
	SolidPaper:   {name: "paper", fill: paper},
	Hollow:       {"hollow", paper, quiet, 1, false},
	HollowDashed: {"hollow-dashed", paper, quiet, 0.8, true},
	HollowInk:    {"hollow-ink", paper, ink, 1.6, false},
	Plate:        {"plate", paper, rule, 0.8, false},
	OrangePlate:  {"orange-plate", paper, orange, 2, false},
	GreenPlate:   {"green-plate", paper, green, 0.7, false},
	DashedPlate:  {"dashed-plate", paper, quiet, 0.9, true},
	Dot:          {"dot", ink, paper, 1.2, false},
	BlueDot:      {"blue-dot", blue, paper, 1.5, false},
	GridLine:     {"grid-line", none, faint, 1, false},
	RuleLine:     {"rule-line", none, rule, 1, false},
	AxisLine:     {"axis-line", none, quiet, 0.8, false},
	DottedLine:   {"dotted-line", none, quiet, 1, true},
	QuietLine:    {"quiet-line", none, quiet, 1.2, false},
	InkLine:      {"ink-line", none, ink, 1.6, false},
	PaperLine:    {"paper-line", none, paper, 1.5, false},
	ArrowLine:    {"arrow-line", none, blue, 1.2, false},
	ThinBlueLine: {"thin-blue-line", none, blue, 1.6, false},
	BlueLine:     {"blue-line", none, blue, 2.2, false},
	BoldBlueLine: {"bold-blue-line", none, blue, 3.2, false},
	OrangeLine:   {"orange-line", none, orange, 2.4, false},
	BranchLine:   {"branch-line", none, violet, 4, false},
	SolidViolet:  {name: "violet", fill: violet},
	GhostLine:    {"ghost-line", none, teal, 1.8, true},
	GhostPlate:   {"ghost-plate", paper, teal, 1.4, false},
	VioletLine:   {"violet-line", none, violet, 2, false},
	InkText:      {name: "ink-text", fill: ink},
	QuietText:    {name: "quiet-text", fill: quiet},
	PaperText:    {name: "paper-text", fill: paper},
	BlueText:     {name: "blue-text", fill: blue},
	OrangeText:   {name: "orange-text", fill: orange},
	NameText:     {name: "name-text", fill: ink},
	ChosenText:   {name: "chosen-text", fill: violet},
}

// properties returns a look as SVG properties, with colours written by paint.
func (l look) properties(paint func(colour) string) []Attribute {
	properties := []Attribute{{"fill", "none"}}
	if l.fill != none {
		properties[0].Value = paint(l.fill)
	}
	if l.stroke != none {
		properties = append(properties, Attribute{"stroke", paint(l.stroke)}, Attribute{"stroke-width", strconv.FormatFloat(l.width, 'g', -1, 64)})
	}
	if l.dashed {
		properties = append(properties, Attribute{"stroke-dasharray", "2 3"})
	}
	return properties
}

const fontFamily = `'Latin Modern Roman','Latin Modern Math','STIX Two Text','Times New Roman','Liberation Serif',serif`

// behaviour is how figures answer the pointer and the keyboard. A node of a
// lattice is followed by the group of its covers.
const behaviour = `.scene{font-family:` + fontFamily + `;font-kerning:none;font-weight:400;font-style:normal}
.scene :is([data-degree],[data-generators],[data-focus],[data-point]){cursor:pointer}
.s-name-text,.s-chosen-text{stroke:var(--paper);stroke-width:3;paint-order:stroke;pointer-events:none}
.scene .s-clear{pointer-events:all}
.scene [data-degree]:is(.pointed,.selected)>rect:first-of-type{stroke:var(--violet);stroke-width:3;stroke-dasharray:none}
.scene [data-degree].selected>rect:first-of-type{stroke-width:6;paint-order:stroke}
.scene [data-covers]{display:none;pointer-events:none}
.scene :is(:hover,:focus,.lit,[data-selected])+[data-covers]{display:inline}
.scene [data-point]{outline:none}
.scene [data-point]:hover>rect:first-of-type{fill:var(--glow)}
.scene [data-point]:focus-visible>rect:first-of-type{fill:var(--glow);stroke:var(--violet);stroke-width:2}
.scene>path,.scene [data-runner]{pointer-events:none}
`

// Stylesheet returns the CSS that [Scene.Inline] needs. It defines the palette as
// variables, which follow the system's theme unless the root has data-theme.
func Stylesheet() string {
	light, dark := "color-scheme:light;", "color-scheme:dark;"
	for _, c := range palette[1:] {
		light += "--" + c.name + ":#" + c.light + ";"
		dark += "--" + c.name + ":#" + c.dark + ";"
	}
	var css strings.Builder
	fmt.Fprintf(&css, ":root{%s}\n@media (prefers-color-scheme: dark){:root:not([data-theme=light]){%s}}\n", light, dark)
	fmt.Fprintf(&css, ":root[data-theme=dark]{%s}\n@media print{:root:root:root{%s}}\n", dark, light)
	for _, l := range looks {
		css.WriteString(".s-" + l.name + "{")
		for _, p := range l.properties(func(c colour) string { return "var(--" + palette[c].name + ")" }) {
			css.WriteString(p.Name + ":" + p.Value + ";")
		}
		css.WriteString("}\n")
	}
	return css.String() + behaviour
}
