package modular

import "example.com/lacuna/core/poly"

// SmallPlaces returns about count places above the primes below 300, or fewer if there are not so many.
// They come from simple roots of the minimal polynomial, so at each the residues of the field are those
// of the integers. They suit a test that tries every residue.
func SmallPlaces(k poly.Field, count int) (places []Place) {
	minimal := k.Minimal()
	for p := Prime(2); p < 300 && len(places) < count; p++ {
		if !isSmallPrime(p) {
			continue
		}
		if k == poly.Q {
			places = append(places, Place{Prime: p})
			continue
		}
		image, ok := p.Image(minimal)
		if !ok {
			continue
		}
		for a := range uint32(p) {
			if p.At(image, a) == 0 && p.At(p.Derivative(image), a) != 0 {
				places = append(places, Place{Prime: p, Value: a})
			}
		}
	}
	return places
}

func isSmallPrime(p Prime) bool {
	for d := Prime(2); d*d <= p; d++ {
		if p%d == 0 {
			return false
		}
	}
	return true
}
