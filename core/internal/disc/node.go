package disc

import (
	"math"
	"math/bits"
	"math/cmplx"
)

// The theorem at [Roots] needs each weight w = f(b)/P, where P = lead·Π(b − bⱼ) over the other
// nodes. This file computes w in float64, and bounds the error. It is the only place where a
// rounded float64 sum or product enters a proof, apart from the logarithms of [dyadic.log].
//
// Let u = 2⁻⁵³, and measure errors as a share of the modulus. A sum is off by u, and a complex
// product by less than 3u (Higham, Accuracy and Stability of Numerical Algorithms, §3.6).
// Fusing a product with a sum only drops a rounding. Every modulus stays between 2⁻⁵⁰⁰ and 2⁵⁰⁰,
// so nothing overflows, and a part that underflows loses less than u².
//
//  1. [dyadic.wide] is off by 2u, and [wide.dyadic] by 4u. So b − high is below 2⁻⁵⁰|b|, and
//     high + low is within 2⁻¹⁰¹|b| of b.
//  2. For B = |b| + |bⱼ|, the computed D = (high − highⱼ) + (low − lowⱼ) is then within
//     2u|D| + 2⁻¹⁰⁰B of b − bⱼ, to first order. It is used only if |D| > 2⁻⁴⁵|b|. Then B is about 2⁴⁶|D|
//     at most, and D is off by less than 4u. Any other difference is exact until it is made wide.
//  3. So each of the n factors of P adds less than 4u + 3u.
//  4. Let V be the value that [Polynomial.numeratorAt] gives for f(b). Making V wide, inverting P,
//     multiplying, and making the result dyadic add 2u + 4u + 3u + 4u.
//
// That is less than 8(n + 2)u to first order. For n < 2⁴⁰ the higher orders do not double it:
//
//	(R)  the computed P, and the computed V/P, are off by less than (n + 2)·2⁻⁴⁹.

// node is an exact approximation b to a root, and what is known about its weight.
type node struct {
	dyadic
	// high + low is b as in (1), or high is NaN.
	high, low complex128

	// value is V, which is within 2^accuracy of f(b).
	value     wide
	accuracy  int
	evaluated bool

	// product is P, and no other node is nearer than 2^distance.
	product  wide
	distance int
	// weight is V/P. The true weight w is at most 2^bound, and within 2^doubt of the exact V/P.
	weight       wide
	bound, doubt int
}

// move gives a node a new place, which outdates the weights of all.
func (r *Roots) move(i int, to dyadic) {
	// The old product stays good enough for Newton's step, should the work be stopped and resumed.
	n := node{dyadic: to, high: cmplx.NaN(), product: r.nodes[i].product, distance: r.nodes[i].distance}
	r.places[i] = cmplx.NaN()
	if near := to.wide().complex(); inRange(near) {
		high := wide{m: near}.dyadic()
		low := to.minus(high)
		n.high, n.low = high.wide().complex(), low.wide().complex()
		if low.size() == zeroSize {
			r.places[i] = n.high
		}
	}
	r.nodes[i] = n
	r.moves++
}

// multiply sets the product and distance of a node. It reports false if another node is the same.
func (r *Roots) multiply(i int) bool {
	n := &r.nodes[i]
	product := r.f.coefficients[len(r.nodes)].wide() // the lead is an exact integer
	least, distance := math.MaxFloat64, -zeroSize
	tooClose := squared(n.high) * 0x1p-90 // as in (2)
	for j := range r.nodes {
		if j == i {
			continue
		}
		other := &r.nodes[j]
		difference := (n.high - other.high) + (n.low - other.low)
		if size := squared(difference); size > tooClose { // false for NaN
			if size < least {
				least = size
			}
		} else {
			exact := n.minus(other.dyadic).wide()
			if exact.m == 0 {
				return false
			}
			difference = exact.m
			product.exp += exact.exp
			distance = min(distance, exact.floor())
		}
		product.m *= difference
		if size := taxicab(product.m); size < 0x1p-300 || size > 0x1p300 {
			product = product.normal()
		}
	}
	if least < math.MaxFloat64 {
		_, exp := math.Frexp(math.Sqrt(least)) // that is at least 2^(exp−1), and off by far less than half
		distance = min(distance, exp-2)
	}
	n.product, n.distance = product.normal(), distance
	return true
}

// weigh renews the weight of a node, and bounds log₂ of its ratio to the node's distance.
func (r *Roots) weigh(i int) int {
	for !r.multiply(i) {
		n := r.nodes[i]
		r.move(i, n.minus(wide{complex(r.random.Float64(), r.random.Float64()), n.exp + 1}.dyadic()).at(n.exp-8))
	}
	n := &r.nodes[i]
	// The weight of a good node is near its last bit, and we want 45 bits of that.
	// This choice affects only how small the disc is.
	wanted := n.product.size() + min(n.exp, n.distance-8) - 45
	if !n.evaluated || n.accuracy > max(wanted+8, n.value.size()-45) {
		n.value, n.accuracy, n.evaluated = r.f.numeratorAt(n.dyadic, wanted).wide(), wanted, true
	}
	n.weight = wide{n.value.m * inverse(n.product.m), n.value.exp - n.product.exp}
	// |w − V/P| = |f(b) − V|/|P|.
	n.doubt = n.accuracy - n.product.floor()
	// By (R), |V/P| is below twice the computed one. So |w| < 2·2^size + 2^doubt.
	n.bound = max(n.weight.size(), n.doubt) + 2
	return n.bound - n.distance
}

// disc returns the disc of a node among count, around b minus the computed weight. It takes σ ≤ 1/4
// as summed in float64, which is off by less than count·u and so leaves σ/(1 − σ) below 2σ.
func (n node) disc(sigma float64, count int) Disc {
	_, spread := math.Frexp(2 * sigma)
	rounding := bits.Len(uint(count+2)) - 48
	radius := max(
		n.bound+spread,   // from the root to b − w, by the theorem
		n.doubt,          // from w to V/P
		n.bound+rounding, // from V/P to the computed weight, by (R)
	) + 2
	return newDisc(n.minus(n.weight.dyadic()), radius)
}
