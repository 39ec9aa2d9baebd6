package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/lacuna/app/explorer"
	"example.com/lacuna/app/export"
	"example.com/lacuna/core"
)

func showCommand() *cobra.Command {
	var flags curveFlags
	var asLaTeX bool
	var address string
	var names []string
	tabs := explorer.Tabs()
	for _, tab := range tabs {
		names = append(names, tab.Name)
	}
	command := &cobra.Command{
		Use:       "show " + strings.Join(names, "|") + " [CURVE | FILE]",
		Short:     "Print one of the page's tabs: division, the paper's steps, the singular points and more",
		Example:   "  lacuna show plane 't^9+t^5, t^4' --latex\n  lacuna show divide 't^6+t, t^4' --divide '2t^7+t^2'\n  lacuna show steps 't^6+t, t^4' --module 't^3, t^4' --algorithm module",
		ValidArgs: names,
		RunE: func(command *cobra.Command, args []string) error {
			if len(args) == 0 || !slices.Contains(names, args[0]) {
				return errors.New("name a tab first: " + strings.Join(names, ", "))
			}
			tools := toolTexts(command, tabs, args[0])
			switch algorithm := tools["algorithm"]; {
			case algorithm != "" && algorithm != "module" && algorithm != "differentials":
				return fmt.Errorf("--algorithm is module or differentials, not %q", algorithm)
			case args[0] == "divide" && tools["divide"] == "":
				return errors.New("give the polynomial with --divide")
			case (args[0] == "module" || algorithm == "module") && flags.module == "":
				return errors.New("give the generators with --module")
			}
			return printText(command, flags, args[1:], func(ctx context.Context, analysis *core.Analysis, request core.Request) (string, error) {
				text, err := explorer.Show(ctx, analysis, args[0], tools, asLaTeX)
				if err != nil || !asLaTeX {
					return text, err
				}
				tools["tab"] = args[0]
				link, err := explorer.Link(ctx, address, analysis, request, tools)
				return export.Source("%", link) + text, err
			})
		},
	}
	flags.register(command)
	command.Flags().BoolVar(&asLaTeX, "latex", false, "print LaTeX in place of plain text")
	addressFlag(command, &address, besideTheExplorer)
	for _, tab := range tabs {
		for tool, usage := range tab.Tools {
			command.Flags().String(tool, "", "for "+tab.Name+": "+usage)
		}
	}
	return command
}

// toolTexts returns the flags that belong to a tab, and says which others were given in vain.
func toolTexts(command *cobra.Command, tabs []explorer.Tab, shown string) map[string]string {
	texts := map[string]string{}
	for _, tab := range tabs {
		for tool := range tab.Tools {
			if flag := command.Flag(tool); tab.Name == shown {
				texts[tool] = flag.Value.String()
			} else if flag.Changed {
				_, _ = fmt.Fprintf(command.ErrOrStderr(), "lacuna: note: --%s is for the tab %s, so it does not apply.\n", tool, tab.Name)
			}
		}
	}
	return texts
}
