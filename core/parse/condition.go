package parse

// conditionAt finds f(1) = f(−1) and f′(0) = 0: an equation between numbers and the values
// of one function. It returns its position, or −1. The f(1) of f(1) = t^2 is a name.
func (s *splitter) conditionAt(tokens []token) int {
	var uses []token
	isEquation, isEvaluated := false, false
	for i := 0; i < len(tokens); i++ {
		t := tokens[i]
		isEquation = isEquation || isEquals(t) && len(uses) > 0
		if t.kind != tokenLetter || s.options.Parameters[t.text] != nil {
			continue
		}
		open := afterPrimes(tokens, i+1)
		isVariable := t.text == "t" || s.forEquation && name{key: t.text}.isAxis()
		if isVariable || open == len(tokens) || tokens[open].text != "(" || len(uses) > 0 && uses[0].text != t.text {
			return -1
		}
		argument := tokens[open : open+tokens[open].span]
		if holds(argument, "t") {
			return -1
		}
		uses = append(uses, t)
		isEvaluated = isEvaluated || len(s.freeLetters(argument)) == 0 || tokens[i+1].is(`"`) || len(uses) > 1
		i = open + tokens[open].span
	}
	if !isEquation || !isEvaluated {
		return -1
	}
	return uses[0].at
}

// afterPrimes passes over the marks of a derivative: primes, ^{(3)} or ⁽³⁾.
func afterPrimes(tokens []token, i int) int {
	for ; i < len(tokens); i += tokens[i].span + 1 {
		t := tokens[i]
		isRaised := t.kind == tokenRaised || t.text == "⁽" || t.text == "⁾" || t.is("^") || tokens[i-1].is("^")
		if !t.is(`"`) && !isRaised {
			break
		}
	}
	return i
}
