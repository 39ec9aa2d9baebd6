// Package textfile reads text files as editors save them.
package textfile

import (
	"bufio"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// NewReader returns the text as UTF-8 without a byte-order mark, with each line
// ended by "\n". It tells UTF-16 and UTF-32 by their mark or by their zero bytes.
// Bytes that are not text become U+FFFD.
func NewReader(in io.Reader) io.Reader { return &reader{source: bufio.NewReader(in)} }

type reader struct {
	source  *bufio.Reader
	decoded io.Reader
	afterCR bool
}

func (r *reader) Read(buffer []byte) (int, error) {
	if r.decoded == nil {
		// Looking at the start waits for input, so it is left until the first read.
		start, _ := r.source.Peek(4)
		r.decoded = transform.NewReader(r.source, decoder(string(start)+"...."))
	}
	count, err := r.decoded.Read(buffer)
	kept := buffer[:0]
	for _, b := range buffer[:count] {
		if b == '\r' {
			kept = append(kept, '\n')
		} else if b != '\n' || !r.afterCR {
			kept = append(kept, b)
		}
		r.afterCR = b == '\r'
	}
	return len(kept), err
}

func decoder(start string) transform.Transformer {
	switch {
	case start[2:4] == "\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewDecoder()
	case start[:2] == "\x00\x00":
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM).NewDecoder()
	case start[:2] == "\xfe\xff" || start[0] == 0 || start[2] == 0 && start[:2] != "\xff\xfe":
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder()
	case start[:2] == "\xff\xfe" || start[1] == 0 || start[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder()
	}
	return unicode.UTF8BOM.NewDecoder()
}
