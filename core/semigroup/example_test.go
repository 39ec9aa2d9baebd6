package semigroup_test

import (
	"context"
	"fmt"

	"example.com/lacuna/core/semigroup"
)

func ExampleNew() {
	s, _ := semigroup.New(6, 4, 7, 10)
	fmt.Println(s.Generators(), s.Gaps(), s.Frobenius(), s.IsSymmetric())
	// Output: [4 6 7] [1 2 3 5 9] 9 true
}

// The paper's example of a monomial module: ⟨3, 4⟩, with the degrees 3 and 5.
func ExampleSemigroup_R() {
	s, _ := semigroup.New(3, 4)
	fmt.Println(s.Ideal(3).Intersection(s.Ideal(5)).Generators(), s.R(3, 5), s.Kernel(3, 5))
	// Output: [9 11] [{6 4} {8 6}] [{0 1 {6 4}} {0 1 {8 6}}]
}

func ExampleArrange() {
	a, _ := semigroup.Arrange(4, 6, 13)
	fmt.Println(a.D, a.E, a.IsFree(), a.Standard(15))
	a, _ = semigroup.Arrange(13, 4, 6)
	fmt.Println(a.IsFree())
	// Output:
	// [4 2 1] [2 2] true [-1 1 1]
	// false
}

func ExampleIdeal_OverIdeals() {
	s, _ := semigroup.New(3, 4)
	lattice := s.Exact().OverIdeals()
	count, _ := lattice.Count(context.Background(), 100)
	ideals, _ := lattice.Around(lattice.Bottom(), 100)
	for _, ideal := range ideals {
		fmt.Print(ideal.Minus(s.Exact()), " ")
	}
	fmt.Println(count.Value)
	// Output: [] [4] [0 4] [1 4] [0 1 4] 5
}
