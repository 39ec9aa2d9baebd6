package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"log"
	"math"
	"os/exec"
	"slices"
	"strings"

	"example.com/lacuna/core/atlas"
	"example.com/lacuna/core/atlas/internal/record"
	"example.com/lacuna/core/atlas/internal/stratum"
	"example.com/lacuna/core/semigroup"
)

// solve asks Singular about an ideal for which the search has found no curve.
func (j job) solve(ctx context.Context, ideal semigroup.Ideal) error {
	node := record.Node{NonExact: ideal.Minus(j.gamma.Exact()), Verdict: record.Open, Seconds: float64(j.seconds)}
	lines, took, err := run(ctx, atlas.Script(ideal), j.seconds)
	if err != nil {
		return err
	}
	if slices.Contains(lines, "IMPOSSIBLE") {
		node.Verdict, node.Seconds = record.Impossible, math.Ceil(10*took)/10
		return j.set(node)
	}
	if slices.Contains(lines, "OCCURS") {
		log.Printf("  Singular says that %v occurs", node.NonExact)
	}
	// Symmetric curves have fewer unknowns, so they may be within reach where the whole system is not.
	for _, symmetry := range []int{4, 3, 2, 1} {
		if err := j.takePoints(ctx, stratum.New(ideal).Points(symmetry, maxFieldDegree)); err != nil || j.line(ideal).Verdict == record.Occurs {
			return err
		}
	}
	return j.set(node)
}

// takePoints offers the curves that Singular finds. It reaches those that do not lift from
// a small prime, because they are multiple solutions of the equations.
func (j job) takePoints(ctx context.Context, script string) error {
	lines, _, err := run(ctx, script, j.seconds)
	if err != nil {
		return err
	}
	for _, line := range lines {
		point, ok := strings.CutPrefix(line, "POINT ")
		minimal, curve, whole := strings.Cut(strings.ReplaceAll(point, "s", "a"), " ; ")
		if !ok || !whole {
			continue
		}
		if !strings.Contains(minimal, "^") {
			minimal = ""
		}
		polynomials, err := record.Node{Curve: strings.Split(curve, ","), Extension: minimal}.Polynomials(ctx)
		if err == nil {
			err = j.offerIfRight(ctx, polynomials)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// run returns the lines that a script prints until it ends or the time runs out, and the processor seconds.
func run(ctx context.Context, script string, seconds int) (lines []string, took float64, err error) {
	// The shell's limit counts processor time, so a busy machine gets the same answers.
	command := exec.CommandContext(ctx, "sh", "-c", fmt.Sprintf("ulimit -t %d && exec Singular -q --no-rc", seconds))
	command.Stdin = strings.NewReader(script)
	output, err := command.CombinedOutput()
	if ctx.Err() != nil || command.ProcessState == nil {
		return nil, 0, cmp.Or(ctx.Err(), err)
	}
	took = (command.ProcessState.UserTime() + command.ProcessState.SystemTime()).Seconds()
	// The limit ends it by a signal, which leaves no exit code.
	if command.ProcessState.ExitCode() > 0 || bytes.Contains(output, []byte("? ")) {
		return nil, took, errors.Join(err, fmt.Errorf("running Singular has failed: %s", output))
	}
	lines = strings.Split(string(output), "\n")
	return lines[:len(lines)-1], took, nil
}
