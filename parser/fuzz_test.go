package parser_test

import (
	"bytes"
	"errors"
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
			t.Fatal(err)
		}
	})
}
