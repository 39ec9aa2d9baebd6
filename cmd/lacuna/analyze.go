package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"example.com/lacuna/core"
)

func analyzeCommand() *cobra.Command {
	var flags curveFlags
	var with, evaluate []string
	var family, mapped, compare string
	var output reportFlags
	command := &cobra.Command{
		Use:   "analyze [CURVE | FILE]",
		Short: "Print the semigroup, the bases and the differentials of a curve",
		Long:  "Print the semigroup, the bases and the differentials of a curve.\nWithout an argument, the curve is read from standard input.",
		Example: `  lacuna analyze 't^6+t, t^4' --module 't^3, t^4'
  lacuna analyze 't^3+a*t, t^4' --set a=1/2 --with equation,lattice --json
  lacuna analyze 't^4, t^6+t^7' --at 0 --with singularities
  lacuna analyze 'y^2 = x^3 + x^2'
  lacuna analyze 't^3, t^4, t^5' --with ideal`,
		RunE: func(command *cobra.Command, args []string) error {
			request, err := flags.request(command, args)
			if err != nil {
				return err
			}
			if command.Flags().Changed("family") && family == "" {
				return errors.New("--family needs a letter")
			}
			request.Family, request.Evaluate = family, evaluate
			if command.Flags().Changed("map") {
				request.Map = letterList(mapped)
			}
			if command.Flags().Changed("compare") {
				request.Compare = core.Polynomials{compare}
			}
			for _, part := range with {
				request.With = append(request.With, strings.TrimSpace(part))
			}
			return printReport(command, flags, request, output)
		},
	}
	flags.register(command)
	command.Flags().StringSliceVar(&with, "with", nil, "also compute these: equation, lattice, singularities, ideal, atlas")
	command.Flags().StringVar(&family, "family", "", "also list the special values of this parameter")
	command.Flags().StringVar(&mapped, "map", "", "also list the walls and special points of these two parameters, such as a,b")
	command.Flags().StringVar(&compare, "compare", "", "also decide whether this curve is isomorphic to the first")
	command.Flags().StringArrayVar(&evaluate, "evaluate", nil, "also work out this function, form or module, such as '4y dx - 3x dy'; may be repeated")
	output.register(command)
	_ = command.RegisterFlagCompletionFunc("with", cobra.FixedCompletions([]string{core.WithEquation, core.WithLattice, core.WithSingularities, core.WithIdeal, core.WithAtlas}, cobra.ShellCompDirectiveNoFileComp))
	return command
}
