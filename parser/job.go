package parser

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/doall-fortran/doall/internal/fault"
	"github.com/doall-fortran/doall/internal/source"
	"github.com/doall-fortran/doall/parser/internal/files"
	"github.com/doall-fortran/doall/parser/internal/lower"
	"github.com/doall-fortran/doall/parser/internal/syntax"
)

// gfortran's last columns.
const (
	fixedColumns = 72
	freeColumns  = 132
)

// job is the reading of one input.
type job struct {
	input    Input
	options  lower.Options
	includer files.Includer
	// hasOtherFlags is set when the file is listed again, to be read differently.
	hasOtherFlags bool

	file   *source.File
	output lower.Output
	err    error
}

func newJob(input Input, options *Options, set *files.Set) *job {
	j := &job{input: input, includer: files.Includer{Set: set, Dirs: slices.Concat(input.IncludeDirs, options.IncludeDirs)}}
	j.options.DefaultReal8, j.options.DefaultInteger8 = options.DefaultReal8, options.DefaultInteger8

	j.options.Stub, j.options.Listing = input.Stub, options.Listing

	r, suffix := &j.options.Reader, filepath.Ext(input.Path)
	form, length := cmp.Or(input.Form, options.Form), cmp.Or(input.LineLength, options.LineLength)
	r.LastColumn = cmp.Or(length, fixedColumns)
	if form == FormFree || form == FormBySuffix && slices.Contains([]string{".f90", ".f95", ".f03", ".f08"}, strings.ToLower(suffix)) {
		r.Form, r.LastColumn = source.Free, max(length, freeColumns)
	}
	if length < 0 {
		r.LastColumn = 0
	}
	r.Preprocess = input.Preprocess || options.Preprocess || suffix == ".fpp" ||
		strings.HasPrefix(suffix, ".F") && suffix == strings.ToUpper(suffix)
	r.DLinesAsCode, r.Includer = options.DLinesAsCode, &j.includer
	r.Defines = slices.Concat(options.Defines, input.Defines)
	r.Undefines = slices.DeleteFunc(slices.Clone(options.Undefines), func(name string) bool {
		return slices.ContainsFunc(input.Defines, func(define string) bool { return strings.HasPrefix(define+"=", name+"=") })
	})
	r.Undefines = append(r.Undefines, input.Undefines...)
	return j
}

func (j *job) readsLike(other *job) bool {
	a, b := &j.options.Reader, &other.options.Reader
	return a.Form == b.Form && a.LastColumn == b.LastColumn && a.Preprocess == b.Preprocess &&
		slices.Equal(j.includer.Dirs, other.includer.Dirs) &&
		(!a.Preprocess || slices.Equal(a.Defines, b.Defines) && slices.Equal(a.Undefines, b.Undefines))
}

func (j *job) run(ctx context.Context, statements *syntax.Parser) error {
	var err error
	if j.file, err = j.includer.Set.Load(j.input.Path); err != nil {
		return err
	}
	var crash error
	func() {
		defer fault.Catch(&crash)
		j.output, err = lower.File(ctx, j.file, statements, j.options)
	}()
	if crash != nil {
		return fmt.Errorf("reading %s: %w", j.input.Path, crash)
	}
	return err
}
