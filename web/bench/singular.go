package main

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"time"

	"example.com/lacuna/core"
)

// runSingular times statements that leave a number in the variable answer.
func runSingular(ctx context.Context, limit time.Duration, library, statements string, want int) peerRun {
	return runPeer(ctx, limit, fmt.Sprintf(`LIB %q; system("--ticks-per-sec", 1000); int start = rtimer; int answer; %s
		print("answer " + string(answer) + " in " + string(rtimer - start)); quit;`, library, statements), strconv.Itoa(want), "Singular", "-q")
}

// implicitize finds the equation f of a plane curve, in a ring with the given ordering.
func implicitize(report core.Report, ordering string) string {
	field, relation := "0", ""
	if report.Extension != "" {
		field, relation = "(0, a)", "minpoly = "+report.Extension+";"
	}
	return fmt.Sprintf(`ring space = %[1]s, (x, y, t), dp; %[2]s poly f = resultant(x - (%[3]s), y - (%[4]s), t);
		ring plane = %[1]s, (x, y), %[5]s; %[2]s poly f = imap(space, f);`, field, relation, report.Curve[0], report.Curve[1], ordering)
}

// singular finds the equation of a plane curve, and its Tjurina number from a standard basis.
func singular(ctx context.Context, report core.Report) peerRun {
	if report.Plane == nil {
		return peerRun{}
	}
	with := func(method string, limit time.Duration) peerRun {
		return runSingular(ctx, limit, "nfmodstd.lib", implicitize(report, "dp")+"answer = vdim("+method+"(ideal(f) + jacob(f)));", report.Plane.Tjurina)
	}
	// The second method is of interest only while it could be the faster.
	plain, modular := with("std", *peerCap), "modStd"
	if report.Extension != "" {
		modular = "nfmodStd"
	}
	return faster(plain, with(modular, min(*peerCap, time.Duration(plain.time+1)*time.Millisecond)))
}

// singularPoints splits the Tjurina ideal into primary parts, without solving for the points.
func singularPoints(ctx context.Context, report core.Report) peerRun {
	return runSingular(ctx, *peerCap, "primdec.lib", implicitize(report, "dp")+`list parts = primdecGTZ(ideal(f) + jacob(f));
		for (int i = 1; i <= size(parts); i++) { answer = answer + vdim(std(parts[i][1])); }`, report.Plane.Tjurina)
}

// singularBranch finds the Tjurina number at the origin, where the branch must be alone.
func singularBranch(ctx context.Context, report core.Report) peerRun {
	if report.Branch.Plane == nil {
		return peerRun{}
	}
	return runSingular(ctx, *peerCap, "sing.lib", implicitize(report, "ds")+"answer = tjurina(f);", report.Branch.Plane.Tjurina)
}

// singularEquation parametrizes a curve of genus 0, and finds the genus of any other.
func singularEquation(ctx context.Context, report core.Report) peerRun {
	if genus := *report.Plane.GeometricGenus; genus > 0 {
		return runSingular(ctx, *peerCap, "normal.lib", "ring plane = 0, (x, y), dp; answer = genus(ideal("+report.Plane.Equation+"));", genus)
	}
	return runSingular(ctx, *peerCap, "paraplanecurves.lib", "ring plane = 0, (x, y, z), dp; poly f = homog("+report.Plane.Equation+`, z);
		def line = paraPlaneCurve(f); setring line; answer = size(PARA);`, 3)
}

// singularFamily eliminates all but the parameter from the conditions for a point that is worse than a node.
// That gives candidates for the special values, and nothing of what happens at them.
func singularFamily(ctx context.Context, curve core.Polynomials) peerRun {
	written := strings.NewReplacer("0t", "0*t", "1t", "1*t", "2t", "2*t", "3t", "3*t")
	return runSingular(ctx, *peerCap, "elim.lib", fmt.Sprintf(`ring space = 0, (x, y, t, a), dp; poly f = resultant(x - (%s), y - (%s), t);
		ideal worse = f, diff(f, x), diff(f, y), diff(diff(f, x), x) * diff(diff(f, y), y) - diff(diff(f, x), y)^2;
		answer = ncols(eliminate(worse, x * y));`, written.Replace(curve[0]), written.Replace(curve[1])), 1)
}
