//go:build exports

package browsertest

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"
)

// driver types into the explorer in a frame, and posts what the figures then show.
const driver = `<!doctype html><iframe src="PAGE" width="1366" height="768"></iframe><script>
const find = selector => frames[0].document.querySelector(selector);
const until = async selector => { while (!find(selector)) await new Promise(next => setTimeout(next, 50)) };
(async () => {
	await until('main[data-state="ready"]');
	find("#curve-0").value = "t^3+t";
	find("#curve-0").dispatchEvent(new frames[0].Event("input", {bubbles: true}));
	await until('main[data-state="ready"]');
	const degrees = [...frames[0].document.querySelectorAll('[data-kind="non-exact"]')].map(cell => cell.dataset.degree);
	fetch("result", {method: "POST", body: find("[aria-current]").dataset.generators + " " + degrees});
})()</script>`

// Without these, Firefox calls its own services as it starts.
const quietFirefox = `user_pref("network.proxy.type", 0);
user_pref("network.dns.disabled", true);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("datareporting.policy.dataSubmissionEnabled", false);
user_pref("app.normandy.enabled", false);
`

func TestOutsideFirefox(t *testing.T) {
	for _, name := range []string{"index.html", "lacuna.html"} {
		result := make(chan string, 1)
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			switch file := r.URL.Path[1:]; file {
			case "":
				_, _ = w.Write(bytes.Replace([]byte(driver), []byte("PAGE"), []byte(name), 1))
			case "result":
				body, _ := io.ReadAll(r.Body)
				result <- string(body)
			default:
				http.ServeContent(w, r, file, time.Time{}, bytes.NewReader(files[file]))
			}
		}))
		profile := t.TempDir()
		if err := os.WriteFile(filepath.Join(profile, "user.js"), []byte(quietFirefox), 0o600); err != nil {
			t.Fatal(err)
		}
		firefox := exec.Command("firefox-esr", "--headless", "--no-remote", "--profile", profile, server.URL)
		if err := firefox.Start(); err != nil {
			t.Fatal(err)
		}
		select {
		case got := <-result:
			equal(t, name, got, "0,1,2 0,1,4")
		case <-time.After(time.Minute):
			t.Errorf("%s never became ready", name)
		}
		_ = firefox.Process.Signal(os.Interrupt)
		_ = firefox.Wait() // it reports the signal
		server.Close()
	}
}
