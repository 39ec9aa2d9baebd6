// Package tabs holds the tabs that are one document each, with a file for each tab.
package tabs

import (
	"context"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/try"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/core/poly"
)

// Bases lists the canonical bases of the algebra, the differentials and the module.
func Bases() model.Feature {
	return basesTab{tab.New(tab.Spec[tab.None]{Name: "bases", Title: "Bases", Eager: true})}
}

type basesTab struct{ *tab.Feature[tab.None] }

func (t basesTab) Runners() []model.Runner { return t.WrittenBy(writeBases) }

func writeBases(ctx context.Context, w tab.Writer, _ tab.None) (doc.Block, error) {
	s := w.Subject
	canonical, err := listed(ctx, s, "f", s.Basis)
	if err != nil {
		return nil, err
	}
	sections := doc.Document{doc.Titled("Canonical basis of $A$", canonical, doc.Equation("Γ", doc.Generated(s.Semigroup().Generators())), s.Coordinates())}
	w.Partial(sections)
	differentials := doc.Document{doc.Aside(subject.NeedsCharacteristicZero)}
	if w.Field.Characteristic() == 0 {
		omega, err := s.Differentials(ctx)
		if err != nil {
			return nil, err
		}
		forms, err := listed(ctx, s, "ω", omega.Basis)
		if err != nil {
			return nil, err
		}
		differentials = doc.Document{forms, generated(s, "Ω", omega), doc.Equation(`"NE"`, doc.Set(omega.Orders().Minus(s.Semigroup().Exact())))}
	}
	if sections = append(sections, doc.Titled("Canonical basis of $Ω$", differentials)); len(w.ModuleGenerators) == 0 {
		return sections, nil
	}
	w.Partial(sections)
	_, module, err := moduleBasis(ctx, s)
	return append(sections, module), err
}

// listed names the elements of a basis, or says that a series has too few terms for it.
func listed(ctx context.Context, s subject.Subject, letter string, basis func(context.Context) ([]poly.Poly, error)) (doc.Block, error) {
	elements, err := basis(ctx)
	if err != nil {
		return subject.Undetermined(err)
	}
	return doc.List{Count: len(elements), Item: func(i int) doc.Line {
		return doc.Line{try.Name(doc.Indexed(letter, i)), doc.Math("="), s.Poly(elements[i])}
	}}, nil
}

func generated(s subject.Subject, letter string, module subject.Module) doc.Block {
	return doc.Equation(s.Values(letter), doc.Math("Γ +"), doc.Set(module.Orders().Generators()))
}

func moduleBasis(ctx context.Context, s subject.Subject) (subject.Module, doc.Block, error) {
	module, err := s.Module(ctx)
	if err != nil {
		return nil, nil, err
	}
	elements, err := listed(ctx, s, "G", module.Basis)
	return module, doc.Titled("Canonical basis of $M$", elements, generated(s, "M", module),
		doc.Say(plural(s)+" gained: ", doc.Set(module.Orders().Minus(module.Expected())))), err
}

// plural starts a sentence with "Degrees" or "Orders".
func plural(s subject.Subject) string {
	if s.Branch != nil {
		return "Orders"
	}
	return "Degrees"
}
