package core

import (
	"context"
	"errors"
	"fmt"

	"example.com/lacuna/core/atlas"
)

// AtlasReport shares out the over-ideals of the exact degrees, by whether some curve
// with the same semigroup has them. Each list is in the lexicographic order of NonExact.
type AtlasReport struct {
	Occurs     []AtlasEntry `json:"occurs"`
	Impossible []AtlasEntry `json:"impossible"`
	Open       []AtlasEntry `json:"open"`
}

// AtlasEntry is an [atlas.Entry] in a report. Ground is "theorem", "normal form" or "computation".
type AtlasEntry struct {
	NonExact  []int    `json:"nonExact"`
	Curve     []string `json:"curve,omitempty"`
	Extension string   `json:"extension,omitempty"`
	Ground    string   `json:"ground,omitempty"`
	Reason    string   `json:"reason,omitempty"`
}

// NewAtlasReport sorts entries into a report.
func NewAtlasReport(entries []atlas.Entry) *AtlasReport {
	lists := map[atlas.Status][]AtlasEntry{atlas.Occurs: {}, atlas.Impossible: {}, atlas.Open: {}}
	for _, e := range entries {
		lists[e.Status] = append(lists[e.Status], AtlasEntry{e.NonExact, e.Curve, e.Extension, e.Ground.String(), e.Reason})
	}
	return &AtlasReport{lists[atlas.Occurs], lists[atlas.Impossible], lists[atlas.Open]}
}

// Counts returns the lengths of the lists.
func (r AtlasReport) Counts() atlas.Counts {
	return atlas.Counts{Ideals: len(r.Occurs) + len(r.Impossible) + len(r.Open), Occur: len(r.Occurs), Impossible: len(r.Impossible), Open: len(r.Open)}
}

func (a *Analysis) reportAtlas(ctx context.Context, report *Report) (err error) {
	report.Atlas, err = a.survey(ctx, atlas.Quest{Semigroup: a.algebra.Semigroup(), Model: a.Curve}, "degrees", &report.Notices)
	return err
}

func (w *branchWriter) writeAtlas(ctx context.Context) (err error) {
	quest := atlas.Quest{Setting: atlas.Orders, Semigroup: w.algebra.Semigroup(), Model: w.Curve}
	w.report.Atlas, err = w.analysis.survey(ctx, quest, "orders", &w.notices)
	return err
}

// survey makes an atlas if one is asked for, or adds a notice that says why there is none.
func (a *Analysis) survey(ctx context.Context, quest atlas.Quest, of string, notices *[]string) (*AtlasReport, error) {
	if !a.request.asks(WithAtlas) {
		return nil, nil
	}
	if a.Field.Characteristic() != 0 {
		*notices = append(*notices, fmt.Sprintf("The atlas for %s is about differentials, so it needs characteristic 0.", of))
		return nil, nil
	}
	entries, err := atlas.Survey(ctx, quest)
	if errors.Is(err, atlas.ErrTooMany) {
		*notices = append(*notices, fmt.Sprintf("The atlas for %s is left out, as %v.", of, err))
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	return NewAtlasReport(entries), nil
}
