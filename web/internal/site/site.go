// Package site builds the static site, and the explorer as a single file.
package site

import (
	"context"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"io/fs"
	"strconv"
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
	boot := func(page, engine string) g.Node {
		return h.Script(h.Data("program", page), h.Data("program-size", strconv.Itoa(program.Page.Size)),
			h.Data("engine", engine), h.Data("engine-size", strconv.Itoa(program.Engine.Size)), g.Raw(p.script))
	}
	carried := func(id string, binary Binary) g.Node {
		return h.Script(h.ID(id), h.Type("application/gzip"), g.Raw(encode(binary.Gzip)))
	}
	files["index.html"] = p.render(g.Group{
		h.Link(h.Rel("icon"), h.Href(icon)), h.Link(h.Rel("manifest"), h.Href(manifest)),
		boot(hashed("lacuna", ".wasm.gz", program.Page.Gzip), hashed("engine", ".wasm.gz", program.Engine.Gzip)),
	}, namedFonts)
	files["lacuna.html"] = p.render(g.Group{h.Link(h.Rel("icon"), h.Href("data:image/svg+xml;base64,"+encode(files[icon]))), boot("", "")},
		carried("program", program.Page), carried("engine", program.Engine),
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
		"; worker-src 'self' blob:; frame-src 'self'; connect-src 'self'; img-src 'self' data:; manifest-src 'self'; base-uri 'none'; form-action 'none'"
}

// render puts the script in the head, so that it starts the download, and hides
// the example from a link, before any of the body is painted.
func (p page) render(head g.Node, afterBody ...g.Node) []byte {
	var out strings.Builder
	_ = h.Doctype(h.HTML(h.Lang("en"), h.ID("root"), // a Builder does not fail
		h.Head(h.Meta(h.Charset("utf-8")), h.Meta(g.Attr("http-equiv", "Content-Security-Policy"), h.Content(p.policy())),
			h.Meta(h.Name("viewport"), h.Content("width=device-width, initial-scale=1")), h.Meta(h.Name("description"), h.Content(description)),
			h.TitleEl(g.Text(title)), head, h.StyleEl(g.Raw(p.style))),
		h.Body(p.body, g.Group(afterBody)),
	)).Render(&out)
	return []byte(out.String())
}

// Weigh returns the bytes that a first visit downloads from a host that gzips: before
// the first key is answered, and in all, with everything that is stored for offline use.
func Weigh(files map[string][]byte) (first, all int) {
	for name, content := range files {
		if name == "lacuna.html" {
			continue
		}
		if !strings.HasSuffix(name, ".gz") && !strings.HasSuffix(name, ".woff2") {
			content = Gzip(content)
		}
		all += len(content)
		if name == "index.html" || strings.HasPrefix(name, "lacuna-") {
			first += len(content)
		}
	}
	return first, all
}
