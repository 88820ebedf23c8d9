// Package shrink makes a failing program smaller while it stays valid and still fails.
package shrink

import (
	"slices"

	"github.com/doall-fortran/doall/internal/fortgen/machine"
	"github.com/doall-fortran/doall/internal/fortgen/tree"
)

// pass lists the changes of one kind that could be made to a program.
type pass func(*tree.Program) []func()

// Program returns the smallest variant of p that it finds for which fails holds.
// It asks at most maxTrials times, and only about programs that the machine accepts.
func Program(p *tree.Program, maxTrials int, fails func(*tree.Program) bool) *tree.Program {
	tried := map[string]bool{string(p.Source()): true}
	accept := func(candidate *tree.Program) bool {
		if _, err := machine.Run(candidate); err != nil {
			return false
		}
		source := string(candidate.Source())
		if tried[source] {
			return false
		}
		tried[source] = true
		maxTrials--
		return fails(candidate)
	}
	for improved := true; improved; {
		improved = false
		for _, edits := range []pass{deleteStatements, simplifyFiles, unwrapBlocks, dropDummies, simplifyExpressions, simplifyDeclarations} {
			for n := 0; maxTrials > 0; {
				candidate := p.Clone()
				list := edits(candidate)
				if n >= len(list) {
					break
				}
				list[n]()
				candidate.Prune()
				if accept(candidate) {
					p, improved = candidate, true
				} else {
					n++
				}
			}
		}
	}
	return p
}

// eachStatement visits the statements, last first within a list: what a
// statement defines can go only once its readers have.
func eachStatement(p *tree.Program, visit func(list *[]*tree.Stmt, at int)) {
	for _, u := range p.Units {
		for _, list := range u.Lists() {
			for at := range slices.Backward(*list) {
				visit(list, at)
			}
		}
	}
}

func deleteStatements(p *tree.Program) (edits []func()) {
	// The main program starts by calling the other kernels. Most faults need one kernel.
	main := &p.Units[0].Body
	for at, s := range *main {
		if s.Kind == tree.Call && len(s.Exprs[0].Args) == 0 {
			edits = append(edits, func() { *main = []*tree.Stmt{(*main)[at]} })
		}
	}
	eachStatement(p, func(list *[]*tree.Stmt, at int) {
		edits = append(edits, func() { *list = slices.Delete(*list, at, at+1) })
	})
	return edits
}

func unwrapBlocks(p *tree.Program) (edits []func()) {
	eachStatement(p, func(list *[]*tree.Stmt, at int) {
		s := (*list)[at]
		for _, inner := range [][]*tree.Stmt{s.Body, s.Else} {
			if len(inner) == 0 {
				continue
			}
			if s.Kind == tree.Do {
				inner = append([]*tree.Stmt{{Kind: tree.Assign, Exprs: s.Exprs[:2]}}, inner...)
			}
			edits = append(edits, func() { *list = slices.Replace(*list, at, at+1, inner...) })
		}
	})
	return edits
}

func dropDummies(p *tree.Program) (edits []func()) {
	for _, u := range p.Units {
		used := u.Mentioned()
		for at, name := range u.Dummies {
			if used[name] {
				continue
			}
			edits = append(edits, func() {
				u.Dummies = slices.Delete(u.Dummies, at, at+1)
				for _, caller := range p.Units {
					tree.WalkExprs(caller.Body, func(e *tree.Expr) {
						if e.Name == u.Name && at < len(e.Args) {
							e.Args = slices.Delete(e.Args, at, at+1)
						}
					})
				}
			})
		}
	}
	return edits
}

// simplifyExpressions puts an operand in the place of its operation, or 1 in the place of a value.
func simplifyExpressions(p *tree.Program) (edits []func()) {
	for _, u := range p.Units {
		tree.Walk(u.Body, func(s *tree.Stmt) {
			if s.Kind == tree.Block {
				for at := range s.Exprs {
					edits = append(edits, func() { s.Exprs = slices.Delete(s.Exprs, at, at+1) })
				}
				return
			}
			if s.Kind == tree.Assign && s.Exprs[1].Op != tree.Const {
				edits = append(edits, func() { s.Exprs[1] = tree.Int(1) })
			}
			for _, top := range s.Exprs {
				top.Walk(func(e *tree.Expr) {
					namesSomething := u.Var(e.Name) != nil || e.Op == tree.Range || p.Unit(e.Name) != nil ||
						e == top && (s.Kind == tree.Call || s.Kind == tree.Entry)
					for _, operand := range e.Args {
						if !namesSomething {
							edits = append(edits, func() { *e = *operand })
						}
					}
				})
			}
		})
	}
	return edits
}

func simplifyDeclarations(p *tree.Program) (edits []func()) {
	for _, u := range p.Units {
		edits = append(edits, func() { u.SaveAll = false }, func() { u.Implicit = true })
		for at := range u.Commons {
			edits = append(edits, func() { u.Commons = slices.Delete(u.Commons, at, at+1) }, func() { u.Commons[at].Included = false })
		}
		for _, v := range u.Vars {
			if v.Saved || v.Data != nil {
				edits = append(edits, func() { v.Saved, v.Data = false, nil })
			}
			if v.Optional || v.Hides != "" {
				edits = append(edits, func() { v.Optional, v.Hides = false, "" })
			}
			if v.Shape != tree.Explicit {
				edits = append(edits, func() { makeExplicit(u, v) })
			}
			if v.Type.IsInteger() && v.Type != tree.Integer && !v.External {
				edits = append(edits, func() { v.Type = tree.Integer })
			}
			if base := v.Overlays; base != nil && base.Op == tree.Name && v.Dims == nil {
				edits = append(edits, func() {
					tree.WalkExprs(u.Body, func(e *tree.Expr) {
						if e.Name == v.Name {
							e.Name = base.Name
						}
					})
				})
			}
		}
	}
	return edits
}

func makeExplicit(u *tree.Unit, v *tree.Var) {
	v.Shape = tree.Explicit
	for _, list := range u.Lists() {
		*list = slices.DeleteFunc(*list, func(s *tree.Stmt) bool {
			return (s.Kind == tree.Allocate || s.Kind == tree.Deallocate) && s.Exprs[0].Name == v.Name
		})
	}
}

// simplifyFiles works towards one upper-case fixed-form file with no macros.
func simplifyFiles(p *tree.Program) []func() {
	edits := []func(){
		func() { p.Form, p.LowerCase = tree.Fixed, false },
		func() { p.WithTest = false },
		func() {
			for _, u := range p.Units {
				u.Hidden = false
			}
		},
		func() {
			p.Preprocessed = len(p.Macros) > 0 || slices.ContainsFunc(p.Units, func(u *tree.Unit) bool { return u.Has(tree.IfDefined) })
		},
	}
	for at, macro := range p.Macros {
		expand := func(e *tree.Expr) {
			if e.Macro == macro.Name {
				e.Macro = ""
			}
		}
		edits = append(edits, func() {
			p.Macros = slices.Delete(p.Macros, at, at+1)
			for _, u := range p.Units {
				tree.WalkExprs(u.Body, expand)
				for _, v := range u.Vars {
					v.WalkExprs(expand)
				}
			}
		})
	}
	return edits
}
