package main

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"example.com/lacuna/app"
	"example.com/lacuna/app/figure"
	"example.com/lacuna/app/worker"
	"example.com/lacuna/core"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

var (
	figureNames = append(slices.Clone(app.Figures), "plot")
	// endings gives the page's name for each format.
	endings = map[string]string{"svg": "svg", "tikz": "tex", "dot": "dot"}
	layouts = []string{string(figure.Line), string(figure.Table), string(figure.Triangle)}
)

func figureCommand() *cobra.Command {
	var flags curveFlags
	var format, layout, address string
	command := &cobra.Command{
		Use:       "figure gaps|degrees|lattice|plot [CURVE | FILE]",
		Short:     "Print one of the page's figures",
		Example:   "  lacuna figure lattice 't^3+t^2, t^4' --format tikz > lattice.tex",
		ValidArgs: figureNames,
		RunE: func(command *cobra.Command, args []string) error {
			switch {
			case len(args) == 0 || !slices.Contains(figureNames, args[0]):
				return errors.New("name a figure first: gaps, degrees, lattice or plot")
			case endings[format] == "" || format == "dot" && args[0] != "lattice":
				return fmt.Errorf("--format is svg or tikz, or dot for the lattice, not %q", format)
			case !slices.Contains(layouts, layout):
				return fmt.Errorf("--layout is line, table or triangle, not %q", layout)
			}
			return printText(command, flags, args[1:], func(ctx context.Context, analysis *core.Analysis, request core.Request) (string, error) {
				document, err := documentFor(analysis, request)
				if err != nil {
					return "", err
				}
				document.Layout = figure.Layout(layout)
				return draw(ctx, app.New(address, document.Link(), app.MemoryStorage{}), args[0]+"."+endings[format])
			})
		},
	}
	flags.register(command)
	command.Flags().StringVar(&format, "format", "svg", "svg, tikz, or dot for the lattice")
	command.Flags().StringVar(&layout, "layout", "line", "line, table or triangle")
	command.Flags().StringVar(&address, "address", "index.html", "where the explorer is hosted, for the link back to the curve")
	_ = command.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(slices.Sorted(maps.Keys(endings)), cobra.ShellCompDirectiveNoFileComp))
	_ = command.RegisterFlagCompletionFunc("layout", cobra.FixedCompletions(layouts, cobra.ShellCompDirectiveNoFileComp))
	return command
}

// documentFor returns the page's state for a request.
func documentFor(analysis *core.Analysis, request core.Request) (document app.Document, err error) {
	document = app.NewDocument()
	if document.Curve = request.Curve; len(request.Curve) == 1 {
		document.Curve, _, err = parse.Split(request.Curve[0], parse.Options{Monomials: true, Field: analysis.Field})
	}
	if len(document.Curve) == 1 {
		document.Curve = append(document.Curve, "0")
	}
	if document.Module = poly.Strings(analysis.ModuleGenerators); request.Characteristic != 0 {
		document.Characteristic = strconv.FormatInt(request.Characteristic, 10)
	}
	for _, name := range slices.Sorted(maps.Keys(request.Parameters)) {
		document.Parameters = append(document.Parameters, app.NewParameter(name, request.Parameters[name]))
	}
	return document, err
}

// draw does what the page's Export menu does, so the two give the same file.
func draw(ctx context.Context, state *app.State, file string) (string, error) {
	var w worker.Worker
	var needless []app.JobKind
	if !strings.HasPrefix(file, "plot") {
		needless = append(needless, app.JobPoints)
	}
	if !strings.HasPrefix(file, "lattice") {
		needless = append(needless, app.JobCount, app.JobFamily)
	}
	w.Settle(ctx, state, needless...)
	effects := state.Update(app.Event{Action: app.ExportFigure, Value: file})
	w.Settle(ctx, state, needless...)
	switch dot := state.Current(app.JobText).Text; {
	case ctx.Err() != nil:
		return "", ctx.Err()
	case len(effects) > 0:
		return effects[0].Text, nil
	case dot != "":
		return dot, nil
	case state.Picture.Finite:
		return "", errors.New("this figure needs characteristic 0")
	}
	return "", errors.New(state.Problem)
}
