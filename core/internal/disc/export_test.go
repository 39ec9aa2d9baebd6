package disc

import "math/big"

// Radius returns log₂ of the radius.
func (d Disc) Radius() int { return d.radius }

// Around returns a disc of about the given radius around (re + im·i)·2^exp.
func Around(re, im *big.Int, exp, radius int) Disc { return newDisc(dyadic{re, im, exp}, radius) }

// Node returns the parts of the i-th node and of its computed product, and log₂ of its distance.
func (r *Roots) Node(i int) (node, product [2]*big.Rat, distance int) {
	parts := func(z dyadic) [2]*big.Rat { return [2]*big.Rat{exactly(z.re, z.exp), exactly(z.im, z.exp)} }
	n := r.nodes[i]
	return parts(n.dyadic), parts(n.product.dyadic()), n.distance
}
