// Package browsertest holds the tests that use the built site in a real browser.
package browsertest
