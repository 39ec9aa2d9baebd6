package main

import (
	"context"
	"errors"
	"fmt"
	"log"

	"example.com/lacuna/core/atlas"
	"example.com/lacuna/core/atlas/internal/record"
	"example.com/lacuna/core/internal/hunt"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// job is the work on one semigroup.
type job struct {
	*generator
	gamma semigroup.Semigroup
	sheet *record.Sheet
	// ruled holds what the rules say, by the key of the ideal. Those ideals get no line.
	ruled map[string]atlas.Status
	// ideals holds the others.
	ideals []semigroup.Ideal
}

func (g *generator) decide(ctx context.Context, gamma semigroup.Semigroup) error {
	entries, ok := atlas.Entries(atlas.Degrees, gamma)
	if !ok {
		return atlas.ErrTooMany
	}
	j := job{generator: g, gamma: gamma, sheet: g.file.Add(gamma), ruled: map[string]atlas.Status{}}
	for _, e := range entries {
		ideal := atlas.Ideal(gamma, e.NonExact)
		if e.Status != atlas.Open && e.Reason != "" && e.Ground != atlas.Computation {
			if j.line(ideal).Verdict == record.Occurs && e.Status == atlas.Impossible {
				return fmt.Errorf("a rule contradicts the curve %v", j.line(ideal).Curve)
			}
			j.ruled[ideal.Key()] = e.Status
			j.sheet.Delete(e.NonExact)
		} else {
			j.ideals = append(j.ideals, ideal)
		}
	}
	if j.ideals != nil && (j.sheet.Tries == 0 || j.unsettled() > 0) {
		if err := j.search(ctx); err != nil {
			return err
		}
	}
	for _, ideal := range j.ideals {
		if node := j.line(ideal); (node.Verdict == "" || node.Verdict == record.Open) && node.Seconds < float64(g.seconds) {
			if err := j.solve(ctx, ideal); err != nil {
				return err
			}
		}
	}
	return g.save()
}

const (
	// shortTries is the number of first tries, which also look for shorter curves than those found.
	shortTries = 10_000
	// round is the number of tries after which the search starts afresh, and saves.
	round = 200_000
)

// search goes on until the tries are made or nothing is left to settle.
func (j job) search(ctx context.Context) (failed error) {
	for from := j.sheet.Tries; from < j.tries; {
		plan := hunt.Plan{Semigroup: j.gamma, From: from, Tries: min(from+round, j.tries), Shorter: from < shortTries, Known: j.isRational}
		if plan.Shorter {
			plan.Tries = min(plan.Tries, shortTries)
		}
		attempts := map[string]int{}
		plan.Irrational = func(ideal semigroup.Ideal, a *hunt.Approximation) {
			if attempts[ideal.Key()]++; failed == nil {
				failed = j.offerLift(ctx, ideal, a, attempts[ideal.Key()])
			}
		}
		err := hunt.Degrees(ctx, plan, func(find hunt.Find) bool {
			if failed == nil {
				failed = j.offer(ctx, find)
			}
			return failed == nil
		})
		if err != nil || failed != nil {
			return errors.Join(err, failed)
		}
		from, j.sheet.Tries = plan.Tries, plan.Tries
		log.Printf("  %d of %d tries, %d to settle", plan.Tries, j.tries, j.unsettled())
		if err := j.save(); err != nil {
			return err
		}
		if j.unsettled() == 0 {
			break
		}
	}
	return nil
}

func (j job) line(ideal semigroup.Ideal) record.Node {
	node, _ := j.sheet.Node(ideal.Minus(j.gamma.Exact()))
	return node
}

func (j job) isRational(ideal semigroup.Ideal) bool {
	node := j.line(ideal)
	return j.ruled[ideal.Key()] == atlas.Occurs || node.Verdict == record.Occurs && node.Extension == ""
}

// unsettled counts the ideals that have neither a rational curve nor a proof that they are impossible.
func (j job) unsettled() (count int) {
	for _, ideal := range j.ideals {
		if !j.isRational(ideal) && j.line(ideal).Verdict != record.Impossible {
			count++
		}
	}
	return count
}

// offerLift offers the curve that a p-adic one seems to be. Large fields are costly to
// recognize, so only some later attempts at plane curves look for them.
func (j job) offerLift(ctx context.Context, ideal semigroup.Ideal, a *hunt.Approximation, attempt int) error {
	degree := 4
	switch {
	case attempt > 16:
		return nil
	case j.sheet.Tries < shortTries || len(j.gamma.Generators()) > 2:
	case attempt == 1:
		degree = maxFieldDegree
	case attempt <= 4:
		degree = maxFieldDegree / 2
	}
	if old := j.line(ideal); old.Extension != "" {
		curve, err := old.Polynomials(ctx)
		if err != nil {
			return err
		}
		degree = min(degree, poly.FieldOf(curve...).Degree(), maxFieldDegree/2)
	}
	if curve := recognize(ctx, a, degree); curve != nil {
		return j.offerIfRight(ctx, curve)
	}
	return nil
}

// offerIfRight offers a curve if it has the semigroup, for whichever ideal it has.
func (j job) offerIfRight(ctx context.Context, curve []poly.Poly) error {
	find, ok, err := hunt.Examine(ctx, j.gamma, curve)
	if err != nil || !ok {
		return err
	}
	return j.offer(ctx, find)
}

// offer records a curve, in its best form, unless the line has a better one.
func (j job) offer(ctx context.Context, find hunt.Find) error {
	nonExact, old := find.Ideal.Minus(j.gamma.Exact()), j.line(find.Ideal)
	status, ruled := j.ruled[find.Ideal.Key()]
	if status == atlas.Impossible || old.Verdict == record.Impossible {
		return fmt.Errorf("the curve %v has the non-exact degrees %v, which are held to be impossible", find.Curve, nonExact)
	}
	if ruled {
		return nil
	}
	curve, price, err := polish(ctx, j.gamma, find.Curve)
	if err != nil {
		return err
	}
	if again, ok, err := hunt.Examine(ctx, j.gamma, curve); err != nil || !ok || !again.Ideal.Equal(find.Ideal) {
		return errors.Join(err, fmt.Errorf("shortening %v to %v has changed its degrees", find.Curve, curve))
	}
	if old.Verdict == record.Occurs {
		held, err := old.Polynomials(ctx)
		if err != nil {
			return err
		}
		if oldPrice, err := cost(ctx, held); err != nil || oldPrice <= price {
			return err
		}
	}
	node := record.Node{NonExact: nonExact, Verdict: record.Occurs, Curve: poly.Strings(curve)}
	if field := poly.FieldOf(curve...); field.IsExtension() {
		node.Extension = field.Minimal().Terms().Format(field.Letter())
	}
	return j.set(node)
}

func (j job) set(node record.Node) error {
	if old, _ := j.sheet.Node(node.NonExact); old.Verdict != node.Verdict || old.Extension != node.Extension || node.Verdict == record.Open {
		log.Print("  ", node)
	}
	j.sheet.Set(node)
	return j.save()
}
