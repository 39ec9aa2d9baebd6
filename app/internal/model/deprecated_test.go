package model

import "testing"

func TestAGestureIsStillReadFromItsValue(t *testing.T) {
	e := Event{Action: Gesture, Field: "plot", Value: "1,2,3,4,5"}
	if motion, ok := e.Gesture("plot"); !ok || motion != (Motion{1, 2, 3, 4, 5}) {
		t.Errorf("got %v", motion)
	}
	if _, ok := e.Gesture("lattice"); ok {
		t.Error("the gesture counts for another figure")
	}
}
