package examples

import "example.com/lacuna/app/internal/model"

// The gallery starts with the paper's examples, and ends with branches.
const (
	PaperExamples = 10
	firstOtherWay = 26
	firstBranch   = 32
)

// Opening is the example of a first visit: all its loops show in the plot.
const Opening = "curve=t^3-3t,t^4+a*t^2&set=a:-4:-7:1"

func example(name, link, note string) model.Example {
	return model.Example{Name: name, Link: link, Note: note}
}

// Gallery lists the built-in examples.
var Gallery = []model.Example{
	example("One non-exact degree", "curve=t^3+t^2,t^4", "A form of degree 4 exists, though no polynomial has degree 5: $\"d\"(Ω) = J ∪ {4}$."),
	example("All degrees exact", "curve=t^3,t^4", "The monomial curve sits at the bottom of the lattice, with $μ = ν = 6$."),
	example("Two non-exact degrees", "curve=t^3,t^4+t", "Three nodes have merged into a triple point, and 0 and 4 are non-exact."),
	example("Two others", "curve=t^3,t^4+t^2", "The same $μ$ and $ν$ as the last curve, but the non-exact degrees are 1 and 4."),
	example("Every degree occurs", "curve=t^3+t,t^4", "With only nodes, $Ω$ is all of $K[t]$: the top of the lattice."),
	example("A generator appears", "curve=t^6+t,t^4&tab=steps", "The leading terms of $x^2 − y^3$ cancel and leave degree 7, so $Γ = ⟨4, 6, 7⟩$."),
	example("A module", "curve=t^6+t,t^4&module=t^3,t^4&tab=module", "The module of $t^3$ and $t^4$ needs two more generators, of degrees 5 and 6."),
	example("Relations in a monomial module", "curve=t^3,t^4&module=t^3,t^5&tab=semigroup", "$R(3, 5)$ has the pairs (6, 4) and (8, 6), which generate the kernel."),
	example("Normal form by a translation", "curve=t^9+t^5,t^4&tab=plane", "$W$ has the exact degree 8, and adding 4/9 to $Y$ lowers it to the non-exact degree 4."),
	example("Normal form by a shear", "curve=t^7,t^4+t&tab=plane", "$W$ has the exact degree 7, and adding $7Y/4$ to $X$ lowers it to the non-exact degree 4."),

	example("Node against cusp", "curve=t^2,t^3-a*t&set=a:1:-0.5:1&play=a", "As $a$ goes to 0, the loop shrinks to a cusp, and the non-exact degree 0 is lost."),
	example("A triple point", "curve=t^3-t,t^4-t^2", "Three real branches meet at the origin, and degree 0 is missing from $Ω$."),
	example("Twelve real nodes", "curve=t^5-5t^3+5t,t^7-7t^5+14t^3-7t&layout=triangle", "Chebyshev polynomials give one real node for each of the 12 gaps."),
	example("A staircase", "curve=t^7+t^6,t^10+t^8&layout=triangle", "The 15 non-exact degrees fill a corner of the triangle of 27 gaps."),
	example("Two pairs, two non-exact degrees", "curve=t^4,t^6+t^5&tab=plane", "With $h = 2$, the two non-exact degrees 8 and 12 meet the bound $2^{h−1}$."),
	example("Three characteristic pairs", "curve=t^8,t^12+t^10+t^9&layout=table&tab=plane", "The sequence (8, 12, 22, 43) has $h = 3$."),
	example("Degrees, not orders", "curve=t^4,t^6+t^7", "The branch at the origin has orders $⟨4, 6, 13⟩$, but the degrees are $⟨4, 7⟩$."),
	example("A space curve", "curve=t^4,t^7+t^6,t^13", "$Γ = ⟨4, 7, 13⟩$ is not symmetric, and 9 is its one non-exact degree."),
	example("A knot", "curve=t^3-3t,t^4-4t^2,t^5-10t", "The trefoil has no singular point, so $Γ = ℕ$. Turn it to see the crossings come apart."),
	example("An improper parametrization", "curve=(t^2+t)^2,(t^2+t)^3+t^2+t", "Both coordinates are polynomials in $t^2 + t$, so the index is 2."),
	example("Characteristic 2", "curve=t^6+t,t^4&characteristic=2", "Here $x^2 − y^3 = t^2$, and the gaps of $⟨4, 6, 7⟩$ all close."),
	example("A family with three special values", "curve=t^3-3t,t^4+a*t^2&set=a:-1:-7:1&tab=family", "The picture changes at $a = -6$, $-3$ and $-2$, and nowhere else."),
	example("Irrational special values", "curve=t^3-t,t^4+a*t&set=a:1/2:-2:2&tab=family", "Degree 0 is lost exactly where $27a^2$ is 16 or 32."),
	example("A swallowtail", "curve=t^3-3a*t,t^4-2a*t^2&set=a:1:-0.5:1.5&tab=points", "Two cusps and a node merge into one $E_6$ at $a = 0$. Only the node costs a non-exact degree."),
	example("A tacnode", "curve=t^2,t^5-2t^3+t&tab=points", "Two branches touch. The tacnode opens two gaps, but closes only one loop."),
	example("Not quasi-homogeneous", "curve=t^3,t^7+t^8&tab=points", "At the origin $μ = 12$ and $τ = 11$, which costs one non-exact degree more than the loops do."),

	example("An equation", "equation=y^2=x^3+x^2&tab=plane", "It has one place at infinity and genus 0, so polynomials in $t$ trace it."),
	example("An elliptic curve", "equation=y^2=x^3-3x+a&set=a:1:-3:3", "Its one gap comes from a handle. At $a = 2$ that pinches to a node, and a parametrization appears."),
	example("A sequence", "sequence=6,4,9&tab=semigroup", "Any Abhyankar–Moh sequence gives a curve. This one generates $⟨4, 6, 9⟩$."),
	example("Glued by hand", "curve=f(1)=f(-1),f'(0)=0&tab=points", "Each condition opens one gap. In the Points tab, drag 1 onto $-1$, and the node becomes a second cusp."),
	example("A cusp that needs a root", "curve=t^3-t,t^4+4/9*√3*t", "Over $ℚ$ no curve of this shape has a cusp. With this root, one does."),
	example("Three equations", "curve=t^3,t^4,t^5&tab=plane", "Two equations do not generate the ideal of this space curve. It takes three."),

	example("Two Puiseux pairs", "curve=t^4,t^6+t^7&at=0&tab=plane", "The orders are $⟨4, 6, 13⟩$, and 10 and 14 are non-exact."),
	example("Zariski’s invariant", "curve=t^3,t^7+a*t^8&set=a:1:-2:2&at=0&tab=plane", "The term $t^8$ cannot be removed: $λ = 8$, unless $a = 0$."),
	example("The branch of type E₈", "curve=t^3,t^5&at=0", "Every branch with orders $⟨3, 5⟩$ is this one, so all its orders are exact."),
	example("A space branch", "curve=t^3,t^4,t^5&at=0&tab=semigroup", "The simplest branch that lies in no plane: $⟨3, 4, 5⟩$ is not symmetric."),
}
