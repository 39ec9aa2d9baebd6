package main

import (
	"context"
	"fmt"
	"log"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// peerRun is a peer's own timing, or a lower bound if it was stopped.
type peerRun struct {
	time        duration
	ran, capped bool
}

func (r peerRun) String() string {
	switch {
	case !r.ran:
		return "–"
	case r.capped:
		return "> " + r.time.String()
	case r.time < 1:
		return "< 1 ms"
	}
	return r.time.String()
}

func faster(a, b peerRun) peerRun {
	if !a.ran || b.ran && b.time < a.time {
		return b
	}
	return a
}

var peerAnswer = regexp.MustCompile(`answer (.*) in (\d+)`)

// runPeer gives a script to a system, which prints "answer … in MILLISECONDS".
// The script keeps its own time, so starting up is left out.
func runPeer(ctx context.Context, limit time.Duration, script, want string, command ...string) peerRun {
	if _, err := exec.LookPath(command[0]); err != nil || limit == 0 {
		return peerRun{}
	}
	const startUp = 3 * time.Second
	// timeout(1) also ends the processes that modStd starts.
	peer := exec.CommandContext(ctx, "timeout", append([]string{"-s", "KILL", fmt.Sprint((limit + startUp).Seconds())}, command...)...)
	peer.Stdin = strings.NewReader(script)
	start := time.Now()
	output, err := peer.CombinedOutput()
	found := peerAnswer.FindSubmatch(output)
	if found == nil && time.Since(start) >= limit+startUp {
		return peerRun{duration(limit.Milliseconds()), true, true}
	}
	if found == nil || strings.ReplaceAll(string(found[1]), " ", "") != want {
		log.Panicf("%s should answer %s (%v):\n%.1000s", command[0], want, err, output)
	}
	return peerRun{time: duration(must(strconv.Atoi(string(found[2])))), ran: true}
}
