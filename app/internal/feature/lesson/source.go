package lesson

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"strings"

	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/lesson/course"
	"example.com/lacuna/app/internal/model"
)

// source says where a lesson is. It is the value of the link key lesson:
//
//	course-2    in the course, from 1
//	own-3       in this browser; own-0 is My examples
//	z.…         in the link itself: its file, compressed by zlib, in base64url
//	week1.json  in a file on the page's own site
type source string

const tourSource source = "course-1"

const packedPrefix = "z."

// The limits of a lesson that comes from elsewhere. A packed one is measured unpacked.
const (
	mostSteps = 200
	MostBytes = 256 << 10
)

var (
	errTooLarge = fmt.Errorf("it is over the limit of %d kB", MostBytes>>10)
	errNoSteps  = errors.New("it has no steps")
)

func courseSource(index int) source      { return source(model.Numbered("course", index+1)) }
func ownSource(s *examples.Shelf) source { return source(model.Numbered("own", s.Number)) }

// numbered returns the number after course or own, and −1 for a source of another kind.
func (s source) numbered(kind string) int {
	if name, number := model.CutIndex(string(s)); name == kind {
		return number
	}
	return -1
}

func (s source) isHosted() bool { return strings.HasSuffix(string(s), ".json") }

// isOnThisSite admits only a path: nothing that a browser could read as a scheme or a host.
func (s source) isOnThisSite() bool {
	isOdd := func(r rune) bool { return r < ' ' || strings.ContainsRune(`:\?#`, r) }
	return !strings.ContainsFunc(string(s), isOdd) && !strings.HasPrefix(strings.TrimSpace(string(s)), "//")
}

// packing puts a lesson into a link. It is a job so that the page's program need not hold a compressor.
var packing = model.Kind[packJob, packed]{Name: "pack"}

type packJob struct{ File string }

// packed has the source that holds a lesson whole, or a clause that says why others could not open it.
type packed struct {
	Source source
	Fault  string
}

// pack uses zlib, whose checksum tells a link that was cut or changed.
func pack(_ context.Context, _ *model.Work, job packJob, _ func(packed)) (packed, error) {
	var compressed bytes.Buffer
	w := zlib.NewWriter(&compressed)
	_, _ = io.WriteString(w, job.File) // a Buffer does not fail
	err := w.Close()
	answer := packed{Source: source(packedPrefix + base64.RawURLEncoding.EncodeToString(compressed.Bytes()))}
	if _, fault := read(job.File); fault != nil {
		answer = packed{Fault: fault.Error()}
	}
	return answer, err
}

func unpack(s source) (examples.Lesson, error) {
	damaged := errors.New("its link was cut short or changed on the way; ask for the link again, or for the file")
	r, err := zlib.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(string(s[len(packedPrefix):]))))
	if err != nil {
		return examples.Lesson{}, damaged
	}
	text, err := io.ReadAll(io.LimitReader(r, MostBytes+1))
	if err != nil {
		return examples.Lesson{}, damaged
	}
	return read(string(text))
}

// read takes a file that comes from elsewhere.
func read(text string) (examples.Lesson, error) {
	if len(text) > MostBytes {
		return examples.Lesson{}, errTooLarge
	}
	lesson, err := examples.Decode(text)
	switch {
	case err != nil:
		return lesson, err
	case len(lesson.Steps) == 0:
		return lesson, errNoSteps
	case len(lesson.Steps) > mostSteps:
		return lesson, fmt.Errorf("it has %d steps, and the limit is %d", len(lesson.Steps), mostSteps)
	}
	lesson.Title = cmp.Or(strings.TrimSpace(lesson.Title), "Examples")
	return lesson, nil
}

// arrival is a lesson from a link or a hosted file, or why there is none.
type arrival struct {
	lesson examples.Lesson
	err    error
}

var errAwaited = errors.New("its file has not arrived yet")

// find returns a lesson. The error is a clause that says why it cannot be had.
func (f *Feature) find(m *model.Model, s source) (examples.Lesson, error) {
	if number := s.numbered("course"); number >= 1 && number <= course.Count() {
		return course.Lesson(number - 1), nil
	}
	if shelf := shelfOf(m, s); shelf != nil {
		return examples.Lesson{Title: titleOf(shelf), Steps: shelf.Saved}, nil
	}
	if known, ok := f.arrived[s]; ok {
		return known.lesson, known.err
	}
	var found arrival
	switch {
	case s.isHosted() && s.isOnThisSite():
		found.err = errAwaited
	case s.isHosted():
		found.err = errors.New("its file must be on the same site as this page, and be named by a path such as lessons/week1.json")
	case strings.HasPrefix(string(s), packedPrefix):
		found.lesson, found.err = unpack(s)
		f.arrived[s] = found
	case s.numbered("own") >= 0:
		found.err = errors.New("it is not in this browser; its author can copy a link that holds it, under Lessons")
	default:
		found.err = errors.New("the link names no lesson that this version knows")
	}
	return found.lesson, found.err
}

func library(m *model.Model) *examples.Feature { return model.Find[*examples.Feature](m) }

// shelfOf returns nil unless the lesson is one of the reader's own.
func shelfOf(m *model.Model, s source) *examples.Shelf { return library(m).Numbered(s.numbered("own")) }

func titleOf(shelf *examples.Shelf) string {
	if shelf.Number == 0 {
		return "My examples"
	}
	return cmp.Or(strings.TrimSpace(shelf.Title), "A lesson with no title")
}
