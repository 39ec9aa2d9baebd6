package browsertest

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/app"
	"example.com/lacuna/web/internal/browser"
)

// layoutFaults is a script that lists each label of a figure that is clipped, or that overlaps
// another label, a mark or a button. A mark is a box, or a polygon of some group. The
// height of a label is taken from its baseline, as a font's own box is far taller than its ink.
const layoutFaults = `(() => {
	const faults = [], slack = 0.5, root = document.documentElement;
	const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > slack && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > slack;
	const holds = (a, b) => b.left > a.left - slack && b.right < a.right + slack && b.top > a.top - slack && b.bottom < a.bottom + slack;
	const place = element => {
		let {x, y, width, height} = element.getBBox();
		if (element.matches("text")) {
			height = +element.getAttribute("font-size");
			y = +element.getAttribute("y") - 0.75 * height;
		}
		const {a, d, e, f} = element.getScreenCTM();
		return {element, left: a * x + e, right: a * (x + width) + e, top: d * y + f, bottom: d * (y + height) + f};
	};
	const name = ({element}) => element.matches("text") ? "“" + element.textContent + "”" : "a mark " + element.getAttribute("class");
	const buttons = [...document.querySelectorAll(".tools :is(button, select), #plot-clock")].map(button => button.getBoundingClientRect());
	let count = 0;
	for (const figure of document.querySelectorAll("main svg.scene")) {
		if (!figure.getClientRects().length) continue;
		const all = selector => [...figure.querySelectorAll(selector)].filter(e => !e.closest(".s-clear, [data-runner], [data-covers]")).map(place);
		const labels = all("text"), marks = all('rect, g > path[d$="Z"]'), frames = [];
		for (let e = figure; e !== document.body; e = e.parentElement) {
			const style = getComputedStyle(e);
			if (style.overflow === "hidden" || /paint|strict/.test(style.contain)) frames.push(e.getBoundingClientRect());
		}
		const report = (label, fault) => faults.push("#" + figure.closest("[id]").id + ": " + name(label) + " " + fault);
		for (const [i, label] of labels.entries()) {
			const isBehind = mark => mark.element.parentNode === label.element.parentNode && holds(mark, label);
			if (!frames.every(frame => holds(frame, label))) report(label, "is clipped");
			if (buttons.some(button => overlap(button, label))) report(label, "is under a button");
			for (const other of labels.slice(i + 1)) if (overlap(label, other)) report(label, "overlaps " + name(other));
			for (const mark of marks) if (overlap(label, mark) && !isBehind(mark)) report(label, "overlaps " + name(mark));
		}
		count += labels.length;
	}
	if (count === 0) faults.push("no figure has a label");
	if (root.scrollWidth > root.clientWidth) faults.push("the page overflows sideways");
	return faults;
})()`

// layoutAt returns a page of the given size, which has its fonts and plays no slider.
func layoutAt(t *testing.T, width, height int64) page {
	p := blank(t)
	p.Resize(width, height)
	p.Prefer("prefers-reduced-motion", "reduce")
	p.visit("curve=t,t")
	p.Await(`:root[data-fonts="ready"]`)
	return p
}

// faultsOf opens a link, and waits for the figures, the marks of the plot and the open tab.
func (p page) faultsOf(fragment string) []string {
	p.follow(fragment)
	p.Until(`await new Promise(requestAnimationFrame) && document.querySelector('main[data-state="ready"]') &&
		!document.querySelector("[aria-busy], .progress") && !document.querySelector("#plot-caption").textContent.includes("…")`)
	return browser.Eval[[]string](p.Tab, layoutFaults)
}

func TestNoLabelIsClippedOrOverlaps(t *testing.T) {
	links := []string{
		"curve=t^5+t^2,t^7&tab=points&point=0&degree=3", "curve=t^7+t^6,t^10+t^8&ideal=6,9&tab=points", "curve=t^3-3t+10^17,t^4-4t^2&layout=table",
		"curve=t^3-3t,t^4-4t^2,t^5-10t&turn=0.6,0.3", "curve=t^30,t^41&layout=triangle", "curve=t^5,t^101", "curve=t^2,t^3-t&present=1",
	}
	for _, example := range app.Gallery {
		if links = append(links, example.Link); !strings.Contains(example.Link, "tab=") {
			links[len(links)-1] += "&tab=points" // which has a figure of its own
		}
	}
	for _, size := range [][2]int64{{390, 844}, {1366, 768}, {1920, 1080}} {
		t.Run(fmt.Sprint(size[0]), func(t *testing.T) {
			p := layoutAt(t, size[0], size[1])
			for _, link := range links {
				if faults := p.faultsOf(link); len(faults) > 0 {
					t.Errorf("%s: %s", link, strings.Join(faults[:min(len(faults), 4)], "; "))
				}
			}
		})
	}
}

func TestLayoutFaultsAreFound(t *testing.T) {
	p := layoutAt(t, 1366, 768)
	equal(t, "faults before any damage", p.faultsOf("curve=t^3+t^2,t^4"), []string{})
	for want, damage := range map[string]string{
		"“0” is clipped":             `label.setAttribute("x", 0)`,
		"“0” overlaps “1”":           `label.setAttribute("x", next.querySelector("text").getAttribute("x"))`,
		"“0” overlaps a mark s-blue": `label.setAttribute("font-size", 90)`,
		"“0” is under a button":      `document.querySelector("#fill-gaps").getBoundingClientRect = () => label.getBoundingClientRect()`,
		"the page overflows":         `document.body.style.minWidth = "1400px"`,
	} {
		p.Run(`const label = document.querySelector('#gaps [data-degree="0"] text'), next = label.parentNode.nextSibling, before = label.cloneNode(true);` + damage + `;
			window.mend = () => { label.replaceWith(before); document.body.style.minWidth = ""; delete document.querySelector("#fill-gaps").getBoundingClientRect }`)
		faults := browser.Eval[[]string](p.Tab, layoutFaults)
		if !slices.ContainsFunc(faults, func(fault string) bool { return strings.Contains(fault, want) }) {
			t.Errorf("after %s: got %q, want %s", damage, faults, want)
		}
		p.Run("mend()")
	}
}
