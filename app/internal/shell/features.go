// Package shell puts the features together: it has their one list, and the frame of the page.
package shell

import (
	"example.com/lacuna/app/internal/feature/census"
	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/feature/compare"
	"example.com/lacuna/app/internal/feature/diagrams"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/feature/guide"
	"example.com/lacuna/app/internal/feature/headline"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/feature/lesson"
	"example.com/lacuna/app/internal/feature/modules"
	"example.com/lacuna/app/internal/feature/plotter"
	"example.com/lacuna/app/internal/feature/points"
	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/feature/sight"
	"example.com/lacuna/app/internal/feature/slider"
	"example.com/lacuna/app/internal/feature/tabs"
	"example.com/lacuna/app/internal/feature/task"
	"example.com/lacuna/app/internal/feature/try"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/tab"
)

// Features returns the features, each with a fresh state. The tabs and the
// figures to export stand in this order, and nothing else depends on it.
func Features() []model.Feature {
	return []model.Feature{
		&input.Feature{},
		&slider.Feature{},
		family.Feature{},
		headline.Feature{},
		&lattice.Feature{},
		&diagrams.Feature{},
		&try.Feature{},
		&modules.Feature{},

		tab.Bar{},
		tabs.Bases(),
		tabs.Steps(),
		tabs.Divide(),
		tabs.Module(),
		tabs.Plane(),
		&points.Feature{},
		tabs.Semigroup(),
		family.Tab{},

		&plotter.Feature{},
		&compare.Feature{},
		&task.Feature{},
		&lesson.Feature{},
		&examples.Feature{},
		census.Feature{},
		&share.Feature{},
		&guide.Feature{},
		&chrome.Modes{},
		&chrome.Menu{},
		&sight.Feature{},
	}
}
