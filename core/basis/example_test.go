package basis_test

import (
	"context"
	"fmt"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// These are the paper's examples, in A = K[t⁶ + t, t⁴].
var (
	x, y       = poly.Q.Power(6).Add(poly.Q.Power(1)), poly.Q.Power(4)
	background = context.Background()
)

func ExampleAlgebra_Module() {
	a, _ := basis.NewAlgebra(background, x, y)
	canonical, _ := a.Basis(background)
	m, _ := a.Module(background, poly.Q.Power(3), poly.Q.Power(4))
	fmt.Println(a.Semigroup().Generators(), canonical, m.Basis())
	// Output: [4 6 7] [t^4 t^6+t t^7+1/2*t^2] [t^3 t^4 t^5 t^6]
}

func ExampleAlgebra_Express() {
	a, _ := basis.NewAlgebra(background, x, y)
	expression, _ := a.Express(background, poly.Q.Ints(0, 0, 1, 0, 0, 0, 0, 2))
	remainder, _ := a.Remainder(background, poly.Q.Power(7))
	fmt.Println(expression.Format("x", "y"), remainder)
	// Output: -y^3+x^2 -1/2*t^2
}

func ExampleCompleteAlgebra() {
	before, _ := basis.IsBasis(background, []poly.Poly{x, y})
	completed, _ := basis.CompleteAlgebra(background, []poly.Poly{x, y}, func(step basis.Step) error {
		if step.Kind == basis.Added {
			fmt.Println("new:", step.Value)
		}
		return nil
	})
	after, _ := basis.IsBasis(background, completed)
	fmt.Println(before, after)
	// Output:
	// new: t^7+1/2*t^2
	// false true
}

func ExampleCompleteModule() {
	algebra, _ := basis.CompleteAlgebra(background, []poly.Poly{x, y}, nil)
	completed, _ := basis.CompleteModule(background, algebra, []poly.Poly{poly.Q.Power(3), y}, nil)
	fmt.Println(completed)
	// Output: [t^3 t^4 t^5 t^6]
}

func ExampleMinimalSPolynomials() {
	algebra, _ := basis.CompleteAlgebra(background, []poly.Poly{x, y}, nil)
	minimal, _ := basis.MinimalSPolynomials(algebra, []poly.Poly{poly.Q.Power(3), y})
	for _, s := range minimal {
		fmt.Println(s.Degree, s.Left.Exponents, s.Right.Exponents, s.Value)
	}
	// Output:
	// 10 [0 0 1] [1 0 0] -1/2*t^5
	// 11 [0 2 0] [0 0 1] -1/2*t^6
}

// The paper's five curves with Γ = ⟨3, 4⟩.
func ExampleAlgebra_Differentials() {
	t := poly.Q.Power
	for _, curve := range [][]poly.Poly{{t(3), t(4)}, {t(3).Add(t(2)), t(4)}, {t(3), t(4).Add(t(1))}, {t(3), t(4).Add(t(2))}, {t(3).Add(t(1)), t(4)}} {
		a, _ := basis.NewAlgebra(background, curve...)
		omega, _ := a.Differentials(background)
		fmt.Println(omega.Basis())
	}
	// Output:
	// [t^2 t^3]
	// [t^2+2/3*t t^3 t^4]
	// [1 t^2]
	// [t t^2 t^3]
	// [1 t t^2]
}
