package main

import (
	"context"
	"fmt"
	"time"

	"example.com/lacuna/web/internal/browser"
)

// watchTry notes when the frame with the result of Try is painted, and how many frames came before it.
const watchTry = `
globalThis.trying = { painted: 0, late: 0 };
addEventListener("input", () => {
  Object.assign(trying, { painted: 0, late: 0 });
  const watch = () => {
    if (!document.getElementById("tried").dataset.degree) return trying.late++, requestAnimationFrame(watch);
    const channel = new MessageChannel();
    channel.port1.onmessage = () => (trying.painted = performance.now() - times.key);
    channel.port2.postMessage(0);
  };
  requestAnimationFrame(watch);
}, true);`

// tries times the last key of forms that the page has not seen.
func tries(_ context.Context, tab *browser.Tab) {
	heading("a key in Try, on", "keys", "median", "95th percentile", "painted with the key", "most frames late")
	tab.Run(watchTry)
	for _, name := range []string{"paper-4-6", "dense-5-7", "sparse-7-10", "dense-12-18"} {
		(&typist{Tab: tab}).open(linkTo(curveOf(name)) + "&try=x")
		tab.Await("#tried[data-degree]")
		tab.Focus("#try")
		var times []duration
		withKey, mostLate := 0, 0
		for i := range 20 {
			tab.Run(fmt.Sprintf(`document.activeElement.value = "%dy dx - 3x d"`, i+1))
			time.Sleep(150 * time.Millisecond)
			tab.Press("y")
			time.Sleep(100 * time.Millisecond) // asking sooner would disturb the page
			tab.Until("trying.painted")
			late := browser.Eval[int](tab, "trying.late")
			times, mostLate = append(times, browser.Eval[duration](tab, "trying.painted")), max(mostLate, late)
			if late == 0 {
				withKey++
			}
		}
		row(name, fmt.Sprint(len(times)), quantile(times, 0.5).String(), quantile(times, 0.95).String(), fmt.Sprint(withKey), fmt.Sprint(mostLate))
	}
}
