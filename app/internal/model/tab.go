package model

import "example.com/lacuna/app/internal/scene"

// OpenTab names the tab that is open. [Keys] limits it to the tabs that there are.
var OpenTab = NewSetting("tab", "bases", func(name string) (string, bool) { return name, true }, func(name string) string { return name })

// Tab describes a view of details, for the tab bar and for the command.
type Tab struct {
	// Name is also the kind of the job that writes the tab.
	Name, Title string
	// Retitle may be nil. It returns another title for some documents, and else nothing.
	Retitle func(Document) string
	// Tools holds the texts that the tab takes.
	Tools []Tool
	// Job returns the key of that job. It is nil if the command cannot show the tab.
	Job func(in Input, settings Document) string
}

// Tool is a text that a tab takes. The command has a flag of the same name.
type Tool struct {
	Setting[string]
	// Label is empty if the tab has controls of its own for it.
	Label, Placeholder string
	// Usage describes the flag.
	Usage string
}

// Figure is a picture that can be exported.
type Figure struct {
	Name, Title string
	// Scene lays it out for paper, and reports whether it is known for the present input.
	Scene func(m *Model, room Room) (scene.Scene, bool)
}

// Figures lists the features' figures, in order.
func (m *Model) Figures() []Figure {
	var figures []Figure
	for _, feature := range m.features {
		figures = append(figures, feature.About().Figures...)
	}
	return figures
}
