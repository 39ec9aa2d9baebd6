package ui

import (
	"slices"
	"strings"
	"sync"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/paint"
)

// Definition explains a symbol. Symbol and Text are prose.
type Definition struct{ Key, Symbol, Text string }

// Glossary lists the definitions.
var Glossary = []Definition{
	{"algebra", "$A$", "The algebra $K[x(t), y(t), …]$: all that sums and products make of the curve’s polynomials."},
	{"gamma", "$Γ$", "The semigroup of the degrees in $A$. These are degrees, not local orders at $t = 0$: $(t^4, t^6 + t^7)$ has $Γ = ⟨4, 7⟩$, while its orders are $⟨4, 6, 13⟩$."},
	{"orders", "orders", "The order of a power series in $t − t_0$ is its lowest exponent. For the branch at $t_0$, $A$ holds all series in the coordinates, and $Γ$ their orders."},
	{"genus", "genus", "The number of gaps: the natural numbers that are not in $Γ$."},
	{"geometric", "geometric genus", "The number of handles of the smooth complex curve. It counts the gaps that no singular point opens, and is 0 exactly if polynomials in $t$ trace the curve."},
	{"delta", "$δ$", "The number of gaps that a singular point accounts for: 1 for a node or an ordinary cusp. For a branch it is the genus of $Γ$."},
	{"omega", "$Ω$", `The Kähler differentials $x′A + y′A + …$, that is, the forms $P dx + Q dy + …$ divided by $dt$. Their degrees are $"d"(Ω)$.`},
	{"exact", "$J$", "The exact degrees: $s − 1$ for each $s > 0$ in $Γ$. An over-ideal is a set between $J$ and $ℕ$ that is closed under adding $Γ$."},
	{"ne", "NE", `The non-exact degrees: those in $"d"(Ω)$ that no derivative of an element of $A$ has. Their number is ne.`},
	{"mu", "$μ$", "The Milnor number, over all fibres of the equation together, or that of the branch. It is the conductor of $Γ$, and twice the genus."},
	{"nu", "$ν$", "The Tjurina number: $μ$ less the number of non-exact degrees."},
	{"tau", "$τ$", "The Tjurina number of one point or branch. It is $μ$ exactly where the curve is quasi-homogeneous."},
}

// typesetGlossary keeps the definitions off the path of a keystroke.
var typesetGlossary = sync.OnceValue(func() (texts []string) {
	for _, entry := range Glossary {
		texts = append(texts, paint.Render(Prose(entry.Text)))
	}
	return texts
})

// Defined shows a symbol whose definition appears on hover, focus or tap. The id
// starts with a key of the glossary.
func Defined(id string, symbol g.Node) g.Node {
	key, _, _ := strings.Cut(id, "-")
	i := slices.IndexFunc(Glossary, func(d Definition) bool { return d.Key == key })
	return h.Span(h.Class("defined"),
		h.Span(h.ID("symbol-"+id), h.Role("term"), h.TabIndex("0"), h.Aria("describedby", "definition-"+id), symbol),
		h.Span(h.ID("definition-"+id), h.Role("tooltip"), g.Raw(typesetGlossary()[i])))
}
