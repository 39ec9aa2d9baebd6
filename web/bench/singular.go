package main

import (
	"context"
	"fmt"
	"regexp"
	"strconv"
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

// singularFamily counts the values with a cusp, a tangency or a triple point, by elimination.
// Those are the special values only if the general curve is nodal, with coprime degrees that never drop.
func singularFamily(ctx context.Context, curve core.Polynomials, family core.FamilyReport) peerRun {
	gamma, values := family.Generic.Semigroup, 0
	if len(curve) != 2 || len(gamma) != 2 || 2*len(family.Generic.NonExact) != (gamma[0]-1)*(gamma[1]-1) {
		return peerRun{}
	}
	for _, outcome := range family.Exceptional {
		if outcome.Drops != "" {
			return peerRun{}
		}
		values += must(core.Open(ctx, core.Request{Curve: core.Polynomials{outcome.Polynomial}})).Curve[0].Degree()
	}
	written := func(text string) string { return regexp.MustCompile(`(\d)([at])`).ReplaceAllString(text, "$1*$2") }
	return runSingular(ctx, *peerCap, "elim.lib", fmt.Sprintf(`ring pairs = 0, (s, u, t, a), dp; poly x = %s; poly y = %s;
		poly p = (subst(x, t, s) - x) / (s - t); poly q = (subst(y, t, s) - y) / (s - t);
		ideal cusps = eliminate(ideal(diff(x, t), diff(y, t)), t);
		ideal tangencies = eliminate(ideal(p, q, diff(p, s) * diff(q, t) - diff(p, t) * diff(q, s)), s * t);
		ideal triples = eliminate(ideal(p, q, (subst(p, s, u) - p) / (u - s), (subst(q, s, u) - q) / (u - s)), s * u * t);
		poly all = cusps[1] * tangencies[1] * triples[1]; answer = deg(all / gcd(all, diff(all, a)));`, written(curve[0]), written(curve[1])), values)
}
