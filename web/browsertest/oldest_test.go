package browsertest

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// harmless holds what is too new, but which the page does well without.
var harmless = []string{
	// A browser that ignores these only looks a little plainer.
	"text-wrap", "scrollbar-width", "scrollbar-gutter", "scrollbar-color", "print-color-adjust", "forced-color-adjust", "overflow-anchor",
	// The next font in the list is taken.
	"font-family: ui-monospace", "font-family: ui-serif", "font-family: ui-sans-serif", "font-family: math",
}

func TestNothingIsTooNewForTheOldestBrowsers(t *testing.T) {
	s, err := mdnSupport()
	if err != nil {
		t.Fatal(err)
	}
	html := string(files["index.html"])
	inside := func(pattern string) string { return regexp.MustCompile(pattern).FindStringSubmatch(html)[1] }
	scripts := inside(`(?s)<script data-program[^>]*>(.*?)</script>`) + string(files["sw.js"])
	sources, _ := filepath.Glob("../../wasm/*.go") // the pattern is valid
	for _, source := range sources {
		content, err := os.ReadFile(source)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range matches(`\.(?:Call|Get|Set)\("(\w+)"`, string(content)) {
			scripts += "\n." + name
		}
	}
	for _, name := range append(s.newInCSS(inside(`(?s)<style>(.*?)</style>`)), s.newInScript(scripts)...) {
		if !slices.Contains(harmless, name) {
			t.Errorf("%s is not in all of %v, and has no fallback", name, oldest)
		}
	}

	manual, err := os.ReadFile("../../docs/hosting.md")
	if err != nil {
		t.Fatal(err)
	}
	for browser, version := range oldest {
		if stated := fmt.Sprint(browser, " ", version); !strings.Contains(strings.ToLower(string(manual)), stated) {
			t.Errorf("the manual does not name %s", stated)
		}
	}
}

func TestWhatIsTooNewIsFound(t *testing.T) {
	s, err := mdnSupport()
	if err != nil {
		t.Fatal(err)
	}
	for css, want := range map[string]string{
		"a { fill: light-dark(red, blue) }":                                      "light-dark()",
		"a { fill: red; fill: light-dark(red, blue) }":                           "",
		"a { fill: red; fill: light-dark(var(--a), blue) }":                      "light-dark()",
		"a { --b: red; --b: light-dark(red, blue) }":                             "light-dark()",
		"@supports (fill: light-dark(red, red)) { a:has(b) { top: 1lh } } b {} ": "",
		"a:is(b):has(c) { top: 1lh }":                                            "1lh :has",
		"@media (width > 0) { a { b { top: 0 } } } @starting-style {}":           "@starting-style nesting",
		"a { field-sizing: content; grid-template-rows: subgrid }":               "field-sizing grid-template-rows: subgrid",
		"a { user-select: none; fill: rgb(from red r g b) }":                     "relative colours user-select",
		"a { -webkit-user-select: none; user-select: none }":                     "",
	} {
		equal(t, css, strings.Join(s.newInCSS(css), " "), want)
	}
	equal(t, "a script", s.newInScript("Promise.withResolvers(); e.checkVisibility(); requestIdleCallback(f); list.at(0) // e.showPopover()"),
		[]string{"checkVisibility", "requestIdleCallback", "withResolvers"})
}

func matches(pattern, text string) (groups []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		groups = append(groups, strings.Join(match[1:], ""))
	}
	return groups
}

func sortedSet(names []string) []string { return slices.Compact(slices.Sorted(slices.Values(names))) }

// newInScript goes by names alone, so it misses one that an older API has too. A
// plain word, such as run, is passed over, as it is more often the script's own.
func (s support) newInScript(script string) []string {
	script = regexp.MustCompile(`(?s)/\*.*?\*/|(?:^|\s)//[^\n]*`).ReplaceAllString(script, "")
	tooNew, own := s.tooNew("api", "javascript.builtins"), matches(`(?:function|const|let) (\w+)|(?m)^\s*(\w+)[:(].*[{,]$`, script)
	return sortedSet(slices.DeleteFunc(matches(`\.(\w+)|(\w+)\(`, script), func(name string) bool {
		return !tooNew[name] || name == strings.ToLower(name) || slices.Contains(own, name)
	}))
}

// newInCSS passes over what is inside @supports, and over a declaration that follows
// one of the same property, unless a variable hides the fault from the parser.
func (s support) newInCSS(css string) []string {
	var found, open, declared []string
	note := func(tooNew bool, name string) {
		if tooNew && !slices.ContainsFunc(open, func(head string) bool { return strings.HasPrefix(head, "@supports") }) {
			found = append(found, name)
		}
	}
	functions := s.tooNew("css.types", "css.properties")
	for _, piece := range matches(`([^{};]*[{};])`, regexp.MustCompile(`(?s)/\*.*?\*/|"[^"]*"`).ReplaceAllString(css, "")) {
		text, end := strings.TrimSpace(piece[:len(piece)-1]), piece[len(piece)-1]
		if end == '{' {
			note(len(open) > 0 && !strings.HasPrefix(open[len(open)-1], "@"), "nesting")
			open, declared = append(open, text), nil
			for _, rule := range matches(`^@([\w-]+)`, text) {
				note(s.lacks("css.at-rules."+rule), "@"+rule)
			}
			for _, selector := range matches(`:([a-z-]+)`, text) {
				note(s.lacks("css.selectors."+selector), ":"+selector)
			}
			continue
		}
		if property, value, ok := strings.Cut(text, ":"); ok {
			hasFallback := slices.Contains(declared, property) && !strings.Contains(text, "--")
			if declared = append(declared, strings.TrimPrefix(property, "-webkit-")); !hasFallback {
				note(s.lacks("css.properties."+property) && !strings.HasPrefix(property, "-"), property)
				note(strings.Contains(value, "(from "), "relative colours")
				for _, word := range matches(`([\w-]+\(?)`, value) {
					note(strings.HasSuffix(word, "(") && functions[strings.TrimSuffix(word, "(")], word+")")
					note(s.lacks("css.types.length."+strings.TrimLeft(word, "-0123456789")), word)
					note(s["css.properties."+property] && s.lacks("css.properties."+property+"."+word), property+": "+word)
				}
			}
		}
		if end == '}' {
			open = open[:len(open)-1]
		}
	}
	return sortedSet(found)
}
