// Package site builds the static site, and the explorer as a single file.
package site

import (
	"context"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"io/fs"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/web/static"
)

const (
	title       = "Lacuna: the degrees of a polynomial curve"
	description = "Type x(t) and y(t), and see the semigroup of degrees, its over-ideals and the exact differentials, computed exactly in your browser."
)

// Files returns the site's files by name. The page holds its own script and
// styles, and names each other file by its hash, so releases cannot mix.
func Files(ctx context.Context, program Program) map[string][]byte {
	files := map[string][]byte{"sw.js": []byte(source("sw.js"))}
	hashed := func(name, ending string, content []byte) string {
		sum := sha256.Sum256(content)
		name = fmt.Sprintf("%s-%x%s", name, sum[:6], ending)
		files[name] = content
		return name
	}
	icon := hashed("icon", ".svg", []byte(source("icon.svg")))
	manifest := hashed("manifest", ".json", fmt.Appendf(nil,
		`{"name":"Lacuna","description":%q,"start_url":".","display":"standalone","background_color":"#ffffff","icons":[{"src":%q,"sizes":"any","type":"image/svg+xml"}]}`, description, icon))
	files["licences.txt"] = []byte(program.Licences)

	encode := base64.StdEncoding.EncodeToString
	var namedFonts, inlineFonts g.Group
	for i, file := range webFonts() {
		namedFonts = append(namedFonts, faces[i].element(h.Data("address", hashed("font-"+faces[i].name, ".woff2", file))))
		inlineFonts = append(inlineFonts, faces[i].element(g.Raw(encode(file))))
	}
	p := newPage(body(ctx), stylesheet(), program.Runtime+script())
	files["index.html"] = p.render(g.Group{h.Link(h.Rel("icon"), h.Href(icon)), h.Link(h.Rel("manifest"), h.Href(manifest))},
		p.boot(hashed("lacuna", ".wasm.gz", program.Gzip)), namedFonts)
	files["lacuna.html"] = p.render(h.Link(h.Rel("icon"), h.Href("data:image/svg+xml;base64,"+encode(files[icon]))),
		h.Script(h.ID("program"), h.Type("application/gzip"), g.Raw(encode(program.Gzip))), p.boot(""),
		inlineFonts, h.Div(h.ID("licence-notices"), g.Attr("hidden"), g.Text(program.Licences)))
	return files
}

func source(name string) string {
	content, err := static.Files.ReadFile(name)
	if err != nil {
		panic(err) // the names are those of embedded files
	}
	return string(content)
}

// script is boot.js, after any other scripts. The page and its workers all run it.
func script() string {
	names, _ := fs.Glob(static.Files, "*.js") // the pattern is valid
	var text string
	for _, name := range names {
		if name != "boot.js" && name != "sw.js" {
			text += source(name)
		}
	}
	return text + source("boot.js")
}

type page struct {
	body          g.Node
	style, script string
}

// newPage writes line ends as the browser reads them, since that is the text whose
// hash it checks. A checkout on Windows may have others.
func newPage(body g.Node, style, script string) page {
	lineFeeds := strings.NewReplacer("\r\n", "\n", "\r", "\n")
	return page{body, lineFeeds.Replace(style), lineFeeds.Replace(script)}
}

// policy lets only the page's own script and styles run, and allows no outside request.
func (p page) policy() string {
	hash := func(text string) string {
		sum := sha256.Sum256([]byte(text))
		return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
	}
	return "default-src 'none'; script-src " + hash(p.script) + " 'wasm-unsafe-eval'; style-src " + hash(p.style) +
		"; worker-src 'self' blob:; connect-src 'self'; img-src 'self' data:; manifest-src 'self'; base-uri 'none'; form-action 'none'"
}

func (p page) boot(programAddress string) g.Node {
	return h.Script(h.Data("program", programAddress), g.Raw(p.script))
}

func (p page) render(links g.Node, afterBody ...g.Node) []byte {
	var out strings.Builder
	_ = h.Doctype(h.HTML(h.Lang("en"), h.ID("root"), // a Builder does not fail
		h.Head(h.Meta(h.Charset("utf-8")), h.Meta(g.Attr("http-equiv", "Content-Security-Policy"), h.Content(p.policy())),
			h.Meta(h.Name("viewport"), h.Content("width=device-width, initial-scale=1")), h.Meta(h.Name("description"), h.Content(description)),
			h.TitleEl(g.Text(title)), links, h.StyleEl(g.Raw(p.style))),
		h.Body(p.body, g.Group(afterBody)),
	)).Render(&out)
	return []byte(out.String())
}

// FirstVisit returns the bytes that a first visit downloads from a host that gzips,
// with all that is stored for offline use.
func FirstVisit(files map[string][]byte) int {
	total := 0
	for name, content := range files {
		if strings.HasSuffix(name, ".gz") || strings.HasSuffix(name, ".woff2") {
			total += len(content)
		} else if name != "lacuna.html" {
			total += len(Gzip(content))
		}
	}
	return total
}
