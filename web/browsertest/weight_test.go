package browsertest

import (
	"bytes"
	"testing"

	"example.com/lacuna/web/internal/site"
)

// The limits lie a little above the present sizes, to catch growth.
func TestTheDownloadsAreSmall(t *testing.T) {
	first, all := site.Weigh(files)
	t.Logf("%d bytes come before the first key, and %d in all", first, all)
	if first > 2_850_000 {
		t.Error("over 2.85 MB come before the first key")
	}
	if all > 6_600_000 {
		t.Error("over 6.6 MB come in all")
	}
}

// A binary names each of its functions, for its tracebacks.
func TestThePageLeavesTheWorkOfTabsToTheEngine(t *testing.T) {
	page, engine := unpacked(t, program.Page), unpacked(t, program.Engine)
	for _, function := range []string{
		"app/internal/feature/tabs.write", "app/internal/feature/share.write", "app/internal/subject.Of",
		"core.(*Analysis).Report", "core.(*Analysis).Parametrize", "core/branch.New", "core/internal/hunt.",
	} {
		name := []byte("\x00example.com/lacuna/" + function)
		if !bytes.Contains(engine, name) {
			t.Errorf("the engine has no %s", function)
		}
		if bytes.Contains(page, name) {
			t.Errorf("the page's program has %s; the linker's -dumpdep shows what calls it", function)
		}
	}
}

func TestBothProgramsKeepTheirSourceLines(t *testing.T) {
	for file, binary := range map[string]site.Binary{"wasm/page.go": program.Page, "wasm/engine/main.go": program.Engine} {
		if !bytes.Contains(unpacked(t, binary), []byte("example.com/lacuna/"+file)) {
			t.Errorf("no traceback could name %s", file)
		}
	}
}
