package link

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Escape writes a value as a link has it.
func Escape(text string) string { return escape(text) }

// escape percent-encodes all that a chat or a Markdown link could mangle.
func escape(text string) string {
	var out strings.Builder
	for _, b := range []byte(text) {
		if 'a' <= b|0x20 && b|0x20 <= 'z' || '0' <= b && b <= '9' || strings.IndexByte("+-/,._", b) >= 0 {
			out.WriteByte(b)
		} else {
			out.Write([]byte{'%', "0123456789ABCDEF"[b>>4], "0123456789ABCDEF"[b&15]})
		}
	}
	return out.String()
}

// unescape leaves a plus a plus. It keeps a broken escape as it stands, which
// net/url would not, and reports whether there was none.
func unescape(raw string) (string, bool) {
	var out []byte
	intact := true
	for i := 0; i < len(raw); i++ {
		if raw[i] == '%' {
			if b, err := strconv.ParseUint(raw[i+1:min(i+3, len(raw))], 16, 8); err == nil && i+2 < len(raw) {
				out, i = append(out, byte(b)), i+2
				continue
			}
			intact = false
		}
		out = append(out, raw[i])
	}
	return strings.ToValidUTF8(string(out), "\uFFFD"), intact && utf8.Valid(out)
}
