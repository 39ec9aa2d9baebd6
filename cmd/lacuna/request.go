package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"example.com/lacuna/cmd/lacuna/internal/textfile"
	"example.com/lacuna/core"
	"example.com/lacuna/core/parse"
)

// curveFlags are the flags of every command that takes one curve.
type curveFlags struct {
	file, module       string
	at, extension      string
	equation, sequence string
	characteristic     int64
	settings           []string
	timeout            time.Duration
}

func (f *curveFlags) register(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVarP(&f.file, "file", "f", "", "read the curve from this file, or from standard input for -")
	flags.StringVar(&f.equation, "equation", "", "in place of the curve: its equation, such as 'y^2 = x^3 + x^2'")
	flags.StringVar(&f.sequence, "sequence", "", "in place of the curve: its Abhyankar–Moh sequence, such as 6,4,9")
	flags.StringVar(&f.module, "module", "", "generators of a module, such as 't^3, t^4'")
	flags.StringVar(&f.at, "at", "", "study the branch at this value of t, such as 0 or -1/2")
	flags.Int64Var(&f.characteristic, "characteristic", 0, "work over the field with this prime number of elements")
	flags.StringVar(&f.extension, "extension", "", "let a letter be a root of this irreducible polynomial, such as 'a^2-2' or 'a^2-2, a ~ -1.4'")
	flags.StringArrayVar(&f.settings, "set", nil, "give a parameter a value, as in a=1/2; may be repeated")
	timeoutFlag(command, &f.timeout, "give up after this long, such as 30s")
}

// request takes the curve from the arguments, a file or standard input.
func (f *curveFlags) request(command *cobra.Command, args []string) (core.Request, error) {
	request := core.Request{Curve: args, Characteristic: f.characteristic, Extension: f.extension, At: f.at, Parameters: core.Parameters{}}
	if command.Flags().Changed("at") && f.at == "" {
		return request, errors.New("--at needs a value of t, such as 0 or -1/2")
	}
	if command.Flags().Changed("extension") && f.extension == "" {
		return request, errors.New("--extension needs a polynomial, such as 'a^2-2'")
	}
	if command.Flags().Changed("module") {
		request.Module = core.Polynomials{f.module}
	}
	for _, setting := range f.settings {
		name, value, ok := strings.Cut(setting, "=")
		if !ok {
			return request, fmt.Errorf("--set needs a name and a value, as in a=1/2, not %q", setting)
		}
		request.Parameters[strings.TrimSpace(name)] = value
	}
	if command.Flags().Changed("equation") || command.Flags().Changed("sequence") {
		return f.implicitRequest(command, request)
	}
	file := f.file
	stdin, _ := command.InOrStdin().(*os.File)
	switch {
	case file != "" && len(args) > 0:
		return request, errors.New("give the curve as an argument or with --file, not both")
	case file == "" && len(args) == 0 && isTerminal(stdin):
		return request, fmt.Errorf("give a curve, as in %s 't^6+t, t^4'", command.CommandPath())
	case len(args) == 1 && namesFile(args[0]):
		file = args[0]
	case len(args) > 0:
		for i, arg := range args {
			args[i] = strings.TrimPrefix(arg, negativeGuard)
		}
		return request, nil
	}
	text, err := readCurve(command, file)
	request.Curve = core.Polynomials{text}
	return request, err
}

// implicitRequest takes the curve from --equation or --sequence.
func (f *curveFlags) implicitRequest(command *cobra.Command, request core.Request) (_ core.Request, err error) {
	isSequence := command.Flags().Changed("sequence")
	switch {
	case len(request.Curve) > 0 || f.file != "" || isSequence && command.Flags().Changed("equation"):
		return request, errors.New("give the curve in one way: as an argument, or with --file, --equation or --sequence")
	case isSequence:
		if request.Sequence, err = parse.Sequence(f.sequence); err != nil {
			return request, fmt.Errorf("--sequence: %w", err)
		}
	case f.equation == "":
		return request, errors.New("--equation needs one, such as 'y^2 = x^3 + x^2'")
	}
	request.Equation = f.equation
	return request, nil
}

// namesFile tells a path from a curve: it exists, or it ends as the name of a file does.
func namesFile(arg string) bool {
	info, err := os.Stat(arg)
	endings := []string{".txt", ".g", ".gap", ".sing", ".m2", ".tex", ".sage", ".csv"}
	return arg == "-" || err == nil && !info.IsDir() || slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(arg, ending) })
}

func readCurve(command *cobra.Command, file string) (string, error) {
	input, err := open(command, file)
	if err != nil {
		return "", err
	}
	defer func() { _ = input.Close() }()
	// A character takes up to four bytes, and one too many lets the parser refuse.
	text, err := detached(command.Context(), func() ([]byte, error) {
		return io.ReadAll(io.LimitReader(textfile.NewReader(input), 4*(parse.MaxCharacters+1)))
	})
	if err != nil {
		return "", failure{err}
	}
	return string(text), nil
}

func open(command *cobra.Command, file string) (io.ReadCloser, error) {
	if file == "" || file == "-" {
		return io.NopCloser(command.InOrStdin()), nil
	}
	input, err := os.Open(file)
	if err != nil {
		return nil, failure{err}
	}
	return input, nil
}

// negativeGuard is a character that shows nothing, and that the parser skips.
const negativeGuard = "\u200b"

// protectNegatives keeps a curve such as '-t^2, t^3' from being taken for flags.
func protectNegatives(args []string) []string {
	protected := slices.Clone(args)
	for i, arg := range args {
		isValue := i > 0 && strings.HasPrefix(args[i-1], "-") && !strings.ContainsAny(args[i-1], "=^,") && args[i-1] != "--json"
		if !isValue && strings.HasPrefix(arg, "-") && !strings.HasPrefix(arg, "--") && strings.ContainsAny(arg, "^,+*( ") {
			protected[i] = negativeGuard + arg
		}
	}
	return protected
}
