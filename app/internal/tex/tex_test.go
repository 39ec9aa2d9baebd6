package tex

import (
	"go/scanner"
	"go/token"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"
)

// neverExported holds the sources whose strings reach no document: this package's tables,
// and the parts of the page that are only on the screen.
var neverExported = []string{"app/internal/tex/", "app/internal/link/", "app/internal/feature/guide/", "app/internal/feature/chrome/", "app/internal/feature/input/"}

func TestEverySymbolInTheSourceHasAForm(t *testing.T) {
	root, files := os.DirFS("../../.."), 0
	for _, folder := range []string{"app", "core"} {
		err := fs.WalkDir(root, folder, func(path string, _ fs.DirEntry, err error) error {
			isLeftOut := func(prefix string) bool { return strings.HasPrefix(path, prefix) }
			if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") || slices.ContainsFunc(neverExported, isLeftOut) {
				return err
			}
			source, err := fs.ReadFile(root, path)
			// The parser's other strings list what may be typed.
			onlySentences := strings.HasPrefix(path, "core/parse/")
			for _, r := range literals(source, onlySentences) {
				if unicode.IsGraphic(r) && Math(r) == Missing {
					t.Errorf("%s writes %c, which has no form in LaTeX; give it one in tex.go", path, r)
				}
			}
			files++
			return err
		})
		if err != nil || files == 0 {
			t.Fatalf("%d files: %v", files, err)
		}
	}
}

// literals joins the strings of a Go file.
func literals(source []byte, onlySentences bool) string {
	var s scanner.Scanner
	var all strings.Builder
	s.Init(token.NewFileSet().AddFile("", -1, len(source)), source, nil, 0)
	for _, kind, text := s.Scan(); kind != token.EOF; _, kind, text = s.Scan() {
		if value, err := strconv.Unquote(text); kind == token.STRING && err == nil && (!onlySentences || strings.HasSuffix(value, ".")) {
			all.WriteString(value)
		}
	}
	return all.String()
}

func TestSpellings(t *testing.T) {
	for r, want := range map[rune]string{'α': `\alpha `, 'ω': `\omega `, 'Ρ': "P ", 'Σ': `\Sigma `, 'Ω': `\Omega `, '³': "{}^{3}", '₈': "{}_{8}", 'ñ': `\textit{ñ}`, 'ж': Missing} {
		if got := Math(r); got != want {
			t.Errorf("%c is %s, want %s", r, got, want)
		}
	}
	if Warning(Text('ж')) == "" || Warning(Text('é')) != "" {
		t.Error("only a missing letter needs a warning")
	}
}
