package explorer_test

import (
	"fmt"
	"testing"
	"time"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
)

// BenchmarkKey times all that the page's own thread does for a key, but for the browser's part.
func BenchmarkKey(b *testing.B) {
	for _, c := range []struct{ name, x, y string }{
		{"paper-4-6", "t^6+t", "t^4"},
		{"dense-5-7", "t^5-9*t^4+4*t^3-t^2-5*t-2", "t^7-9*t^6+3*t^5-2*t^4-7*t^3+2*t^2+9*t-7"},
		{"sparse-7-10", "t^7+t^6", "t^10+t^8"},
	} {
		for _, gamma := range []string{"stays", "changes"} {
			b.Run(c.name+"/"+gamma, func(b *testing.B) {
				page, keys := explorer.New("", "curve=t,"+c.y, app.MemoryStorage{}), 0
				press := func(text string) {
					page.Update(explorer.Event{Action: app.Edit, Field: "curve-0", Value: text})
					page.Hurry(time.Second, func(explorer.Task) bool { return false })
					page.Changes()
				}
				for b.Loop() {
					if keys++; gamma == "changes" {
						b.StopTimer()
						press("t")
						b.StartTimer()
					}
					press(fmt.Sprint(c.x, "+t*", keys%90))
				}
			})
		}
	}
}
