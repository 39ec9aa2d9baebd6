// Package static holds the hand-written files of the site.
package static

import "embed"

// Files holds the stylesheets, the boot script, the service worker and the icon.
//
//go:embed *.css *.js *.svg
var Files embed.FS
