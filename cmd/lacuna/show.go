package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"example.com/lacuna/app"
	"example.com/lacuna/app/transcript"
	"example.com/lacuna/core"
)

var shownTabs = []string{string(app.TabBases), string(app.TabSteps), string(app.TabDivide), string(app.TabModule), string(app.TabPlane), string(app.TabSemigroup)}

var toolFlags = map[app.Tool]string{
	app.ToolDividend:    "for divide: the polynomial to divide",
	app.ToolAlgorithm:   "for steps: module or differentials, in place of the algebra",
	app.ToolArrangement: "for semigroup: generators in the order to test for freeness",
	app.ToolInteger:     "for semigroup: an integer, for its standard representation",
	app.ToolDegrees:     "for semigroup: the degrees of a monomial module, for R(a, b) and the kernel",
}

func showCommand() *cobra.Command {
	var flags curveFlags
	command := &cobra.Command{
		Use:       "show bases|steps|divide|module|plane|semigroup [CURVE | FILE]",
		Short:     "Print one of the page's tabs: division, the paper's steps, the normal form and more",
		Example:   "  lacuna show plane 't^9+t^5, t^4'\n  lacuna show divide 't^6+t, t^4' --divide '2t^7+t^2'\n  lacuna show steps 't^6+t, t^4' --module 't^3, t^4' --algorithm module",
		ValidArgs: shownTabs,
		RunE: func(command *cobra.Command, args []string) error {
			tools := map[app.Tool]string{}
			for tool := range toolFlags {
				tools[tool] = command.Flag(string(tool)).Value.String()
			}
			switch algorithm := tools[app.ToolAlgorithm]; {
			case len(args) == 0 || !slices.Contains(shownTabs, args[0]):
				return errors.New("name a tab first: bases, steps, divide, module, plane or semigroup")
			case algorithm != "" && algorithm != app.StepsOfModule && algorithm != app.StepsOfDifferentials:
				return fmt.Errorf("--algorithm is module or differentials, not %q", algorithm)
			case args[0] == string(app.TabDivide) && tools[app.ToolDividend] == "":
				return errors.New("give the polynomial with --divide")
			case (args[0] == string(app.TabModule) || algorithm == app.StepsOfModule) && flags.module == "":
				return errors.New("give the generators with --module")
			}
			return printText(command, flags, args[1:], func(ctx context.Context, analysis *core.Analysis, _ core.Request) (string, error) {
				return transcript.Tab(ctx, analysis, app.Tab(args[0]), tools)
			})
		},
	}
	flags.register(command)
	for tool, usage := range toolFlags {
		command.Flags().String(string(tool), "", usage)
	}
	return command
}
