package site

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/image/font/sfnt"
)

const fontModule = "github.com/go-fonts/latin-modern"

// fontChanges is the account that the GUST Font License asks of a derived work.
const fontChanges = `The site's fonts are modified copies of Latin Modern, for which its authors are not responsible.
Each keeps the outlines of the characters listed below, of their variants, and of the parts
that stretch them. All other glyphs are blanked, and the file is repacked as WOFF2.
The complete, unmodified fonts are in the Go module named above.
`

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)`)

// Licences returns the notices of Go, the fonts, and each module that is linked
// into the site or into one of the further programs.
func Licences(ctx context.Context, further ...Target) (string, error) {
	modules, err := linkedModules(ctx, append(further, onPage, inWorker))
	if err != nil {
		return "", err
	}
	golang, err := goLicenceFolder(ctx)
	if err != nil {
		return "", err
	}
	// The byte order mark stands in for the charset that many hosts leave out.
	text := "\ufeffLacuna includes the following works, each under its own licence.\n"
	for _, module := range append([]string{"Go, with its standard library\t" + golang}, modules...) {
		name, folder, _ := strings.Cut(module, "\t")
		notices, err := readNotices(folder)
		if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
		if strings.HasPrefix(name, fontModule) {
			copyrights, err := fontCopyrights()
			if err != nil {
				return "", err
			}
			notices = fontChanges + copyrights + notices
		}
		text += "\n" + name + "\n" + strings.Repeat("=", len(name)) + "\n" + notices
	}
	return text, nil
}

// linkedModules returns "path version", a tab and the folder, for each module.
func linkedModules(ctx context.Context, targets []Target) ([]string, error) {
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	var modules []string
	for _, target := range targets {
		listed, err := target.goTool(ctx, "list", "-deps", "-f", format, target.Package, fontModule+"/lmmath")
		if err != nil {
			return nil, err
		}
		modules = append(modules, strings.Split(listed, "\n")...)
	}
	slices.Sort(modules)
	return slices.Compact(modules), nil
}

// goLicenceFolder falls back on golang.org/x/text, which has the same authors and
// licence, as Debian and Homebrew move the file out of GOROOT.
func goLicenceFolder(ctx context.Context) (string, error) {
	root, err := onPage.goTool(ctx, "env", "GOROOT")
	if _, missing := os.Stat(filepath.Join(root, "LICENSE")); missing == nil || err != nil {
		return root, err
	}
	return onPage.goTool(ctx, "list", "-m", "-f", "{{.Dir}}", "golang.org/x/text")
}

func readNotices(folder string) (string, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return "", err
	}
	var notices string
	for _, entry := range entries {
		if entry.IsDir() || !licenceName.MatchString(entry.Name()) {
			continue
		}
		content, err := os.ReadFile(filepath.Join(folder, entry.Name()))
		if err != nil {
			return "", err
		}
		notices += "\n" + entry.Name() + ":\n\n" + strings.TrimRight(string(content), "\r\n") + "\n"
	}
	if notices == "" {
		return "", fmt.Errorf("no licence file in %s", folder)
	}
	return notices, nil
}

func fontCopyrights() (string, error) {
	var notices []string
	for _, f := range faces {
		font, err := sfnt.Parse(f.openType)
		if err != nil {
			return "", err
		}
		copyright, err := font.Name(nil, sfnt.NameIDCopyright)
		if err != nil {
			return "", err
		}
		notices = append(notices, fmt.Sprintf("\nfont-%s is a subset of %s, with the characters %s.\n%s\n", f.name, f.family, f.characters, copyright))
	}
	return strings.Join(notices, ""), nil
}
