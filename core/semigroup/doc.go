// Package semigroup provides numerical semigroups, their relative ideals and
// lattices of over-ideals. It works with integers only.
//
// Throughout, S is a numerical semigroup and m is its multiplicity, its least
// positive element. S and each of its ideals is stored as its Apéry set with
// respect to m: the least element in each class modulo m. So their size is m,
// however many gaps they have. All values are immutable, except [Monoid].
//
// A [Lattice] is counted without listing it: by a formula for two generators, and otherwise by
// choosing an ideal's Apéry set one class at a time, and merging the choices that leave the same
// freedom to the other classes.
package semigroup
