package app

// PaperExamples is how many examples at the start of the gallery are the paper's.
const PaperExamples = 10

// Gallery lists the built-in examples.
var Gallery = []Example{
	{"One non-exact degree", "curve=t^3+t^2,t^4", "A form of degree 4 exists, though no polynomial has degree 5: $d(Ω) = J ∪ {4}$."},
	{"All degrees exact", "curve=t^3,t^4", "The monomial curve sits at the bottom of the lattice, with $μ = ν = 6$."},
	{"Two non-exact degrees", "curve=t^3,t^4+t", "Three nodes have merged into a triple point, and 0 and 4 are non-exact."},
	{"Two others", "curve=t^3,t^4+t^2", "The same $μ$ and $ν$ as the last curve, but the non-exact degrees are 1 and 4."},
	{"Every degree occurs", "curve=t^3+t,t^4", "With only nodes, $Ω$ is all of $K[t]$: the top of the lattice."},
	{"A generator appears", "curve=t^6+t,t^4&tab=steps", "The leading terms of $x^2 − y^3$ cancel and leave degree 7, so $Γ = ⟨4, 6, 7⟩$."},
	{"A module", "curve=t^6+t,t^4&module=t^3,t^4&tab=module", "The module of $t^3$ and $t^4$ needs two more generators, of degrees 5 and 6."},
	{"Relations in a monomial module", "curve=t^3,t^4&module=t^3,t^5&tab=semigroup", "$R(3, 5)$ has the pairs (6, 4) and (8, 6), which generate the kernel."},
	{"Normal form by a translation", "curve=t^9+t^5,t^4&tab=plane", "$W$ has the exact degree 8, and adding 4/9 to $Y$ lowers it to the non-exact degree 4."},
	{"Normal form by a shear", "curve=t^7,t^4+t&tab=plane", "$W$ has the exact degree 7, and adding $7Y/4$ to $X$ lowers it to the non-exact degree 4."},

	{"Node against cusp", "curve=t^2,t^3-a*t&set=a:1:-2:2", "Drag $a$ to 0: the node closes into a cusp, and the non-exact degree 0 is lost."},
	{"A triple point", "curve=t^3-t,t^4-t^2", "Three real branches meet at the origin, and degree 0 is missing from $Ω$."},
	{"Twelve real nodes", "curve=t^5-5t^3+5t,t^7-7t^5+14t^3-7t&layout=triangle", "Chebyshev polynomials give one real node for each of the 12 gaps."},
	{"A staircase", "curve=t^7+t^6,t^10+t^8&layout=triangle", "The 15 non-exact degrees fill a corner of the triangle of 27 gaps."},
	{"Two pairs, two non-exact degrees", "curve=t^4,t^6+t^5&tab=plane", "With $h = 2$, the two non-exact degrees 8 and 12 meet the bound $2^{h−1}$."},
	{"Three characteristic pairs", "curve=t^8,t^12+t^10+t^9&layout=table&tab=plane", "The sequence (8, 12, 22, 43) has $h = 3$."},
	{"Degrees, not orders", "curve=t^4,t^6+t^7", "The branch at the origin has orders $⟨4, 6, 13⟩$, but the degrees are $⟨4, 7⟩$."},
	{"A space curve", "curve=t^4,t^7+t^6,t^13", "$Γ = ⟨4, 7, 13⟩$ is not symmetric, and 9 is its one non-exact degree."},
	{"A knot", "curve=t^3-3t,t^4-4t^2,t^5-10t", "The trefoil has no singular point, so $Γ = ℕ$, though its shadow has three nodes."},
	{"An improper parametrization", "curve=(t^2+t)^2,(t^2+t)^3+t^2+t", "Both coordinates are polynomials in $t^2 + t$, so the index is 2."},
	{"Characteristic 2", "curve=t^6+t,t^4&characteristic=2", "Here $x^2 − y^3 = t^2$, and the gaps of $⟨4, 6, 7⟩$ all close."},
	{"A family with three special values", "curve=t^3-3t,t^4+a*t^2&set=a:-1:-7:1&tab=family", "The picture changes at $a = -6$, $-3$ and $-2$, and nowhere else."},
	{"Irrational special values", "curve=t^3-t,t^4+a*t&set=a:1/2:-2:2&tab=family", "Degree 0 is lost exactly where $27a^2$ is 16 or 32."},
}

// TourStop is one stop of the guided tour.
type TourStop struct {
	// Target is the id of what to look at.
	Target, Link, Text string
}

// TourStops lists the stops in order.
var TourStops = []TourStop{
	{"inputs", "curve=t^3+t^2,t^4", "A curve is two polynomials in $t$. Add and multiply them in every way, and you get an algebra $A$."},
	{"gaps", "curve=t^3+t^2,t^4&degree=7", "$Γ$ holds the degrees found in $A$. Here $xy$ has degree 7, but nothing has degree 1, 2 or 5: those are the gaps."},
	{"degrees", "curve=t^3+t^2,t^4&degree=6", "Differentiating lowers a degree by one. Degree 6 is exact, because $d(xy)$ has it."},
	{"degrees", "curve=t^3+t^2,t^4&degree=4", "Forms $P dx + Q dy$ can cancel to degrees that no derivative has. Degree 4 is such a non-exact degree."},
	{"lattice", "curve=t^3+t^2,t^4&ideal=0,2", "Only five sets of degrees are possible for $⟨3, 4⟩$, and this curve has the orange one. Choose another, and press “Find a curve”."},
	{"inputs", "curve=t^3+a*t^2,t^4&set=a:1:-2:2", "A second letter becomes a slider. Drag $a$ to 0, and watch the non-exact degree go. Then type a curve of your own."},
}
