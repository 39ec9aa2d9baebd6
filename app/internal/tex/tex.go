// Package tex spells characters for LaTeX, for documents and figures alike. What it
// writes needs no package, and runs under pdflatex.
package tex

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Blackboard defines \mathbb where no package has.
const Blackboard = `\providecommand{\mathbb}[1]{\mbox{\usefont{U}{msb}{m}{n}#1}}`

// Missing stands for a character that has no form, such as a parameter named in another script.
const Missing = `\fbox{?}`

var (
	smallGreek = strings.Fields(`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega`)
	// Unicode leaves a place free after Rho.
	capitalGreek = strings.Fields(`A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P ? \Sigma T \Upsilon \Phi X \Psi \Omega`)
	superscripts = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")

	symbols = map[rune]string{
		'ℕ': `\mathbb{N}`, 'ℤ': `\mathbb{Z}`, 'ℚ': `\mathbb{Q}`, 'ℝ': `\mathbb{R}`, 'ℂ': `\mathbb{C}`, '𝔽': `\mathbb{F}`,
		'∅': `\emptyset `, '∞': `\infty `, '∂': `\partial `, '…': `\ldots `, '⋯': `\cdots `, '′': "'", '⁻': "{}^{-}",
		'⟨': `\langle `, '⟩': `\rangle `, '⟦': `[\![`, '⟧': `]\!]`, '√': `\surd `, '∛': `{}^{3}\!\surd `, '∜': `{}^{4}\!\surd `,
		'−': "-", '·': `\cdot `, '×': `\times `, '±': `\pm `, '∪': `\cup `, '∩': `\cap `, '∖': `\setminus `, '∘': `\circ `,
		'≥': `\geq `, '≤': `\leq `, '≠': `\neq `, '≈': `\approx `, '≡': `\equiv `, '∈': `\in `, '∉': `\notin `, '⊂': `\subset `, '⊆': `\subseteq `,
		'↦': `\mapsto `, '→': `\to `, '←': `\leftarrow `, '↑': `\uparrow `, '↓': `\downarrow `,
		'{': `\{`, '}': `\}`, '\\': `\backslash `, '^': `\hat{\ }`, '~': `\sim `, '_': `\_`, '$': `\$`, '%': `\%`, '#': `\#`, '&': `\&`,
	}
	punctuation = map[rune]string{'‘': "`", '’': "'", '“': "``", '”': "''", '–': "--", '—': "---", '\u00a0': "~", '\u200b': "", '\n': " ", '\t': " "}
)

func isASCII(r rune) bool { return r < unicode.MaxASCII && unicode.IsPrint(r) }

// isAccented reports whether r is a letter of Latin-1 that LaTeX's default fonts can make.
func isAccented(r rune) bool {
	return r >= 'À' && r <= 'ÿ' && !strings.ContainsRune("Ð×Þð÷þ", r)
}

// Math spells a character in math mode.
func Math(r rune) string {
	symbol, isSymbol := symbols[r]
	mark, isMark := punctuation[r]
	switch {
	case isSymbol:
		return symbol
	case isASCII(r):
		return string(r)
	case r >= 'α' && r <= 'ω':
		return smallGreek[r-'α'] + " "
	case r >= 'Α' && r <= 'Ω':
		return capitalGreek[r-'Α'] + " "
	case r >= '₀' && r <= '₉':
		return fmt.Sprintf("{}_{%d}", r-'₀')
	case slices.Contains(superscripts, r):
		return fmt.Sprintf("{}^{%d}", slices.Index(superscripts, r))
	case isAccented(r):
		return `\textit{` + string(r) + "}"
	case isMark:
		return `\mbox{` + mark + "}"
	}
	return Missing
}

// Text spells a character in running text.
func Text(r rune) string {
	switch mark, isMark := punctuation[r]; {
	case isMark:
		return mark
	case strings.ContainsRune(`{}_$%#&`, r):
		return `\` + string(r)
	case isASCII(r) && !strings.ContainsRune(`\^~<>|`, r), isAccented(r):
		return string(r)
	}
	return `\ensuremath{` + strings.TrimSpace(Math(r)) + "}"
}

// Warning is a comment for a source that holds [Missing], and is empty for any other.
func Warning(source string) string {
	if !strings.Contains(source, Missing) {
		return ""
	}
	return "% A boxed question mark stands for a letter that LaTeX's fonts lack. Use Latin or Greek letters.\n"
}

// Comment writes a text that has no line break as a comment. It is cut into pieces, since
// TeX reads a line at a time into a buffer of fixed size.
func Comment(text string) string {
	var out strings.Builder
	for line := range slices.Chunk([]rune(text), 4000) {
		out.WriteString("% " + string(line) + "\n")
	}
	return out.String()
}
