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

// breaks describes each incompatible change.
func breaks(released, current api) []string {
	for _, old := range released {
		if i := slices.IndexFunc(current, func(p *types.Package) bool { return p.Path() == old.Path() }); i >= 0 {
			moveTypesBack(old, current[i])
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

// moveTypesBack gives its old package and name to each type that now lives in an
// internal package, behind an alias. Users cannot tell the difference, but apidiff
// would report a change, and not compare the fields and methods.
func moveTypesBack(old, current *types.Package) {
	for _, name := range old.Scope().Names() {
		was, wasType := old.Scope().Lookup(name).(*types.TypeName)
		alias, isType := current.Scope().Lookup(name).(*types.TypeName)
		if !wasType || !isType || was.IsAlias() || !alias.Exported() {
			continue
		}
		if moved, ok := types.Unalias(alias.Type()).(*types.Named); ok && isInternal(moved.Obj().Pkg()) {
			*moved.Obj() = *types.NewTypeName(alias.Pos(), current, name, moved)
		}
	}
}
