package singular

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// projection maps each member of a family in space to a plane curve (x, y). Here x is
// one coordinate, and y a [linearForm] in the others.
type projection struct {
	x     int
	slope int64
	// generic is the degree of the conductor of the generic member's image. No member that
	// keeps the degree of x has a larger one, as the conductor is a resultant.
	generic int
}

// staysFinite reports whether (3) of reduction.go holds for a specialization of a member with
// these totals. If the image of the specialization has a conductor of the generic degree,
// so has that of every member between the two.
func (f *pencil) staysFinite(ctx context.Context, member totals, special []poly.Poly) (bool, error) {
	if member.staysFinite() {
		return true, nil
	}
	if f.solved.Generic.Index != 1 {
		return false, nil
	}
	if f.projection == nil {
		found, err := f.project(ctx)
		if err != nil {
			return false, err
		}
		f.projection = &found
	}
	if x := f.projection.x; special[x].Degree() != f.degrees[x] {
		return false, nil
	}
	degree, err := f.projection.conductorDegree(ctx, special)
	return degree == f.projection.generic, err
}

// project finds a projection with a proper image. The leading coefficient of its conductor is a
// polynomial in the parameter, so it is nonzero at one of more samples than its degree.
func (f *pencil) project(ctx context.Context) (projection, error) {
	p := projection{x: slices.IndexFunc(f.degrees, func(degree int) bool { return degree > 0 }), generic: -1}
	needed := 2 * (slices.Max(f.degrees) - 1) * f.inParameter()
	for p.generic < 0 {
		p.slope++
		value := int64(0)
		for sample := 0; sample <= needed; sample++ {
			if err := progress.Report(ctx, provingGeneric, sample, needed); err != nil {
				return p, err
			}
			value = f.nextOrdinary(value)
			degree, err := p.conductorDegree(ctx, f.memberAt(poly.Q.Int(value)))
			if err != nil {
				return p, err
			}
			p.generic = max(p.generic, degree)
		}
	}
	return p, nil
}

// conductorDegree is −1 if the image of the member is improper.
func (p projection) conductorDegree(ctx context.Context, member []poly.Poly) (int, error) {
	y := linearForm(slices.Delete(slices.Clone(member), p.x, p.x+1), p.slope)
	if y.Degree() < 1 {
		return -1, nil
	}
	c, err := conductorOf(ctx, member[p.x], y)
	return c.Degree(), err
}
