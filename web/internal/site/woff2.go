package site

import (
	"bytes"
	"encoding/binary"
	"slices"

	"github.com/andybalholm/brotli"
)

// The sizes of an OpenType font's header, and of each entry of its directory.
const fontHeader, tableRecord = 12, 16

// woff2 repacks a well-formed OpenType font with CFF outlines, whose tables
// WOFF2 keeps as they are. It is a sixth smaller than WOFF.
func woff2(font []byte) []byte {
	const woffHeader, tagFollows = 48, 63
	order := binary.BigEndian
	count := int(order.Uint16(font[4:]))
	unpacked := fontHeader + count*tableRecord

	var directory []byte
	var tables bytes.Buffer
	compressor := brotli.NewWriterLevel(&tables, brotli.BestCompression)
	for record := range slices.Chunk(font[fontHeader:unpacked], tableRecord) {
		tag, start, length := record[:4], int(order.Uint32(record[8:])), int(order.Uint32(record[12:]))
		directory = slices.Concat(directory, []byte{tagFollows}, tag, base128(length))
		_, _ = compressor.Write(font[start : start+length]) // a Buffer does not fail
		unpacked += aligned(length)
	}
	_ = compressor.Close()

	file := make([]byte, aligned(woffHeader+len(directory)+tables.Len()))
	copy(file, "wOF2")
	copy(file[4:], font[:4])
	order.PutUint32(file[8:], uint32(len(file)))
	order.PutUint16(file[12:], uint16(count))
	order.PutUint32(file[16:], uint32(unpacked))
	order.PutUint32(file[20:], uint32(tables.Len()))
	copy(file[woffHeader:], append(directory, tables.Bytes()...))
	return file
}

func aligned(size int) int { return (size + 3) &^ 3 }

// base128 writes seven bits in each byte, the highest first.
func base128(n int) []byte {
	digits := []byte{byte(n & 0x7f)}
	for n >>= 7; n > 0; n >>= 7 {
		digits = slices.Insert(digits, 0, byte(n)|0x80)
	}
	return digits
}
