package fortgen

import (
	"fmt"
	"slices"

	"github.com/doall-fortran/doall/internal/fortgen/tree"
)

// declared is a variable with its unit.
type declared struct {
	unit *tree.Unit
	*tree.Var
}

func variables(p *tree.Program, wanted func(declared) bool) (found []declared) {
	for _, u := range p.Units {
		for _, v := range u.Vars {
			if d := (declared{u, v}); mentioned(v.Name, u.Body...) && wanted(d) {
				found = append(found, d)
			}
		}
	}
	return found
}

// allocation returns the ALLOCATE for an array's dimensions, with spare elements in the last.
func (g *generator) allocation(v *tree.Var, spare int) *tree.Stmt {
	shape := tree.Ref(v.Name)
	for _, dim := range v.Clone().Dims {
		shape = tree.Ref(v.Name, append(shape.Args, tree.Operation(tree.Range, dim.Lo, dim.Hi))...)
	}
	shape.Args[len(shape.Args)-1].Args[1].Value += int64(spare)
	return g.statement(tree.Allocate, shape)
}

func isAllocated(v *tree.Var) *tree.Expr { return tree.Ref("ALLOCATED", tree.Ref(v.Name)) }

// makeAllocatable allocates a local array just before the first statement that needs it.
func (g *generator) makeAllocatable(p *tree.Program) bool {
	d, found := pick(g, variables(p, func(d declared) bool {
		return d.Dims != nil && d.Shape == tree.Explicit && isPlainLocal(d.unit, d.Var)
	}))
	if !found {
		return false
	}
	d.Shape = tree.Deferred
	allocate := g.allocation(d.Var, 0)
	if d.unit.SaveAll || g.chance(20) {
		allocate = g.onlyIf(tree.Operation(tree.Not, isAllocated(d.Var)), allocate)
	} else if g.chance(30) {
		d.unit.Body = append(d.unit.Body, g.statement(tree.Deallocate, tree.Ref(d.Name)))
	}
	first := slices.IndexFunc(d.unit.Body, func(s *tree.Stmt) bool { return mentioned(d.Name, s) })
	d.unit.Body = slices.Insert(d.unit.Body, first, allocate)
	return true
}

// leaveUnallocated keeps an array unallocated: for one call, or for the whole run.
func (g *generator) leaveUnallocated(p *tree.Program) bool {
	passed := arguments(p, func(a argument) bool {
		v := a.caller.Var(a.actual.Name)
		return a.actual.Op == tree.Name && v.Dims != nil && a.inIdleCall()
	})
	if a, found := pick(g, passed); found && g.chance(60) {
		old := a.caller.Var(a.actual.Name).Clone()
		spare := &tree.Var{Name: freshName(a.caller, "SPARE"), Type: old.Type, Shape: tree.Deferred}
		spare.Dims = slices.Repeat([]tree.Dim{{Lo: tree.Int(1), Hi: tree.Int(1)}}, len(old.Dims))
		a.caller.Vars, a.actual.Name = append(a.caller.Vars, spare), spare.Name
		return true
	}
	at, found := pick(g, places(p.Units, func(p place) bool { return p.statement().Kind == tree.Allocate }))
	if !found {
		return false
	}
	name := at.statement().Exprs[0].Name
	(*at.list)[at.at] = g.onlyIf(tree.ParseExpr("IARGC() .GT. 0"), at.statement())
	inLoopsToo := g.chance(50)
	g.guardUses(at.unit, "ALLOCATED", name, func(p place) bool {
		s := p.statement()
		callsKernel := s.Kind == tree.Call && g.helper(s.Exprs[0].Name) == nil
		return inLoopsToo || len(p.loops) == 0 && !callsKernel
	})
	return true
}

// reallocate gives an array new storage before a statement that assigns to it.
func (g *generator) reallocate(p *tree.Program) bool {
	at, found := pick(g, places(p.Units, func(p place) bool {
		s := p.statement()
		if s.Kind == tree.Do && len(s.Body) > 0 {
			s = s.Body[0]
		}
		return s.Kind == tree.Assign && p.unit.Var(s.Exprs[0].Name).Shape == tree.Deferred
	}))
	if !found {
		return false
	}
	s := at.statement()
	if s.Kind == tree.Do {
		s = s.Body[0]
	}
	v := at.unit.Var(s.Exprs[0].Name)
	at.insert(g.onlyIf(isAllocated(v), g.statement(tree.Deallocate, tree.Ref(v.Name))), g.allocation(v, g.IntN(3)))
	return true
}

func freshName(u *tree.Unit, stem string) string {
	for n := 1; ; n++ {
		if name := fmt.Sprint(stem, n); u.Var(name) == nil {
			return name
		}
	}
}

// encloseInBlock puts statements in a BLOCK, which declares the locals that only they use.
func (g *generator) encloseInBlock(program *tree.Program) bool {
	all := places(program.Units, func(p place) bool { return p.statement().Kind != tree.Label })
	p, found := pick(g, preferring(g, all, func(p place) bool { return len(p.loops) > 0 && p.at == 0 || p.statement().Kind == tree.Do }))
	if !found {
		return false
	}
	u, block, taken := p.unit, g.statement(tree.Block), p.unit.BlockLocals()
	p.enclose(block, g.someFrom(p))
	for _, v := range u.Vars {
		inside := mentionCount(block.Body, v.Name)
		if inside == 0 || inside < mentionCount(u.Body, v.Name) || taken[v.Name] || !isPlainLocal(u, v) || g.chance(15) {
			continue
		}
		block.Exprs = append(block.Exprs, tree.Ref(v.Name))
		if v.Dims != nil && v.Shape == tree.Explicit && g.chance(70) {
			g.makeAutomatic(v, p)
		}
		if g.chance(40) {
			v.Hides = g.nameToHide(u, block)
		}
	}
	if len(block.Exprs) == 0 || g.chance(40) {
		g.addDecoy(p, block)
	}
	return true
}

// localizeScratch gives each iteration of a loop an array of its own, in a BLOCK, in the place of one that it fills.
func (g *generator) localizeScratch(program *tree.Program) bool {
	type scratch struct {
		place
		array *tree.Var
	}
	var choices []scratch
	for _, p := range places(program.Units, func(p place) bool { return p.at == 0 && len(p.loops) > 0 && p.list == &p.loops[len(p.loops)-1].Body }) {
		for _, v := range p.unit.Vars {
			if len(v.Dims) == 1 && v.Shape == tree.Explicit && startsByFilling(program, *p.list, v.Name) {
				choices = append(choices, scratch{p, v})
			}
		}
	}
	s, found := pick(g, preferring(g, choices, func(s scratch) bool { return mentionCount(*s.list, s.array.Name) > 1 }))
	if !found {
		return false
	}
	const enough = 16
	local := &tree.Var{Name: freshName(s.unit, "WORK"), Type: s.array.Type, Dims: []tree.Dim{{Lo: s.array.Dims[0].Lo.Clone(), Hi: tree.Int(enough)}}}
	local.Hides = oneOf(g, "", s.array.Name)
	if g.chance(80) {
		g.makeAutomatic(local, s.place)
	}
	s.unit.Vars = append(s.unit.Vars, local)
	rename(*s.list, s.array.Name, local.Name)
	s.enclose(g.statement(tree.Block, tree.Ref(local.Name)), slices.Clone(*s.list))
	return true
}

// startsByFilling reports whether the first statement to mention an array assigns to it without reading it, or has a callee do so.
func startsByFilling(p *tree.Program, list []*tree.Stmt, name string) (fills bool) {
	seen := false
	tree.Walk(list, func(s *tree.Stmt) {
		if seen || !slices.ContainsFunc(s.Exprs, func(e *tree.Expr) bool { return e.Mentions(name) }) {
			return
		}
		seen, fills = true, s.Kind == tree.Assign && !s.Exprs[1].Mentions(name)
		if callee := p.Unit(s.Exprs[0].Name); s.Kind == tree.Call && callee != nil && !callee.Recursive {
			at := slices.IndexFunc(s.Exprs[0].Args, func(e *tree.Expr) bool { return e.Name == name })
			fills = at >= 0 && startsByFilling(p, callee.Body, callee.Dummies[at])
		}
	})
	return fills
}

func rename(list []*tree.Stmt, from, to string) {
	tree.WalkExprs(list, func(e *tree.Expr) {
		if e.Name == from {
			e.Name = to
		}
	})
}

// makeAutomatic lets the size of a BLOCK's array depend on a loop around it, or on an argument.
func (g *generator) makeAutomatic(v *tree.Var, p place) {
	var sources []string
	for _, loop := range p.loops {
		sources = append(sources, loop.Exprs[0].Name)
	}
	for _, name := range p.unit.Dummies {
		if dummy := p.unit.Var(name); len(p.loops) == 0 && dummy.Type.IsInteger() && dummy.Dims == nil && !dummy.External {
			sources = append(sources, name)
		}
	}
	if source, found := pick(g, sources); found {
		last := &v.Dims[len(v.Dims)-1]
		last.Hi = tree.ParseExpr(fmt.Sprintf("MOD(%s, 3) + %d", source, last.Hi.Value+2))
	}
}

// nameToHide returns a name that a BLOCK does not use: a variable's, or that of an intrinsic that added code may need.
func (g *generator) nameToHide(u *tree.Unit, block *tree.Stmt) string {
	names := []string{"MAX", "MIN", "ABS", "INT", "MOD", "SIZE", "COUNT", "KIND", "LOC"}
	if g.chance(70) {
		for _, v := range u.Vars {
			if !v.External && v.Formula == nil && v.Name != u.Name {
				names = append(names, v.Name, v.Name)
			}
		}
	}
	name, _ := pick(g, slices.DeleteFunc(names, func(name string) bool { return mentioned(name, block) }))
	return name
}

// addDecoy declares an integer in a BLOCK that hides a name. If the BLOCK needs the hidden value, it uses a copy.
func (g *generator) addDecoy(p place, block *tree.Stmt) {
	u := p.unit
	decoy := &tree.Var{Name: freshName(u, "NEW"), Type: tree.Integer, Hides: g.nameToHide(u, block)}
	read := slices.DeleteFunc(slices.Clone(u.Vars), func(v *tree.Var) bool {
		return !v.Type.IsInteger() || v.Dims != nil || v.External || v.Optional || v.Formula != nil || u.BlockLocals()[v.Name] ||
			!mentioned(v.Name, block.Body...) || mayAssign(&tree.Program{}, &tree.Unit{Body: block.Body}, v.Name)
	})
	if v, found := pick(g, read); found && g.chance(75) {
		copied := &tree.Var{Name: freshName(u, "KEEP"), Type: v.Type}
		u.Vars, decoy.Hides = append(u.Vars, copied), v.Name
		rename(block.Body, v.Name, copied.Name)
		p.insert(g.statement(tree.Assign, tree.Ref(copied.Name), tree.Ref(v.Name)))
	}
	u.Vars, block.Exprs = append(u.Vars, decoy), append(block.Exprs, tree.Ref(decoy.Name))
	block.Body = slices.Insert(block.Body, 0, g.statement(tree.Assign, tree.Ref(decoy.Name), tree.Int(oneOf(g, 0, 1, 1000, -1000))))
}
