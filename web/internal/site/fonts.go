package site

import (
	"sync"

	"github.com/go-fonts/latin-modern/lmmath"
	"github.com/go-fonts/latin-modern/lmmono10regular"
	"github.com/go-fonts/latin-modern/lmroman10bold"
	"github.com/go-fonts/latin-modern/lmroman10italic"
	"github.com/go-fonts/latin-modern/lmroman10regular"
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// face is a font, and how the stylesheets ask for it.
type face struct {
	name, family, weight, style string
	openType                    []byte
	characters                  repertoire
}

var faces = []face{
	{"math", "Latin Modern Math", "normal", "normal", lmmath.TTF, mathCharacters},
	{"roman", "Latin Modern Roman", "normal", "normal", lmroman10regular.TTF, romanCharacters},
	{"bold", "Latin Modern Roman", "bold", "normal", lmroman10bold.TTF, plainCharacters},
	{"italic", "Latin Modern Roman", "normal", "italic", lmroman10italic.TTF, plainCharacters},
	{"mono", "Latin Modern Mono", "normal", "normal", lmmono10regular.TTF, plainCharacters},
}

// webFonts returns the WOFF2 file of each face. They take seconds to compress.
var webFonts = sync.OnceValue(func() [][]byte {
	files := make([][]byte, len(faces))
	var compressing sync.WaitGroup
	for i, f := range faces {
		compressing.Go(func() { files[i] = woff2(subset(f.openType, f.characters)) })
	}
	compressing.Wait()
	return files
})

// element describes the face to boot.js. A @font-face rule would not do: the
// browser would fetch the font at once, and slow the download of the program.
func (f face) element(file g.Node) g.Node {
	return h.Script(h.Type("font/woff2"), h.Data("family", f.family), h.Data("weight", f.weight), h.Data("style", f.style), h.Data("range", f.characters.String()), file)
}
