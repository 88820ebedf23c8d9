package dialect

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestFromArgs(t *testing.T) {
	got, err := FromArgs(strings.Fields("-O2 -I a -Ib -DX=1 -D Y -UZ -ffixed-line-length-132 -cpp -r8 -c x.f -I"), Fixed)
	want := Flags{
		IncludeDirs: []string{"a", "b"}, Defines: []string{"X=1", "Y"}, Undefines: []string{"Z"},
		LineLength: 132, Preprocess: true, Program: Program{DefaultReal8: true},
	}
	if diff := cmp.Diff(want, got); diff != "" || err != nil {
		t.Error(diff, err)
	}
	if _, err := FromArgs([]string{"", "-ffixed-line-length-wide"}, Fixed); err == nil {
		t.Error("a line length that is no number was accepted")
	}
}

func TestArgsSurviveARoundTrip(t *testing.T) {
	want := Flags{
		IncludeDirs: []string{"a b"}, Defines: []string{"X=1"}, Undefines: []string{"Z"},
		Form: Fixed, LineLength: NoLineLimit, Preprocess: true, Program: Program{true, true, true},
	}
	got, err := FromArgs(want.Args(), "")
	if diff := cmp.Diff(want, got); diff != "" || err != nil {
		t.Error(diff, err)
	}
}

func TestALineLengthHoldsForItsOwnForm(t *testing.T) {
	for form, want := range map[Form]int{Fixed: 0, "": 0, Free: NoLineLimit} {
		if got, err := FromArgs([]string{"-ffree-line-length-none"}, form); got.LineLength != want || err != nil {
			t.Errorf("form %q: got %d, %v", form, got.LineLength, err)
		}
	}
}

func TestLanguage(t *testing.T) {
	for path, want := range map[string]string{
		"a.f": "", "a.FOR": "", "a.F90": "", "a.f77": "f77", "a.F77": "f77-cpp-input", "a.For": "f77", "a.src": "f77", "DECK": "f77",
	} {
		if got := Language(path); got != want {
			t.Errorf("%s: got %q, want %q", path, got, want)
		}
	}
}
