// Package conductor finds the conductor of 𝔽_p[x, y] in 𝔽_p[t], for a plane curve x(t), y(t).
// [Modulo] works for every prime above the degrees. [BeyondNodes] takes a large curve one
// fibre of x at a time, and its gcds by transforms, in far fewer operations than a table needs.
package conductor
