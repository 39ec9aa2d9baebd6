package site

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// dropSourceLines zeroes the tables that give a file and a line for each instruction,
// which -s and -w leave in. They are a twentieth of the download, and only tracebacks
// read them, which then still name each function. The layout is that of
// runtime.pcHeader and runtime._func, and changes only together with its magic number.
func dropSourceLines(memory []byte) error {
	const (
		magic                                         = "\xf1\xff\xff\xff\x00\x00\x01\x08"
		functionCount, filesAt, tablesAt, functionsAt = 8, 40, 56, 64
		stack, file, line, others, firstLine, size    = 16, 20, 24, 28, 36, 44
	)
	start := bytes.Index(memory, []byte(magic))
	if start < 0 {
		return errLayout
	}
	word := func(data []byte, at int) int { return int(binary.LittleEndian.Uint32(data[at:])) }
	header := memory[start:]
	tables, functions := header[word(header, tablesAt):word(header, functionsAt)], header[word(header, functionsAt):]
	clear(header[word(header, filesAt):word(header, tablesAt)])

	// Equal tables are shared, so one of lines may also be one that the collector needs.
	needed, starts := map[int]bool{}, []int{len(tables)}
	for i := range word(header, functionCount) {
		function := functions[word(functions, 8*i+4):]
		needed[word(function, stack)] = true
		for j := range word(function, others) {
			needed[word(function, size+4*j)] = true
		}
		starts = append(starts, word(function, file), word(function, line))
		clear(function[file:others])
		clear(function[firstLine : firstLine+4])
	}
	for at := range needed {
		starts = append(starts, at)
	}
	slices.Sort(starts)
	for i, at := range starts[:len(starts)-1] {
		if !needed[at] {
			clear(tables[at:starts[i+1]])
		}
	}
	return nil
}
