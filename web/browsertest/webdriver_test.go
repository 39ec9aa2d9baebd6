//go:build exports && unix

package browsertest

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// command is one of WebDriver's, by its path over HTTP and by its name in Firefox's Marionette.
type command struct{ path, name string }

var (
	newSession     = command{"", "WebDriver:NewSession"}
	navigate       = command{"/url", "WebDriver:Navigate"}
	executeScript  = command{"/execute/sync", "WebDriver:ExecuteScript"}
	performActions = command{"/actions", "WebDriver:PerformActions"}
	setWindowRect  = command{"/window/rect", "WebDriver:SetWindowRect"}
)

// driver sends a command with its parameters in JSON, and returns its value.
type driver func(c command, parameters string) (json.RawMessage, error)

// outsidePatience is how long another browser may take to start, or to show something.
const outsidePatience = 45 * time.Second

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

func freePort(t *testing.T) string {
	free, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = free.Close() }()
	return strconv.Itoa(free.Addr().(*net.TCPAddr).Port)
}

// connect waits for a program that was just started to listen on its port.
func connect(t *testing.T, port string) net.Conn {
	for deadline := time.Now().Add(outsidePatience); ; time.Sleep(100 * time.Millisecond) {
		connection, err := net.Dial("tcp", "127.0.0.1:"+port)
		if err == nil {
			t.Cleanup(func() { _ = connection.Close() })
			return connection
		}
		if time.Now().After(deadline) {
			t.Fatal(err)
		}
	}
}

// startFirefox speaks Marionette, as Debian has no geckodriver. Each message is its length, a colon and JSON.
func startFirefox(t *testing.T) driver {
	profile, port := t.TempDir(), freePort(t)
	if err := os.WriteFile(filepath.Join(profile, "user.js"), []byte(quietFirefox+`user_pref("marionette.port", `+port+");"), 0o600); err != nil {
		t.Fatal(err)
	}
	start(t, "firefox-esr", "--headless", "--no-remote", "--marionette", "--profile", profile)
	connection := connect(t, port)
	answers := bufio.NewReader(connection)
	read := func() ([]byte, error) {
		var length int
		if _, err := fmt.Fscanf(answers, "%d:", &length); err != nil {
			return nil, err
		}
		message := make([]byte, length)
		_, err := io.ReadFull(answers, message)
		return message, err
	}
	if _, err := read(); err != nil { // the greeting
		t.Fatal(err)
	}
	return func(c command, parameters string) (json.RawMessage, error) {
		request := fmt.Sprintf("[0, 1, %q, %s]", c.name, parameters)
		if _, err := fmt.Fprintf(connection, "%d:%s", len(request), request); err != nil {
			return nil, err
		}
		message, err := read()
		if err != nil {
			return nil, err
		}
		// An answer is its kind, its number, an error and a result.
		var answer [4]json.RawMessage
		if err := json.Unmarshal(message, &answer); err != nil {
			return nil, err
		}
		if string(answer[2]) != "null" {
			return nil, errors.New(string(answer[2]))
		}
		var result struct{ Value json.RawMessage }
		err = json.Unmarshal(answer[3], &result)
		return result.Value, err
	}
}

func startWebKit(t *testing.T) driver {
	port := freePort(t)
	start(t, "xvfb-run", "-a", "-f", filepath.Join(t.TempDir(), "authority"), "-s", "-screen 0 1400x900x24", "WebKitWebDriver", "--port="+port)
	connect(t, port)
	address := "http://127.0.0.1:" + port + "/session"
	return func(c command, parameters string) (json.RawMessage, error) {
		response, err := http.Post(address+c.path, "application/json", strings.NewReader(parameters))
		if err != nil {
			return nil, err
		}
		defer func() { _ = response.Body.Close() }()
		var answer struct{ Value json.RawMessage }
		if err := json.NewDecoder(response.Body).Decode(&answer); err != nil {
			return nil, err
		}
		if response.StatusCode != http.StatusOK {
			return nil, errors.New(string(answer.Value))
		}
		if c == newSession {
			var session struct{ SessionID string }
			err = json.Unmarshal(answer.Value, &session)
			address += "/" + session.SessionID
		}
		return answer.Value, err
	}
}
