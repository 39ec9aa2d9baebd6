package main

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

// api holds the packages that another module can import.
type api []*types.Package

func isInternal(p *types.Package) bool {
	return p != nil && slices.Contains(strings.Split(p.Path(), "/"), "internal")
}

func load(folder string) (api, error) {
	loaded, err := packages.Load(&packages.Config{Dir: folder, Mode: packages.NeedName | packages.NeedTypes}, "./...")
	if err != nil {
		return nil, err
	}
	var public api
	for _, p := range loaded {
		if len(p.Errors) > 0 {
			return nil, p.Errors[0]
		}
		if p.Name != "main" && !isInternal(p.Types) {
			public = append(public, p.Types)
		}
	}
	if len(public) == 0 {
		return nil, fmt.Errorf("%s has no public package", folder)
	}
	return public, nil
}

// breaks describes each incompatible change. It renames types in both arguments.
func breaks(released, current api) []string {
	// Aliases come first, as they are the better names for a type that is also a field's.
	for _, reveal := range []func(versions, string){versions.publishAlias, versions.publishFields} {
		for _, old := range released {
			i := slices.IndexFunc(current, func(p *types.Package) bool { return p.Path() == old.Path() })
			if i < 0 {
				continue
			}
			for _, name := range old.Scope().Names() {
				reveal(versions{old, current[i]}, name)
			}
		}
	}
	var found []string
	for _, change := range apidiff.ModuleChanges(&apidiff.Module{Packages: released}, &apidiff.Module{Packages: current}).Changes {
		if !change.Compatible {
			found = append(found, change.Message)
		}
	}
	return found
}
