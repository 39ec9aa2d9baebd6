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
	fenceLanguages = strings.Fields("gap singular sage python julia matlab mathematica maple magma macaulay2 m2 maxima oscar wolfram latex tex math text")
)

// cleanLines keeps what a pasted session says about polynomials.
func (r *reader) cleanLines(typed string) (chars, *Error) {
	r.ringChanges = nil // they hold positions in one text
	if isOneFormula(typed) && len(r.rings) == 0 {
		line := normalize(typed).trimmed()
		r.begun = true
		return append(line, char{'\n', line[len(line)-1].at + 1}), nil
	}
	text, err := r.withoutMarkup(normalize(withoutFences(typed)))
	if err != nil {
		return nil, err
	}
	lines := r.dropListMarks(r.raiseExponents(splitLines(text)))
	var kept chars
	sawInput, defined, inMatrix, open := false, false, false, 0
	for _, line := range lines {
		line = withoutEmphasis(line.trimmed())
		printed := line.matchAny(0, outputPrompts)
		if end := line.matchAny(0, inputPrompts); end >= 0 {
			line, sawInput = line[end:], true
		} else if printed >= 0 && !sawInput {
			line = line[printed:]
		} else if sawInput && len(line) > 0 && open <= 0 && (printed >= 0 || isOutput(kept, line, defined)) {
			r.notice("Lines without a prompt were taken as output, and left out.")
			continue
		}
		if row, ok := matrixRow(line); ok && (printed >= 0 || inMatrix || len(lines) > 1 || row.holdsAny(",")) {
			line, inMatrix = row, true
		}
		if line, err = r.withoutDescription(line.trimmed()); err == nil {
			line, err = r.dropDeclarations(line, len(lines) == 1)
		}
		if err != nil {
			return nil, err
		}
		if line = line.trimmed(); len(line) > 0 {
			for _, c := range line {
				open, defined = open+nesting(c.r), defined || c.r == '='
			}
			kept = append(append(kept, line...), char{'\n', line[len(line)-1].at + 1})
		}
	}
	return kept, nil
}

// isOneFormula spares typed arithmetic, which is read at each key, the search for all that a paste may hold.
func isOneFormula(typed string) bool {
	isLower := func(i int) bool { return i >= 0 && 'a' <= typed[i] && typed[i] <= 'z' }
	for i := range len(typed) {
		if isLower(i) && isLower(i-1) || !isLower(i) && strings.IndexByte("0123456789+-*/^(), ", typed[i]) < 0 {
			return false
		}
	}
	return strings.Contains(typed, "^") && !strings.Contains(typed, "//") && !strings.Contains(typed, "**")
}

// withoutFences blanks the lines that open a block of code in Markdown, whatever its language.
func withoutFences(typed string) string {
	var text strings.Builder
	for line := range strings.Lines(typed) {
		fence := strings.TrimSpace(line)
		if language, ok := strings.CutPrefix(fence, "```"); ok && len(language) > 2 && strings.TrimFunc(language, isASCIILetter) == "" {
			line = strings.Replace(line, fence, strings.Repeat(" ", len(fence)), 1)
		}
		text.WriteString(line)
	}
	return text.String()
}

// withoutEmphasis removes Markdown's bold type, and the colon that indents a formula in a wiki.
func withoutEmphasis(line chars) chars {
	if n := len(line); n > 4 && line.match(0, "**") >= 0 && line.match(n-2, "**") >= 0 {
		return line[2 : n-2]
	}
	if line.match(0, ": $") >= 0 {
		return line[1:]
	}
	return line
}

// splitLines also joins a line to the next at a final backslash, as GAP wraps them, and the lines of Singular's ring and of Oscar's description.
func splitLines(text chars) []chars {
	lines := []chars{nil}
	for i, c := range text {
		last := &lines[len(lines)-1]
		switch {
		case c.r != '\n':
			*last = append(*last, c)
		case text.peek(i-1) == '\\' && text.peek(i-2) != '\\':
			*last = (*last)[:len(*last)-1]
		case last.match(0, " ring") >= 0 && lastVisible(*last) == ',', text.match(i+1, " defined by") >= 0:
			*last = append(*last, char{' ', c.at})
		default:
			lines = append(lines, nil)
		}
	}
	return lines
}

// dropListMarks removes the language above a block of code, and the numbers or bullets that all lines of a list have.
func (r *reader) dropListMarks(lines []chars) []chars {
	lines = slices.DeleteFunc(lines, func(line chars) bool {
		text := line.trimmed().String()
		return len(text) == 0 || slices.Contains(fenceLanguages, strings.ToLower(text))
	})
	unmarked := make([]chars, len(lines))
	for i, line := range lines {
		line, number := line.trimmed(), strconv.Itoa(i+1)
		marks := []string{number + ".", number + ")", "(" + number + ")", "*"}
		// A hyphen is a sign, unless a name or a formula follows.
		if start := line.match(0, "- "); start > 0 && (line.peek(start) == '$' || line.matchAny(line.identifierEnd(start), []string{" =", "(t) ="}) >= 0) {
			marks = append(marks, "-")
		}
		end := line.matchAny(0, marks)
		if len(lines) < 2 || end < 0 || !isSpace(line.peek(end)) {
			return lines
		}
		unmarked[i] = line[end:]
	}
	if len(lines) > 0 {
		r.notice("The numbers or bullets of the lines were left out.")
	}
	return unmarked
}

// isOutput tells a system's answer from input that goes on without a prompt.
func isOutput(before, line chars, defined bool) bool {
	unfinished := strings.ContainsRune(",+-*/^=", before.peek(len(before)-2))
	text := line.String()
	// Singular prints a list that was defined before as I[1]=…
	echoes := line.match(line.skip(0, func(r rune) bool { return isLetter(r) || r == '_' }), "[#]=") >= 0 && before.peek(len(before)-2) == ';' && line.peek(len(line)-1) != ';'
	// Maple prints f := … again.
	name, _, assigns := strings.Cut(text, ":=")
	repeats := assigns && line.peek(len(line)-1) != ';' && strings.Contains("\n"+before[max(len(before)-longestRing, 0):].String(), "\n"+name+":=")
	return !unfinished && (!strings.Contains(text, "=") || strings.Contains(text, "defined by") || echoes && defined || repeats)
}
