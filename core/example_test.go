package core_test

import (
	"context"
	"fmt"

	"example.com/lacuna/core"
)

func ExampleAnalyze() {
	report, err := core.Analyze(context.Background(), core.Request{Curve: core.Polynomials{"t^3+t^2", "t^4"}})
	if err != nil {
		panic(err)
	}
	fmt.Println(report.Semigroup.Generators, report.Differentials.NonExact, report.Plane.Tjurina)
	// Output: [3 4] [4] 5
}

func ExampleOpen() {
	ctx := context.Background()
	analysis, _ := core.Open(ctx, core.Request{Curve: core.Polynomials{"t^2, t^3-a*t"}, Parameters: core.Parameters{"a": "1/4"}})
	plane, _, _ := analysis.Plane(ctx)
	equation, _ := plane.Equation(ctx)
	fmt.Println(equation.Format("x", "y"))
	// Output: y^2-x^3+1/2*x^2-1/16*x
}
