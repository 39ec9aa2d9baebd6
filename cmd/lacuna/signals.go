package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// grace is how long a command may take to tidy the terminal. One whose output
// nobody reads never gets there.
const grace = 300 * time.Millisecond

// untilSignal returns the status of work, unless SIGINT or SIGTERM comes first. Then
// it ends the context of work, and the process dies of the signal.
func untilSignal(work func(context.Context) int) int {
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		if !signal.Ignored(s) { // as SIGINT is in a script's background job
			signal.Notify(signals, s)
		}
	}
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	done := make(chan int, 1)
	go func() { done <- work(ctx) }()
	var received os.Signal
	select {
	case status := <-done:
		// Ctrl-C also ends what feeds our input, and that end may be seen first.
		if signal.Stop(signals); len(signals) == 0 {
			return status
		}
		received = <-signals
	case received = <-signals:
		signal.Stop(signals)
		stop()
		select {
		case <-done:
		case <-time.After(grace):
		}
	}
	return dieOf(received.(syscall.Signal))
}

// dieOf raises the signal, since a shell leaves its loop only if the command was killed.
// Windows and a container's first process cannot, and get the status that shells would give.
func dieOf(s syscall.Signal) int {
	if self, err := os.FindProcess(os.Getpid()); err == nil && self.Pid != 1 && self.Signal(s) == nil {
		time.Sleep(time.Second) // another thread may be the one to take it
	}
	return 128 + int(s)
}
