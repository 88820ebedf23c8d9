package emit

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/doall-fortran/doall/emit/internal/patch"
	"github.com/doall-fortran/doall/internal/ir"
	"github.com/doall-fortran/doall/internal/plan"
	"github.com/doall-fortran/doall/internal/source"
)

// region writes one parallel loop. At its fullest that is
//
//	IF (guard) THEN
//	BLOCK            temporaries, and the values that they take in
//	BLOCK            allocatable arrays that hide the originals
//	PARALLEL DO
//	  the loop
//	END BLOCK
//	END BLOCK        after the values are copied out
//	ELSE             the serial copy
//	END IF
//
// There is no END PARALLEL DO, which may not follow a shared terminal statement.
func (e *editor) region(r *plan.Region) {
	head, end := r.Loop.Source, r.Loop.Latch.Source
	line, p := int(head.Pos.Line), e.patch(head.Pos.File)
	newLines := func() *patch.Lines { return patch.NewLines(head.Pos, head.Text) }

	before := newLines()
	if r.MoveLabel {
		before.Continue(head.Label)
		blankLabel(p, head)
	}
	if r.Guard != "" {
		before.Statement("IF (" + r.Guard + ") THEN")
	}
	if e.TraceEntries != "" {
		call := fmt.Sprintf("CALL %s(%d)", e.TraceEntries, r.Number)
		if r.If != "" {
			call = "IF (" + r.If + ") " + call
		}
		before.Statement(call)
	}
	openBlocks(before, r)
	before.Directive(r.Directive())
	p.Insert(line, patch.BeforeStatement, line, before.Text)

	insert := func(statements []string, file *source.File, before int, rank patch.Rank) {
		lines := newLines()
		for _, statement := range statements {
			lines.Statement(statement)
		}
		if len(statements) > 0 {
			e.patch(file).Insert(before, rank, line, lines.Text)
		}
	}
	insert(r.Start, head.Pos.File, int(head.LastLine)+1, patch.AfterStatement)
	insert(r.End, end.Pos.File, int(end.Pos.Line), patch.BeforeStatement)

	after := newLines()
	closeBlocks(after, r)
	closeGuard(after, r)
	if r.OuterLabel != 0 {
		after.Continue(r.OuterLabel)
		for _, outer := range plan.SharingOuterLoops(r.Loop) {
			use := outer.Source.LabelUses[0]
			p.Replace(use.Pos, use.Width, fmt.Sprintf("%-*s", use.Width, strconv.Itoa(r.OuterLabel)))
		}
	}
	p.Insert(int(end.LastLine)+1, patch.AfterStatement, line, after.Text)
}

// blankLabel turns the digits before a statement into blanks. In fixed form a
// zero in column 6 is no part of the label, but means the same as a blank.
func blankLabel(p *patch.Patch, s *ir.Source) {
	for i, c := range s.Pos.File.Line(int(s.Pos.Line))[:s.Pos.Col-1] {
		if '0' <= c && c <= '9' {
			p.Replace(source.Pos{File: s.Pos.File, Line: s.Pos.Line, Col: int32(i + 1)}, 1, " ")
		}
	}
}

func declaration(typeName, name string, rank int) string {
	if rank == 0 {
		return typeName + " :: " + name
	}
	return fmt.Sprintf("%s, ALLOCATABLE :: %s(%s:)", typeName, name, strings.Repeat(":,", rank-1))
}

func hasTemporaries(r *plan.Region) bool {
	for _, heap := range r.Heap {
		if heap.Carrier != "" {
			return true
		}
	}
	return len(r.Kept) > 0
}

func openBlocks(lines *patch.Lines, r *plan.Region) {
	if hasTemporaries(r) {
		lines.Statement("BLOCK")
		var copies []string
		for _, kept := range r.Kept {
			if lines.Statement(declaration(kept.Type, kept.Name, kept.Rank)); !kept.After {
				copies = append(copies, kept.Name+" = "+kept.Variable)
			}
		}
		for _, heap := range r.Heap {
			if heap.Carrier != "" {
				lines.Statement(declaration(heap.Type, heap.Carrier, heap.Rank))
				copies = append(copies, fmt.Sprintf("ALLOCATE (%s(%s))", heap.Carrier, heap.Bounds),
					fmt.Sprintf("%s(%s) = %s(%[2]s)", heap.Carrier, heap.Section, heap.Name))
			}
		}
		for _, statement := range copies {
			lines.Statement(statement)
		}
	}
	if len(r.Heap) == 0 {
		return
	}
	lines.Statement("BLOCK")
	for _, heap := range r.Heap {
		lines.Statement(declaration(heap.Type, heap.Name, heap.Rank))
	}
	for _, heap := range r.Heap {
		if heap.Carrier == "" {
			lines.Statement(fmt.Sprintf("ALLOCATE (%s(%s))", heap.Name, heap.Bounds))
		} else {
			lines.Statement(fmt.Sprintf("CALL MOVE_ALLOC(%s, %s)", heap.Carrier, heap.Name))
		}
	}
}

func closeBlocks(lines *patch.Lines, r *plan.Region) {
	var copies []string
	for _, heap := range r.Heap {
		if heap.Out {
			lines.Statement(fmt.Sprintf("CALL MOVE_ALLOC(%s, %s)", heap.Name, heap.Carrier))
			copies = append(copies, fmt.Sprintf("%s(%s) = %s(%[2]s)", heap.Name, heap.Section, heap.Carrier))
		}
	}
	if len(r.Heap) > 0 {
		lines.Statement("END BLOCK")
	}
	for _, kept := range r.Kept {
		if kept.After {
			copies = append(copies, kept.Variable+" = "+kept.Name)
		}
	}
	for _, statement := range copies {
		lines.Statement(statement)
	}
	if hasTemporaries(r) {
		lines.Statement("END BLOCK")
	}
}

func closeGuard(lines *patch.Lines, r *plan.Region) {
	if r.Guard == "" {
		return
	}
	if r.Fallback != nil || r.EmptyIndex != "" {
		lines.Statement("ELSE")
	}
	for _, s := range r.Fallback {
		lines.Copy(s.Label, s.Indent, s.Text)
	}
	if r.EmptyIndex != "" {
		lines.Statement(r.Loop.IndexName + " = " + r.EmptyIndex)
	}
	lines.Statement("END IF")
}
