package machine

import (
	"math"
	"slices"

	"github.com/doall-fortran/doall/internal/fortgen/tree"
)

// cell is one numeric storage unit.
type cell struct {
	value   float64
	written int32     // the clock at the last store
	holds   tree.Type // NoType while undefined
	locked  bool      // a constant, a temporary or a running DO index
}

// secondHalf marks the cell after a DOUBLE PRECISION value.
const secondHalf = tree.Complex + 1

const assumedSize = math.MaxInt32

type bounds struct{ lo, hi int }

func (b bounds) extent() int { return max(b.hi-b.lo+1, 0) }

// variable is a name bound to storage or to a procedure, or an actual argument.
type variable struct {
	name      string
	typ       tree.Type
	cells     []cell // to the end of the outermost variable that it is part of
	dims      []bounds
	procedure string
	actual    *variable // what a dummy is associated with
	dummyOf   *frame
	isElement bool // of an actual argument
}

// frame is one activation of a unit.
type frame struct {
	*machine
	unit *tree.Unit
	vars map[string]*variable
	seen map[*cell]route // only while watching aliases

	// Of the statement being run:
	reads     []*cell
	functions int
}

func (m *machine) newFrame(u *tree.Unit) *frame {
	return &frame{machine: m, unit: u, vars: map[string]*variable{}}
}

func words(t tree.Type, dims []bounds) int {
	n := t.Words()
	for _, dim := range dims {
		n *= dim.extent()
	}
	return n
}

func (f *frame) dimensions(v *tree.Var) []bounds {
	var dims []bounds
	for _, dim := range v.Dims {
		b := bounds{f.integer(dim.Lo), assumedSize}
		if dim.Hi != nil {
			b.hi = f.integer(dim.Hi)
		}
		dims = append(dims, b)
	}
	return dims
}

// layOut returns the offset of each member of a block, and then its size.
func (f *frame) layOut(block tree.Common) []int {
	offsets := []int{0}
	for i, name := range block.Members {
		v := f.unit.Var(name)
		if v.Type == tree.Double && offsets[i]%2 != 0 {
			refuse("%s would be padded in /%s/", name, block.Name)
		}
		offsets = append(offsets, offsets[i]+words(v.Type, f.dimensions(v)))
	}
	return offsets
}

func (m *machine) sizeCommons(u *tree.Unit) {
	for _, block := range u.Commons {
		if size := m.newFrame(u).layOut(block)[len(block.Members)]; size > len(m.commons[block.Name]) {
			m.commons[block.Name] = make([]cell, size)
		}
	}
}

func (f *frame) declareAll() {
	for _, v := range f.unit.Vars {
		f.lookUp(v.Name)
	}
}

// lookUp returns the variable of this name, giving it storage at its first use.
func (f *frame) lookUp(name string) *variable {
	if found := f.vars[name]; found != nil {
		return found
	}
	v := f.unit.Var(name)
	if v == nil || f.unit.IsDummy(name) {
		refuse("%s is not declared, or not associated, in %s", name, f.unit.Name)
	}
	bound := &variable{name: name, typ: v.Type, dims: f.dimensions(v)}
	f.vars[name] = bound
	switch {
	case v.External:
		bound.procedure = name
	case v.Parameter != nil:
		bound.cells = temporary(f.eval(v.Parameter)).cells
	default:
		f.allocate(v, bound)
	}
	return bound
}

func (f *frame) allocate(v *tree.Var, bound *variable) {
	if bound.cells = f.statics[v]; bound.cells != nil {
		return
	}
	size := words(v.Type, bound.dims)
	if v.Overlays != nil {
		base, offset := f.locate(v.Overlays)
		if offset+size > len(base.cells) {
			refuse("%s reaches past %s", v.Name, base.name)
		}
		bound.cells = base.cells[offset : offset+size]
		return
	}
	static := v.Saved || v.Data != nil || f.unit.SaveAll && v.Name != f.unit.Name
	for _, block := range f.unit.Commons {
		if i := slices.Index(block.Members, v.Name); i >= 0 {
			bound.cells, static = f.commons[block.Name][f.layOut(block)[i]:][:size], true
		}
	}
	if bound.cells == nil {
		bound.cells = make([]cell, size)
	}
	if static {
		f.statics[v] = bound.cells
	}
	for i, initial := range v.Data {
		put(bound.cells[i*v.Type.Words():], value{v.Type, initial}, 0)
	}
}

// associate binds the dummies: scalars first, since dimensions may name them.
func (f *frame) associate(dummies []string, actuals []*variable) {
	for i, name := range dummies {
		v, actual := f.unit.Var(name), actuals[i]
		sameType := v.Type == actual.typ || v.Type == tree.Real && actual.typ == tree.Complex
		sameRank := actual.isElement || (v.Dims == nil) == (actual.dims == nil)
		if !sameType || !sameRank || v.External != (actual.procedure != "") {
			refuse("the argument for %s of %s does not match", name, f.unit.Name)
		}
		f.vars[name] = &variable{name: name, typ: v.Type, cells: actual.cells, procedure: actual.procedure, actual: actual, dummyOf: f}
	}
	for _, name := range dummies {
		dummy := f.vars[name]
		dummy.dims = f.dimensions(f.unit.Var(name))
		if n := len(dummy.dims); n > 0 && dummy.dims[n-1].hi != assumedSize && words(dummy.typ, dummy.dims) > len(dummy.cells) {
			refuse("%s of %s is declared larger than its argument", name, f.unit.Name)
		}
	}
}

// locate returns the variable that a name or an element belongs to, and its offset there.
func (f *frame) locate(e *tree.Expr) (*variable, int) {
	v := f.lookUp(e.Name)
	if len(e.Args) != len(v.dims) && e.Op == tree.Apply {
		refuse("%v has the wrong rank", e)
	}
	offset, stride := 0, v.typ.Words()
	for i, subscript := range e.Args {
		dim, at := v.dims[i], f.integer(subscript)
		mayOverrun := v.dummyOf != nil && i == len(v.dims)-1
		if at < dim.lo || at > dim.hi && !mayOverrun {
			refuse("%v is out of bounds", e)
		}
		offset += (at - dim.lo) * stride
		stride *= dim.extent()
	}
	if offset+v.typ.Words() > len(v.cells) {
		refuse("%v is past the end of its storage", e)
	}
	return v, offset
}

func (f *frame) load(v *variable, offset int) value {
	c := &v.cells[offset]
	if c.holds != v.typ || v.typ == tree.Double && v.cells[offset+1].holds != secondHalf {
		refuse("%s is undefined in %s", v.name, f.unit.Name)
	}
	f.reads = append(f.reads, c)
	f.watch(v, c, false)
	return value{v.typ, c.value}
}

func (f *frame) store(v *variable, offset int, x value) {
	if v.cells[offset].locked {
		refuse("%s may not be changed in %s", v.name, f.unit.Name)
	}
	f.watch(v, &v.cells[offset], true)
	put(v.cells[offset:], x.as(v.typ), f.clock)
}

func put(cells []cell, x value, clock int) {
	cells[0] = cell{value: x.number, holds: x.typ, written: int32(clock)}
	if x.typ == tree.Double {
		cells[1] = cell{holds: secondHalf}
	}
}

func temporary(x value) *variable {
	cells := make([]cell, x.typ.Words())
	put(cells, x, 0)
	cells[0].locked = true
	return &variable{typ: x.typ, cells: cells}
}

// route is how one call has reached a cell.
type route struct {
	dummy            *variable // nil: not through any of its dummies
	several, changed bool
}

// watch notes an access in every call in progress.
func (m *machine) watch(v *variable, c *cell, changes bool) {
	if !m.watchAliases {
		return
	}
	for _, f := range m.stack {
		through := v
		for through != nil && through.dummyOf != f {
			through = through.actual
		}
		if f.seen == nil {
			f.seen = map[*cell]route{}
		}
		r, again := f.seen[c]
		r = route{through, r.several || again && r.dummy != through, r.changed || changes}
		f.seen[c] = r
		m.Aliased = m.Aliased || r.several && r.changed
	}
}
