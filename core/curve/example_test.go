package curve_test

import (
	"context"
	"fmt"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/poly"
)

func ExampleNewPlane() {
	ctx := context.Background()
	algebra, _ := basis.NewAlgebra(ctx, poly.Q.Ints(0, 0, 1, 1), poly.Q.Power(4))
	omega, _ := algebra.Differentials(ctx)
	plane, _ := curve.NewPlane(algebra, omega)
	form, _ := plane.NormalForm(ctx)
	fmt.Println(plane.Sequence, plane.NonExact, plane.Milnor, plane.Tjurina, form.W().Degree())
	// Output: [3 4] [4] 6 5 4
}
