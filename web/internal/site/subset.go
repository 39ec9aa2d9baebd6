package site

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/image/font/sfnt"
)

// repertoire lists ranges of characters, each by its first and its last.
type repertoire [][2]rune

// Other characters, as in the name of a saved example, come from the reader's own fonts.
// So do those that Latin Modern does not have, such as ∛ and ₈.
var (
	plainCharacters = append(repertoire{{' ', '~'}, {'Α', 'Ω'}}, each("\u00a0±²³·¹×‐‑–—‘’“”•…‹›←↑→↓−√∞ﬀﬁﬂﬃﬄ")...)
	romanCharacters = append(repertoire{{'¡', 'ÿ'}}, plainCharacters...)
	mathCharacters  = slices.Concat(plainCharacters, each("÷ϑϕϵ′″ℂℎℓℕℙℚℝℤ𝔸𝔽↔↦⇒⇔⌈⌉⌊⌋⟦⟧⟨⟩"), repertoire{{'α', 'ω'}, {'𝐴', '𝑧'}, {'𝛼', '𝜔'}},
		each("∀∂∃∅∈∉∏∑∖∗∘∣∤∧∨∩∪∫∼≅≈≠≡≤≥⊂⊃⊆⊇⊊⊋⊕⊗⋅⋯"))
)

func each(characters string) (r repertoire) {
	for _, character := range characters {
		r = append(r, [2]rune{character, character})
	}
	return r
}

// String is a unicode-range of CSS. It keeps the browser from using a blank glyph.
func (r repertoire) String() string {
	var spans []string
	for _, span := range r {
		if span[0] == span[1] {
			spans = append(spans, fmt.Sprintf("U+%X", span[0]))
		} else {
			spans = append(spans, fmt.Sprintf("U+%X-%X", span[0], span[1]))
		}
	}
	return strings.Join(spans, ", ")
}

// tableOf returns a table of a well-formed OpenType font, or nil.
func tableOf(font []byte, tag string) []byte {
	for record := range slices.Chunk(font[fontHeader:][:word(font, 4)*tableRecord], tableRecord) {
		if string(record[:4]) == tag {
			return font[binary.BigEndian.Uint32(record[8:]):][:binary.BigEndian.Uint32(record[12:])]
		}
	}
	return nil
}

// subset returns a copy of a well-formed font that draws only some characters. It keeps
// their stretched forms, and their other variants, which Latin Modern names as in u1D465.st.
func subset(font []byte, characters repertoire) []byte {
	font = slices.Clone(font)
	parsed, _ := sfnt.Parse(font) // the font is well formed
	o := readOutlines(tableOf(font, "CFF "))
	var stretched map[int][]int
	if math := tableOf(font, "MATH"); math != nil {
		stretched = stretchedForms(math)
	}
	wanted := map[int]bool{0: true}
	for _, span := range characters {
		for character := span[0]; character <= span[1]; character++ {
			glyph, _ := parsed.GlyphIndex(nil, character)
			wanted[int(glyph)] = true
			for _, form := range stretched[int(glyph)] {
				wanted[form] = true
			}
		}
	}
	o.keepOnly(func(glyph int) bool {
		base, variant, isVariant := strings.Cut(o.names[glyph], ".")
		if plain := slices.Index(o.names, base); isVariant && plain > 0 {
			return wanted[glyph] || wanted[plain]
		}
		// Letters and digits have standard names, and we need only their forms for scripts.
		return wanted[glyph] || variant == "st" || variant == "sts"
	})
	return font
}
