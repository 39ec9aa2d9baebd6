package task

import (
	"strings"
	"unicode"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/link"
)

// MaxPrompt is the number of characters that a prompt can have.
const MaxPrompt = 2000

// macros turns the LaTeX that lecturers write into the notation of [doc.Math].
var macros = strings.NewReplacer(
	`\Gamma`, "Γ", `\Omega`, "Ω", `\Sigma`, "Σ", `\sum`, "Σ", `\alpha`, "α", `\beta`, "β", `\delta`, "δ", `\lambda`, "λ", `\mu`, "μ", `\nu`, "ν", `\tau`, "τ", `\omega`, "ω",
	`\mathbb{N}`, "ℕ", `\mathbb{Z}`, "ℤ", `\mathbb{Q}`, "ℚ", `\mathbb{R}`, "ℝ", `\mathbb{C}`, "ℂ", `\langle`, "⟨", `\rangle`, "⟩", `\{`, "{", `\}`, "}",
	`\cdots`, "⋯", `\cdot`, "·", `\ldots`, "…", `\dots`, "…", `\left`, "", `\right`, "", `\leq`, "≤", `\geq`, "≥", `\neq`, "≠", `\le`, "≤", `\ge`, "≥", `\ne`, "≠",
	`\notin`, "∉", `\in `, "∈", `\in\`, `∈\`, `\cup`, "∪", `\cap`, "∩", `\mapsto`, "↦", `\deg`, `"deg"`, `\,`, "", `\;`, "", "'", "′", "*", "·",
)

// Text reads a prompt: words, with formulas between dollar signs. It may come from a
// stranger, and every renderer of the result escapes it.
func Text(prompt string) doc.Line {
	var line doc.Line
	for rest := link.Clipped(prompt, MaxPrompt); rest != ""; {
		words, after, _ := strings.Cut(rest, "$")
		formula, following, isClosed := strings.Cut(after, "$")
		if !isClosed {
			return append(line, doc.Words(rest))
		}
		line, rest = append(line, doc.Words(words), doc.Math(notation(formula))), following
	}
	return line
}

func notation(formula string) string {
	source := []rune(macros.Replace(macros.Replace(fractions(formula)) + " "))
	// A hyphen subtracts after a letter, a digit or a closing bracket.
	var last rune
	for i, r := range source {
		if r == '-' && (unicode.IsLetter(last) || unicode.IsDigit(last) || strings.ContainsRune(")}]′", last)) {
			source[i] = '−'
		}
		if r != ' ' {
			last = r
		}
	}
	return string(source)
}

// fractions writes \frac{a}{b} with a slash, where neither part has braces of its own.
func fractions(formula string) string {
	before, after, found := strings.Cut(formula, `\frac{`)
	above, after, hasBelow := strings.Cut(after, "}{")
	below, after, isClosed := strings.Cut(after, "}")
	if !found || !hasBelow || !isClosed || strings.Contains(above+below, "{") {
		return formula
	}
	return before + "(" + bracketed(above) + "/" + bracketed(below) + ")" + fractions(after)
}

func bracketed(part string) string {
	if len(part) == 1 || strings.Trim(part, "0123456789") == "" {
		return part
	}
	return "(" + part + ")"
}
