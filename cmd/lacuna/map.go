package main

import (
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"example.com/lacuna/app/export"
	"example.com/lacuna/core"
)

func mapCommand() *cobra.Command {
	var flags curveFlags
	var parameters string
	var asLaTeX bool
	var output reportFlags
	command := &cobra.Command{
		Use:   "map [CURVE | FILE]",
		Short: "List every wall and special point in the plane of two parameters",
		Example: `  lacuna map 't^3-3a*t, t^4-6a*t^2+b*t'
  lacuna map 't^3+a*t, t^4+b*t^2+c*t' --parameters b,c --set a=-3 --latex`,
		RunE: func(command *cobra.Command, args []string) error {
			request, err := flags.request(command, args)
			if err != nil {
				return err
			}
			request.Map = letterList(parameters)
			// A module and a branch are no part of the map, so they bring the whole report.
			if output.asJSON || len(request.Module) > 0 || request.At != "" {
				if asLaTeX {
					return errors.New("--latex prints the table of the map alone, so it goes with none of --json, --module and --at")
				}
				return printReport(command, flags, request, output)
			}
			return printAnalysis(command, flags, request, func(ctx context.Context, analysis *core.Analysis) (string, error) {
				if _, hasBranch := analysis.Centre(); hasBranch {
					analysis.Notices = append(analysis.Notices, "The map is that for degrees. Give --at 0 to see the branch too.")
				}
				solved, err := analysis.Map(ctx)
				if err != nil {
					return "", err
				}
				report, err := analysis.DescribeMap(ctx, solved)
				if err != nil {
					return "", err
				}
				if asLaTeX {
					return export.MapLaTeX(*report), nil
				}
				return export.MapText(*report), nil
			})
		},
	}
	flags.register(command)
	command.Flags().StringVar(&parameters, "parameters", "a,b", "the two letters that are left free")
	command.Flags().BoolVar(&asLaTeX, "latex", false, "print a LaTeX table of the conditions")
	output.register(command)
	return command
}

// letterList splits a flag's value at commas and spaces. It is never nil, so an empty value is refused.
func letterList(text string) []string {
	return append([]string{}, strings.Fields(strings.ReplaceAll(text, ",", " "))...)
}
