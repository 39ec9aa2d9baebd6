package app_test

import (
	"fmt"
	"strings"
	"testing"

	"example.com/lacuna/app"
	"example.com/lacuna/app/figure"
)

func ExampleReadLink() {
	link := app.ReadLink("#curve=t^3+t,t^4&layout=table")
	fmt.Println(link.Document.Curve, link.Document.Layout, link.Document.Link())
	// Output: [t^3+t t^4] table curve=t%5E3+t,%20t%5E4&layout=table
}

// versionOne holds links as they have been handed out. Never change one: add another.
var versionOne = map[string]func(*app.Document){
	"":                                    func(*app.Document) {},
	"#curve=t%5E6%2Bt%2C%20t%5E4":         func(d *app.Document) { d.Curve = []string{"t^6+t", "t^4"} },
	"v=1&curve=t^6+t,t^4&module=t^3,t^4":  func(d *app.Document) { d.Curve, d.Module = []string{"t^6+t", "t^4"}, []string{"t^3", "t^4"} },
	"curve=x&curve-row=(t&curve-row=%20t": func(d *app.Document) { d.Curve = []string{"(t", " t"} },
	"module=&module-row=":                 func(d *app.Document) { d.Module = []string{""} },
	"characteristic=7&layout=triangle&degree=4&ideal=0,2&tab=steps&algorithm=module&step=3": func(d *app.Document) {
		d.Characteristic, d.Layout, d.Degree, d.Ideal, d.Tab, d.Step = "7", figure.Triangle, 4, []int{0, 2}, app.TabSteps, 3
		d.Tools[app.ToolAlgorithm] = app.StepsOfModule
	},
	"set=a:1/2:-2:2&set=%CE%B1:3&family=%CE%B1&root=2": func(d *app.Document) {
		d.Parameters, d.Family, d.Root = []app.Parameter{{Name: "a", Value: "1/2", Low: "-2", High: "2"}, app.NewParameter("α", "3")}, "α", 2
	},
	"divide=t%5E7&arrangement=4,6,7&integer=9&degrees=3,5&projection=1,2&only=gaps&present=1&embed=1": func(d *app.Document) {
		d.Tools = map[app.Tool]string{app.ToolDividend: "t^7", app.ToolArrangement: "4,6,7", app.ToolInteger: "9", app.ToolDegrees: "3,5"}
		d.Projection, d.Only, d.Present, d.Embed = [2]int{1, 2}, "gaps", true, true
	},
}

func TestLinksOfVersionOne(t *testing.T) {
	for fragment, change := range versionOne {
		want := app.NewDocument()
		change(&want)
		equal(t, fragment, app.ReadLink(fragment), app.Link{Document: want})
	}
}

func TestDamagedLinksSaySoAndKeepTheRest(t *testing.T) {
	for ending, want := range map[string]string{"&layout=spiral": "layout=spiral", "&degree=-1": "degree=-1", "&module=t%5": "module=t%5", "&v=2": "newer version", "&set=ab": "set=ab"} {
		link := app.ReadLink("curve=t^2,t^5" + ending)
		equal(t, "curve", link.Document.Curve, []string{"t^2", "t^5"})
		if !strings.Contains(link.Problem, want) {
			t.Errorf("%s: %q", ending, link.Problem)
		}
	}
}

func FuzzReadLink(f *testing.F) {
	for fragment := range versionOne {
		f.Add(fragment)
	}
	f.Fuzz(func(t *testing.T, fragment string) {
		document := app.ReadLink(fragment).Document
		again := app.ReadLink(document.Link())
		equal(t, "problem", again.Problem, "")
		equal(t, "written and read again", again.Document, document)
		if state := app.New("", fragment, app.MemoryStorage{}); len(state.Jobs()) > 3 {
			t.Errorf("%d jobs before any answer", len(state.Jobs()))
		}
	})
}

func TestKeysWithoutAFieldSurvive(t *testing.T) {
	const link = "curve=t%5E2,%20t%5E3-at&extension=a%5E2-2&at=0&point=0"
	state := app.New("", link, app.MemoryStorage{})
	state.Update(app.Event{Action: app.Dismiss})
	equal(t, "link", state.Link(), link)
}
