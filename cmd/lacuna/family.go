package main

import (
	"errors"

	"github.com/spf13/cobra"

	"example.com/lacuna/app/export"
	"example.com/lacuna/core"
)

func familyCommand() *cobra.Command {
	var flags curveFlags
	var parameter string
	var asJSON bool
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
			return printReport(command, flags, request, asJSON, func(report core.Report) string { return export.FamilyText(*report.Family, parameter) })
		},
	}
	flags.register(command)
	command.Flags().StringVar(&parameter, "parameter", "a", "the letter that is left free")
	command.Flags().BoolVar(&asJSON, "json", false, "print the report as JSON")
	return command
}
