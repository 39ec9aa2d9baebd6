package modular

// eliminator does Gaussian elimination on the images of vectors under a linear map.
type eliminator struct {
	p Prime
	// images holds monic rows by their length, and sources their preimages.
	images, sources map[int][]uint32
	image, source   *sum
}

func newEliminator(p Prime) *eliminator {
	return &eliminator{p, map[int][]uint32{}, map[int][]uint32{}, newSum(p), newSum(p)}
}

// add takes a source, no shorter than those before, and its image. If that image depends
// on the earlier ones, it returns the source minus the combination with the same image.
func (e *eliminator) add(image, source []uint32) []uint32 {
	e.image.load(image)
	e.source.load(source)
	for n := len(image); n > 0; n-- {
		c := e.image.at(n - 1)
		if c == 0 {
			continue
		}
		if e.images[n] == nil {
			e.images[n], e.sources[n] = e.image.residues(make([]uint32, 0, n), n), e.source.result()
			e.p.Scale(e.images[n], e.p.Inv(c))
			e.p.Scale(e.sources[n], e.p.Inv(c))
			return nil
		}
		e.image.add(0, e.p.Neg(c), e.images[n])
		e.source.add(0, e.p.Neg(c), e.sources[n])
	}
	return e.source.result()
}
