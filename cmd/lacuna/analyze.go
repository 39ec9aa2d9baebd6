package main

import (
	"github.com/spf13/cobra"

	"example.com/lacuna/app/export"
	"example.com/lacuna/core"
)

func analyzeCommand() *cobra.Command {
	var flags curveFlags
	var with []string
	var asJSON bool
	command := &cobra.Command{
		Use:   "analyze [CURVE | FILE]",
		Short: "Print the semigroup, the bases and the differentials of a curve",
		Long:  "Print the semigroup, the bases and the differentials of a curve.\nWithout an argument, the curve is read from standard input.",
		Example: `  lacuna analyze 't^6+t, t^4' --module 't^3, t^4'
  lacuna analyze 't^3+a*t, t^4' --set a=1/2 --with equation,lattice --json`,
		RunE: func(command *cobra.Command, args []string) error {
			request, err := flags.request(command, args)
			if err != nil {
				return err
			}
			request.With = with
			return printReport(command, flags, request, asJSON, func(report core.Report) string { return export.Text(report, request.Family) })
		},
	}
	flags.register(command)
	command.Flags().StringSliceVar(&with, "with", nil, "also compute these: equation, lattice")
	command.Flags().BoolVar(&asJSON, "json", false, "print the report as JSON")
	_ = command.RegisterFlagCompletionFunc("with", cobra.FixedCompletions([]string{core.WithEquation, core.WithLattice}, cobra.ShellCompDirectiveNoFileComp))
	return command
}
