package site

import (
	"slices"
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
