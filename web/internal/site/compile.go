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
	// Gzip is the WebAssembly binary, compressed.
	Gzip []byte
	// Runtime is the wasm_exec.js of the Go that compiled it.
	Runtime string
	// Licences holds the notices of all that the site bundles.
	Licences string
}

// Target is a main package, and the system that it is built for.
type Target struct{ Package, OS, Architecture string }

var inBrowser = Target{"example.com/lacuna/wasm", "js", "wasm"}

// Inlining everywhere adds half a megabyte to the download, which the start waits
// for and a first visit has no room for. It is kept for the arithmetic and the allocator.
var compileFlags = []string{
	"-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-gcflags=all=-l",
	"-gcflags=runtime=", "-gcflags=internal/...=", "-gcflags=math/...=", "-gcflags=example.com/lacuna/core/internal/modular=",
}

// Compile builds the program. It must run inside the module.
func Compile(ctx context.Context) (Program, error) {
	go webFonts() // ready by the time that Files needs them
	folder, err := os.MkdirTemp("", "lacuna")
	if err != nil {
		return Program{}, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	file := filepath.Join(folder, "lacuna.wasm")
	if _, err := inBrowser.goTool(ctx, slices.Concat([]string{"build", "-o", file}, compileFlags, []string{inBrowser.Package})...); err != nil {
		return Program{}, err
	}
	binary, err := os.ReadFile(file)
	if err != nil {
		return Program{}, err
	}
	if binary, err = mergeData(binary); err != nil {
		return Program{}, err
	}
	root, err := inBrowser.goTool(ctx, "env", "GOROOT")
	if err != nil {
		return Program{}, err
	}
	runtime, err := os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return Program{}, err
	}
	licences, err := Licences(ctx)
	return Program{Gzip(binary), string(runtime), licences}, err
}

func (t Target) goTool(ctx context.Context, arguments ...string) (string, error) {
	command := exec.CommandContext(ctx, "go", arguments...)
	command.Env, command.Stderr = append(os.Environ(), "GOOS="+t.OS, "GOARCH="+t.Architecture), os.Stderr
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
	_, _ = writer.Write(data)                                       // a Buffer does not fail
	_ = writer.Close()
	return packed.Bytes()
}
