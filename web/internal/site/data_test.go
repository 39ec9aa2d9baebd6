package site

import (
	"errors"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// moduleWith puts a data section between two others.
func moduleWith(data ...byte) []byte {
	return slices.Concat([]byte("\x00asm\x01\x00\x00\x00"), []byte{10, 2, 7, 7}, []byte{11, byte(len(data))}, data, []byte{0, 1, 9})
}

var twoSegments = moduleWith(2, 0, i32Const, 2, end, 2, 'a', 'b', 0, i32Const, 7, end, 1, 'c')

func TestMergedDataFillsTheSameMemory(t *testing.T) {
	merged, err := mergeData(twoSegments)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(moduleWith(1, 0, i32Const, 0, end, 8, 0, 0, 'a', 'b', 0, 0, 0, 'c'), merged); diff != "" {
		t.Error(diff)
	}
}

func TestOtherLayoutsOfDataAreRefused(t *testing.T) {
	const passive, globalGet = 1, 0x23
	for name, module := range map[string][]byte{
		"no data":            twoSegments[:12],
		"a cut file":         twoSegments[:len(twoSegments)-4],
		"a passive segment":  moduleWith(1, passive, 2, 'a', 'b'),
		"a computed address": moduleWith(1, 0, globalGet, 0, end, 1, 'a'),
	} {
		if _, err := mergeData(module); !errors.Is(err, errLayout) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
