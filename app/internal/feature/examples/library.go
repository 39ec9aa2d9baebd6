package examples

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/lacuna/app/internal/model"
)

// countKey is where the browser keeps the highest number that a lesson has had. Each lesson has
// a key of its own, so a damaged one spoils no other, and My examples is stored as it always was.
const countKey = "lacuna.lessons"

func storedCount(storage model.Storage) int {
	const most = 10_000
	text, _ := storage.Get(countKey) // blocked storage holds no lesson
	count, _ := strconv.Atoi(text)
	return min(count, most)
}

// Shelves lists the reader's lessons, My examples first.
func (f *Feature) Shelves() []*Shelf { return append([]*Shelf{&f.Shelf}, f.Named...) }

// Numbered returns the lesson with a number, or nil.
func (f *Feature) Numbered(number int) *Shelf {
	for _, shelf := range f.Shelves() {
		if shelf.Number == number {
			return shelf
		}
	}
	return nil
}

// LoadAll reads the lessons afresh, as another tab may have changed them. One that cannot be read is marked as that.
func (f *Feature) LoadAll(storage model.Storage) {
	for number := range storedCount(storage) + 1 {
		if f.Numbered(number) == nil {
			f.Named = append(f.Named, &Shelf{Number: number})
		}
	}
	f.Named = slices.DeleteFunc(f.Named, func(shelf *Shelf) bool {
		text, _ := storage.Get(shelf.key())
		return text == "" && !shelf.failed
	})
	for _, shelf := range f.Shelves() {
		_ = shelf.load(storage)
	}
}

// Add keeps a lesson as a new one of the reader's. A title that is taken gets a number, so nothing is ever replaced.
func (f *Feature) Add(m *model.Model, lesson Lesson) *Shelf {
	f.LoadAll(m.Storage)
	title := lesson.Title
	for n := 2; slices.ContainsFunc(f.Named, func(shelf *Shelf) bool { return shelf.Title == title }); n++ {
		title = fmt.Sprintf("%s (%d)", lesson.Title, n)
	}
	added := &Shelf{Number: max(storedCount(m.Storage), 0) + 1, Title: title}
	for added.isTaken(f, m.Storage) {
		added.Number++
	}
	f.Named = append(f.Named, added)
	_ = m.Storage.Set(countKey, strconv.Itoa(added.Number)) // storage that refuses this refuses the lesson too, which is reported
	added.store(m, func() bool {
		for _, step := range lesson.Steps {
			added.Saved = withExample(added.Saved, step)
		}
		return true
	})
	m.Do(model.Effect{Kind: model.KeepStorage})
	return added
}

// isTaken does not rely on the count, which may have been damaged.
func (s *Shelf) isTaken(f *Feature, storage model.Storage) bool {
	text, _ := storage.Get(s.key())
	return text != "" || f.Numbered(s.Number) != nil
}

// Remove deletes one of the [Feature.Named] lessons.
func (f *Feature) Remove(m *model.Model, shelf *Shelf) {
	_ = m.Storage.Set(shelf.key(), "") // storage that refuses this never held the lesson
	f.Named = slices.DeleteFunc(f.Named, func(other *Shelf) bool { return other == shelf })
}
