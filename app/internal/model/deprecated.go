package model

// Gesture returns the motion of a gesture in the figure with the given name.
//
// Deprecated: use the field Motion.
func (e Event) Gesture(figure string) (Motion, bool) {
	if e = e.typed(); e.Action != Gesture || e.Field != figure || e.Motion.Scale <= 0 {
		return Motion{}, false
	}
	return e.Motion, true
}
