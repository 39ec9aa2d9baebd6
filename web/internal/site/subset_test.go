package site

import (
	"go/scanner"
	"go/token"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

func outline(t *testing.T, file []byte, character rune) sfnt.Segments {
	t.Helper()
	font, err := sfnt.Parse(file)
	if err != nil {
		t.Fatal(err)
	}
	glyph, _ := font.GlyphIndex(nil, character)
	segments, err := font.LoadGlyph(nil, glyph, fixed.I(1000), nil)
	if err != nil {
		t.Fatalf("%c: %v", character, err)
	}
	return segments
}

func TestASubsetKeepsItsOutlinesAndNoOthers(t *testing.T) {
	for _, f := range faces {
		small := subset(f.openType, f.characters)
		for _, span := range f.characters {
			for character := span[0]; character <= span[1]; character++ {
				if !slices.Equal(outline(t, small, character), outline(t, f.openType, character)) {
					t.Errorf("%s: %c has changed", f.name, character)
				}
			}
		}
		if glyphs := readOutlines(tableOf(small, "CFF ")).glyphs; !slices.ContainsFunc(glyphs, func(program []byte) bool { return len(program) > 9 && program[0] == endchar }) {
			t.Errorf("%s: nothing was left out", f.name)
		}
	}
}

func TestTallRadicalsAndBracketsHaveAllTheirParts(t *testing.T) {
	math := faces[0]
	small := subset(math.openType, math.characters)
	for _, part := range "⎷⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦⎧⎨⎩⎫⎬⎭" {
		if whole := outline(t, math.openType, part); len(whole) == 0 || !slices.Equal(outline(t, small, part), whole) {
			t.Errorf("%c is blank", part)
		}
	}
}

// writtenCharacters returns those in the literals of app and core, each with a file that has it.
// The parser is left out, as its literals are what it reads.
func writtenCharacters(t *testing.T) map[rune]string {
	t.Helper()
	written, root := map[rune]string{}, os.DirFS("../../..")
	visit := func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") || strings.HasPrefix(name, "core/parse/") {
			return err
		}
		source, err := fs.ReadFile(root, name)
		var tokens scanner.Scanner
		tokens.Init(token.NewFileSet().AddFile(name, -1, len(source)), source, nil, 0)
		for _, kind, text := tokens.Scan(); kind != token.EOF; _, kind, text = tokens.Scan() {
			for _, character := range text {
				written[character] = name
			}
		}
		return err
	}
	for _, folder := range []string{"app", "core"} {
		if err := fs.WalkDir(root, folder, visit); err != nil {
			t.Fatal(err)
		}
	}
	return written
}

// Text is set in the roman face and formulas in the math face, which stands in for the other.
func TestTheSubsetsHaveWhatThePageWrites(t *testing.T) {
	math, roman := faces[0], faces[1]
	whole, err := sfnt.Parse(math.openType)
	if err != nil {
		t.Fatal(err)
	}
	written := writtenCharacters(t)
	if written['Γ'] == "" {
		t.Fatal("the sources were not read")
	}
	for character, file := range written {
		kept := slices.ContainsFunc(slices.Concat(math.characters, roman.characters), func(span [2]rune) bool { return span[0] <= character && character <= span[1] })
		if glyph, _ := whole.GlyphIndex(nil, character); glyph != 0 && !kept {
			t.Errorf("%s writes %c, which belongs in subset.go", file, character)
		}
	}
}

func TestTheLicencesSayWhatEachSubsetKeeps(t *testing.T) {
	licences, err := Licences(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(licences, "modified copies") || strings.Contains(licences, "otherwise unchanged") {
		t.Error("the fonts are not said to be modified")
	}
	for _, f := range faces {
		if !strings.Contains(licences, "font-"+f.name+" is a subset of "+f.family+", with the characters "+f.characters.String()) {
			t.Errorf("there is no account of font-%s", f.name)
		}
	}
}
