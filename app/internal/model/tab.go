package model

import (
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/scene"
)

// OpenTab names the tab that is open. [Keys] limits it to the tabs that there are.
var OpenTab = link.NewSetting("tab", "bases", func(name string) (string, bool) { return name, true }, func(name string) string { return name }).AsLasting()

// Keys lists the link keys of all the features.
func Keys(features []Feature) []link.Key {
	var keys []link.Key
	var tabs []string
	for _, feature := range features {
		about := feature.About()
		if keys = append(keys, about.Keys...); about.Tab != nil {
			tabs = append(tabs, about.Tab.Name)
		}
	}
	return append(keys, link.Choice(OpenTab.Name, tabs...).AsLasting().Key)
}

// Tab describes a view of details, for the tab bar and for the command.
type Tab struct {
	// Name is also the kind of the job that writes the tab.
	Name, Title string
	// Retitle may be nil. It returns another title for some curves, and else nothing.
	Retitle func(*Model) string
	// Tools holds the texts that the tab takes.
	Tools []Tool
	// Job returns the key of that job. It is nil if the command cannot show the tab.
	Job func(in Input, settings link.Document) string
}

// Tool is a text that a tab takes. The command has a flag of the same name.
type Tool struct {
	link.Setting[string]
	// Label is empty if the tab has controls of its own for it.
	Label, Placeholder string
	// Usage describes the flag.
	Usage string
}

// Figure is a picture that can be exported.
type Figure struct {
	Name, Title string
	// IsOffered may be nil. It keeps a figure out of the list while the page has no place for it.
	IsOffered func(m *Model) bool
	// Scene lays it out for paper, and reports whether it is known for the present input.
	Scene func(m *Model, room Room) (scene.Scene, bool)
}

// Figures lists the features' figures, in order.
func (m *Model) Figures() []Figure {
	var figures []Figure
	for _, feature := range m.listed {
		figures = append(figures, feature.About().Figures...)
	}
	return figures
}
