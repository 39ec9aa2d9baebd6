package app

import (
	"encoding/binary"
	"hash/crc32"
	"slices"
)

// WithPNGLink returns a PNG file with the link in a text chunk after its header.
func WithPNGLink(file []byte, link string) []byte {
	const headerEnd = 8 + 4 + 4 + 13 + 4 // the signature, then IHDR's length, type, data and checksum
	body := []byte("tEXtSource\x00" + link)
	chunk := binary.BigEndian.AppendUint32(nil, uint32(len(body)-4))
	chunk = binary.BigEndian.AppendUint32(append(chunk, body...), crc32.ChecksumIEEE(body))
	return slices.Concat(file[:headerEnd], chunk, file[headerEnd:])
}
