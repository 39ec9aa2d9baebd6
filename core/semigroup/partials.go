package semigroup

import (
	"math/big"
	"math/bits"
	"slices"
)

// partials maps keys to counts, in the order of their arrival. A count of over-ideals makes
// millions of additions, so both are packed into words, and nothing is allocated for one.
type partials struct {
	keyWords, countWords int
	// words holds each key and then its count, lowest word first.
	words  []uint64
	length int
	// buckets is a hash table with linear probing. It holds an entry's position plus 1.
	buckets []int32
}

// reset empties the map, and makes room for about so many entries.
func (p *partials) reset(keyWords, countWords, expected int) {
	p.keyWords, p.countWords, p.words, p.length = keyWords, countWords, p.words[:0], 0
	p.rehash(4 << bits.Len(uint(expected)))
}

func (p *partials) entry(i int) (key, count []uint64) {
	from := i * (p.keyWords + p.countWords)
	return p.words[from : from+p.keyWords], p.words[from+p.keyWords : from+p.keyWords+p.countWords]
}

// find returns the bucket of a key, which is empty if the key is new.
func (p *partials) find(key []uint64) *int32 {
	var hash uint64
	for _, word := range key {
		hash = (hash ^ hash>>32 ^ word) * 0x9e3779b97f4a7c15
	}
	mask, stride := len(p.buckets)-1, p.keyWords+p.countWords
	for i := int(hash >> bits.LeadingZeros64(uint64(mask))); ; i = (i + 1) & mask {
		if at := int(p.buckets[i]); at == 0 || slices.Equal(key, p.words[(at-1)*stride:][:len(key)]) {
			return &p.buckets[i]
		}
	}
}

func (p *partials) rehash(size int) {
	p.buckets = slices.Grow(p.buckets[:0], size)[:size]
	clear(p.buckets)
	for i := range p.length {
		key, _ := p.entry(i)
		*p.find(key) = int32(i + 1)
	}
}

// add adds to the count of a key. It reports false if that is new, and there are limit entries already.
func (p *partials) add(key, count []uint64, limit int) bool {
	bucket := p.find(key)
	if *bucket != 0 {
		_, total := p.entry(int(*bucket) - 1)
		addWords(total, count)
		return true
	}
	if p.length >= limit {
		return false
	}
	p.words = append(append(p.words, key...), count...)
	for range p.countWords - len(count) {
		p.words = append(p.words, 0)
	}
	p.length++
	if *bucket = int32(p.length); 2*p.length > len(p.buckets) {
		p.rehash(2 * len(p.buckets))
	}
	return true
}

// total returns the sum of all counts, which must fit where one does.
func (p *partials) total() *big.Int {
	words, total := make([]uint64, p.countWords), new(big.Int)
	for i := range p.length {
		_, count := p.entry(i)
		addWords(words, count)
	}
	for _, word := range slices.Backward(words) {
		total.Lsh(total, 64).Or(total, new(big.Int).SetUint64(word))
	}
	return total
}

func addWords(total, term []uint64) {
	var carry uint64
	for i, word := range term {
		total[i], carry = bits.Add64(total[i], word, carry)
	}
	for i := len(term); carry != 0; i++ {
		total[i], carry = bits.Add64(total[i], 0, carry)
	}
}
