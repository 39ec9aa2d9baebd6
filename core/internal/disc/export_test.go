package disc

// Radius returns log₂ of the radius.
func (d Disc) Radius() int { return d.radius }
