package modular

import (
	"iter"
	"math/bits"
	"sync"
)

// Ceiling is above the primes that lifts use. It leaves room to add 255 products
// before reducing the sum.
const Ceiling = 1 << 28

var found struct {
	sync.Mutex
	primes []Prime
}

// Primes yields the primes below 2²⁸ in descending order.
func Primes() iter.Seq[Prime] {
	return func(yield func(Prime) bool) {
		for i := 0; yield(nthPrime(i)); {
			i++
		}
	}
}

func nthPrime(i int) Prime {
	found.Lock()
	defer found.Unlock()
	for len(found.primes) <= i {
		n := Prime(Ceiling - 1)
		if len(found.primes) > 0 {
			n = found.primes[len(found.primes)-1] - 2
		}
		for !isPrime(n) {
			n -= 2
		}
		found.primes = append(found.primes, n)
	}
	return found.primes[i]
}

// isPrime is the Miller–Rabin test for odd n > 61. These three bases make it a
// proof below 2³², and it is far quicker than math/big's in WebAssembly.
func isPrime(n Prime) bool {
	twos := bits.TrailingZeros32(uint32(n - 1))
	for _, base := range []uint32{2, 7, 61} {
		x := n.Pow(base, int(n-1)>>twos)
		passes := x == 1
		for range twos {
			passes = passes || x == uint32(n-1)
			x = n.Mul(x, x)
		}
		if !passes {
			return false
		}
	}
	return true
}

// TransformPrimes yields the primes, from half of Ceiling up to it, that have spectra of the given size.
func TransformPrimes(size int) iter.Seq[Prime] {
	return func(yield func(Prime) bool) {
		for n := Ceiling - size + 1; n > Ceiling/2; n -= size {
			if isPrime(Prime(n)) && !yield(Prime(n)) {
				return
			}
		}
	}
}
