package dialect

import "testing"

func TestLanguage(t *testing.T) {
	for path, want := range map[string]string{
		"a.f": "", "a.FOR": "", "a.F90": "", "a.f77": "f77", "a.F77": "f77-cpp-input", "a.For": "f77", "a.src": "f77", "DECK": "f77",
	} {
		if got := Language(path); got != want {
			t.Errorf("%s: got %q, want %q", path, got, want)
		}
	}
}
