package cpp_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/doall-fortran/doall/internal/dialect"
	"github.com/doall-fortran/doall/internal/gfortran"
	"github.com/doall-fortran/doall/internal/source"
	"github.com/doall-fortran/doall/parser/internal/cpp"
	"github.com/doall-fortran/doall/parser/internal/files"
)

var samples = map[string]string{
	"quotes":         "#define N 10\nN 'N' \"N\" N_x 1N x.N a//N\nC it's N\nx = 'a N\n& N' N\n'\\'' N '\\\\' N\n\\' N",
	"comments":       "#define N 10 /* ten */\nN/**/N a /* b */ c '/*' N\nx /* over\nlines */ N\n/*\n#define N 11\n*/ N",
	"arguments":      "#define F(x, y) (x+ y)\n#define Z() z\nF(1, 2) F (a(1,2),')') F Z() F(F(1,2),3)\nF(1,\n  2) end",
	"pasting":        "#define P(a,b) a/**/b\n#define Q(x) 'x' #x x ## x\n#define ab no\n#define I(x) x\nP(c,d) Q(v) I(c)d P(a,b)",
	"rescanning":     "#define A B\n#define B G\n#define G(x) [x]\nA(1) A A;\n#undef B\nA",
	"splices":        "#define L 1 + \\\n 2\nx = L + \\\n 3\n #define M 1\nM __LINE__",
	"conditionals":   "#define A 2\n#if A > 1 && !defined(B)\na\n#elif 1/0\nb\n#else\nc\n#endif\n# ifndef A\n#bad\n#if 1\nd\n#endif\n#elif defined A\ne\n#endif",
	"arithmetic":     "#if (1 ? 2 : 1/0) + 010 * 0x2 % 5 == 3 && (0 || -1 < 0) && (1 << 3 | 1) == 9 && ~0 != 1L && 2 >= 2 && UNSET <= 0\nyes\n#endif",
	"predefined":     "__GFORTRAN__ _OPENMP _LANGUAGE_FORTRAN linux unix GIVEN PAIR(1) GONE",
	"macro includes": "#define HEADER \"h.h\"\n#include HEADER\nFROM_HEADER",
}

func run(path, text string, visit func(*cpp.Line)) error {
	flags, _ := dialect.Read([]string{"-DGIVEN", "-DPAIR(x)=x,x", "-DGONE=1", "-UGONE"})
	options := cpp.Options{
		Macros:   flags.For(path).Macros,
		Includer: &files.Includer{Set: files.NewSet(filepath.Dir(path))},
	}
	return cpp.Run(source.NewFile(path, []byte(text)), options, func(line *cpp.Line) error {
		visit(line)
		return nil
	})
}

func codeLines(text string) []string {
	var lines []string
	for line := range strings.Lines(text) {
		if line = strings.TrimRight(line, " \r\n"); line != "" && !strings.HasPrefix(line, "# ") {
			lines = append(lines, line)
		}
	}
	return lines
}

func TestMatchesGfortran(t *testing.T) {
	compiler, err := gfortran.Find("")
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range samples {
		t.Run(name, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "a.F")
			for file, content := range map[string]string{"a.F": text + "\n", "h.h": "#define FROM_HEADER found\n"} {
				if err := os.WriteFile(filepath.Join(filepath.Dir(path), file), []byte(content), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			want, err := exec.CommandContext(t.Context(), compiler.Path, "-E", "-fopenmp", "-DGIVEN", "-DPAIR(x)=x,x", "-DGONE=1", "-UGONE", path).Output()
			if err != nil {
				t.Fatal(err)
			}
			var got strings.Builder
			err = run(path, text, func(line *cpp.Line) {
				if line.Kind == cpp.Active || line.Kind == cpp.Fault {
					got.WriteString(string(line.Text) + "\n")
				}
			})
			if diff := cmp.Diff(codeLines(string(want)), codeLines(got.String())); err != nil || diff != "" {
				t.Errorf("%v; -gfortran +got:\n%s", err, diff)
			}
		})
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"#if 1":                       "this #if has no #endif",
		"#endif":                      "this #endif has no #if",
		"#if 1\n#else\n#else\n#endif": "this #else comes after #else",
		"#if 1 +\n#endif":             "cannot work out the condition of this #if",
		"#if 1 / 0\n#endif":           "cannot work out the condition of this #if",
		"#if defined\n#endif":         `"defined" needs the name of a macro`,
		"#error stop here":            "#error stop here",
		"#inclde <a>":                 "#inclde is not a preprocessor directive",
		"#include a.h":                `#include needs "FILE" or <FILE>`,
		"#define 1":                   "a macro's name must start with a letter",
		"#define A A\nA":              "macro A is defined in terms of itself",
		"PAIR(1, 2)":                  "macro PAIR is given the wrong number of arguments",
		"PAIR(1":                      "the arguments of macro PAIR have no closing bracket",
		"x /* y":                      "this /* comment has no end",
	} {
		var got []string
		err := run("a.F", text, func(line *cpp.Line) {
			if line.Kind == cpp.Fault {
				got = append(got, string(line.Text))
			}
		})
		if err != nil || len(got) != 1 || got[0] != want {
			t.Errorf("%q gives %q and %v, want %q", text, got, err, want)
		}
	}
}

// FuzzRun checks that what a line claims to have from the file is really there.
func FuzzRun(f *testing.F) {
	for _, text := range samples {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		_ = run("absent/a.F", text, func(line *cpp.Line) { // a limit may end the run
			if line.Kind != cpp.Active {
				return
			}
			written, head, tail := line.File.Line(int(line.Number)), int(line.Head), int(line.Tail)
			if !line.Expanded {
				head, tail = len(line.Text), len(written)
			}
			if !bytes.HasPrefix(written, line.Text[:head]) || !bytes.HasSuffix(written, line.Text[len(line.Text)-tail:]) {
				t.Fatalf("%q does not share %d and %d bytes with %q", line.Text, head, tail, written)
			}
		})
	})
}
