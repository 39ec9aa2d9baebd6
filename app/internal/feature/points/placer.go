package points

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/lacuna/app/internal/glued"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/core/parse"
)

// The distances, in pixels, from which a dragged value is drawn to another, to the real axis and to a short fraction.
const (
	toValue    = 9
	toAxis     = 16
	toFraction = 3.5
)

// placer chooses exact places for values of t, by how the picture looks.
type placer struct {
	m       *model.Model
	curve   *glued.Curve
	picture plot.Handles
}

// place is an exact number, and where it is drawn.
type place struct {
	text string
	near complex128
	// conjugate is its text, or "" if that is not at hand.
	conjugate string
}

// nearest returns the value that is nearest to z, or −1.
func nearest(curve *glued.Curve, z complex128) int {
	best := -1
	for i, v := range curve.Values {
		if best < 0 || cmplx.Abs(v.Near-z) < cmplx.Abs(curve.Values[best].Near-z) {
			best = i
		}
	}
	return best
}

func (p placer) gaussian(re, im *big.Rat) place {
	unit := "i"
	if p.m.ParameterIndex(unit) >= 0 || parse.ExtensionLetter(p.m.Extension) == unit || p.curve.Function() == unit {
		unit = "sqrt(-1)"
	}
	x, _ := re.Float64()
	y, _ := im.Float64()
	return place{glued.Gaussian(re, im, unit), complex(x, y), glued.Gaussian(re, new(big.Rat).Neg(im), unit)}
}

// conjugateOf returns the value that looks like the mirror image of another, which may be that one, or −1.
func (p placer) conjugateOf(value int) int {
	mirrored := cmplx.Conj(p.curve.Values[value].Near)
	return slices.IndexFunc(p.curve.Values, func(v glued.Value) bool { return cmplx.Abs(v.Near-mirrored) < 1e-6*p.picture.PerPixel() })
}

func (p placer) placeOf(value int) place {
	found := place{text: p.curve.Spelling(value), near: p.curve.Values[value].Near}
	if conjugate := p.conjugateOf(value); conjugate >= 0 {
		found.conjugate = p.curve.Spelling(conjugate)
	}
	return found
}

// partner returns the conjugate that moves with a value, so that a real curve stays real, or −1.
func (p placer) partner(value int) int {
	if conjugate := p.conjugateOf(value); conjugate >= 0 && conjugate != value && p.curve.Values[conjugate].Letter == "" {
		return conjugate
	}
	return -1
}

func (p placer) targets(value int, to place) map[int]string {
	targets := map[int]string{value: to.text}
	if partner := p.partner(value); partner >= 0 && to.conjugate != "" {
		targets[partner] = to.conjugate
	}
	return targets
}

// snap returns the place for a value that is dragged to z.
func (p placer) snap(value int, z complex128) place {
	pixel := p.picture.PerPixel()
	if math.Abs(imag(z)) < toAxis*pixel {
		z = complex(real(z), 0)
	}
	// Its own place draws it less, so that it can be moved a little. An irrational value can still come back.
	other := nearest(p.curve, z)
	distance := cmplx.Abs(p.curve.Values[other].Near-z) / pixel
	if distance < toFraction || distance < toValue && other != value && other != p.partner(value) {
		return p.placeOf(other)
	}
	return p.gaussian(glued.Shortest(real(z), toFraction*pixel), glued.Shortest(imag(z), toFraction*pixel))
}

// stride is the step of an arrow key: 1, 1/2 or 1/4 times a power of ten, of which some 24 fill the picture.
func (p placer) stride() *big.Rat {
	wanted := p.picture.Stretch.Reach / 12
	power := math.Pow(10, math.Ceil(math.Log10(wanted)))
	for _, share := range []float64{0.25, 0.5} {
		if share*power >= wanted {
			power *= share
			break
		}
	}
	return glued.Shortest(power, 1e-9*power)
}

// step returns the next place on the grid of strides in a direction, or a value that lies on the way there.
func (p placer) step(value, right, up int) place {
	stride := p.stride()
	length, _ := stride.Float64()
	next := func(x float64, direction int) *big.Rat {
		if direction == 0 {
			return glued.Shortest(x, 1e-3*length)
		}
		sign := float64(direction)
		strides := sign * (math.Floor(sign*x/length+1e-6) + 1)
		return new(big.Rat).Mul(stride, new(big.Rat).SetFloat64(strides))
	}
	from := p.curve.Values[value].Near
	to := p.gaussian(next(real(from), right), next(imag(from), up))
	for other, v := range p.curve.Values {
		detour := cmplx.Abs(v.Near-from) + cmplx.Abs(to.near-v.Near) - cmplx.Abs(to.near-from)
		if other != value && other != p.partner(value) && detour < 1e-6*length {
			to = p.placeOf(other)
		}
	}
	return to
}

// free returns real places that are clear of all values: round ones first, and those near the middle.
func (p placer) free(count int) (places []place) {
	stride := p.stride()
	length, _ := stride.Float64()
	middle := 4 * math.Round(p.picture.Stretch.Centre/length/4)
	taken := make([]complex128, len(p.curve.Values))
	for i, v := range p.curve.Values {
		taken[i] = v.Near
	}
	try := func(strides float64) {
		candidate := p.gaussian(new(big.Rat).Mul(stride, new(big.Rat).SetFloat64(strides)), new(big.Rat))
		isClose := func(z complex128) bool { return cmplx.Abs(z-candidate.near) < 0.9*length }
		if len(places) < count && !slices.ContainsFunc(taken, isClose) {
			places, taken = append(places, candidate), append(taken, candidate.near)
		}
	}
	inView := 0.9 * p.picture.Stretch.Reach / length
	for _, spacing := range []float64{4, 2, 1} {
		// The last round goes on beyond the picture.
		for away := 0.0; len(places) < count && (away < inView || spacing == 1); away += spacing {
			try(middle + away)
			try(middle - away)
		}
	}
	return places
}
