// Package parse reads polynomials as people type and paste them: from GAP,
// Singular, Macaulay2, Sage, Mathematica, Maple, LaTeX and PDFs. Text that could
// mean two things is refused, with the place and a mend. docs/input.md describes
// the syntax.
//
// Text goes through five stages, and each character keeps its first position:
//
//	characters  one spelling for each symbol                   (chars.go)
//	lines       prompts, comments and declarations go          (lines.go)
//	tokens      numbers, letters, operators, LaTeX             (lex.go, latex.go)
//	items       brackets, names and separators of a list go    (list.go, unwrap.go)
//	            names get their values, and one list is left  (resolve.go, onelist.go)
//	trees       parsed, checked against the limits, expanded   (tree.go, size.go, expand.go)
package parse
