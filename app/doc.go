// Package app is the explorer without a browser: its state, the link that holds
// it, and what each event does to it.
//
// [State.Update] applies an event and returns effects for the page to carry out.
// [State.Jobs] says what should be computed for the state as it is now, and
// [State.Receive] takes the answers. Package view turns a State into HTML.
package app
