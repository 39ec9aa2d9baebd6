package parse

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"example.com/lacuna/core/glue"
	"example.com/lacuna/core/poly"
)

// MaxValues limits how often the function occurs in a text of conditions.
const MaxValues = 256

// Statement is one chain of equal sides in a text of conditions.
type Statement struct {
	Chain glue.Chain
	// Function is the letter whose values are taken.
	Function string
	// Text counts the texts from 0, and the statement is its characters From…To−1.
	Text, From, To int
	Arguments      []Argument
}

// Argument is a value of t in a [Statement]. It is the characters From…To−1 of the text.
type Argument struct {
	Value    poly.Number
	From, To int
	// Letters lists the parameters that it depends on.
	Letters []string
}

func tooManyJets(at int) *Error {
	return refuse(Limit, at, fmt.Sprintf("The conditions reach more than %d values and derivatives, which is the limit. At each value of t, all orders up to the highest count.", glue.MaxJets))
}

// conditionTrees returns one tree for each statement, a chain with a [nodeValue] for each value of the
// function. The statements lack their numbers.
func (r *reader) conditionTrees(texts []string) (trees []tree, statements []Statement, _ *Error) {
	if utf8.RuneCountInString(strings.Join(texts, "")) > MaxCharacters {
		return nil, nil, tooLong()
	}
	function, values := "", 0
	for source, text := range texts {
		c, err := r.cutConditions(text)
		if function == "" {
			function = c.function
		}
		c.function = function
		for _, tokens := range c.statements {
			if err != nil {
				break
			}
			t, statement := tree{source: source}, Statement{Function: function, Text: source, From: tokens[0].at, To: c.end(tokens)}
			t.node, statement.Arguments, err = r.conditionTree(c, tokens)
			if values += len(statement.Arguments); values > MaxValues {
				err = refuse(Limit, statement.From, fmt.Sprintf("The conditions take more than %d values of the function, which is the limit.", MaxValues))
			}
			trees, statements = append(trees, t), append(statements, statement)
		}
		if err != nil {
			err.Text = source
			return nil, nil, err
		}
	}
	if trees == nil {
		return nil, nil, refuse(Empty, -1, "There is no condition. Give one, such as f(1) = f(-1).")
	}
	return trees, statements, nil
}

// placeholder starts the letter that stands for a value while its statement is parsed. No typed letter does.
const placeholder = "#"

func (r *reader) conditionTree(c conditionText, tokens []token) (_ node, arguments []Argument, err *Error) {
	var outer []token
	var values []node
	for i := 0; i < len(tokens); i++ {
		t := tokens[i]
		if t.kind == tokenLetter && t.text == c.function {
			open := argumentAt(tokens, i)
			if open < 0 {
				return node{}, nil, refuse(Syntax, t.at, fmt.Sprintf("A value of t in brackets should follow, as in %s(1) or %[1]s'(0).", c.function))
			}
			end := closing(tokens, open)
			value, err := r.valueNode(c, tokens[i:open], tokens[open:end+1])
			if err != nil {
				return node{}, nil, err
			}
			t.text, t.to, t.spaced, i = placeholder+strconv.Itoa(len(values)), tokens[end].to, true, end
			values, arguments = append(values, value), append(arguments, Argument{From: tokens[open].at + 1, To: tokens[end].at})
		} else if open := argumentAt(tokens, i); open >= 0 && slices.ContainsFunc(tokens[i:open], isPrime) {
			return node{}, nil, otherFunction(t.at, c.function)
		}
		outer = append(outer, t)
	}
	if values == nil {
		return node{}, nil, refuse(Unsupported, tokens[0].at, fmt.Sprintf("This takes no value of %s. Conditions are a whole curve, and are all on one function.", c.function))
	}
	parsed, err := r.tree(c.text, item{tokens: outer})
	switch {
	case err != nil:
		return node{}, nil, err
	case parsed.tail != nil:
		return node{}, nil, refuse(NotPolynomial, parsed.tail.at, "A condition has no O(…).")
	case parsed.kind != nodeChain:
		return node{}, nil, refuse(Syntax, c.end(tokens), "The condition is unfinished: “=” should follow, as in "+c.function+"'(0) = 0.")
	}
	trees := []tree{parsed}
	walk(trees, func(n *node, _ int) {
		if digits, isValue := strings.CutPrefix(n.text, placeholder); isValue && n.kind == nodeLetter {
			index, _ := strconv.Atoi(digits)
			n.kind, n.text, n.argument, n.parts = nodeValue, values[index].text, "", values[index].parts
		} else if n.kind == nodeLetter && n.argument != "" && r.options.Parameters[n.text] == nil && err == nil {
			err = otherFunction(n.at, c.function)
		}
	})
	return trees[0].node, arguments, err
}

func otherFunction(at int, function string) *Error {
	return refuse(Ambiguous, at, fmt.Sprintf("The conditions are on %s, and this looks like a second function. Use one letter for it, or write * for a product.", function))
}

// valueNode reads a letter with its marks, and the brackets after them.
func (r *reader) valueNode(c conditionText, head, brackets []token) (node, *Error) {
	order, err := c.orderOf(head[1:])
	switch p := r.options.Field.Characteristic(); {
	case err != nil:
		return node{}, err
	case order >= glue.MaxJets:
		return node{}, tooManyJets(head[0].at)
	case p != 0 && int64(order) >= p:
		return node{}, refuse(Unsupported, head[0].at, fmt.Sprintf("In characteristic %d, every derivative of order %[1]d or more is 0, so this says nothing.", p))
	case len(brackets) == 2:
		return node{}, refuse(Syntax, brackets[1].at, "A value of t should stand in these brackets.")
	}
	for _, t := range brackets {
		if t.kind == tokenLetter && t.text == c.function {
			return node{}, notLinear(t.at)
		} else if isEquals(t) {
			return node{}, refuse(Syntax, t.at, "Only a value of t should stand in these brackets, as in "+c.function+"(1).")
		}
	}
	argument, err := r.tree(c.text, item{tokens: brackets})
	return node{kind: nodeValue, text: strconv.Itoa(order), parts: []node{argument.node}}, err
}

func notLinear(at int) *Error {
	return refuse(Unsupported, at, "A condition must be linear in the function: a sum of its values and derivatives, each times a number.")
}

// conditionLetters settles what digits after letters mean, and refuses any letter that has no value.
func (r *reader) conditionLetters(trees []tree) *Error {
	r.joinKnownNumbers(trees)
	if err := r.settleDigits(trees, "t"); err != nil {
		return err
	}
	r.readImaginaryUnit(trees, "t")
	free := r.freeUses(trees)
	if len(free) == 0 {
		return nil
	}
	err := refuse(Ambiguous, free[0].at, fmt.Sprintf("A condition holds only numbers. Give %s a value as a parameter.", quoted(free[0].text)))
	err.Text, err.Letters = free[0].source, names(free)
	if i := slices.Index(err.Letters, "t"); i >= 0 {
		err = refuse(Unsupported, free[i].at, "A condition is about single values of t, as in f(1) = f(-1), so it cannot hold t itself.")
		err.Text = free[i].source
	}
	return err
}

// ConditionLetters returns the letters that [Conditions] would want values for. It expands nothing,
// and reports false if the text cannot be read that far.
func ConditionLetters(text string, options Options) (letters []string, isWhole bool) {
	r := newReader(options, text)
	trees, _, refusal := r.conditionTrees([]string{text})
	if refusal != nil {
		return nil, false
	}
	if refusal = r.conditionLetters(trees); refusal != nil {
		return refusal.Letters, refusal.Letters != nil
	}
	return nil, true
}

// Conditions reads linear conditions on a polynomial, such as f(1) = f(-1), f'(0) = 0. Each text may
// hold several. It returns a [Reading] without polynomials. A refusal is an [*Error].
func Conditions(ctx context.Context, texts []string, options Options) ([]Statement, Reading, error) {
	r := newReader(options, texts...)
	trees, statements, refusal := r.conditionTrees(texts)
	if refusal == nil {
		refusal = r.conditionLetters(trees)
	}
	if refusal != nil {
		return nil, Reading{}, refusal
	}
	options, err := r.withMinpoly(ctx, options)
	if err != nil {
		return nil, Reading{}, err
	}
	e := newExpander(ctx, options.Field, options.Parameters)
	e.numbers = options.Values
	for i, t := range trees {
		if err := e.fill(&statements[i], t.node); err != nil {
			return nil, Reading{}, t.located(err)
		}
	}
	return statements, Reading{Field: e.field, Variable: "t", At: options.At, Notices: r.notices, trees: trees, options: options}, nil
}

// conditionRow returns conditions on one line.
func (r *reader) conditionRow(text string) (string, *Error) {
	c, err := r.cutConditions(text)
	if err != nil {
		return "", err
	}
	statements := make([]string, len(c.statements))
	for i, statement := range c.statements {
		statements[i] = c.source(statement)
	}
	return strings.Join(statements, ", "), nil
}
