// Package plan is what transform has decided to add to the source, in the form
// in which emit writes it. Expressions and names in it are Fortran text in upper case.
package plan

import (
	"github.com/doall-fortran/doall/internal/effect"
	"github.com/doall-fortran/doall/internal/ir"
)

// Program is the plan for a whole program.
type Program struct {
	*ir.Program
	Regions []*Region
	Units   []Unit
	// Atomic holds the assignments that get an ATOMIC directive.
	Atomic []*ir.Source
}

// Unit is what is added to a unit's declarations.
type Unit struct {
	*ir.Unit
	// Save holds the large locals that are kept off the stack.
	Save []string
	// ThreadPrivate holds variables, and COMMON blocks as /NAME/.
	ThreadPrivate []string
	// External holds functions that must be declared so, as gfortran takes a
	// name that has only a type for a variable inside a BLOCK.
	External []string
	// InParallel is set when the unit calls OMP_IN_PARALLEL.
	InParallel bool
}

// Region is one parallel loop.
type Region struct {
	Loop *ir.Loop
	// Number is its place in the report.
	Number int
	Text
}

// Text is all that decides the lines added for a loop.
type Text struct {
	Private, FirstPrivate, LastPrivate, CopyIn []string
	Reductions                                 []Reduction
	// Uneven is set when later iterations do more, or less, than earlier ones.
	Uneven bool
	// If is the condition of an IF clause.
	If string

	// Guard is a condition under which alone the region starts. When it fails,
	// Fallback runs; with none, the loop has no iterations and the index, if
	// EmptyIndex is set, is given that value.
	Guard      string
	Fallback   []Statement
	EmptyIndex string

	// Heap holds the arrays that a BLOCK replaces by allocatable ones.
	Heap []HeapCopy
	// Kept holds the variables of the BLOCK around the loop that carry a value in or out.
	Kept []Kept
	// Start and End hold statements for the start and the end of each iteration.
	Start, End []string

	// MoveLabel is set when the DO's own label must go on a CONTINUE before it.
	MoveLabel bool
	// OuterLabel, if not 0, is the new terminal label of the outer loops that
	// end on the same statement as this one.
	OuterLabel int
}

// Reduction is a REDUCTION clause.
type Reduction struct {
	Op    effect.Operator
	Names []string
}

// Statement is a statement of a serial copy.
type Statement struct {
	Label  int
	Indent int
	Text   string // in its own letter case
}

// HeapCopy is an array whose private copies live on the heap.
type HeapCopy struct {
	Name, Type string
	Rank       int
	// Bounds are those to allocate.
	Bounds string
	// Carrier, if set, names the array that takes the Section of values in, and
	// with Out, back out.
	Carrier, Section string
	Out              bool
}

// Kept is a temporary declared around the loop, set from Variable before it, or
// copied to Variable after it.
type Kept struct {
	Name, Type, Variable string
	Rank                 int
	After                bool
}

// Wrapped reports whether lines must follow the loop's last statement.
func (t *Text) Wrapped() bool { return t.Guard != "" || len(t.Heap)+len(t.Kept) > 0 }

// SharingOuterLoops returns the loops around one that end on its terminal statement.
func SharingOuterLoops(loop *ir.Loop) (outer []*ir.Loop) {
	for parent := loop.Parent; parent != nil && parent.Latch.Source == loop.Latch.Source; parent = parent.Parent {
		outer = append(outer, parent)
	}
	return outer
}
