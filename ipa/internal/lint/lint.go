// Package lint warns of calls that break the rules of Fortran. The analysis is
// safe in spite of them, but the program may not do what its author meant.
package lint

import (
	"fmt"
	"slices"

	"github.com/doall-fortran/doall/internal/analysis"
	"github.com/doall-fortran/doall/internal/callgraph"
	"github.com/doall-fortran/doall/internal/diag"
	"github.com/doall-fortran/doall/internal/effect"
	"github.com/doall-fortran/doall/internal/ir"
	"github.com/doall-fortran/doall/internal/source"
	"github.com/doall-fortran/doall/internal/words"
)

// topic is what gets one warning, however many calls are at fault.
type topic struct {
	callee  string
	subject subject
	alias   bool
}

type linter struct {
	program  *analysis.Program
	warnings []diag.Diagnostic
	first    map[topic]int // index in warnings
	repeats  map[int]int
}

// Check returns one warning for each callee and argument at fault, at the first
// such call.
func Check(program *analysis.Program) []diag.Diagnostic {
	l := &linter{program: program, first: map[topic]int{}, repeats: map[int]int{}}
	for _, node := range program.Graph.Nodes {
		for _, site := range node.Sites {
			if !node.Unit.File.Stub && len(site.Entries) > 0 {
				l.compare(site)
				if len(site.Entries) == 1 {
					l.checkAliases(site, site.Entries[0])
				}
			}
		}
	}
	for at, repeats := range l.repeats {
		l.warnings[at].Message += "; likewise in " + words.Count(repeats, "more call")
	}
	return l.warnings
}

func (l *linter) warn(about topic, pos source.Pos, message string) {
	if at, ok := l.first[about]; ok {
		l.repeats[at]++
		return
	}
	l.first[about], l.warnings = len(l.warnings), append(l.warnings, diag.At(diag.Warning, pos, message))
}

// compare is content if any target fits, as a call may never reach the others.
func (l *linter) compare(site *callgraph.Site) {
	var found []Mismatch
	for _, entry := range slices.Backward(site.Entries) {
		if found = Compare(site, entry); len(found) == 0 {
			return
		}
	}
	entry := site.Entries[0]
	for _, m := range found {
		// A stub's array of bytes stands for a buffer of any type.
		if m.Dummy == nil || !entry.Unit.File.Stub || !m.Dummy.IsArray() || m.Dummy.Type != (ir.Type{Base: ir.Integer, Bytes: 1}) {
			l.warn(topic{callee: entry.Name, subject: m.subject}, m.Pos, m.Message)
		}
	}
}

// checkAliases looks for a modified dummy that is sure to start where another
// does, or in a COMMON variable that the callee uses too.
func (l *linter) checkAliases(site *callgraph.Site, entry *ir.Entry) {
	summary, args := l.program.Summary(entry), site.Call.Args
	if entry.Unit.Opaque != nil || len(args) != len(entry.Dummies) {
		return
	}
	for i, arg := range args {
		ref, ok := arg.(*ir.Ref)
		dummy := entry.Dummies[i]
		if !ok || dummy == nil || dummy.Has(ir.ByValue) {
			continue
		}
		about, written := topic{entry.Name, subject(i), true}, seen(&summary.Writes, effect.Declared(dummy))
		for j, other := range args {
			twin := entry.Dummies[j]
			if !written || j == i || twin == nil || twin.Has(ir.ByValue) || !sameStart(ref, other) {
				continue
			}
			if e := effect.Declared(twin); seen(&summary.Writes, e) && j < i || !seen(&summary.Writes, e) && !seen(&summary.Reads, e) {
				continue // reported with the other, or not used
			}
			l.warn(about, positionOf(ref, site.Call), fmt.Sprintf("%s is passed to %s as both %s and %s, and %[2]s may modify %[3]s",
				ref.Var.Name, entry.Name, dummy.Name, twin.Name))
			break
		}
		if v := ref.Var; v.Block.Kind == ir.CommonBlock && !v.IsArray() {
			own, shared := effect.Declared(dummy), effect.Declared(v)
			if written && seen(&summary.Reads, shared) || (written || seen(&summary.Reads, own)) && seen(&summary.Writes, shared) {
				l.warn(about, positionOf(ref, site.Call), fmt.Sprintf("%s is passed to %s as %s, and %[2]s also uses it through COMMON and may modify it",
					analysis.Name(site.Unit, v), entry.Name, dummy.Name))
			}
		}
	}
}

// seen reports whether a statement makes such an access, as opposed to code
// without source being assumed to.
func seen(accesses *effect.May, e effect.Extent) bool {
	return slices.ContainsFunc(accesses.Within(e), func(a *effect.Access) bool {
		last := a.Origin.Deepest()
		return last.Callee == "" && last.Var != nil && (last.Stmt != nil || last.Var.Intent != ir.NoIntent) && (e.Block.Kind == ir.DummyBlock || a.Region == nil)
	})
}

func sameStart(a *ir.Ref, other ir.Expr) bool {
	b, ok := other.(*ir.Ref)
	if !ok || a.Part != nil || b.Part != nil || a.Var.Block != b.Var.Block {
		return false
	}
	return ir.SameValue(a, b) || a.Var.Offset == b.Var.Offset && atFirstElement(a) && atFirstElement(b)
}

func atFirstElement(ref *ir.Ref) bool {
	return len(ref.Subs) == 0 || slices.EqualFunc(ref.Subs, ref.Var.Dims, func(sub ir.Expr, dim ir.Dim) bool { return ir.SameValue(sub, dim.Lo) })
}
