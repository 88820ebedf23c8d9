package parser_test

import (
	"bytes"
	"errors"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/doall-fortran/doall/parser"
)

// FuzzParse checks that any text is either refused with a diagnostic or gives
// a well-formed program.
func FuzzParse(f *testing.F) {
	for _, archive := range archives(f) {
		main := archive.Files[0]
		f.Add(main.Data, strings.HasSuffix(main.Name, "90"))
	}
	f.Fuzz(func(t *testing.T, content []byte, free bool) {
		input := parser.Input{Path: "absent/a.f", Content: append([]byte{}, content...), Preprocess: bytes.Contains(content, []byte("#"))}
		if free {
			input.Form = parser.FormFree
		}
		result, err := parser.Parse(t.Context(), []parser.Input{input}, parser.Options{})
		if err == nil {
			checkInvariants(t, result)
		} else if _, ok := errors.AsType[parser.Diagnostic](err); !ok {
			fatal(t, err)
		}
	})
}

// FuzzStatements mixes whole lines of the test programs and confuses their
// names, which reaches the checks on declarations far sooner than changing bytes.
func FuzzStatements(f *testing.F) {
	var lines []string
	all := archives(f)
	for _, path := range slices.Sorted(maps.Keys(all)) {
		lines = slices.AppendSeq(lines, strings.Lines(string(all[path].Files[0].Data)))
	}
	for seed := range uint64(200) {
		f.Add(seed)
	}
	name := regexp.MustCompile(`\b[A-Za-z]\w{0,3}\b`)
	f.Fuzz(func(t *testing.T, seed uint64) {
		random := rand.New(rand.NewPCG(seed, 0))
		var program strings.Builder
		for range 1 + random.IntN(4) {
			start := random.IntN(len(lines))
			for _, line := range lines[start:min(start+1+random.IntN(12), len(lines))] {
				program.WriteString(name.ReplaceAllStringFunc(line, func(word string) string {
					if len(word) == 1 && random.IntN(3) == 0 || random.IntN(25) == 0 {
						return [...]string{"A", "I", "N", "F", "S", "X", "MAX", "1", ":", "*"}[random.IntN(10)]
					}
					return word
				}))
			}
		}
		t.Log(program.String())
		parse(t, parser.Options{Form: parser.FormFree}, text("absent/a.f", program.String()+"END\n"))
	})
}
