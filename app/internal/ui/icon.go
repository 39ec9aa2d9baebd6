package ui

import g "maragu.dev/gomponents"

// Icon is the outline of a symbol, in a square of side 16. Symbols are drawn, as the text faces lack them.
type Icon string

// The symbols.
const (
	Play   Icon = "M5 3.5v9l8-4.5z"
	Pause  Icon = "M5.5 3.5v9M10.5 3.5v9"
	Fill   Icon = "M9.5 3H13v3.5M13 3 9.2 6.8M6.5 13H3V9.5M3 13l3.8-3.8"
	Fit    Icon = "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10M8 7.6v.8"
	Plus   Icon = "M3.5 8h9M8 3.5v9"
	Minus  Icon = "M3.5 8h9"
	Back   Icon = "M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7"
	Onward Icon = "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3"
	Half   Icon = "M8 2.5a5.5 5.5 0 0 1 0 11 5.5 5.5 0 0 1 0-11v11M6.7 3v10M5.4 3.5v9M4.1 4.5v7"
)

// Node draws the symbol.
func (i Icon) Node() g.Node {
	return g.Raw(`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="` + string(i) + `"/></svg>`)
}
