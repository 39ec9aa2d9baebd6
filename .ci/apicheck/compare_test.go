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

func TestTheListingHoldsTheRelease(t *testing.T) {
	released, err := readListing("released.zip")
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, p := range released {
		for _, name := range p.Scope().Names() {
			names = append(names, strings.TrimPrefix(p.Path(), "example.com/lacuna/")+"."+name)
		}
	}
	for _, name := range []string{"core.Open", "core/poly.Poly", "app.State", "app/view.Page", "web/static.Files"} {
		if !slices.Contains(names, name) {
			t.Errorf("no %s", name)
		}
	}
}
