// Command packager adds the licence notices to a folder that holds a release, and
// packs it into an archive beside it: a zip file for Windows, otherwise a tar.gz.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"io/fs"
	"log"
	"os"
	"path/filepath"

	"example.com/lacuna/web/internal/site"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 4 {
		log.Fatal("usage: packager OS ARCHITECTURE FOLDER")
	}
	if err := pack(context.Background(), os.Args[1], os.Args[2], os.Args[3]); err != nil {
		log.Fatal("packager: ", err)
	}
}

func pack(ctx context.Context, system, architecture, folder string) error {
	licences, err := site.Licences(ctx, site.Target{Package: "example.com/lacuna/cmd/lacuna", OS: system, Architecture: architecture})
	if err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(folder, "licences.txt"), []byte(licences), 0o644); err != nil {
		return err
	}
	files := oneFolder{os.DirFS(filepath.Dir(folder)), filepath.Base(folder)}
	var content bytes.Buffer
	if system == "windows" {
		archive := zip.NewWriter(&content)
		if err := errors.Join(archive.AddFS(files), archive.Close()); err != nil {
			return err
		}
		return os.WriteFile(folder+".zip", content.Bytes(), 0o644)
	}
	archive := tar.NewWriter(&content)
	if err := errors.Join(archive.AddFS(files), archive.Close()); err != nil {
		return err
	}
	return os.WriteFile(folder+".tar.gz", site.Gzip(content.Bytes()), 0o644)
}

// oneFolder lists only one folder at its top.
type oneFolder struct {
	fs.FS
	name string
}

func (o oneFolder) ReadDir(name string) ([]fs.DirEntry, error) {
	if name != "." {
		return fs.ReadDir(o.FS, name)
	}
	info, err := fs.Stat(o.FS, o.name)
	return []fs.DirEntry{fs.FileInfoToDirEntry(info)}, err
}
