package core

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// Open reads a request, and computes nothing yet. A refusal is an [*Error].
func Open(ctx context.Context, request Request) (*Analysis, error) {
	if _, err := request.mapLetters(); request.Map != nil && err != nil {
		return nil, err
	}
	if free := request.withoutValues(); free != nil {
		return openSomeMember(ctx, request, free)
	}
	return open(ctx, request, nil)
}

// open reads a request. The stand-ins are values for the free parameters that have none.
func open(ctx context.Context, request Request, standIns Parameters) (*Analysis, error) {
	options, err := readOptions(ctx, request, standIns)
	if err != nil {
		return nil, err
	}
	a := &Analysis{Field: options.Field, request: request, standIns: standIns}
	if request.At != "" {
		if err := readAt(ctx, request.At, &options); err != nil {
			return nil, err
		}
	}
	if err := a.readCurve(ctx, options); err != nil {
		return nil, err
	}
	options.Variable, options.At = a.reading.Variable, a.at
	a.options, a.options.Field = options, a.reading.Field
	module, err := a.readModule(ctx)
	if err == nil {
		err = a.settleField()
	}
	if err == nil && a.Curve != nil {
		err = a.checkShift()
	}
	if err != nil {
		return nil, err
	}
	a.noticeUnusedParameters(a.reading, module)
	return a, nil
}

func (a *Analysis) readPolynomials(ctx context.Context, options parse.Options) (err error) {
	options.Monomials, options.Series = true, true
	if a.reading, err = parse.Each(ctx, a.request.Curve, options); err != nil {
		return located(err, "curve", "the curve", len(a.request.Curve))
	}
	a.Curve, a.Notices = a.reading.Polynomials, a.reading.Notices
	if a.at, a.precision = a.reading.At, a.reading.Precision; slices.Max(a.precision) > 0 {
		a.notice("A series has no degree: what is said of degrees holds for the polynomials without their O(…).")
	}
	if slices.Max(poly.Degrees(a.Curve)) < 1 {
		cause := "Every polynomial of the curve is constant. At least one must depend on t."
		if letter := parse.ExtensionLetter(a.request.Extension); a.reading.Uses(letter) && letter != "" {
			cause += fmt.Sprintf(" The letter %s is a root of the extension's polynomial, and no variable.", letter)
		}
		return refusal(CodeEmpty, "curve", cause)
	}
	for i, f := range a.Curve {
		if n := a.precision[i]; n > 0 && f.Degree() >= n {
			a.notice(fmt.Sprintf("In the branch, the O(…) of polynomial %d absorbs its terms of order %d and more.", i+1, n))
		}
		if f.Degree() < 1 && a.standIns != nil {
			a.notice(fmt.Sprintf("Polynomial %d is constant at %s, so there it adds nothing to the algebra.", i+1, a.standInValues()))
		} else if f.Degree() < 1 {
			a.notice(fmt.Sprintf("Polynomial %d is constant, so it adds nothing to the algebra and is ignored.", i+1))
		}
	}
	return nil
}

func (a *Analysis) readModule(ctx context.Context) (parse.Reading, error) {
	var reading parse.Reading
	switch a.ModuleGenerators = a.reading.Module; {
	case len(a.request.Module) == 0 && a.ModuleGenerators == nil:
		return reading, nil
	case len(a.request.Module) > 0 && a.ModuleGenerators != nil:
		return reading, refusal(CodeAmbiguous, "module", "The text of the curve gives a module too. Keep one of the two.")
	case len(a.request.Module) > 0:
		options := a.options
		options.Exponents = a.reading.Exponents
		var err error
		if reading, err = parse.Each(ctx, a.request.Module, options); err != nil {
			return reading, located(err, "module", "the module", len(a.request.Module))
		}
		a.ModuleGenerators, a.at, a.options.Field = reading.Polynomials, reading.At, reading.Field
		for _, text := range reading.Notices {
			a.notice(text)
		}
	}
	switch degree := slices.Max(poly.Degrees(a.ModuleGenerators)); {
	case degree < 0:
		return reading, refusal(CodeEmpty, "module", "Every generator of the module is zero. At least one must not be.")
	case degree == 0 && len(a.ModuleGenerators) > 1:
		a.notice("Every generator of the module is a constant, so the module is the algebra itself. For the degree 2, write t^2.")
	}
	return reading, nil
}

// ReadPolynomial reads one more polynomial, with the curve's field, variable and parameters.
func (a *Analysis) ReadPolynomial(ctx context.Context, text string) (poly.Poly, error) {
	reading, err := parse.List(ctx, text, a.options)
	if err != nil {
		return poly.Poly{}, located(err, "polynomial", "the polynomial", 1)
	}
	if len(reading.Polynomials) > 1 {
		return poly.Poly{}, refusal(CodeAmbiguous, "polynomial", "This is a list. Give one polynomial.")
	}
	f := reading.Polynomials[0]
	if f.Field() != a.Field {
		if !f.IsRational() {
			return poly.Poly{}, refusal(CodeUnsupported, "polynomial", "A number here lies outside the field of the curve.")
		}
		f = a.Field.Embed(f.Rational())
	}
	return f, nil
}

func readOptions(ctx context.Context, request Request, standIns Parameters) (parse.Options, error) {
	for _, part := range request.With {
		if part != WithEquation && part != WithLattice && part != WithSingularities && part != WithAtlas && part != WithIdeal {
			return parse.Options{}, refusal(CodeUnsupported, "with", fmt.Sprintf("There is no part %q. The parts are %q, %q, %q, %q and %q.", part, WithEquation, WithLattice, WithSingularities, WithAtlas, WithIdeal))
		}
	}
	field, err := poly.NewField(request.Characteristic)
	if err != nil {
		return parse.Options{}, refusal(CodeUnsupported, "characteristic", fmt.Sprintf("There is no such field: %v.", err))
	}
	if request.Family != "" && field.Characteristic() != 0 {
		return parse.Options{}, refusal(CodeUnsupported, "family", "A family needs characteristic 0.")
	}
	texts := request.Parameters
	if standIns != nil {
		texts = maps.Clone(standIns)
		maps.Copy(texts, request.Parameters)
	}
	options := parse.Options{Field: field}
	if err := readExtension(ctx, request, &options); err != nil {
		return options, err
	}
	err = readParameters(ctx, texts, &options)
	return options, err
}
