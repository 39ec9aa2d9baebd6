package main

import (
	"archive/zip"
	"bytes"
	"fmt"
	"go/token"
	"go/types"
	"os"

	"golang.org/x/tools/go/gcexportdata"
)

// writeListing makes a zip file with the export data of each package. It has no
// positions, so it is the same wherever it is made.
func writeListing(file string, public api) error {
	var content bytes.Buffer
	archive := zip.NewWriter(&content)
	for _, p := range public {
		entry, err := archive.Create(p.Path())
		if err != nil {
			return err
		}
		if err := gcexportdata.Write(entry, token.NewFileSet(), p); err != nil {
			return err
		}
	}
	if err := archive.Close(); err != nil {
		return err
	}
	return os.WriteFile(file, content.Bytes(), 0o644)
}

func readListing(file string) (api, error) {
	archive, err := zip.OpenReader(file)
	if err != nil {
		return nil, err
	}
	defer func() { _ = archive.Close() }()
	var public api
	// One map makes a type the same in all packages that mention it.
	imports := map[string]*types.Package{}
	for _, entry := range archive.File {
		content, err := entry.Open()
		if err != nil {
			return nil, err
		}
		p, err := gcexportdata.Read(content, token.NewFileSet(), imports, entry.Name)
		if err != nil {
			return nil, fmt.Errorf("%s in %s: %w", entry.Name, file, err)
		}
		public = append(public, p)
	}
	return public, nil
}
