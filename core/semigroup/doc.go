// Package semigroup provides numerical semigroups, their relative ideals and
// lattices of over-ideals. It works with integers only.
//
// Throughout, S is a numerical semigroup and m is its multiplicity, its least
// positive element. S and each of its ideals is stored as its Apéry set with
// respect to m: the least element in each class modulo m. So their size is m,
// however many gaps they have. All values are immutable, except [Monoid].
package semigroup
