package main

import (
	"math"
	"math/big"
	"slices"
)

// relation returns small integers whose combination of the values is zero modulo a power of p, or nil.
// The first value is 1. It follows the lattice of such combinations through ever higher powers, so that
// floating point is enough to keep it reduced. It stops at one that holds for many digits more.
func relation(values []*big.Int, p int64, modulus *big.Int) []*big.Int {
	const margin = 32
	// The last entry of a row is its combination, divided by the power that has been reached.
	n := len(values)
	rows := make([][]*big.Int, n)
	for i, value := range values {
		for range n {
			rows[i] = append(rows[i], new(big.Int))
		}
		rows[i][i].SetInt64(1)
		rows[i] = append(rows[i], new(big.Int).Set(value))
	}
	step := big.NewInt(p)
	for step.Int64()*p < 1<<16 {
		step.SetInt64(step.Int64() * p)
	}
	for left := new(big.Int).Set(modulus); left.BitLen() > margin; left.Quo(left, step) {
		for _, row := range rows {
			if row[n].Mod(row[n], left).Sign() == 0 {
				return row[:n]
			}
		}
		basis := sublattice(rows, step)
		if basis == nil {
			break
		}
		rows = combined(reduced(basis, rows), rows)
		for _, row := range rows {
			row[n].Quo(row[n], step)
		}
	}
	return nil
}

// sublattice returns a basis of the combinations of the rows whose last entry is a multiple of a prime power.
// It is nil only if rounding has spoilt the rows.
func sublattice(rows [][]*big.Int, power *big.Int) [][]float64 {
	n, inverse := len(rows), new(big.Int)
	pivot := slices.IndexFunc(rows, func(row []*big.Int) bool { return inverse.ModInverse(row[n], power) != nil })
	if pivot < 0 {
		return nil
	}
	basis := make([][]float64, n)
	for i, row := range rows {
		z := new(big.Int).Mul(row[n], inverse)
		basis[i] = make([]float64, n)
		basis[i][i], basis[i][pivot] = 1, -float64(z.Mod(z, power).Int64())
	}
	basis[pivot][pivot] = float64(power.Int64())
	return basis
}

func combined(basis [][]float64, rows [][]*big.Int) [][]*big.Int {
	var factor, product big.Int
	result := make([][]*big.Int, len(rows))
	for i, factors := range basis {
		for column := range rows[0] {
			sum := new(big.Int)
			for j, c := range factors {
				sum.Add(sum, product.Mul(factor.SetInt64(int64(c)), rows[j][column]))
			}
			result[i] = append(result[i], sum)
		}
	}
	return result
}

// reduced runs the algorithm of Lenstra, Lenstra and Lovász on combinations of the rows, without their last entries.
func reduced(basis [][]float64, rows [][]*big.Int) [][]float64 {
	n, bits := len(rows), 0
	for _, entry := range rows[0][:n] {
		bits = max(bits, entry.BitLen())
	}
	vectors, orthogonal := make([][]float64, n), make([][]float64, n)
	for i := range n {
		vectors[i], orthogonal[i] = make([]float64, n), make([]float64, n)
	}
	for j, row := range rows {
		near := make([]float64, n)
		for column := range near {
			near[column], _ = new(big.Int).Rsh(new(big.Int).Lsh(row[column], 64), uint(bits)).Float64()
		}
		for i := range n {
			subtract(vectors[i], -basis[i][j], near)
		}
	}
	along := func(v []float64, j int) float64 { return dot(v, orthogonal[j]) / dot(orthogonal[j], orthogonal[j]) }
	// Rounding may keep it from ending, and any basis will do.
	for k, steps := 0, 0; k < n && steps < 100*n*n; steps++ {
		for j := k - 1; j >= 0; j-- {
			if q := math.Round(along(vectors[k], j)); q != 0 {
				subtract(vectors[k], q, vectors[j])
				subtract(basis[k], q, basis[j])
			}
		}
		copy(orthogonal[k], vectors[k])
		for j := range k {
			subtract(orthogonal[k], along(orthogonal[k], j), orthogonal[j])
		}
		if k == 0 || dot(orthogonal[k], orthogonal[k]) >= (0.9-math.Pow(along(vectors[k], k-1), 2))*dot(orthogonal[k-1], orthogonal[k-1]) {
			k++
		} else {
			vectors[k], vectors[k-1], basis[k], basis[k-1] = vectors[k-1], vectors[k], basis[k-1], basis[k]
			k--
		}
	}
	return basis
}

func dot(u, v []float64) (sum float64) {
	for i, x := range u {
		sum += x * v[i]
	}
	return sum
}

func subtract(u []float64, c float64, v []float64) {
	for i, x := range v {
		u[i] -= c * x
	}
}
