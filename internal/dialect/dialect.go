// Package dialect holds the compiler flags that change what a source file
// means, and translates them from and to a compiler's command line.
package dialect

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// Form is a source form. The zero value leaves the choice to the file's suffix.
type Form string

// The source forms.
const (
	Fixed Form = "fixed"
	Free  Form = "free"
)

// NoLineLimit is the LineLength of lines that are never cut off.
const NoLineLimit = -1

// freeLineLength is gfortran's default for free form, which a LineLength can only raise.
const freeLineLength = 132

// Flags says how to read a source file.
type Flags struct {
	IncludeDirs []string
	Defines     []string // NAME or NAME=VALUE
	Undefines   []string
	Form        Form
	LineLength  int // 0 for gfortran's default
	Preprocess  bool
	Program
}

// Program holds the flags that one run applies to all files or to none.
type Program struct {
	DLinesAsCode, DefaultReal8, DefaultInteger8 bool
}

// Or returns the flags that are set in either.
func (p Program) Or(q Program) Program {
	return Program{p.DLinesAsCode || q.DLinesAsCode, p.DefaultReal8 || q.DefaultReal8, p.DefaultInteger8 || q.DefaultInteger8}
}

// Over returns a file's own flags laid over those of the whole run.
func (f Flags) Over(run Flags) Flags {
	f.IncludeDirs = slices.Concat(f.IncludeDirs, run.IncludeDirs)
	f.Defines = slices.Concat(run.Defines, f.Defines)
	f.Undefines = slices.Concat(run.Undefines, f.Undefines)
	f.Form, f.LineLength = cmp.Or(f.Form, run.Form), cmp.Or(f.LineLength, run.LineLength)
	f.Preprocess = f.Preprocess || run.Preprocess
	f.Program = f.Or(run.Program)
	return f
}

// Args spells the flags for gfortran.
func (f Flags) Args() []string {
	var args []string
	add := func(wanted bool, words ...string) {
		if wanted {
			args = append(args, words...)
		}
	}
	length := strconv.Itoa(f.LineLength)
	if f.LineLength == NoLineLimit {
		length = "none"
	}
	add(f.Form != "", "-f"+string(f.Form)+"-form")
	add(f.LineLength != 0 && f.Form != Free, "-ffixed-line-length-"+length)
	add((f.LineLength > freeLineLength || f.LineLength == NoLineLimit) && f.Form != Fixed, "-ffree-line-length-"+length)
	add(f.Preprocess, "-cpp")
	add(f.DLinesAsCode, "-fd-lines-as-code")
	add(f.DefaultReal8, "-fdefault-real-8")
	add(f.DefaultInteger8, "-fdefault-integer-8")
	for _, dir := range f.IncludeDirs {
		args = append(args, "-I"+dir)
	}
	for _, definition := range f.Defines {
		args = append(args, "-D"+definition)
	}
	for _, name := range f.Undefines {
		args = append(args, "-U"+name)
	}
	return args
}

// FromArgs picks the flags out of the arguments of gfortran or of Intel's
// compiler, and ignores all others. bySuffix is the form of the file that they
// compile, or "" if they are for many.
func FromArgs(args []string, bySuffix Form) (Flags, error) {
	var f Flags
	lengths := map[Form]int{}
	lists := map[string]*[]string{"-I": &f.IncludeDirs, "-D": &f.Defines, "-U": &f.Undefines}
	for i := 0; i < len(args); i++ {
		arg := args[i]
		if list := lists[arg[:min(2, len(arg))]]; list != nil {
			if len(arg) > 2 {
				*list = append(*list, arg[2:])
			} else if i++; i < len(args) {
				*list = append(*list, args[i])
			}
			continue
		}
		for _, form := range []Form{Fixed, Free} {
			if length, found := strings.CutPrefix(arg, "-f"+string(form)+"-line-length-"); found {
				var err error
				if lengths[form], err = ParseLineLength(length); err != nil {
					return f, fmt.Errorf("%s: %w", arg, err)
				}
			}
		}
		switch arg {
		case "-ffixed-form", "-fixed":
			f.Form = Fixed
		case "-ffree-form", "-free":
			f.Form = Free
		case "-132", "-extend-source":
			lengths[Fixed] = 132
		case "-cpp", "-fpp":
			f.Preprocess = true
		case "-fd-lines-as-code", "-d-lines":
			f.DLinesAsCode = true
		case "-fdefault-real-8", "-r8":
			f.DefaultReal8 = true
		case "-fdefault-integer-8", "-i8":
			f.DefaultInteger8 = true
		}
	}
	f.LineLength = lengths[cmp.Or(f.Form, bySuffix, Fixed)]
	return f, nil
}

// Unmodelled picks out the compiler arguments that move or share storage in
// ways that the analysis does not follow.
func Unmodelled(args []string) []string {
	prefixes := []string{
		"-fdefault-double-8", "-fdefault-real-1", "-freal-", "-finteger-4-integer-8", "-r8",
		"-fno-align-commons", "-fno-automatic", "-fmax-stack-var-size",
	}
	return slices.DeleteFunc(slices.Clone(args), func(arg string) bool {
		return !slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(arg, prefix) })
	})
}

// WithoutIncludeDirs drops the -I flags from a compiler's arguments.
func WithoutIncludeDirs(args []string) []string {
	var kept []string
	for i := 0; i < len(args); i++ {
		if args[i] == "-I" {
			i++
		} else if !strings.HasPrefix(args[i], "-I") {
			kept = append(kept, args[i])
		}
	}
	return kept
}

// ParseLineLength reads a column number, or "none" or 0 for NoLineLimit.
func ParseLineLength(text string) (int, error) {
	if text == "none" || text == "0" {
		return NoLineLimit, nil
	}
	length, err := strconv.Atoi(text)
	if err != nil || length < 7 {
		return 0, fmt.Errorf("want 72, 80, 132, another column from 7 on, or none, not %q", text)
	}
	return length, nil
}

// FormOf is the form that a file's suffix stands for, or "" if it is not a
// suffix of Fortran.
func FormOf(path string) Form {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".f", ".for", ".ftn", ".f77", ".fpp":
		return Fixed
	case ".f90", ".f95", ".f03", ".f08":
		return Free
	}
	return ""
}

// Language is what gfortran must be given after -x to compile the file, or ""
// if it knows the suffix.
func Language(path string) string {
	suffix, form := filepath.Ext(path), FormOf(path)
	lower, upper := suffix == strings.ToLower(suffix), suffix == strings.ToUpper(suffix)
	if form != "" && (lower || upper) && !strings.EqualFold(suffix, ".f77") {
		return ""
	}
	language := "f77"
	if form == Free {
		language = "f95"
	}
	if form != "" && upper {
		language += "-cpp-input"
	}
	return language
}
