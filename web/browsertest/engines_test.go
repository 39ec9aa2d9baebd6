//go:build exports && unix

package browsertest

import (
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
)

// driver types into the explorer in a frame, and posts what the figures then show.
const driver = `<!doctype html><body style="margin: 0"><iframe src="PAGE#curve=t^3,t^4" width="1366" height="768"></iframe><script>
const all = selector => [...frames[0].document.querySelectorAll(selector)];
const until = async selector => { while (!all(selector)[0]) await new Promise(next => setTimeout(next, 50)) };
(async () => {
	await until(':root[data-fonts] main[data-state="ready"]');
	const [x] = all("#curve-0");
	x.value = "t^3+t";
	x.dispatchEvent(new frames[0].Event("input", {bubbles: true}));
	await until('main[data-state="ready"] #lattice [aria-current="true"][data-generators="0,1,2"]');
	await new Promise(settled => setTimeout(settled, 1000));
	const paints = all(":is(#gaps, #degrees, #lattice) svg :is(rect, circle, text)").map(shape => getComputedStyle(shape).fill);
	fetch("result", {method: "POST", body: JSON.stringify({
		nonExact: all('#degrees [data-kind="non-exact"]').map(cell => cell.dataset.degree).join(),
		fonts: all(":root")[0].dataset.fonts,
		fills: [...new Set(paints)].sort(),
	})});
})()</script>`

// shown is what the driver posts.
type shown struct {
	NonExact, Fonts string
	Fills           []string
}

// drive lets a browser visit the driver for a page, and waits for the result.
func drive(t *testing.T, name string, visit func(t *testing.T, address string)) (got shown) {
	server, result := ownHost(t), make(chan []byte, 1)
	server.Divert("driver.html", func(w http.ResponseWriter, _ *http.Request) {
		_, _ = io.WriteString(w, strings.Replace(driver, "PAGE", name, 1))
	})
	server.Divert("result", func(_ http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		result <- body
	})
	visit(t, server.Site+"driver.html")
	select {
	case body := <-result:
		if err := json.Unmarshal(body, &got); err != nil {
			t.Fatal(err)
		}
	case <-time.After(2 * time.Minute):
		t.Fatal("the page never became ready")
	}
	return got
}

func TestOutsideFirefox(t *testing.T) { agreesWithChromium(t, visitInFirefox) }
func TestOutsideWebKit(t *testing.T)  { agreesWithChromium(t, visitInWebKit) }

func agreesWithChromium(t *testing.T, visit func(t *testing.T, address string)) {
	fills := drive(t, "index.html", func(t *testing.T, address string) { blank(t).Load(address) }).Fills
	// A colour that a browser cannot read leaves a shape black.
	if len(fills) < 3 || slices.Contains(fills, "rgb(0, 0, 0)") {
		t.Errorf("the figures are filled with %q", fills)
	}
	for _, name := range []string{"index.html", "lacuna.html"} {
		t.Run(name, func(t *testing.T) {
			equal(t, "the figures", drive(t, name, visit), shown{"0,1,4", "ready", fills})
		})
	}
}

// start runs a program, with all that it starts, until the test ends.
func start(t *testing.T, name string, arguments ...string) {
	command := exec.Command(name, arguments...)
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = syscall.Kill(-command.Process.Pid, syscall.SIGTERM)
		_ = command.Wait() // it reports the signal
	})
}

// Without these, Firefox calls its own services as it starts.
const quietFirefox = `user_pref("network.proxy.type", 0);
user_pref("network.dns.disabled", true);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("datareporting.policy.dataSubmissionEnabled", false);
user_pref("app.normandy.enabled", false);
`

func visitInFirefox(t *testing.T, address string) {
	profile := t.TempDir()
	if err := os.WriteFile(filepath.Join(profile, "user.js"), []byte(quietFirefox), 0o600); err != nil {
		t.Fatal(err)
	}
	start(t, "firefox-esr", "--headless", "--no-remote", "--profile", profile, address)
}

func visitInWebKit(t *testing.T, address string) {
	free, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	port := free.Addr().(*net.TCPAddr).Port
	_ = free.Close()
	start(t, "xvfb-run", "-a", "-f", filepath.Join(t.TempDir(), "authority"), "-s", "-screen 0 1400x900x24", "WebKitWebDriver", fmt.Sprint("--port=", port))

	post := func(path, body string) (answer struct {
		Value struct{ SessionID, Message string }
	}) {
		for deadline := time.Now().Add(30 * time.Second); ; time.Sleep(100 * time.Millisecond) {
			response, err := http.Post(fmt.Sprint("http://127.0.0.1:", port, path), "application/json", strings.NewReader(body))
			if err != nil && time.Now().Before(deadline) {
				continue // the driver is still starting
			} else if err != nil {
				t.Fatal(err)
			}
			err = json.NewDecoder(response.Body).Decode(&answer)
			if _ = response.Body.Close(); err != nil || response.StatusCode != http.StatusOK {
				t.Fatalf("%s: %s %v", path, answer.Value.Message, err)
			}
			return answer
		}
	}
	session := post("/session", `{"capabilities": {}}`).Value.SessionID
	post("/session/"+session+"/url", fmt.Sprintf(`{"url": %q}`, address))
}
