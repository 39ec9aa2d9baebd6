// Package parse reads polynomials as people type and paste them: from GAP,
// Singular, Macaulay2, Sage, Mathematica, Maple, LaTeX and PDFs. Text that could
// mean two things is refused, with the place and a mend. docs/input.md describes
// the syntax.
//
// Text goes through these stages, and each character keeps its first position:
//
//	characters  one spelling for each symbol                   (chars.go)
//	lines       prompts, comments and declarations go          (lines.go, declarations.go)
//	tokens      numbers, letters, operators, LaTeX             (lex.go, words.go, latex.go)
//	items       brackets, names and separators of a list go    (list.go, unwrap.go, names.go)
//	one list    names get their values; two lists are refused  (resolve.go, onelist.go)
//	trees       parsed, and the variable is found              (tree.go, atom.go, letters.go)
//	values      checked against the limits, and expanded       (size.go, expand.go)
package parse
