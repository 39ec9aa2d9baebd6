// Package course is the course on the paper. Each lesson is a file in the format that lecturers' lessons have.
package course

import (
	"embed"
	"io/fs"
	"strings"
	"sync"

	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
)

//go:embed *.json
var files embed.FS

// lessons holds them in the order of their files' names. Each is read when it is first wanted.
var lessons = func() (all []func() examples.Lesson) {
	entries, _ := fs.ReadDir(files, ".") // the folder is built in
	for _, entry := range entries {
		all = append(all, sync.OnceValue(func() examples.Lesson {
			text, _ := files.ReadFile(entry.Name())
			lesson, _ := examples.Decode(string(text)) // a test takes every lesson
			return lesson
		}))
	}
	return all
}()

// Count returns the number of lessons.
func Count() int { return len(lessons) }

// Lesson returns one, counted from 0. The first is the tour.
func Lesson(index int) examples.Lesson { return lessons[index]() }

// The keys of a step that shows the reader around. They stand last in its link, in this order.
var (
	// Look is the id of what to outline and scroll to.
	Look = link.Choice("look", "", "inputs", "sliders", "plot", "gaps", "degrees", "lattice").AsPrivate()
	// Caption is said in the lesson's bar, which stays in view wherever that is.
	Caption = link.Text("caption").AsPrivate()
)

// Guidance splits a step's link into those two keys and the rest.
func Guidance(step model.Example) (rest, look, caption string) {
	rest, tail, isGuided := strings.Cut(step.Link, "&"+Look.Name+"=")
	if !isGuided {
		return rest, "", ""
	}
	keys := link.Read([]link.Key{Look.Key, Caption.Key}, Look.Name+"="+tail).Document
	return rest, Look.Get(keys), Caption.Get(keys)
}
