// Package app names the events and effects that pass between the page and the
// explorer. Package explorer has the explorer itself.
package app
