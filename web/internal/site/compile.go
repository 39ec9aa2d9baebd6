package site

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"example.com/lacuna/core"
)

// Program is the compiled explorer.
type Program struct {
	// Page must arrive before the first key is answered. Engine follows, and runs in the workers.
	Page, Engine Binary
	// Runtime is the wasm_exec.js of the Go that compiled them.
	Runtime string
	// Licences holds the notices of all that the site bundles.
	Licences string
}

// Binary is a WebAssembly module.
type Binary struct {
	Gzip []byte
	// Size is its length when unpacked.
	Size int
}

// Target is a main package, and the system that it is built for.
type Target struct{ Package, OS, Architecture string }

var (
	onPage   = Target{"example.com/lacuna/wasm", "js", "wasm"}
	inWorker = Target{"example.com/lacuna/wasm/engine", "js", "wasm"}
)

// Inlining everywhere would add a fifth to the download that the first key waits for.
// The page's program keeps it for the arithmetic and the allocator.
var pageFlags = []string{
	"-gcflags=all=-l",
	"-gcflags=runtime=", "-gcflags=internal/...=", "-gcflags=math/...=",
	"-gcflags=example.com/lacuna/core/internal/modular=", "-gcflags=example.com/lacuna/core/internal/modtable=",
	"-gcflags=example.com/lacuna/core/internal/lifting=", "-gcflags=example.com/lacuna/core/internal/conductor=",
}

// The engine has inlining wherever it computes. Reading and writing text would gain only bulk.
var engineFlags = []string{"-gcflags=example.com/lacuna/app/...=-l", "-gcflags=example.com/lacuna/core/parse=-l"}

// Compile builds both programs, with the version that core.Version gives. It must run inside the module.
func Compile(ctx context.Context) (Program, error) {
	go webFonts() // ready by the time that Files needs them
	var (
		program                Program
		pageFault, engineFault error
		building               sync.WaitGroup
	)
	building.Go(func() { program.Page, pageFault = onPage.build(ctx, pageFlags...) })
	building.Go(func() { program.Engine, engineFault = inWorker.build(ctx, engineFlags...) })
	building.Wait()
	if err := errors.Join(pageFault, engineFault); err != nil {
		return Program{}, err
	}
	root, err := onPage.goTool(ctx, "env", "GOROOT")
	if err != nil {
		return Program{}, err
	}
	runtime, err := os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return Program{}, err
	}
	program.Runtime = string(runtime)
	program.Licences, err = Licences(ctx)
	return program, err
}

func (t Target) build(ctx context.Context, flags ...string) (Binary, error) {
	folder, err := os.MkdirTemp("", "lacuna")
	if err != nil {
		return Binary{}, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	file := filepath.Join(folder, "program.wasm")
	linker := "-ldflags=-s -w -X example.com/lacuna/core.version=" + core.Version()
	if _, err := t.goTool(ctx, slices.Concat([]string{"build", "-o", file, "-trimpath", "-buildvcs=false", linker}, flags, []string{t.Package})...); err != nil {
		return Binary{}, err
	}
	module, err := os.ReadFile(file)
	if err != nil {
		return Binary{}, err
	}
	if module, err = mergeData(module); err != nil {
		return Binary{}, err
	}
	return Binary{Gzip(module), len(module)}, nil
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
