package main

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/spf13/cobra"

	"example.com/lacuna/app/explorer"
	"example.com/lacuna/core"
)

var (
	figureNames = []string{"gaps", "degrees", "lattice", "plot", "gluing", "module", "tried"}
	// endings gives the page's name for each format.
	endings = map[string]string{"svg": "svg", "tikz": "tex", "dot": "dot"}
	layouts = []string{"line", "table", "triangle"}
)

func figureCommand() *cobra.Command {
	var flags curveFlags
	var format, evaluate string
	var drawing explorer.Drawing
	command := &cobra.Command{
		Use:       "figure gaps|degrees|lattice|plot|gluing|module|tried [CURVE | FILE]",
		Short:     "Print one of the page's figures",
		Example:   "  lacuna figure lattice 't^3+t^2, t^4' --format tikz --grey --width 240 > lattice.tex",
		ValidArgs: figureNames,
		RunE: func(command *cobra.Command, args []string) error {
			switch {
			case len(args) == 0 || !slices.Contains(figureNames, args[0]):
				return errors.New("name a figure first: gaps, degrees, lattice, plot, gluing, module or tried")
			case endings[format] == "" || format == "dot" && args[0] != "lattice":
				return fmt.Errorf("--format is svg or tikz, or dot for the lattice, not %q", format)
			case !slices.Contains(layouts, drawing.Layout):
				return fmt.Errorf("--layout is line, table or triangle, not %q", drawing.Layout)
			case !(drawing.Width >= 150 && drawing.Width <= 2000):
				return fmt.Errorf("--width is from 150 to 2000 points, not %v", drawing.Width)
			}
			drawing.Figure, drawing.Ending = args[0], endings[format]
			return printText(command, flags, args[1:], func(ctx context.Context, analysis *core.Analysis, request core.Request) (string, error) {
				if evaluate != "" {
					request.Evaluate = core.Polynomials{evaluate}
				}
				return explorer.Draw(ctx, analysis, request, drawing)
			})
		},
	}
	flags.register(command)
	command.Flags().StringVar(&format, "format", "svg", "svg, tikz, or dot for the lattice")
	command.Flags().StringVar(&drawing.Layout, "layout", "line", "line, table or triangle")
	command.Flags().StringVar(&evaluate, "evaluate", "", "the text of the page's input Try; the figure tried needs a module or an ideal here, such as 'A : K[t]'")
	command.Flags().BoolVar(&drawing.NoLegend, "no-legend", false, "leave out the legend")
	command.Flags().BoolVar(&drawing.Grey, "grey", false, "use no colour")
	command.Flags().Float64Var(&drawing.Width, "width", 345, "the width of the column, in TeX's points")
	addressFlag(command, &drawing.Address, besideTheExplorer)
	_ = command.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(slices.Sorted(maps.Keys(endings)), cobra.ShellCompDirectiveNoFileComp))
	_ = command.RegisterFlagCompletionFunc("layout", cobra.FixedCompletions(layouts, cobra.ShellCompDirectiveNoFileComp))
	return command
}
