// Package closure finds, modulo one prime, the Jacobian ideal and the integral closure of
// the ring of a plane curve with one place at infinity. It proves nothing about
// characteristic 0. Package implicit does that.
package closure
