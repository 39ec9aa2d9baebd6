package lesson

import (
	"fmt"
	"html"
	"slices"
	"strings"
	"unicode"

	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
)

// The actions of the dialogs. But for the first, they are about the viewed lesson.
const (
	View         model.Action = "view-lesson" // a source
	CopyLink     model.Action = "copy-lesson-link"
	CopyFrame    model.Action = "copy-lesson-frame"
	Download     model.Action = "download-lesson"
	Keep         model.Action = "keep-lesson"
	Remove       model.Action = "remove-lesson"
	BringBack    model.Action = "bring-lesson-back"
	ForgetScores model.Action = "forget-progress"
)

const titleInput = "lesson-title"

// manage reports true for an action on examples that was meant for a lesson.
func (f *Feature) manage(m *model.Model, e model.Event) bool {
	switch {
	case e.Action == View:
		f.view(m, source(e.Value))
	case e.Action == examples.Import && m.Dialog == ListDialog:
		f.importFile(m, e.Value)
		return true
	case e.Action == BringBack && f.removed != nil:
		f.view(m, ownSource(library(m).Add(m, *f.removed)))
		f.removed = nil
	case m.Dialog == contentsDialog:
		return f.manageViewed(m, e)
	}
	return false
}

func (f *Feature) view(m *model.Model, s source) {
	f.viewed, m.Dialog = s, contentsDialog
	m.Focus("close-dialog")
}

func (f *Feature) importFile(m *model.Model, text string) {
	lesson, err := read(text)
	if m.Problem = ""; err != nil {
		m.Problem = "This file cannot be opened: " + err.Error() + "."
		return
	}
	f.keep(m, lesson)
}

// keep makes a lesson one of the reader's own, unless it is that already.
func (f *Feature) keep(m *model.Model, lesson examples.Lesson) {
	for _, shelf := range library(m).Named {
		if shelf.Title == lesson.Title && slices.Equal(shelf.Saved, lesson.Steps) {
			m.Message = "You have this lesson already."
			f.view(m, ownSource(shelf))
			return
		}
	}
	m.Message = "The lesson is now one of yours."
	f.view(m, ownSource(library(m).Add(m, lesson)))
}

func (f *Feature) manageViewed(m *model.Model, e model.Event) bool {
	lesson, err := f.find(m, f.viewed)
	if err != nil {
		return false
	}
	shelf := shelfOf(m, f.viewed)
	switch e.Action {
	case CopyLink, CopyFrame:
		f.copy(m, lesson, e.Action == CopyFrame)
	case Download:
		m.Do(model.Effect{Kind: model.Download, Name: fileName(lesson.Title) + ".json", Text: lesson.Encode()})
	case Keep:
		f.keep(m, lesson)
	case ForgetScores:
		f.progress.forget(m, lesson)
	case model.Edit:
		if e.Field == titleInput && shelf != nil {
			shelf.Rename(m, e.Value)
		}
	case Remove:
		if shelf != nil {
			library(m).Remove(m, shelf)
			f.removed, m.Dialog, m.Message = &lesson, ListDialog, "Deleted “"+lesson.Title+"”."
			m.Focus(string(BringBack))
		}
	case examples.Delete, examples.Restore, examples.Raise, examples.Lower, examples.Reset:
		if shelf != nil {
			shelf.Manage(m, e)
		}
		return true
	}
	return false
}

// fileName keeps the letters and digits of a title.
func fileName(title string) string {
	words := strings.FieldsFunc(strings.ToLower(link.Clipped(title, 60)), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return strings.Join(append([]string{"lacuna"}, words...), "-")
}

// planLink has the viewed lesson packed, if it is one of the reader's own.
func (f *Feature) planLink(m *model.Model) {
	if m.Dialog == contentsDialog && shelfOf(m, f.viewed) != nil {
		lesson, _ := f.find(m, f.viewed) // a shelf is always there
		packing.Want(m, packJob{lesson.Encode()}, model.Prompt)
	}
}

// address returns the link that opens the viewed lesson for anyone. It is empty until that is packed, and if it would be refused.
func (f *Feature) address(m *model.Model) string {
	s := f.viewed
	if shelfOf(m, s) != nil {
		s = packing.Current(m).Answer.Source
	}
	if s == "" {
		return ""
	}
	return m.Address + "#" + lessonKey.Name + "=" + link.Escape(string(s))
}

func (f *Feature) copy(m *model.Model, lesson examples.Lesson, asFrame bool) {
	text := f.address(m)
	if text == "" {
		return // the buttons are disabled
	}
	if asFrame {
		text = frame(text, lesson.Title)
	}
	m.Do(model.Effect{Kind: model.Copy, Text: text})
}

func frame(address, title string) string {
	return fmt.Sprintf(`<iframe src="%s" title="%s" width="100%%" height="900" loading="lazy"></iframe>`,
		html.EscapeString(address+"&"+chrome.Embed.To(true)), html.EscapeString("Lacuna: "+title))
}
