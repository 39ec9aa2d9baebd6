package main

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"example.com/lacuna/app/export"
	"example.com/lacuna/core"
	"example.com/lacuna/core/atlas"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/semigroup"
)

type atlasFlags struct {
	curveFlags
	json, csv, latex, orders bool
	script                   string
	tries                    int
}

type citedAtlas struct {
	*core.AtlasReport
	Version string `json:"version"`
}

func atlasCommand() *cobra.Command {
	var f atlasFlags
	command := &cobra.Command{
		Use:   "atlas [GENERATORS]",
		Short: "Say which over-ideals of a semigroup are d(Ω) of some curve",
		Long:  "Say which over-ideals of a semigroup are d(Ω) of some curve, with a curve or a reason for each.\nWithout an argument, list the semigroups of the atlas. For any other, search.",
		Example: `  lacuna atlas --latex
  lacuna atlas 4,7
  lacuna atlas 5,7 --orders --json
  lacuna atlas 4,5 --script 5,10 | Singular -q`,
		RunE: func(command *cobra.Command, args []string) error {
			var text strings.Builder
			if err := f.write(command, args, &text); err != nil {
				return err
			}
			if _, err := io.WriteString(command.OutOrStdout(), text.String()); err != nil {
				return failure{err}
			}
			return nil
		},
	}
	flags := command.Flags()
	flags.BoolVar(&f.json, "json", false, "print JSON")
	flags.BoolVar(&f.csv, "csv", false, "print CSV")
	flags.BoolVar(&f.latex, "latex", false, "print the counts as a LaTeX table")
	flags.BoolVar(&f.orders, "orders", false, "take the semigroup for the orders of a branch")
	flags.StringVar(&f.script, "script", "", "print the Singular script that decides these non-exact degrees, such as 5,10")
	flags.IntVar(&f.tries, "tries", 0, "search among this many curves for what is open")
	timeoutFlag(command, &f.timeout, "give up after this long, such as 30s")
	command.MarkFlagsMutuallyExclusive("json", "csv", "latex", "script")
	command.MarkFlagsMutuallyExclusive("orders", "script")
	command.MarkFlagsMutuallyExclusive("tries", "script")
	return command
}

func (f atlasFlags) write(command *cobra.Command, args []string, out *strings.Builder) error {
	if len(args) == 0 {
		if slices.ContainsFunc([]string{"orders", "script", "tries"}, command.Flags().Changed) {
			return errors.New("--orders, --script and --tries need a semigroup, as in lacuna atlas 4,7")
		}
		return f.writeSummaries(out, atlas.Semigroups())
	}
	if f.tries < 0 {
		return errors.New("--tries cannot be negative")
	}
	generators, err := readNumbers(strings.Join(args, ","))
	if err != nil {
		return err
	}
	gamma, err := semigroup.New(generators...)
	if err != nil {
		return failure{err}
	}
	if command.Flags().Changed("script") {
		return writeScript(out, gamma, f.script)
	}
	quest := atlas.Quest{Semigroup: gamma, Tries: f.tries}
	if f.orders {
		quest.Setting = atlas.Orders
	}
	entries, err := compute(command, f.curveFlags, func(ctx context.Context) ([]atlas.Entry, error) { return atlas.Survey(ctx, quest) })
	switch {
	case err != nil:
		return failure{err}
	case f.json:
		return json.NewEncoder(out).Encode(citedAtlas{core.NewAtlasReport(entries), core.Version()})
	case f.csv:
		rows := [][]string{{"nonExact", "status", "curve", "extension", "ground", "reason"}}
		for _, e := range entries {
			rows = append(rows, []string{joined(e.NonExact, " "), e.Status.String(), strings.Join(e.Curve, ", "), e.Extension, e.Ground.String(), e.Reason})
		}
		return csv.NewWriter(out).WriteAll(rows)
	case f.latex:
		return f.writeSummaries(out, []atlas.Summary{{Generators: gamma.Generators(), Genus: gamma.Genus(), Counts: atlas.Count(entries)}})
	}
	fmt.Fprintf(out, "Γ = ⟨%s⟩: %v.\n\n%s", joined(gamma.Generators(), ", "), atlas.Count(entries), atlas.Text(entries))
	return nil
}

func (f atlasFlags) writeSummaries(out *strings.Builder, summaries []atlas.Summary) error {
	switch {
	case f.json:
		return json.NewEncoder(out).Encode(summaries)
	case f.csv:
		out.WriteString(atlas.CSV(summaries))
	case f.latex:
		out.WriteString(export.Source("%", "") + atlas.LaTeX(summaries))
	default:
		table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
		_, _ = fmt.Fprintln(table, "Genus\tSemigroup\tOver-ideals")
		for _, s := range summaries {
			_, _ = fmt.Fprintf(table, "%d\t⟨%s⟩\t%v\n", s.Genus, joined(s.Generators, ", "), s.Counts)
		}
		return table.Flush()
	}
	return nil
}

func writeScript(out *strings.Builder, gamma semigroup.Semigroup, text string) error {
	degrees, err := readNumbers(text)
	if err != nil {
		return err
	}
	slices.Sort(degrees)
	ideal := atlas.Ideal(gamma, degrees)
	if closed := ideal.Minus(gamma.Exact()); !slices.Equal(closed, slices.Compact(degrees)) {
		return failure{fmt.Errorf("no over-ideal has the non-exact degrees {%s}; the least that holds them has {%s}", text, joined(closed, ", "))}
	}
	out.WriteString(export.Source("//", "") + atlas.Script(ideal))
	return nil
}

// readNumbers reads a list such as 4,7 or ⟨4, 7⟩.
func readNumbers(text string) (numbers []int, err error) {
	for _, field := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(", <>⟨⟩{}()[]", r) }) {
		n, err := strconv.Atoi(field)
		if err != nil || n < 0 || n > parse.MaxDegree {
			return nil, failure{fmt.Errorf("%q is not a whole number from 0 to %d; give a list such as 4,7", field, parse.MaxDegree)}
		}
		numbers = append(numbers, n)
	}
	if numbers == nil {
		return nil, failure{fmt.Errorf("%q holds no number; give a list such as 4,7", text)}
	}
	return numbers, nil
}

func joined(numbers []int, separator string) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(numbers), "[]"), " ", separator)
}
