package recipe

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/doall-fortran/doall/internal/dialect"
	"github.com/doall-fortran/doall/internal/gfortran"
)

// namesBeforePattern is the most files of one folder and suffix that a command
// names one by one.
const namesBeforePattern = 4

// Command is the shell line that builds a program from the converted tree in
// mirror, or in place if that is "". For a nil program it compiles every source
// without linking. It is not ok if the sources need flags of their own.
func (r *Recipe) Command(program *Program, mirror string) (line string, ok bool) {
	sources := r.Sources
	if program != nil {
		sources = program.Sources
	}
	if len(sources) == 0 {
		return "", false
	}
	args := r.Args(sources[0], mirror)
	if slices.ContainsFunc(sources, func(s *Source) bool { return !slices.Equal(r.Args(s, mirror), args) }) {
		return "", false
	}
	words := []string{"gfortran"}
	args = slices.DeleteFunc(args, func(arg string) bool { return arg == "-fopenmp" })
	if args[0] == dialect.DefaultLevel {
		words, args = append(words, args[0]), args[1:]
	}
	words = append(words, "-fopenmp")
	for _, arg := range args {
		words = append(words, Quote(arg))
	}
	if program == nil {
		words = append(words, "-c")
	}
	words = append(words, operands(sources, mirror)...)
	if program != nil {
		words = append(words, "-o", Quote(gfortran.Operand(executable(program, mirror))))
	}
	return strings.Join(words, " "), true
}

// executable lies beside the main program. It has no suffix, so that the only
// things it could replace are a folder or an input without one.
func executable(program *Program, mirror string) string {
	main := program.Main.PathIn(mirror)
	name := strings.ToLower(program.Name)
	if name == "main" || name == "" {
		name = strings.TrimSuffix(filepath.Base(main), filepath.Ext(main))
	}
	path := filepath.Join(filepath.Dir(main), name)
	if info, err := os.Stat(path); err == nil && (info.IsDir() || info.Mode()&0o100 == 0) {
		path += ".exe"
	}
	return path
}

// operands spells the files, using DIR/*.f wherever that means just these.
// Files with modules are always named, to keep their order.
func operands(sources []*Source, mirror string) []string {
	type kind struct{ folder, suffix string }
	kindOf := func(path string) kind { return kind{filepath.Dir(path), filepath.Ext(path)} }
	members := map[kind][]string{}
	for _, s := range sources {
		if path := s.PathIn(mirror); len(s.facts.Modules) == 0 {
			members[kindOf(path)] = append(members[kindOf(path)], filepath.Base(path))
		}
	}
	usesPattern := map[kind]bool{}
	for k, names := range members {
		usesPattern[k] = len(names) > namesBeforePattern && k.suffix != "" && areAllIn(k.folder, k.suffix, names)
	}
	var words []string
	language, written := "", map[kind]bool{}
	for _, s := range sources {
		path := s.PathIn(mirror)
		word, k := Quote(gfortran.Operand(path)), kindOf(path)
		if usesPattern[k] {
			if written[k] {
				continue
			}
			word, written[k] = Quote(gfortran.Operand(k.folder))+"/*"+Quote(k.suffix), true
		}
		if next := s.Language(); next != language {
			language = next
			if next == "" {
				next = "none"
			}
			words = append(words, "-x", next)
		}
		words = append(words, word)
	}
	if language != "" {
		words = append(words, "-x", "none") // so that the user can add objects
	}
	return words
}

func areAllIn(folder, suffix string, names []string) bool {
	entries, err := os.ReadDir(folder)
	var matched []string
	for _, entry := range entries {
		if name := entry.Name(); filepath.Ext(name) == suffix && name[0] != '.' {
			matched = append(matched, name)
		}
	}
	return err == nil && slices.Equal(matched, slices.Sorted(slices.Values(names)))
}

var plainWord = regexp.MustCompile(`^[\w@%+=:,./-]+$`)

// Quote makes one word for a POSIX shell.
func Quote(word string) string {
	if plainWord.MatchString(word) {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}
