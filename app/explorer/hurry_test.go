package explorer_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
)

func hurried(link string) *explorer.Explorer {
	x := explorer.New("", link, app.MemoryStorage{})
	x.Hurry(time.Minute, func(explorer.Task) bool { return false })
	return x
}

func isLeft(x *explorer.Explorer, kinds ...string) bool {
	return slices.ContainsFunc(x.Jobs(), func(task explorer.Task) bool { return slices.Contains(kinds, task.Kind) })
}

func settledPage(t *testing.T, x *explorer.Explorer) string {
	t.Helper()
	x.Settle(t.Context())
	var page strings.Builder
	if err := x.Page().Render(&page); err != nil {
		t.Fatal(err)
	}
	return page.String()
}

func TestThePageAnswersAsTheEngineDoes(t *testing.T) {
	for _, link := range []string{
		"", "curve=t^3,t^4+t", "curve=t^3-3t,t^5-5t^3&module=t,t^2", "curve=t^3,t^4,t^5", "curve=t²,t³−t", "curve=t^2,t^3+i*t",
		"curve=t^2,t^4+t^6", "curve=t^3+t,t^4&characteristic=5", "curve=t^2,t^2+t^",
	} {
		x := hurried(link)
		if isLeft(x, "live", "plot", "points") {
			t.Errorf("%q leaves %v", link, x.Jobs())
		}
		if settledPage(t, x) != settledPage(t, explorer.New("", link, app.MemoryStorage{})) {
			t.Errorf("%q looks different when the page has answered", link)
		}
	}
}

func TestThePageLeavesTheRestToTheEngine(t *testing.T) {
	for _, link := range []string{"curve=t^3,t^40", "curve=t^3,(t+1)^999", "curve=y^2=x^3", "curve=t^3,t^5&at=0", "curve=t^2,t^3+a*t&extension=a^3-2"} {
		if !isLeft(hurried(link), "live") {
			t.Errorf("the page has answered %q", link)
		}
	}
}
