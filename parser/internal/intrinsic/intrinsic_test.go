package intrinsic

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/doall-fortran/doall/internal/gfortran"
)

// A name wrongly listed here would hide the user's own procedure, and its effects.
func TestGfortranHasEachName(t *testing.T) {
	var text strings.Builder
	for i, name := range slices.Concat(slices.Collect(maps.Keys(functions)), slices.Collect(maps.Keys(subroutines))) {
		declaration := "intrinsic " + name
		if IsOpenMP(name) {
			declaration = "use omp_lib, only: " + name
		}
		fmt.Fprintf(&text, "subroutine s%d\n%s\nend\n", i, declaration)
	}
	compiler, err := gfortran.Find("")
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "a.f90")
	if err := os.WriteFile(path, []byte(text.String()), 0o644); err != nil {
		t.Fatal(err)
	}
	if output, err := exec.CommandContext(t.Context(), compiler.Path, "-std=legacy", "-fsyntax-only", path).CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, output)
	}
}
