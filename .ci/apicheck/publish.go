package main

import "go/types"

// versions is a package as it was released, and as it is now.
type versions struct{ old, current *types.Package }

// publish moves a type of an internal package to a public one, and reports whether it did.
// Users cannot tell where such a type lives, but apidiff would report a move as a change,
// and would not compare the fields and methods of a type that stays there.
func publish(t types.Type, p *types.Package, name string) bool {
	hidden, ok := types.Unalias(t).(*types.Named)
	if !ok || !isInternal(hidden.Obj().Pkg()) {
		return false
	}
	*hidden.Obj() = *types.NewTypeName(hidden.Obj().Pos(), p, name, hidden)
	p.Scope().Insert(hidden.Obj()) // an alias of that name keeps its place
	return true
}

// exportedType returns nil if the package has no such type.
func exportedType(p *types.Package, name string) types.Type {
	if object, isType := p.Scope().Lookup(name).(*types.TypeName); isType && object.Exported() {
		return object.Type()
	}
	return nil
}

func (v versions) publishAlias(name string) {
	publish(exportedType(v.old, name), v.old, name)
	publish(exportedType(v.current, name), v.current, name)
}

func (v versions) publishFields(name string) {
	if was, is := exportedType(v.old, name), exportedType(v.current, name); was != nil && is != nil {
		v.publishWithin(was, is, name)
	}
}

// publishWithin names the type of each field that both versions export after that field.
func (v versions) publishWithin(was, is types.Type, name string) {
	record, isRecord := was.Underlying().(*types.Struct)
	if !isRecord {
		return
	}
	for field := range record.Fields() {
		object, _, _ := types.LookupFieldOrMethod(is, false, nil, field.Name())
		if !field.Exported() || object == nil {
			continue
		}
		before, after, path := element(field.Type()), element(object.Type()), name+"."+field.Name()
		if publish(before, v.old, path) {
			publish(after, v.current, path)
			v.publishWithin(before, after, path)
		}
	}
}

// element looks through a pointer, a slice or a map.
func element(t types.Type) types.Type {
	if container, ok := t.(interface{ Elem() types.Type }); ok {
		return container.Elem()
	}
	return t
}
