package main

import (
	"archive/zip"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

func packed(t *testing.T, system string) string {
	parent := t.TempDir()
	if err := os.CopyFS(parent, fstest.MapFS{"v2/lacuna": {Mode: 0o755}, "v2/site/index.html": {}, "v1.zip": {}}); err != nil {
		t.Fatal(err)
	}
	folder := filepath.Join(parent, "v2")
	if err := pack(t.Context(), system, "amd64", folder); err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestAZipFileCarriesTheNoticesOfAllThatItBundles(t *testing.T) {
	archive, err := zip.OpenReader(packed(t, "windows") + ".zip")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = archive.Close() }()
	licences, err := fs.ReadFile(archive, "v2/licences.txt")
	if err != nil {
		t.Fatal(err)
	}
	// Only on Windows does the command hold mousetrap.
	for _, notice := range []string{"The Go Authors", "GUST Font License", "Jackowski", "gomponents v", "cobra v", "mousetrap v", "Apache License"} {
		if !strings.Contains(string(licences), notice) {
			t.Errorf("no %q", notice)
		}
	}
	if strings.Contains(string(licences), "chromedp") {
		t.Error("a module that only tests use is listed")
	}
}

func TestATarFileHoldsOneFolderWithItsModes(t *testing.T) {
	listed, err := exec.CommandContext(t.Context(), "tar", "-tvzf", packed(t, "linux")+".tar.gz").Output()
	if err != nil {
		t.Fatal(err)
	}
	var entries []string
	for line := range strings.Lines(string(listed)) {
		words := strings.Fields(line)
		entries = append(entries, words[0][:4]+" "+words[len(words)-1])
	}
	if got, want := strings.Join(entries, ", "), "drwx v2/, -rwx v2/lacuna, -rw- v2/licences.txt, drwx v2/site/, -rw- v2/site/index.html"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestMakeNamesAReleaseAfterItsSystem(t *testing.T) {
	plan, err := exec.CommandContext(t.Context(), "make", "-C", "../..", "-n", "package", "VERSION=v2", "GOOS=windows", "GOARCH=arm64").Output()
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"-o release/lacuna-v2-windows-arm64/lacuna.exe", "windows arm64 release/lacuna-v2-windows-arm64\n"} {
		if !strings.Contains(string(plan), want) {
			t.Errorf("no %q in\n%s", want, plan)
		}
	}
}
