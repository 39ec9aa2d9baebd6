package main

import (
	"context"
	"fmt"
	"os"
	"strings"

	"example.com/lacuna/core"
)

// runNumericalsgps times some statements. The result is then a semigroup or an ideal with the given generators.
func runNumericalsgps(ctx context.Context, statements, result string, generators []int) peerRun {
	folder := os.Getenv("LACUNA_NUMERICALSGPS")
	if folder == "" {
		return peerRun{}
	}
	return runPeer(ctx, *peerCap, fmt.Sprintf(`SetPackagePath("numericalsgps", %q);; LoadPackage("numericalsgps", false);;
		SetPrintFormattingStatus("*stdout*", false);; x := Indeterminate(Rationals, "x");; y := Indeterminate(Rationals, "y");; t := Indeterminate(Rationals, "t");;
		start := NanosecondsSinceEpoch();; %s elapsed := QuoInt(NanosecondsSinceEpoch() - start, 10^6);;
		Print("answer ", JoinStringsWithSeparator(MinimalGenerators(%s), ","), " in ", elapsed, "\n"); QUIT;`, folder, statements, result),
		strings.Join(strings.Fields(strings.Trim(fmt.Sprint(generators), "[]")), ","), "gap", "-q", "-A", "-o", "8g", "--quitonbreak")
}

// numericalsgps finds the basis of the algebra, and that of the differentials.
func numericalsgps(ctx context.Context, report core.Report) peerRun {
	return runNumericalsgps(ctx, `algebra := SemigroupOfValuesOfCurve_Global([`+strings.Join(report.Curve, ", ")+`], "basis");; omega := GeneratorsKahlerDifferentials(algebra);;`,
		"List(omega, DegreeOfLaurentPolynomial) + NumericalSemigroup(List(algebra, DegreeOfLaurentPolynomial))", report.Differentials.Generators)
}

// numericalsgpsBranch finds only Γ, as it has no differentials for orders.
func numericalsgpsBranch(ctx context.Context, report core.Report) peerRun {
	return runNumericalsgps(ctx, "gamma := SemigroupOfValuesOfCurve_Local(["+strings.Join(report.Curve, ", ")+"]);;", "gamma", report.Branch.Semigroup.Generators)
}

// numericalsgpsEquation finds only Γ.
func numericalsgpsEquation(ctx context.Context, report core.Report) peerRun {
	return runNumericalsgps(ctx, "gamma := SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity("+report.Plane.Equation+");;", "gamma", report.Semigroup.Generators)
}
