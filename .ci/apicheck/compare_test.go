package main

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

// module loads a module from the declarations of each package.
func module(t *testing.T, sources map[string]string) api {
	files := fstest.MapFS{"go.mod": {Data: []byte("module m\ngo 1.26\n")}}
	for folder, source := range sources {
		if source != "" {
			files[folder+"/p.go"] = &fstest.MapFile{Data: []byte("package " + filepath.Base(folder) + ";" + source)}
		}
	}
	folder := t.TempDir()
	if err := os.CopyFS(folder, files); err != nil {
		t.Fatal(err)
	}
	public, err := load(folder)
	if err != nil {
		t.Fatal(err)
	}
	return public
}

func TestBreaks(t *testing.T) {
	const dot, alias = "type Dot struct{ X int }; func (Dot) Draw() {};", `import "m/internal/c"; type Dot = c.Point`
	before := map[string]string{"a": dot, "b": `import "m/a"; func Move(a.Dot) {}`, "internal/c": "func Help() {}"}
	listing := filepath.Join(t.TempDir(), "api.zip")
	if err := writeListing(listing, module(t, before)); err != nil {
		t.Fatal(err)
	}
	point := strings.ReplaceAll(dot, "Dot", "Point")
	for name, c := range map[string]struct {
		changed map[string]string
		want    string
	}{
		"an addition":       {map[string]string{"a": dot + "func New() {}", "internal/c": ""}, ""},
		"a removed name":    {map[string]string{"b": "func Other() {}"}, "Move: removed"},
		"a removed package": {map[string]string{"b": ""}, "package m/b: removed"},
		"a new signature":   {map[string]string{"b": `import "m/a"; func Move(*a.Dot) {}`}, "Move: changed"},
		"comparability":     {map[string]string{"a": strings.Replace(dot, "X int", "X int; y []int", 1)}, "old is comparable"},
		"a moved type":      {map[string]string{"a": alias, "internal/c": point}, ""},
		"moved, no field":   {map[string]string{"a": alias, "internal/c": strings.Replace(point, "X int", "", 1)}, "Dot.X: removed"},
		"moved, no method":  {map[string]string{"a": alias, "internal/c": strings.Replace(point, "Draw", "Paint", 1)}, "Dot.Draw: removed"},
	} {
		after := maps.Clone(before)
		maps.Copy(after, c.changed)
		released, err := readListing(listing)
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(breaks(released, module(t, after)), "\n"); !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestATypeReleasedThroughAnAliasIsGuarded(t *testing.T) {
	const point, alias = "type Point struct{ X int }", `import "m/internal/c"; type Dot = c.Point`
	before := map[string]string{"a": alias, "b": `import "m/a"; func Move(a.Dot) {}`, "internal/c": point}
	listing := filepath.Join(t.TempDir(), "api.zip")
	if err := writeListing(listing, module(t, before)); err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]struct {
		changed map[string]string
		want    []string
	}{
		"no field":    {map[string]string{"internal/c": "type Point struct{}"}, []string{"m/a.Dot.X: removed"}},
		"moved again": {map[string]string{"a": strings.Replace(alias, "/c\"; type Dot = c", "/d\"; type Dot = d", 1), "internal/d": point}, nil},
	} {
		after := maps.Clone(before)
		maps.Copy(after, c.changed)
		released, err := readListing(listing)
		if err != nil {
			t.Fatal(err)
		}
		if got := breaks(released, module(t, after)); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestATypeReleasedThroughAFieldIsGuarded(t *testing.T) {
	sources := func(folder, point string) map[string]string {
		return map[string]string{"a": `import "m/internal/` + folder + `"; type Line struct{ Ends []` + folder + `.Point }`, "internal/" + folder: point}
	}
	const point = "type Point struct{ X int }"
	if got := breaks(module(t, sources("c", point)), module(t, sources("d", point))); got != nil {
		t.Errorf("a move gives %q", got)
	}
	if got := breaks(module(t, sources("c", point)), module(t, sources("c", "type Point struct{}"))); len(got) != 1 || !strings.HasSuffix(got[0], "X: removed") {
		t.Errorf("a lost field gives %q", got)
	}
}

func TestTheListingsHoldTheReleases(t *testing.T) {
	for commit, wanted := range map[string][]string{
		"36cf432": {"core.Open", "core/poly.Poly", "app.State", "app/view.Page", "web/static.Files"},
		"e25f015": {"core.WithAtlas", "app/explorer.Draw", "core/atlas.Survey", "core/branch.Algebra", "core/implicit.Curve", "core/numberfield.ErrDegree", "core/relations.Ideal", "core/singular.Point"},
	} {
		released, err := readListing("released/" + commit + ".zip")
		if err != nil {
			t.Fatal(err)
		}
		var names []string
		for _, p := range released {
			for _, name := range p.Scope().Names() {
				names = append(names, strings.TrimPrefix(p.Path(), "example.com/lacuna/")+"."+name)
			}
		}
		for _, name := range wanted {
			if !slices.Contains(names, name) {
				t.Errorf("%s has no %s", commit, name)
			}
		}
	}
}
