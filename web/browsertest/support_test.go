package browsertest

import (
	"encoding/json"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// oldest holds the oldest browsers supported, as docs/hosting.md states them.
var oldest = map[string]float64{"safari": 16.4, "chrome": 111, "firefox": 115}

// support tells for each feature, such as css.selectors.has, whether all those browsers have it.
type support map[string]bool

// mdnSupport reads MDN's browser-compat-data, which 'make test' installs.
var mdnSupport = sync.OnceValues(func() (support, error) {
	content, err := os.ReadFile("../../.cache/npm/node_modules/@mdn/browser-compat-data/data.json")
	if err != nil {
		return nil, err
	}
	var data struct{ CSS, API, JavaScript json.RawMessage }
	if err := json.Unmarshal(content, &data); err != nil {
		return nil, err
	}
	s := support{}
	for root, tree := range map[string]json.RawMessage{"css": data.CSS, "api": data.API, "javascript": data.JavaScript} {
		if err := s.add(root, tree); err != nil {
			return nil, err
		}
	}
	return s, nil
})

func (s support) add(feature string, tree json.RawMessage) error {
	var children map[string]json.RawMessage
	if err := json.Unmarshal(tree, &children); err != nil {
		return err
	}
	for name, child := range children {
		var err error
		if name == "__compat" {
			s[feature], err = everywhere(child)
		} else {
			err = s.add(feature+"."+name, child)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// statement says from which version on a browser has a feature, and on what terms.
type statement struct {
	Added           json.RawMessage `json:"version_added"`
	Prefix          string
	AlternativeName string `json:"alternative_name"`
	Flags           json.RawMessage
}

func everywhere(compat json.RawMessage) (bool, error) {
	var entry struct{ Support map[string]json.RawMessage }
	if err := json.Unmarshal(compat, &entry); err != nil {
		return false, err
	}
	for browser, version := range oldest {
		list := entry.Support[browser]
		if !strings.HasPrefix(string(list), "[") {
			list = slices.Concat([]byte("["), list, []byte("]"))
		}
		var statements []statement
		if err := json.Unmarshal(list, &statements); err != nil {
			return false, err
		}
		if !slices.ContainsFunc(statements, func(s statement) bool {
			added, err := strconv.ParseFloat(strings.Trim(string(s.Added), `"≤`), 64)
			return err == nil && added <= version && s.Prefix == "" && s.AlternativeName == "" && s.Flags == nil
		}) {
			return false, nil
		}
	}
	return true, nil
}

// tooNew returns the last names of the features under some roots. It maps a name
// to true if none of the features with that name is in all the browsers.
func (s support) tooNew(roots ...string) map[string]bool {
	names := map[string]bool{}
	for feature, everywhere := range s {
		if slices.ContainsFunc(roots, func(root string) bool { return strings.HasPrefix(feature, root+".") }) {
			name := strings.TrimSuffix(feature[strings.LastIndex(feature, ".")+1:], "_static")
			onlyNew, seen := names[name]
			names[name] = !everywhere && (onlyNew || !seen)
		}
	}
	return names
}

func (s support) lacks(feature string) bool {
	everywhere, known := s[feature]
	return known && !everywhere
}
