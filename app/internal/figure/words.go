package figure

import (
	"fmt"
	"strconv"
	"strings"
)

// describe lists the first few of count degrees below limit that pass the test.
func describe(noun string, count, limit int, test func(int) bool) string {
	const shown = 40
	var first []int
	for n := 0; n < limit && len(first) < min(count, shown); n++ {
		if test(n) {
			first = append(first, n)
		}
	}
	switch {
	case count == 0:
		return "There is no " + noun + "."
	case count == 1:
		return fmt.Sprintf("The one %s is %d.", noun, first[0])
	case count > shown:
		return fmt.Sprintf("The first of %d %ss are %s.", count, noun, List(first, shown))
	}
	return fmt.Sprintf("The %d %ss are %s.", count, noun, List(first, shown))
}

// List writes numbers with commas. Past limit, an ellipsis stands for the middle ones.
func List(numbers []int, limit int) string { return list(numbers, limit, ", ") }

// Key writes numbers with commas alone, as data-generators does.
func Key(numbers []int) string { return list(numbers, len(numbers), ",") }

func list(numbers []int, limit int, comma string) string {
	out := make([]byte, 0, 64)
	for i, n := range numbers {
		if len(numbers) <= limit || i < limit-2 || i == len(numbers)-1 {
			out = append(strconv.AppendInt(out, int64(n), 10), comma...)
		} else if i == limit-2 {
			out = append(append(out, "…"...), comma...)
		}
	}
	return string(out[:max(len(out)-len(comma), 0)])
}

// Counted writes a number and a noun that agrees with it.
func Counted(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(count) + " " + noun + "s"
}

// word puts "order" for "degree" in the view of a branch.
func (v View) word(text string) string {
	if v.Orders {
		return strings.ReplaceAll(strings.ReplaceAll(text, "degree", "order"), `"d"(`, `"o"(`)
	}
	return text
}
