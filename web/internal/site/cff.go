package site

import (
	"encoding/binary"
	"slices"
)

// outlines is the CFF table of a font, as Adobe's Technical Note 5176 lays it out.
// Its programs are slices of the font, so that writing to one changes the font.
type outlines struct {
	glyphs, global, local [][]byte
	// names holds the name of each glyph, and is empty for the standard ones.
	names []string
}

// The keys of a CFF dictionary that we read.
const charsetKey, glyphsKey, privateKey, subroutinesKey = 15, 17, 18, 19

// readOutlines reads a well-formed table that has one font, with a name for each glyph.
func readOutlines(table []byte) outlines {
	_, rest := readIndex(table[table[2]:])
	tops, rest := readIndex(rest)
	texts, rest := readIndex(rest)
	top := readDictionary(tops[0])

	var o outlines
	o.global, _ = readIndex(rest)
	o.glyphs, _ = readIndex(table[top[glyphsKey][0]:])
	size, private := top[privateKey][0], table[top[privateKey][1]:]
	if offset := readDictionary(private[:size])[subroutinesKey]; offset != nil {
		o.local, _ = readIndex(private[offset[0]:])
	}

	// In the charset's formats 1 and 2, each name's number is followed by how many more come in a row.
	const standardNames = 391
	charset := table[top[charsetKey][0]:]
	o.names = []string{""}
	for run := range slices.Chunk(charset[1:], 2+int(charset[0])) {
		for id := bigEndian(run[:2]); id <= bigEndian(run[:2])+bigEndian(run[2:]); id++ {
			if o.names = append(o.names, ""); id >= standardNames {
				o.names[len(o.names)-1] = string(texts[id-standardNames])
			}
		}
		if len(o.names) >= len(o.glyphs) {
			break
		}
	}
	return o
}

func bigEndian(bytes []byte) (n int) {
	for _, b := range bytes {
		n = n<<8 | int(b)
	}
	return n
}

func readIndex(data []byte) (items [][]byte, rest []byte) {
	count := bigEndian(data[:2])
	if count == 0 {
		return nil, data[2:]
	}
	size := int(data[2])
	offset := func(i int) int { return 2 + (count+1)*size + bigEndian(data[3+i*size:][:size]) }
	for i := range count {
		items = append(items, data[offset(i):offset(i+1)])
	}
	return items, data[offset(count):]
}

// readInteger reads one of the forms that dictionaries and glyphs share.
func readInteger(data []byte) (value int, rest []byte) {
	switch first := int(data[0]); {
	case first == 28:
		return int(int16(binary.BigEndian.Uint16(data[1:]))), data[3:]
	case first <= 246:
		return first - 139, data[1:]
	case first <= 250:
		return (first-247)<<8 + int(data[1]) + 108, data[2:]
	default:
		return -(first-251)<<8 - int(data[1]) - 108, data[2:]
	}
}

// readDictionary returns the integers under each key of one byte.
func readDictionary(data []byte) map[byte][]int {
	const escape, lastKey, long, fraction = 12, 21, 29, 30
	entries, operands := map[byte][]int{}, []int(nil)
	for len(data) > 0 {
		switch first := data[0]; {
		case first == escape:
			operands, data = nil, data[2:]
		case first <= lastKey:
			entries[first], operands, data = operands, nil, data[1:]
		case first == long:
			operands, data = append(operands, bigEndian(data[1:5])), data[5:]
		case first == fraction:
			data = data[1+slices.IndexFunc(data, func(b byte) bool { return b&0xf == 0xf }):]
		default:
			var value int
			value, data = readInteger(data)
			operands = append(operands, value)
		}
	}
	return entries
}

// The operators of a glyph's program that we must know (Technical Note 5177).
const (
	hstem, vstem, hstemhm, vstemhm = 1, 3, 18, 23
	hintmask, cntrmask             = 19, 20
	callsubr, callgsubr, comeBack  = 10, 29, 11
	twoBytes, endchar              = 12, 14
	shortInteger, fixedPoint       = 28, 255
)

// tracer follows the program of a glyph, and notes the first byte of each program that it runs.
type tracer struct {
	outlines
	used  map[*byte]bool
	stack []int
	stems int
}

func (t *tracer) run(program []byte) {
	for t.used[&program[0]] = true; len(program) > 0; {
		switch operator := program[0]; {
		case operator == fixedPoint:
			t.stack, program = append(t.stack, 0), program[5:]
		case operator == shortInteger || operator >= 32:
			var value int
			value, program = readInteger(program)
			t.stack = append(t.stack, value)
		default:
			program = program[1+t.operate(operator):]
		}
	}
}

// operate returns the number of bytes that belong to an operator, after its first.
func (t *tracer) operate(operator byte) (following int) {
	switch operator {
	case callsubr:
		t.call(t.local)
		return 0
	case callgsubr:
		t.call(t.global)
		return 0
	case comeBack:
		return 0
	case hstem, vstem, hstemhm, vstemhm:
		t.stems += len(t.stack) / 2
	case hintmask, cntrmask:
		t.stems += len(t.stack) / 2
		following = (t.stems + 7) / 8
	case twoBytes:
		following = 1
	}
	t.stack = nil
	return following
}

func (t *tracer) call(subroutines [][]byte) {
	bias := 107
	if len(subroutines) >= 1240 {
		bias = 1131
	}
	last := len(t.stack) - 1
	number := t.stack[last] + bias
	t.stack = t.stack[:last]
	t.run(subroutines[number])
}

// keepOnly blanks every other glyph, and the subroutines that only those use.
// Nothing moves, so all tables stay valid, and the blanks compress to nothing.
func (o outlines) keepOnly(wanted func(glyph int) bool) {
	used := map[*byte]bool{}
	for glyph, program := range o.glyphs {
		if wanted(glyph) {
			(&tracer{outlines: o, used: used}).run(program)
		}
	}
	for _, program := range slices.Concat(o.glyphs, o.global, o.local) {
		for i := 0; i < len(program) && !used[&program[0]]; i++ {
			program[i] = endchar
		}
	}
}
