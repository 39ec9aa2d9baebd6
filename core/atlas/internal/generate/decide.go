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
}

func (g *generator) decide(ctx context.Context, gamma semigroup.Semigroup) error {
	entries, ok := atlas.Entries(atlas.Degrees, gamma)
	if !ok {
		return atlas.ErrTooMany
	}
	j := job{g, gamma, g.file.Add(gamma), map[string]atlas.Status{}}
	var ideals []semigroup.Ideal
	for _, e := range entries {
		ideal := atlas.Ideal(gamma, e.NonExact)
		if e.Status != atlas.Open && e.Reason != "" && e.Ground != atlas.Computation {
			j.ruled[ideal.Key()] = e.Status
		} else {
			ideals = append(ideals, ideal)
		}
	}
	if ideals != nil && (j.sheet.Tries < g.tries || g.again && g.tries > 0) {
		if err := j.search(ctx); err != nil {
			return err
		}
	}
	for _, ideal := range ideals {
		node, met := j.sheet.Node(ideal.Minus(gamma.Exact()))
		if g.seconds > 0 && (!met || node.Verdict == record.Open && (g.again || node.Seconds < float64(g.seconds))) {
			if err := j.solve(ctx, ideal); err != nil {
				return err
			}
		}
	}
	return g.save()
}

func (j job) search(ctx context.Context) (failed error) {
	err := hunt.Degrees(ctx, hunt.Plan{Semigroup: j.gamma, Tries: j.tries, Shorter: true}, func(find hunt.Find) bool {
		failed = j.offer(ctx, find)
		return failed == nil
	})
	if err != nil || failed != nil {
		return errors.Join(err, failed)
	}
	j.sheet.Tries = max(j.sheet.Tries, j.tries)
	return j.save()
}

// offer records a curve over ℚ, in its best form, unless the line has a better one.
func (j job) offer(ctx context.Context, find hunt.Find) error {
	nonExact := find.Ideal.Minus(j.gamma.Exact())
	old, _ := j.sheet.Node(nonExact)
	status, ruled := j.ruled[find.Ideal.Key()]
	if status == atlas.Impossible || old.Verdict == record.Impossible {
		return fmt.Errorf("the curve %v has the non-exact degrees %v, which are held to be impossible", find.Curve, nonExact)
	}
	if ruled {
		return nil
	}
	curve, cost, err := polish(ctx, j.gamma, find.Curve)
	if err != nil {
		return err
	}
	if again, ok, err := hunt.Examine(ctx, j.gamma, curve); err != nil || !ok || !again.Ideal.Equal(find.Ideal) {
		return errors.Join(err, fmt.Errorf("shortening %v to %v has changed its degrees", find.Curve, curve))
	}
	if old.Verdict == record.Occurs && old.Extension == "" {
		if oldCost, err := costOfText(ctx, old.Curve); err != nil || oldCost <= cost {
			return err
		}
	}
	return j.set(record.Node{NonExact: nonExact, Verdict: record.Occurs, Curve: poly.Strings(curve)})
}

func (j job) set(node record.Node) error {
	if old, _ := j.sheet.Node(node.NonExact); old.Verdict != node.Verdict || node.Verdict == record.Open {
		log.Print("  ", node)
	}
	j.sheet.Set(node)
	return j.save()
}
