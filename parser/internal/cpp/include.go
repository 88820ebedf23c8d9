package cpp

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/doall-fortran/doall/parser/internal/files"
)

// search gives the name in "FILE" or <FILE>, and the folders to look for it in.
func (p *preprocessor) search(at *Line, keyword, operand string) (name string, dirs []string, err error) {
	if identifierLength(operand) > 0 {
		if operand, err = p.expandOperand(at, operand, expandText); err != nil {
			return "", nil, err
		}
	}
	c, dirs, closer := p.current, p.HeaderDirs, ">"
	if strings.HasPrefix(operand, `"`) {
		dirs, closer = append([]string{filepath.Dir(c.Path)}, dirs...), `"`
	} else if !strings.HasPrefix(operand, "<") {
		operand = " "
	}
	name, _, closed := strings.Cut(operand[1:], closer)
	if !closed {
		return "", nil, faultError(keyword + ` needs "FILE" or <FILE>`)
	}
	if strings.HasSuffix(keyword, "_next") && c.depth > 0 {
		dirs = p.HeaderDirs[slices.Index(p.HeaderDirs, c.Dir)+1:]
	}
	return name, dirs, nil
}

// hasInclude works out __has_include, whose name has been read.
func (r *rewriter) hasInclude(keyword string) error {
	operands := []string{""}
	if r.accept('(') {
		var err error
		if operands, err = r.arguments(keyword, &macro{takesArguments: true, parameters: 1}); err != nil {
			return err
		}
	}
	name, dirs, err := r.search(r.line, keyword, strings.Trim(operands[0], blanks))
	if err != nil {
		return err
	}
	// Finding it counts as a use, so that the converted tree has it too.
	err = r.Includer.Include(r.line.Pos(), name, dirs, func(files.Use) error { return nil })
	if _, missing := errors.AsType[*files.NotFoundError](err); err != nil && !missing {
		return err
	}
	r.answer(err == nil || name == files.OpenMPHeader)
	return nil
}

// include carries out #include, #include_next or #import.
func (p *preprocessor) include(line *Line, directive, operand string) error {
	name, dirs, err := p.search(line, "#"+directive, operand)
	if err != nil {
		return err
	}
	err = p.Includer.Include(line.Pos(), name, dirs, func(use files.Use) error {
		if slices.ContainsFunc(p.once, func(read files.Use) bool { return areOneFile(read, use) }) {
			return nil
		}
		if directive == "import" {
			p.once = append(p.once, use)
		}
		return p.run(use)
	})
	if _, missing := errors.AsType[*files.NotFoundError](err); missing && name == files.OpenMPHeader {
		line.Kind, line.Text = Active, []byte("      INCLUDE '"+name+"'")
		line.Expanded, line.Head, line.Tail = true, 0, 0
		return p.yield(line)
	}
	return err
}

// areOneFile is gfortran's test for #pragma once: the same bytes, last changed in the same second.
func areOneFile(a, b files.Use) bool {
	if a.File == b.File || !bytes.Equal(a.File.Bytes, b.File.Bytes) {
		return a.File == b.File
	}
	first, firstErr := os.Stat(a.Path)
	second, secondErr := os.Stat(b.Path)
	return errors.Join(firstErr, secondErr) == nil && first.ModTime().Unix() == second.ModTime().Unix()
}
