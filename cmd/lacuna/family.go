package main

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"example.com/lacuna/app/export"
	"example.com/lacuna/core"
)

func familyCommand() *cobra.Command {
	var flags curveFlags
	var parameter string
	var output reportFlags
	command := &cobra.Command{
		Use:     "family [CURVE | FILE]",
		Short:   "List every value of a parameter at which the semigroup or the non-exact degrees change",
		Example: "  lacuna family 't^3-3t, t^4+a*t^2'\n  lacuna family 't^3+a*t, t^4+b*t' --parameter b --set a=1",
		RunE: func(command *cobra.Command, args []string) error {
			if parameter == "" {
				return errors.New("--parameter needs a letter")
			}
			request, err := flags.request(command, args)
			if err != nil {
				return err
			}
			request.Family = parameter
			// A module and a branch are no part of the family, so they bring the whole report.
			if output.asJSON || len(request.Module) > 0 || request.At != "" {
				return printReport(command, flags, request, output)
			}
			return printAnalysis(command, flags, request, func(ctx context.Context, analysis *core.Analysis) (string, error) {
				if _, hasBranch := analysis.Centre(); hasBranch {
					analysis.Notices = append(analysis.Notices, "The special values are those for degrees. Give --at 0 to see the branch too.")
				}
				solved, err := analysis.Family(ctx)
				if err != nil {
					return "", err
				}
				return export.FamilyText(*core.NewFamilyReport(solved, parameter), parameter), nil
			})
		},
	}
	flags.register(command)
	command.Flags().StringVar(&parameter, "parameter", "a", "the letter that is left free")
	output.register(command)
	return command
}
