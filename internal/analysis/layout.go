package analysis

import (
	"github.com/doall-fortran/doall/internal/effect"
	"github.com/doall-fortran/doall/internal/ir"
)

// staticAbove is the size above which gfortran keeps a local in static storage
// unless -fopenmp is given.
const staticAbove = 65536

// Overrun is a way in which the source shows a variable to be used beyond its declaration.
type Overrun uint8

// The ways.
const (
	// IntoNextColumn: a subscript other than the last leaves its dimension.
	IntoNextColumn Overrun = 1 << iota
	// IntoNeighbours: accesses run on into the storage around the variable.
	IntoNeighbours
)

// Layout says where variables lie, given the overruns that the source shows.
type Layout struct {
	// byUnit lets the goroutines of different units note overruns at once.
	byUnit []map[*ir.Var]Overrun
}

// NewLayout returns a layout with no overruns.
func NewLayout(program *ir.Program) *Layout {
	return &Layout{make([]map[*ir.Var]Overrun, len(program.Units))}
}

// Overruns returns those of a variable.
func (l *Layout) Overruns(v *ir.Var) Overrun { return l.byUnit[v.Unit.ID][v] }

// Note adds to the overruns of a variable, and reports whether that is news.
func (l *Layout) Note(v *ir.Var, overrun Overrun) bool {
	known := l.Overruns(v)
	if l.byUnit[v.Unit.ID] == nil {
		l.byUnit[v.Unit.ID] = map[*ir.Var]Overrun{}
	}
	l.byUnit[v.Unit.ID][v] = known | overrun
	return known|overrun != known
}

// Extent returns the bytes that accesses to a variable may touch.
func (l *Layout) Extent(v *ir.Var) effect.Extent {
	if l.Overruns(v)&IntoNeighbours != 0 {
		return effect.Whole(v.Block)
	}
	return effect.Declared(v)
}

// MovesToStack reports whether -fopenmp turns a block from static into stack storage.
func MovesToStack(block *ir.Block) bool {
	if block.Kind != ir.LocalBlock || block.Size <= staticAbove || block.Unit.Recursive || block.Unit.Pure {
		return false
	}
	for _, v := range block.Vars {
		if v.Has(ir.Automatic | ir.Allocatable | ir.Wild) {
			return false
		}
		for _, entry := range block.Unit.Entries {
			if entry.Result == v {
				return false
			}
		}
	}
	return true
}

// OwnedBy reports whether a block lives for just one call of the unit.
func OwnedBy(unit *ir.Unit, block *ir.Block) bool {
	return block.Kind == ir.LocalBlock && block.Unit == unit
}

// Global reports whether procedures that the unit calls can reach a block
// without being passed it.
func Global(unit *ir.Unit, block *ir.Block) bool {
	return block.Kind != ir.DummyBlock && !OwnedBy(unit, block)
}

// VarAt returns the variable by which a unit knows the bytes of an extent, or nil.
func VarAt(unit *ir.Unit, e effect.Extent) *ir.Var {
	if e.Block.Kind != ir.CommonBlock && e.Block.Unit != unit {
		return nil
	}
	vars := e.Block.Vars
	if len(vars) > len(unit.Vars) {
		vars = unit.Vars
	}
	var found *ir.Var
	for _, v := range vars {
		if v.Unit != unit || v.Block != e.Block {
			continue
		}
		if declared := effect.Declared(v); declared == e {
			return v
		} else if found == nil && declared.Overlaps(e) {
			found = v
		}
	}
	return found
}

// Name returns a variable's name as reports about a unit give it.
func Name(unit *ir.Unit, v *ir.Var) string {
	switch {
	case v.Block.Kind == ir.CommonBlock:
		return "/" + v.Block.Name + "/" + v.Name
	case v.Unit != unit:
		return v.Unit.Name + "/" + v.Name
	}
	return v.Name
}
