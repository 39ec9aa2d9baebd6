package site

import (
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// Program is the compiled explorer.
type Program struct {
	// Gzip is the WebAssembly binary, compressed twice.
	Gzip []byte
	// Runtime is the wasm_exec.js of the Go that compiled it.
	Runtime string
}

// Inlining adds an eighth to the download, so it is left to the arithmetic. For the
// same reason the program sorts structs with sort.SliceStable, which is not generic.
var compileFlags = []string{
	"-trimpath", "-buildvcs=false", "-ldflags=-s -w",
	"-gcflags=all=-l", "-gcflags=math/big=", "-gcflags=math/bits=", "-gcflags=example.com/lacuna/core/internal/modular=",
}

// Compile builds the program. It must run inside the module.
func Compile(ctx context.Context) (Program, error) {
	folder, err := os.MkdirTemp("", "lacuna")
	if err != nil {
		return Program{}, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	file := filepath.Join(folder, "lacuna.wasm")
	if _, err := goTool(ctx, append(append([]string{"build", "-o", file}, compileFlags...), "example.com/lacuna/wasm")...); err != nil {
		return Program{}, err
	}
	binary, err := os.ReadFile(file)
	if err != nil {
		return Program{}, err
	}
	if binary, err = mergeData(binary); err != nil {
		return Program{}, err
	}
	root, err := goTool(ctx, "env", "GOROOT")
	if err != nil {
		return Program{}, err
	}
	runtime, err := os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	// Go's output is so repetitive that a second pass still saves 13 kB.
	return Program{Gzip(Gzip(binary)), string(runtime)}, err
}

func goTool(ctx context.Context, arguments ...string) (string, error) {
	command := exec.CommandContext(ctx, "go", arguments...)
	command.Env, command.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", arguments[0], err)
	}
	return strings.TrimSpace(string(output)), nil
}

// Gzip compresses as far as the standard library can.
func Gzip(data []byte) []byte {
	var packed bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is valid
	for part := range slices.Chunk(data, 100_000) {
		_, _ = writer.Write(part) // a Buffer does not fail
		_ = writer.Flush()        // fresh codes for each part save 0.3%
	}
	_ = writer.Close()
	return packed.Bytes()
}
