// Package entries cuts the input of a batch into requests: lines, objects that span
// lines, and the elements of a JSON array. It follows brackets and strings but checks no
// JSON, so that one bad entry does not take the others with it.
package entries

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"slices"
)

// MaxBytes holds a request at the limits even with every character escaped.
const MaxBytes = 4 << 20

// Entry is the text of one request. One above [MaxBytes] may have lost its end.
type Entry struct {
	Text []byte
	// Place is where it starts, as in "Line 3".
	Place string
	// Unclosed marks the end of an array that lacks its bracket. It has no text.
	Unclosed bool
}

// IsObject tells a JSON object, even a faulty one, from a curve in braces.
func IsObject(text []byte) bool {
	rest, opens := bytes.CutPrefix(text, []byte("{"))
	rest = bytes.TrimSpace(rest)
	return opens && (len(rest) == 0 || rest[0] == '}' || bytes.ContainsAny(rest, `":`))
}

// Each visits the entries in order, each as soon as its last line is read, until visit returns false.
func Each(in io.Reader, visit func(Entry) bool) error {
	reader := bufio.NewReader(in)
	var pending value
	flush := func() bool {
		entries := pending.entries()
		pending = value{}
		return !slices.ContainsFunc(entries, func(e Entry) bool { return !visit(e) })
	}
	for number := 1; ; number++ {
		line, err := readLine(reader, pending.isArray())
		isLast := errors.Is(err, io.EOF)
		if err != nil && !isLast {
			return err
		}
		// A brace that is never closed must not swallow the requests after it.
		if !pending.isArray() && bytes.HasPrefix(line, []byte("{")) && !flush() {
			return nil
		}
		if line = bytes.TrimSpace(line); isRemark(line) {
			line = nil
		}
		continues := pending.text != nil || spansLines(line)
		pending.add(line, number)
		if continues && pending.depth > 0 && !isLast {
			continue
		}
		if !flush() || isLast {
			return nil
		}
	}
}

// readLine cuts a line just past [MaxBytes], unless it belongs to an array, which may hold any number of requests.
func readLine(reader *bufio.Reader, inArray bool) (line []byte, err error) {
	for err = bufio.ErrBufferFull; errors.Is(err, bufio.ErrBufferFull); {
		var part []byte
		part, err = reader.ReadSlice('\n')
		if line == nil {
			// Files that were joined keep a byte-order mark where each began.
			part = bytes.TrimPrefix(part, []byte("\ufeff"))
			inArray = inArray || bytes.HasPrefix(bytes.TrimSpace(part), []byte("["))
		}
		if inArray || len(line) <= MaxBytes {
			line = append(line, part...)
		}
	}
	return line, err
}

// isRemark tells a comment, or the fence of a block of code.
func isRemark(line []byte) bool {
	return slices.ContainsFunc([]string{"#", "//", "```"}, func(mark string) bool { return bytes.HasPrefix(line, []byte(mark)) })
}

// spansLines tells the first line of JSON that is laid out over several from a line that was cut off.
func spansLines(line []byte) bool {
	rest, isArray := bytes.CutPrefix(line, []byte("["))
	if !isArray {
		return string(line) == "{"
	}
	rest = bytes.TrimSpace(rest)
	return len(rest) == 0 || IsObject(rest) || bytes.HasSuffix(rest, []byte(","))
}
