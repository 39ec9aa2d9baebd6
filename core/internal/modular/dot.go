package modular

// Dot returns Σ a[i]·b[i] over the entries of a, which is no longer than b.
func (p Prime) Dot(a, b []uint32) uint32 {
	var total uint64
	run := 255
	if p > Ceiling {
		run = 4
	}
	for ; len(a) > run; a, b = a[run:], b[run:] {
		total = (total + shortDot(a[:run], b)) % uint64(p)
	}
	return uint32((total + shortDot(a, b)) % uint64(p))
}

// shortDot leaves overflow to its caller.
func shortDot(a, b []uint32) (total uint64) {
	n, i := len(a), 0
	a, b = a[:n:n], b[:n:n]
	for ; i < n-7; i += 8 {
		u, v := (*[8]uint32)(a[i:i+8]), (*[8]uint32)(b[i:i+8])
		total += uint64(u[0])*uint64(v[0]) + uint64(u[1])*uint64(v[1]) + uint64(u[2])*uint64(v[2]) + uint64(u[3])*uint64(v[3]) +
			uint64(u[4])*uint64(v[4]) + uint64(u[5])*uint64(v[5]) + uint64(u[6])*uint64(v[6]) + uint64(u[7])*uint64(v[7])
	}
	for ; i < n; i++ {
		total += uint64(a[i]) * uint64(b[i])
	}
	return total
}
