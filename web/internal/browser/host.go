package browser

import (
	"cmp"
	"net/http"
	"net/http/httptest"
	"path"
	"strings"
	"sync"
)

// Host is a poor static host on loopback: it serves under a sub-path, compresses
// nothing, and gets the type of the program wrong. It serves the page of a folder
// that is addressed without the final slash, and does not redirect.
type Host struct {
	*httptest.Server
	// Site is the address of the site's folder.
	Site string

	mutex     sync.Mutex
	files     map[string][]byte
	requested []string
	faults    map[string]http.HandlerFunc
}

// NewHost starts serving files.
func NewHost(files map[string][]byte) *Host {
	const folder = "/course/week 3"
	host := &Host{files: files, faults: map[string]http.HandlerFunc{}}
	host.Server = httptest.NewServer(http.StripPrefix(folder, http.HandlerFunc(host.serve)))
	host.Site = host.URL + strings.ReplaceAll(folder, " ", "%20") + "/"
	return host
}

// Deploy replaces all the files.
func (h *Host) Deploy(files map[string][]byte) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	h.files = files
}

// Divert hands each request for a file whose name starts with a prefix to a
// handler, in place of any earlier one for that prefix. Nil ends that.
func (h *Host) Divert(prefix string, handler http.HandlerFunc) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	h.faults[prefix] = handler
}

// Requested returns the name of each file asked for so far.
func (h *Host) Requested() []string {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	return append([]string{}, h.requested...)
}

func (h *Host) serve(w http.ResponseWriter, r *http.Request) {
	name := cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), "index.html")
	h.mutex.Lock()
	content, found := h.files[name]
	h.requested = append(h.requested, name)
	var fault http.HandlerFunc
	for prefix, handler := range h.faults {
		if handler != nil && strings.HasPrefix(name, prefix) {
			fault = handler
		}
	}
	h.mutex.Unlock()
	if fault != nil {
		fault(w, r)
		return
	}
	if !found {
		http.NotFound(w, r)
		return
	}
	types := map[string]string{".html": "text/html", ".js": "text/javascript", ".svg": "image/svg+xml"}
	w.Header().Set("Content-Type", cmp.Or(types[path.Ext(name)], "text/plain"))
	_, _ = w.Write(content) // the browser may have left
}
