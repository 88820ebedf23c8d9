package parser_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/doall-fortran/doall/internal/sealed"
	"github.com/doall-fortran/doall/internal/source"
	"github.com/doall-fortran/doall/internal/testfiles"
	"github.com/doall-fortran/doall/parser"
)

func TestAnInputKnowsHowItIsBuilt(t *testing.T) {
	folder := testfiles.Write(t, map[string]string{
		"a.F": "#include \"a.h\"\n#undef Gone\n#if 0\n#define NEVER\n#endif\n      END\n", "a.h": "#define Gone(x) x\n",
		"b.f": "      SUBROUTINE B\n      END\n",
	})
	result, err := parser.Parse(t.Context(), []parser.Input{
		{Path: filepath.Join(folder, "a.F"), Flags: []string{"-std=f2003", "-fbackslash"}},
		{Path: filepath.Join(folder, "b.f"), Flags: []string{"-fno-automatic"}, Library: true},
	}, parser.Options{Flags: strings.Fields("-DGIVEN -DBACK -UBACK -std=f95 -fno-realloc-lhs")})
	if err != nil {
		t.Fatal(err)
	}
	files := sealed.Open(result.Program).Files
	a, b := files[0], files[1]
	for name, want := range map[string]bool{"GIVEN": true, "Gone": true, "_OPENMP": true, "__LINE__": true, "BACK": false, "NEVER": false} {
		if _, got := slices.BinarySearch(a.Build.Macros, name); got != want {
			t.Errorf("is %s a macro: got %v", name, got)
		}
	}
	want := []source.Build{
		{Standard: source.F2003, NoReallocLHS: true, Backslash: true, Macros: a.Build.Macros},
		{Standard: source.F95, NoReallocLHS: true, Locals: source.Static},
	}
	if diff := cmp.Diff(want, []source.Build{a.Build, b.Build}); diff != "" || a.Library || !b.Library {
		t.Errorf("libraries: %v, %v\n%s", a.Library, b.Library, diff)
	}
}
