// Package implicit studies a plane curve that is given by an equation f(x, y) = 0
// over ℚ or a number field K, and has one place at infinity.
//
// [Check] runs the test by approximate roots, which gives the Abhyankar–Moh
// sequence, Γ and μ, or says where a second place shows. The Tjurina number, the
// geometric genus and a parametrization cost more. They are computed modulo
// primes, and then proved over K.
package implicit
