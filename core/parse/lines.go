package parse

import (
	"slices"
	"strconv"
	"strings"
)

var (
	inputPrompts   = []string{"gap>", "brk>", "sage:", "julia>", "magma>", "gp >", ">>>", ">>", ">", "....:", "...:", "... ", "i# :", "In [#]:=", "In [#]:", "(%i#)", "? "}
	outputPrompts  = []string{"o# =", "Out [#]=", "Out [#]:", "(%o#)", "%# ="}
	lineComments   = []string{"//", "% ", "o# :"}
	fenceLanguages = strings.Fields("gap singular sage python julia matlab mathematica maple magma macaulay2 latex math text")
)

// cleanLines keeps what a pasted session says about polynomials.
func (r *reader) cleanLines(text chars) (chars, *Error) {
	lines := r.dropListMarks(r.raiseExponents(splitLines(text)))
	var kept chars
	sawInput, defined, open := false, false, 0
	for _, line := range lines {
		line = line.trimmed()
		if end := line.matchAny(0, inputPrompts); end >= 0 {
			line, sawInput = line[end:], true
		} else if end := line.matchAny(0, outputPrompts); end >= 0 && !sawInput {
			line = line[end:]
		} else if sawInput && len(line) > 0 && open <= 0 && (end >= 0 || isOutput(kept, line, defined)) {
			r.notice("Lines without a prompt were taken as output, and left out.")
			continue
		}
		line, err := r.dropDeclarations(line)
		if err != nil {
			return nil, err
		}
		if line = line.trimmed(); len(line) > 0 {
			open += bracketBalance(line)
			defined = defined || strings.Contains(line.String(), "=")
			kept = append(append(kept, line...), char{'\n', line[len(line)-1].at + 1})
		}
	}
	return kept, nil
}

// splitLines also joins a line to the next at a final backslash, as GAP wraps them.
func splitLines(text chars) []chars {
	lines := []chars{nil}
	for i, c := range text {
		last := &lines[len(lines)-1]
		switch {
		case c.r != '\n':
			*last = append(*last, c)
		case text.peek(i-1) == '\\' && text.peek(i-2) != '\\':
			*last = (*last)[:len(*last)-1]
		default:
			lines = append(lines, nil)
		}
	}
	return lines
}

// dropListMarks removes the 1., 2., … of a numbered list, and the language after Markdown's fence.
func (r *reader) dropListMarks(lines []chars) []chars {
	lines = slices.DeleteFunc(lines, func(line chars) bool {
		text := line.trimmed().String()
		return len(text) == 0 || slices.Contains(fenceLanguages, strings.ToLower(text))
	})
	unmarked := make([]chars, len(lines))
	for i, line := range lines {
		line, number := line.trimmed(), strconv.Itoa(i+1)
		end := line.matchAny(0, []string{number + ".", number + ")", "(" + number + ")"})
		if len(lines) < 2 || end < 0 || !isSpace(line.peek(end)) {
			return lines
		}
		unmarked[i] = line[end:]
	}
	if len(lines) > 0 {
		r.notice("The numbers of the lines were left out.")
	}
	return unmarked
}

// isOutput tells a system's answer from input that goes on without a prompt.
func isOutput(before, line chars, defined bool) bool {
	unfinished := strings.ContainsRune(",+-*/^=", before.peek(len(before)-2))
	text := line.String()
	// Singular prints a list that was defined before as I[1]=…
	echoes := line.match(line.skip(0, func(r rune) bool { return isLetter(r) || r == '_' }), "[#]=") >= 0 && before.peek(len(before)-2) == ';' && line.peek(len(line)-1) != ';'
	return !unfinished && (!strings.Contains(text, "=") || echoes && defined)
}

func bracketBalance(line chars) int {
	balance := 0
	for _, c := range line {
		if strings.ContainsRune("([{", c.r) {
			balance++
		} else if strings.ContainsRune(")]}", c.r) {
			balance--
		}
	}
	return balance
}

// raiseExponents reads output that prints exponents on the line above, as
// Macaulay2, Maple and Mathematica do in a terminal.
func (r *reader) raiseExponents(lines []chars) []chars {
	for i := 0; i+1 < len(lines); i++ {
		if merged, ok := mergeExponents(lines[i], lines[i+1]); ok {
			lines[i], lines[i+1] = nil, merged
			r.notice("Numbers on the line above were read as exponents.")
		}
	}
	return lines
}

func mergeExponents(above, base chars) (chars, bool) {
	if len(above.trimmed()) == 0 || above.skip(0, func(r rune) bool { return isSpace(r) || isDigit(r) }) < len(above) {
		return nil, false
	}
	var merged chars
	for column := range max(len(above), len(base)) {
		switch {
		case !isDigit(above.peek(column)):
			if column < len(base) {
				merged = append(merged, base[column])
			}
			continue
		case column < len(base) && !isSpace(base[column].r):
			return nil, false
		case !isDigit(above.peek(column - 1)):
			if before := base.peek(column - 1); !isLetter(before) && before != ')' {
				return nil, false
			}
			merged = append(merged, char{'^', above[column].at})
		}
		merged = append(merged, above[column])
	}
	return merged, true
}
