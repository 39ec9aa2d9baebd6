package export

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"example.com/lacuna/core"
)

// latexPolynomial typesets the text of a report's polynomial, with places to break the line.
func latexPolynomial(text string) string {
	var out strings.Builder
	for term := range strings.SplitSeq(strings.NewReplacer("+", " +", "-", " -").Replace(text), " ") {
		body := strings.TrimLeft(term, "+-")
		out.WriteString(term[:len(term)-len(body)])
		for factor := range strings.SplitSeq(body, "*") {
			base, exponent, raised := strings.Cut(factor, "^")
			if c, ok := new(big.Rat).SetString(base); ok && !c.IsInt() {
				base = `\frac{` + c.Num().String() + "}{" + c.Denom().String() + "}"
			}
			if out.WriteString(latexName(base)); raised {
				out.WriteString("^{" + exponent + "}")
			}
		}
	}
	return out.String()
}

// latexName writes a parameter's letter. One that LaTeX does not know becomes a.
func latexName(name string) string {
	letter, subscript, lowered := strings.Cut(name, "_")
	if runes := []rune(letter); len(runes) == 1 && runes[0] > 127 {
		greek := strings.Fields(`\alpha \beta \gamma \delta \epsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \phi \chi \psi \omega`)
		if letter = "a"; runes[0] >= 'α' && runes[0] <= 'ω' {
			letter = "{" + greek[runes[0]-'α'] + "}"
		}
	}
	if lowered {
		return letter + "_{" + subscript + "}"
	}
	return letter
}

func latexPolynomials(texts []string) string {
	typeset := make([]string, len(texts))
	for i, text := range texts {
		typeset[i] = "$" + latexPolynomial(text) + "$"
	}
	return strings.Join(typeset, ", ")
}

func latexNumbers(numbers []int) string {
	return strings.ReplaceAll(join(numbers), " ", `\allowbreak `)
}

func latexSet(numbers []int) string {
	if len(numbers) == 0 {
		return `\emptyset`
	}
	return `\{` + latexNumbers(numbers) + `\}`
}

func latexSemigroup(generators []int) string {
	return `\langle ` + latexNumbers(generators) + `\rangle`
}

// LaTeX returns a report as a list for any document; it needs no package.
func LaTeX(report core.Report, characteristic int64, link string) string {
	field := `\mathbf{Q}`
	if characteristic != 0 {
		field = `\mathbf{F}_{` + strconv.FormatInt(characteristic, 10) + "}"
	}
	items := []string{"The curve over $" + field + "$ is given by " + latexPolynomials(report.Curve) + "."}
	if improper := report.Improper; improper != nil {
		items = append(items, fmt.Sprintf("Its index is $%d$: it is %s composed with $%s$.", report.Index, latexPolynomials(improper.Proper), latexPolynomial(improper.Inner)))
	}
	if s := report.Semigroup; s != nil {
		items = append(items,
			fmt.Sprintf(`Its semigroup of degrees is $\Gamma = %s$, of genus $%d$ and Frobenius number $%d$.`, latexSemigroup(s.Generators), s.Genus, s.Frobenius),
			"The canonical basis of $A$ is "+latexPolynomials(report.Algebra.Basis)+".")
	}
	if m := report.Module; m != nil {
		items = append(items, fmt.Sprintf(`The canonical basis of $M$ is %s, so $\mathrm{d}(M) = %s + \Gamma$.`, latexPolynomials(m.Basis), latexSet(m.Generators)))
	}
	if d := report.Differentials; d != nil {
		items = append(items, fmt.Sprintf(`The canonical basis of $\Omega$ is %s, and $\mathrm{NE} = %s$.`, latexPolynomials(d.Basis), latexSet(d.NonExact)))
	}
	if p := report.Plane; p != nil {
		items = append(items, fmt.Sprintf(`The Abhyankar--Moh sequence is $(%s)$, with $\mu = %d$ and $\nu = %d$.`, join(p.Sequence), p.Milnor, p.Tjurina))
	}
	return comment("%", link) + "\\begin{itemize}\n\\item " + strings.Join(items, "\n\\item ") + "\n\\end{itemize}\n"
}

// comment is a line that points back to the page, and cannot end early.
func comment(mark, link string) string {
	return mark + " From Lacuna: " + strings.Join(strings.Fields(link), "%20") + "\n"
}

// Row is an outcome of a family, with its Milnor and Tjurina numbers if it is a plane curve.
type Row struct {
	core.OutcomeReport
	Plane           bool
	Milnor, Tjurina int
}

// FamilyLaTeX returns a table of outcomes, the generic one first.
func FamilyLaTeX(rows []Row, parameter string) string {
	table := "\\begin{tabular}{p{0.36\\linewidth}lp{0.27\\linewidth}rr}\n" + `condition & $\Gamma$ & NE & $\mu$ & $\nu$ \\ \hline` + "\n"
	for _, row := range rows {
		condition := `\raggedright $` + latexPolynomial(row.Polynomial) + " = 0$"
		if row.Polynomial == "" {
			condition = "general $" + latexName(parameter) + "$"
		}
		switch {
		case row.Index == 0:
			table += condition + ` & \multicolumn{4}{l}{constant}`
		case row.Index > 1:
			table += fmt.Sprintf(`%s & \multicolumn{4}{l}{improper, of index $%d$}`, condition, row.Index)
		case row.Plane:
			table += fmt.Sprintf("%s & $%s$ & $%s$ & $%d$ & $%d$", condition, latexSemigroup(row.Semigroup), latexSet(row.NonExact), row.Milnor, row.Tjurina)
		default:
			table += fmt.Sprintf("%s & $%s$ & $%s$ & -- & --", condition, latexSemigroup(row.Semigroup), latexSet(row.NonExact))
		}
		table += " \\\\\n"
	}
	return table + "\\end{tabular}\n"
}
