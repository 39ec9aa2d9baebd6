//go:build site

package main

import (
	"embed"
	"io/fs"
)

// The Makefile copies dist here, as embed cannot reach outside its folder.
//
//go:embed site
var siteFolder embed.FS

func init() { carriedSite, _ = fs.Sub(siteFolder, "site") }
