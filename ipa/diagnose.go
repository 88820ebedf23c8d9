package ipa

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/doall-fortran/doall/internal/analysis"
	"github.com/doall-fortran/doall/internal/diag"
	"github.com/doall-fortran/doall/internal/ir"
	"github.com/doall-fortran/doall/internal/words"
	"github.com/doall-fortran/doall/ipa/internal/lint"
)

// diagnose tells the user what the analysis had to decide about the program as a whole.
func diagnose(program *analysis.Program) (found []diag.Diagnostic) {
	graph := program.Graph
	if len(graph.Mains) > 1 {
		found = append(found, diag.At(diag.Note, graph.Mains[1].Pos, fmt.Sprintf(
			"there are %d main programs; each procedure is made safe for all of them (--exclude leaves files out)", len(graph.Mains))))
	}
	for _, name := range slices.Sorted(maps.Keys(graph.Defined)) {
		entries := graph.Defined[name]
		if entries[0].Unit.File.Stub {
			continue
		}
		if program.Foreign[name] {
			found = append(found, diag.At(diag.Warning, entries[0].Pos, name+" is named by --foreign but is defined here; the definition is used"))
		}
		if len(entries) > 1 {
			var others []string
			for _, entry := range entries[1:] {
				others = append(others, fmt.Sprintf("%s:%d", entry.Pos.File.Path, entry.Pos.Original().Line))
			}
			found = append(found, diag.At(diag.Note, entries[0].Pos, fmt.Sprintf(
				"%s is also defined at %s; a call may reach any of them (--exclude leaves files out)", name, strings.Join(others, ", "))))
		}
	}
	return slices.Concat(found, lint.Check(program), missingSource(program))
}

// listedNames bounds the names in one note.
const listedNames = 40

// missingSource says what the program needs and the inputs lack.
func missingSource(program *analysis.Program) (notes []diag.Diagnostic) {
	note := func(text string) { notes = append(notes, diag.Diagnostic{Severity: diag.Note, Message: text}) }
	if slices.ContainsFunc(program.Units, func(unit *ir.Unit) bool {
		return unit.Opaque != nil && strings.Contains(unit.Opaque.Why, `"mpif.h"`)
	}) {
		note("mpif.h comes with your MPI library; 'mpif90 -show' prints the -I flags that find it")
	}
	unresolved := slices.DeleteFunc(slices.Clone(program.Graph.Unresolved), func(name string) bool { return program.Foreign[name] })
	if len(unresolved) > 0 {
		note("unresolved, and so assumed to touch all COMMON and do I/O: " + words.List(unresolved, listedNames))
	}
	return notes
}
