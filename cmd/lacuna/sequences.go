package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/semigroup"
)

// The limits match those of a curve, whose Γ has generators below the product of two degrees.
const (
	maxGenus     = parse.MaxDegreeProduct / 2
	maxGenerator = parse.MaxDegree * parse.MaxDegree
)

type sequenceList struct {
	Sequences [][]int `json:"sequences"`
	Complete  bool    `json:"complete"`
}

func sequencesCommand() *cobra.Command {
	var flags curveFlags
	var genus, limit int
	var asJSON bool
	command := &cobra.Command{
		Use:     "sequences [GENERATORS]",
		Short:   "List the Abhyankar–Moh sequences of a semigroup, or of a genus",
		Long:    "List the Abhyankar–Moh sequences of a semigroup, or of a genus.\nA semigroup has one exactly if it is that of a plane curve with one place at infinity.",
		Example: "  lacuna sequences 3, 4\n  lacuna sequences --genus 7",
		RunE: func(command *cobra.Command, args []string) error {
			switch {
			case command.Flags().Changed("genus") == (len(args) > 0):
				return errors.New("give either the generators of a semigroup, or --genus")
			case genus < 0 || limit < 1:
				return errors.New("--genus cannot be negative, and --limit must be positive")
			}
			list, err := compute(command, flags, func(ctx context.Context) (sequenceList, error) {
				if len(args) > 0 {
					return sequencesOfSemigroup(ctx, strings.Join(args, " "), limit)
				}
				return sequencesOfGenus(ctx, genus, limit)
			})
			if list.Sequences = append([][]int{}, list.Sequences...); err == nil && asJSON {
				err = json.NewEncoder(command.OutOrStdout()).Encode(list)
			} else if err == nil {
				_, err = io.WriteString(command.OutOrStdout(), list.String())
			}
			if err != nil {
				return failure{err}
			}
			return nil
		},
	}
	command.Flags().IntVar(&genus, "genus", 0, "list those whose semigroup has this number of gaps")
	command.Flags().IntVar(&limit, "limit", 10_000, "list at most this many")
	command.Flags().BoolVar(&asJSON, "json", false, "print the list as JSON")
	timeoutFlag(command, &flags.timeout, "give up after this long, such as 30s")
	return command
}

func sequencesOfSemigroup(ctx context.Context, text string, limit int) (sequenceList, error) {
	generators, err := parse.Sequence(text)
	if err != nil {
		return sequenceList{}, err
	}
	if slices.Max(generators) > maxGenerator {
		return sequenceList{}, errors.New("a generator is above 1,000,000, which is the limit")
	}
	gamma, err := semigroup.New(generators...)
	if err != nil {
		return sequenceList{}, err
	}
	all, err := gamma.Sequences(ctx)
	return sequenceList{all[:min(len(all), limit)], len(all) <= limit}, err
}

func sequencesOfGenus(ctx context.Context, genus, limit int) (list sequenceList, err error) {
	if genus > maxGenus {
		return list, errors.New("the genus is above 5,000, which is the limit")
	}
	list.Sequences, list.Complete, err = semigroup.SequencesOfGenus(ctx, genus, limit)
	return list, err
}

func (l sequenceList) String() string {
	if len(l.Sequences) == 0 {
		return "There is none, so no plane curve with one place at infinity has this semigroup.\n"
	}
	var text strings.Builder
	for _, r := range l.Sequences {
		text.WriteString(strings.NewReplacer("[", "(", " ", ", ", "]", ")\n").Replace(fmt.Sprint(r)))
	}
	if !l.Complete {
		fmt.Fprintf(&text, "The list was cut short at %d. Raise --limit for more.\n", len(l.Sequences))
	}
	return text.String()
}
