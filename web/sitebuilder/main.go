// Command sitebuilder writes the static site into a folder.
package main

import (
	"context"
	"log"
	"os"
	"path/filepath"
	"strings"

	"example.com/lacuna/web/internal/site"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 || strings.HasPrefix(os.Args[1], "-") {
		log.Fatal("usage: sitebuilder FOLDER")
	}
	if err := build(context.Background(), os.Args[1]); err != nil {
		log.Fatal("sitebuilder: ", err)
	}
}

func build(ctx context.Context, folder string) error {
	program, err := site.Compile(ctx)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	for name, content := range site.Files(ctx, program) {
		if err := os.WriteFile(filepath.Join(folder, name), content, 0o644); err != nil {
			return err
		}
	}
	return nil
}
