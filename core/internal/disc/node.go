package disc

import (
	"math"
	"math/bits"
	"math/cmplx"
)

// node is an exact approximation to a root, and what is known about its weight.
type node struct {
	dyadic
	// high + low is the node to 100 bits, or high is NaN.
	high, low complex128

	// value is f at the node, off by at most 2^accuracy apart from its rounding.
	value     wide
	accuracy  int
	evaluated bool

	// product is lead·Π(bᵢ − bⱼ), and no other node is nearer than 2^distance.
	product  wide
	distance int
	// weight is value/product. The true weight is at most 2^bound, and the
	// inaccuracy of value changes it by at most 2^doubt.
	weight       wide
	bound, doubt int
}

func (r *Roots) move(i int, to dyadic) {
	// The old product stays good enough for Newton's step, should the work be stopped and resumed.
	n, w := node{dyadic: to, high: cmplx.NaN(), product: r.nodes[i].product, distance: r.nodes[i].distance}, to.wide()
	r.places[i] = cmplx.NaN()
	if high := ldexp(w.m, w.exp); inRange(high) {
		rounded := wide{m: high}.dyadic()
		rest := to.minus(rounded)
		top, bottom := rounded.wide(), rest.wide()
		if n.high, n.low = ldexp(top.m, top.exp), ldexp(bottom.m, bottom.exp); rest.size() == zeroSize {
			r.places[i] = n.high
		}
	}
	r.nodes[i] = n
}

// multiply sets the product and distance of a node. Each factor is off by less than
// 2⁻⁴⁹ of its size. It reports false if another node is the same.
func (r *Roots) multiply(i int) bool {
	n := &r.nodes[i]
	product := r.f.coefficients[len(r.nodes)].wide() // an exact integer
	least, distance, tooClose := math.MaxFloat64, -zeroSize, squared(n.high)*0x1p-90
	for j := range r.nodes {
		if j == i {
			continue
		}
		other := &r.nodes[j]
		difference := (n.high - other.high) + (n.low - other.low)
		if size := squared(difference); size > tooClose {
			if size < least {
				least = size
			}
		} else if exact := n.minus(other.dyadic).wide(); exact.m != 0 {
			difference, product.exp, distance = exact.m, product.exp+exact.exp, min(distance, exact.size()-3)
		} else {
			return false
		}
		product.m *= difference
		if size := taxicab(product.m); size < 0x1p-300 || size > 0x1p300 {
			product = product.normal()
		}
	}
	if least < math.MaxFloat64 {
		distance = min(distance, wide{m: complex(math.Sqrt(least), 0)}.size()-2)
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
	wanted := n.product.size() + min(n.exp, n.distance-8) - 45
	if !n.evaluated || n.accuracy > max(wanted+8, n.value.size()-45) {
		n.value, n.accuracy, n.evaluated = r.f.numeratorAt(n.dyadic, wanted).wide(), wanted, true
	}
	n.weight = wide{n.value.m * inverse(n.product.m), n.value.exp - n.product.exp}
	n.doubt = n.accuracy - n.product.size() + 3
	n.bound = max(n.weight.size(), n.doubt) + 2
	return n.bound - n.distance
}

// disc returns the disc of a node among count, for σ ≤ 1/4.
func (n node) disc(sigma float64, count int) Disc {
	_, spread := math.Frexp(2 * sigma)
	rounding := bits.Len(uint(count+2)) - 48
	radius := max(n.bound+spread, n.bound+rounding, n.doubt) + 2
	return newDisc(n.minus(n.weight.dyadic()), radius)
}
