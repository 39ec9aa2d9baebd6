package doc

// Shortened is a formula that HTML shows as Short, with one button for the whole.
// Text and LaTeX give Whole, which holds mathematics alone.
type Shortened struct {
	Short Formula
	Whole Line
}

func (Shortened) isInline()       {}
func (s Shortened) whole() string { return s.Whole.String() }

func (s Shortened) atoms(abridge bool) (Formula, bool) {
	if abridge {
		return s.Short, true
	}
	formula, _, _ := leadingMath(s.Whole.flat(), false)
	return formula, false
}
