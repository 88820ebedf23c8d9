package pipeline

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/doall-fortran/doall/internal/dialect"
	"github.com/doall-fortran/doall/internal/sealed"
	"github.com/doall-fortran/doall/internal/skim"
	"github.com/doall-fortran/doall/internal/tree"
	"github.com/doall-fortran/doall/parser"
)

// largestSkimmed keeps a huge file from being read just for the parser to refuse it.
const largestSkimmed = 16 << 20

// input is a file to parse.
type input struct {
	tree.File
	stub bool
}

// read finds and parses the sources. A file that another includes is no
// program of its own, whatever its suffix, and is read only as part of that one.
func (r *Result) read(ctx context.Context) error {
	r.options.Progress("finding sources", 0, 0)
	inputs, err := r.collect()
	if err != nil {
		return err
	}
	included := seemIncluded(inputs, r.options.Flags.IncludeDirs)
	for {
		compiled := slices.DeleteFunc(slices.Clone(inputs), func(in input) bool { return included[in.Real] })
		if len(compiled) == 0 {
			compiled, included = inputs, nil
		}
		if err := r.parse(ctx, compiled); err != nil {
			return err
		}
		// The guess is wrong where the INCLUDE is a comment or under a false #if.
		if !r.dropUnread(included) {
			r.Diagnostics = append(r.Diagnostics, r.Parsed.Diagnostics...)
			return nil
		}
	}
}

// collect lists the inputs and the stubs. A file that is both is a stub.
func (r *Result) collect() ([]input, error) {
	request := tree.Request{Paths: r.options.Paths, Exclude: r.options.Exclude, AnySuffix: r.options.Flags.Form != ""}
	sources, err := tree.Collect(request)
	if err != nil {
		return nil, err
	}
	r.Root, r.Diagnostics = sources.Root, sources.Diagnostics
	stubs := &tree.Tree{}
	if len(r.options.Stubs) > 0 {
		if stubs, err = tree.Collect(tree.Request{Paths: r.options.Stubs, AnySuffix: request.AnySuffix}); err != nil {
			return nil, err
		}
		r.Diagnostics = append(r.Diagnostics, stubs.Diagnostics...)
	}
	var inputs []input
	isStub := map[string]bool{}
	for _, file := range stubs.Files {
		isStub[file.Real] = true
	}
	for _, file := range sources.Files {
		if !isStub[file.Real] {
			inputs = append(inputs, input{File: file})
		}
	}
	if len(inputs) == 0 {
		return nil, fmt.Errorf("no Fortran found to convert: --stubs covers all of %s", r.Root)
	}
	if err := r.adoptProgramFlags(inputs); err != nil {
		return nil, err
	}
	for _, file := range stubs.Files {
		inputs = append(inputs, input{file, true})
	}
	return inputs, nil
}

// adoptProgramFlags takes from a compilation database the flags that can only
// hold for a whole run.
func (r *Result) adoptProgramFlags(inputs []input) error {
	var first *input
	given := r.options.Flags.Program
	for i, in := range inputs {
		switch {
		case !in.Compiled:
		case first == nil:
			first, r.options.Flags.Program = &inputs[i], given.Or(in.Flags.Program)
		case given.Or(in.Flags.Program) != r.options.Flags.Program:
			return fmt.Errorf("%s and %s are compiled with different default sizes or D-line flags, which one run cannot mix; --exclude one kind", first.Path, in.Path)
		}
	}
	return nil
}

// seemIncluded guesses which of the inputs are included by others, and gives their real paths.
func seemIncluded(inputs []input, includeDirs []string) map[string]bool {
	candidates := map[string]bool{}
	var pending []input
	for _, in := range inputs {
		candidates[in.Real], pending = !in.Compiled, append(pending, in)
	}
	included, tried := map[string]bool{}, map[string]bool{}
	for i := 0; i < len(pending); i++ {
		in := pending[i]
		for _, name := range includesOf(in.Path) {
			for _, dir := range slices.Concat([]string{filepath.Dir(in.Path)}, in.Flags.IncludeDirs, includeDirs) {
				path := filepath.Join(dir, name)
				if tried[path] {
					break
				}
				identity, err := tree.RealPath(path)
				if err != nil {
					continue
				}
				tried[path] = true
				if candidate, isInput := candidates[identity]; !isInput {
					candidates[identity] = false
					pending = append(pending, input{File: tree.File{Path: path, Real: identity, Flags: in.Flags}})
				} else if candidate && identity != in.Real {
					included[identity] = true
				}
				break
			}
		}
	}
	return included
}

// includesOf leaves it to the parser to report a file that cannot be read.
func includesOf(path string) []string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() > largestSkimmed {
		return nil
	}
	content, _ := os.ReadFile(path)
	return skim.File(content).Includes
}

// dropUnread removes from a set of real paths those that the parser never
// came to, and reports whether there were any.
func (r *Result) dropUnread(paths map[string]bool) bool {
	read := map[string]bool{}
	for _, file := range sealed.Open(r.Parsed.Program).Files {
		if !file.Input && len(paths) > 0 {
			identity, _ := tree.RealPath(file.Path) // a built-in stub has none
			read[identity] = true
		}
	}
	before := len(paths)
	for path := range paths {
		if !read[path] {
			delete(paths, path)
		}
	}
	return len(paths) < before
}

func (r *Result) parse(ctx context.Context, inputs []input) (err error) {
	run := r.options.Flags
	r.flags = map[string]dialect.Flags{}
	files := make([]parser.Input, len(inputs))
	for i, in := range inputs {
		own := in.Flags
		r.flags[in.Path] = own.Over(run)
		files[i] = parser.Input{
			Path: in.Path, Stub: in.stub, IncludeDirs: own.IncludeDirs, Defines: own.Defines, Undefines: own.Undefines,
			Form: parserForm(own.Form), LineLength: parserLineLength(own.LineLength), Preprocess: own.Preprocess,
		}
	}
	r.Parsed, err = r.parseKeepingInputs(ctx, files, parser.Options{
		Root: r.Root, IncludeDirs: run.IncludeDirs, Defines: run.Defines, Undefines: run.Undefines,
		Form: parserForm(run.Form), LineLength: parserLineLength(run.LineLength), Preprocess: run.Preprocess,
		DLinesAsCode: run.DLinesAsCode, DefaultReal8: run.DefaultReal8, DefaultInteger8: run.DefaultInteger8,
		Jobs: r.options.Jobs, Progress: func(done, total int) { r.options.Progress("reading", done, total) },
	})
	return err
}

func parserForm(form dialect.Form) parser.Form {
	switch form {
	case dialect.Fixed:
		return parser.FormFixed
	case dialect.Free:
		return parser.FormFree
	}
	return parser.FormBySuffix
}

func parserLineLength(length int) int {
	if length == dialect.NoLineLimit {
		return parser.NoLineLimit
	}
	return length
}
