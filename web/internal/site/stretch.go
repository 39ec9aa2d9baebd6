package site

import "slices"

// stretchedForms reads a well-formed MATH table of OpenType. For each glyph that can
// stretch, it returns the larger variants, and the parts from which still larger ones are built.
func stretchedForms(math []byte) map[int][]int {
	const (
		variantsAt                                     = 8
		verticalAt, horizontalAt, constructionsAt      = 2, 4, 10
		variantCountAt, variantSize, partCountAt, part = 2, 4, 4, 10
	)
	variants := math[word(math, variantsAt):]
	glyphs := slices.Concat(covered(variants[word(variants, verticalAt):]), covered(variants[word(variants, horizontalAt):]))
	forms := map[int][]int{}
	for i, glyph := range glyphs {
		construction := variants[word(variants, constructionsAt+2*i):]
		forms[glyph] = append(forms[glyph], column(construction[variantCountAt:], variantSize, 0)...)
		if assembly := word(construction, 0); assembly != 0 {
			forms[glyph] = append(forms[glyph], column(construction[assembly+partCountAt:], part, 0)...)
		}
	}
	return forms
}

// covered lists the glyphs of a coverage table, which holds glyphs in format 1, and ranges in format 2.
func covered(table []byte) (glyphs []int) {
	const rangeSize = 6
	format, records := word(table, 0), table[2:]
	if format == 1 {
		return column(records, 2, 0)
	}
	lasts := column(records, rangeSize, 2)
	for i, first := range column(records, rangeSize, 0) {
		for glyph := first; glyph <= lasts[i]; glyph++ {
			glyphs = append(glyphs, glyph)
		}
	}
	return glyphs
}

// column reads a count and that many records of one size, and returns the word at one offset of each.
func column(records []byte, size, offset int) (words []int) {
	for i := range word(records, 0) {
		words = append(words, word(records, 2+i*size+offset))
	}
	return words
}

func word(data []byte, at int) int { return bigEndian(data[at : at+2]) }
