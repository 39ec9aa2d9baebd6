// Package parse reads curves as people type and paste them: from GAP, Singular,
// Macaulay2, Sage, Magma, Oscar, Mathematica, Maple, Maxima, SymPy, MATLAB, GeoGebra,
// LaTeX, web pages and PDFs. Text that could mean two things is refused, with the place
// and a mend. docs/input.md describes the syntax.
//
// # Rules
//
// There is no reader for each system. A paste is a run of statements, and six rules
// say what becomes of each. Whatever they leave out or interpret gets a notice.
//
//  1. A ring is left out only if its coefficients are understood. A modulus, wherever it
//     stands, must be the chosen characteristic. (rings.go, modulus.go)
//  2. A name before “=” is left out, and stands for its value from there on. The sides
//     that remain are an equation, or a chain that must agree. (names.go, resolve.go)
//  3. A call around the curve is left out, with its rings, ranges and options, unless it
//     changes its polynomials. No function is evaluated. (calls.go, arguments.go)
//  4. A statement that only uses what has been named is a command, and is left out. (commands.go)
//  5. A call may say what a list is: a module, gaps, a sequence. Integers in any other
//     call are refused. (modules.go, integers.go)
//  6. One curve must remain, with at most one module. Several are never merged: the
//     refusal offers each as a [Candidate]. (groups.go, choice.go)
//
// Functions and rings are known by the words of their names, so that PolynomialRing,
// polynomial_ring and Oscar.polynomial_ring are one (scan.go). Lists, equations and
// sequences go through the same rules, and [KindOf] looks at what remains.
//
// # Stages
//
// Each character keeps its first position throughout.
//
//	characters  one spelling for each symbol; tags and prose go  (chars.go, markup.go)
//	lines       prompts, output, comments and declarations go    (lines.go, printed.go, declarations.go)
//	tokens      numbers, letters, operators, LaTeX               (lex.go, words.go, latex.go)
//	items       statements are taken apart, by the rules above   (list.go, separators.go, unwrap.go)
//	trees       parsed, and the variable is found                (tree.go, atom.go, letters.go)
//	values      checked against the limits, and expanded         (size.go, expand.go)
package parse
