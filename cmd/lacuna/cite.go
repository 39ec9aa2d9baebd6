package main

import (
	"context"

	"github.com/spf13/cobra"

	"example.com/lacuna/app/explorer"
	"example.com/lacuna/core"
)

// besideTheExplorer is the address for a file that lies in the explorer's own folder.
const besideTheExplorer = "index.html"

func addressFlag(command *cobra.Command, address *string, initial string) {
	command.Flags().StringVar(address, "address", initial, "where the explorer is hosted, for the link back to the curve")
}

// citedReport is [core.Analyze] with the version, and with the link if there is an address.
func citedReport(ctx context.Context, request core.Request, address string) (core.Report, error) {
	analysis, err := core.Open(ctx, request)
	if err != nil {
		return core.Report{}, err
	}
	report, err := analysis.Report(ctx)
	report.Version = core.Version()
	if err == nil && address != "" {
		report.Link, err = explorer.Link(ctx, address, analysis, request, nil)
	}
	return report, err
}
