package bridge

import (
	"encoding/json"
	"math/big"
	"strings"

	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/semigroup"
)

// Summary is a [model.Summary] as it was released, with its count in words.
type Summary struct {
	Proper                                 []string `json:",omitzero"`
	Explanation, Lacks, NoOmega, Count, At string   `json:",omitzero"`
	Gamma, Omega                           []int    `json:",omitzero"`
	Plane, Finite                          bool     `json:",omitzero"`
	Degree                                 int
	GeometricGenus                         int  `json:",omitzero"`
	Tjurina                                *int `json:",omitzero"`
}

// Measure returns the word for what the numbers in the figures are.
func (s Summary) Measure() string { return Present(s).Measure() }

// Released and [Present] convert between the two.
func Released(s model.Summary) Summary {
	return Summary{s.Proper, s.Explanation, s.Lacks, s.NoOmega, figure.FullCount(s.OverIdeals), s.At, s.Gamma, s.Omega, s.Plane, s.Finite, s.Degree, s.GeometricGenus, s.Tjurina}
}

// Present undoes [Released].
func Present(s Summary) model.Summary {
	return model.Summary{
		Proper: s.Proper, Explanation: s.Explanation, Lacks: s.Lacks, NoOmega: s.NoOmega, OverIdeals: ReadCount(s.Count), At: s.At,
		Gamma: s.Gamma, Omega: s.Omega, Plane: s.Plane, Finite: s.Finite, Degree: s.Degree, GeometricGenus: s.GeometricGenus, Tjurina: s.Tjurina,
	}
}

// ReadCount takes a count from a released program, which has it in words.
func ReadCount(words string) semigroup.Count {
	digits, cutShort := strings.CutPrefix(words, "at least ")
	value, isNumber := new(big.Int).SetString(digits, 10)
	return semigroup.Count{Value: value, Exact: isNumber && !cutShort}
}

// wire is read by the model and by released programs alike.
type wire struct {
	model.Summary
	Count string `json:",omitzero"`
}

// MarshalJSON writes the count in both forms.
func (s Summary) MarshalJSON() ([]byte, error) { return json.Marshal(wire{Present(s), s.Count}) }

// UnmarshalJSON reads the count in either form.
func (s *Summary) UnmarshalJSON(text []byte) error {
	var both wire
	err := json.Unmarshal(text, &both)
	*s = Released(both.Summary)
	if both.Count != "" {
		s.Count = both.Count
	}
	return err
}

// CountIn returns in words the count that an answer holds, if any.
func CountIn(answer []byte) string {
	var counted Summary
	_ = json.Unmarshal(answer, &counted) // other answers have no count
	return counted.Count
}
