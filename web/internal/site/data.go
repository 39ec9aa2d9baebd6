package site

import (
	"encoding/binary"
	"errors"
	"slices"
)

var errLayout = errors.New("the WebAssembly binary is not laid out as Go's linker does it")

// mergeData joins the data segments of a WebAssembly binary into one, which fills the
// memory with the same bytes. Go's linker cuts the data into up to 100,000 segments to
// skip runs of zeros. Their addresses hardly compress, where the zeros do, and the
// browser must decode each of them. docs/hosting.md has the gain.
func mergeData(module []byte) ([]byte, error) {
	const header, dataSection = 8, 11
	r := reader{rest: module}
	for r.take(header); len(r.rest) > 0 && !r.short; {
		before, id := module[:len(module)-len(r.rest)], r.number()
		body := r.take(r.number())
		if id != dataSection {
			continue
		}
		memory, err := initialMemory(body)
		// One active segment, at the address i32.const 0.
		merged := append(binary.AppendUvarint([]byte{1, 0, i32Const, 0, end}, uint64(len(memory))), memory...)
		return slices.Concat(before, binary.AppendUvarint([]byte{dataSection}, uint64(len(merged))), merged, r.rest), err
	}
	return nil, errLayout
}

// The two instructions that give a segment's address.
const i32Const, end = 0x41, 0x0b

func initialMemory(section []byte) (memory []byte, err error) {
	r := reader{rest: section}
	for range r.number() {
		// An address is signed, but no real one is negative.
		flags, opcode, address, terminator := r.number(), r.number(), r.number(), r.number()
		data := r.take(r.number())
		if r.short || flags != 0 || opcode != i32Const || terminator != end {
			return nil, errLayout
		}
		memory = append(memory, make([]byte, max(address+len(data)-len(memory), 0))...)
		copy(memory[address:], data)
	}
	return memory, nil
}

// reader takes LEB128 numbers and bytes, and notes if it runs short.
type reader struct {
	rest  []byte
	short bool
}

func (r *reader) number() int {
	value, size := binary.Uvarint(r.rest)
	r.short = r.short || size <= 0
	r.take(max(size, 0))
	return int(value)
}

func (r *reader) take(count int) []byte {
	if count > len(r.rest) {
		r.short, count = true, len(r.rest)
	}
	taken := r.rest[:count]
	r.rest = r.rest[count:]
	return taken
}
