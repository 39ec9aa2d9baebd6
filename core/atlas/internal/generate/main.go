// Command generate brings the atlas's data file up to date. It saves after each
// over-ideal, and does not repeat work that the file records.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/signal"
	"slices"

	"example.com/lacuna/core/atlas/internal/record"
	"example.com/lacuna/core/semigroup"
)

// The atlas has every semigroup up to maxGenus, and some more.
const maxGenus = 5

var further = [][]int{{3, 7}, {3, 8}, {4, 5}, {4, 6, 9}, {4, 6, 11}, {3, 10}, {4, 7}, {3, 11}, {5, 6}, {5, 7}}

type generator struct {
	path           string
	file           record.File
	tries, seconds int
}

func main() {
	var g generator
	flag.StringVar(&g.path, "file", "core/atlas/atlas.txt", "the data file")
	flag.IntVar(&g.tries, "tries", 100_000, "curves to try for each semigroup")
	flag.IntVar(&g.seconds, "seconds", 5, "processor seconds for each run of Singular; 0 leaves it out")
	flag.Parse()
	log.SetFlags(0)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := g.run(ctx, flag.Args())
	stop()
	if err != nil {
		log.Fatal("atlas: ", err)
	}
}

func (g *generator) run(ctx context.Context, names []string) error {
	text, err := os.ReadFile(g.path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if g.file, err = record.Parse(string(text)); err != nil {
		return err
	}
	semigroups, err := g.chosen(names)
	if err != nil {
		return err
	}
	for i, gamma := range semigroups {
		log.Printf("⟨%s⟩, semigroup %d of %d", record.Join(gamma.Generators(), ","), i+1, len(semigroups))
		if err := g.decide(ctx, gamma); err != nil {
			return err
		}
	}
	return nil
}

// chosen returns the named semigroups, or else all of the atlas.
func (g *generator) chosen(names []string) (semigroups []semigroup.Semigroup, err error) {
	var lists [][]int
	for _, name := range names {
		generators, err := record.Split(name)
		if err != nil {
			return nil, err
		}
		lists = append(lists, generators)
	}
	if lists == nil {
		lists = append(upToGenus([]int{1}, maxGenus), further...)
		for _, sheet := range g.file {
			lists = append(lists, sheet.Generators)
		}
	}
	for _, generators := range lists {
		gamma, err := semigroup.New(generators...)
		if err != nil {
			return nil, fmt.Errorf("%v: %w", generators, err)
		}
		if !slices.ContainsFunc(semigroups, gamma.Equal) {
			semigroups = append(semigroups, gamma)
		}
	}
	if len(names) == 0 {
		slices.SortStableFunc(semigroups, func(a, b semigroup.Semigroup) int { return a.Genus() - b.Genus() })
	}
	return semigroups, nil
}

// upToGenus walks the tree of semigroups: a child lacks one generator above the Frobenius number.
func upToGenus(generators []int, genus int) [][]int {
	gamma, _ := semigroup.New(generators...) // finitely many numbers are missing
	lists := [][]int{gamma.Generators()}
	for _, lost := range gamma.Generators() {
		if lost < gamma.Conductor() || gamma.Genus() == genus {
			continue
		}
		var child []int
		for n := 1; n <= 3*lost; n++ {
			if n != lost && gamma.Contains(n) {
				child = append(child, n)
			}
		}
		lists = append(lists, upToGenus(child, genus)...)
	}
	return lists
}

// save replaces the file in one step, so that an interruption leaves it whole.
func (g *generator) save() error {
	if err := os.WriteFile(g.path+".new", []byte(g.file.String()), 0o644); err != nil {
		return err
	}
	return os.Rename(g.path+".new", g.path)
}
