// Package tree is the form of a generated program, and prints it as fixed-form
// Fortran. It shares nothing with doall's own program form, so that a fault
// there cannot hide itself.
package tree

import "slices"

// Program is a whole program. Its first unit is the main program.
type Program struct{ Units []*Unit }

// UnitKind says what a program unit is.
type UnitKind uint8

// The kinds of unit.
const (
	Subroutine UnitKind = iota
	Function
	Main
	BlockData
)

// Unit is a program unit. Vars declares every name that it uses, apart from
// intrinsics and the subroutines that it only calls by their own names.
type Unit struct {
	Kind      UnitKind
	Name      string
	Dummies   []string
	Vars      []*Var
	Commons   []Common
	Body      []*Stmt
	Recursive bool
	SaveAll   bool
	Implicit  bool // leave out the types that the first letter gives, and EXTERNAL where a call shows it
}

// Common is one unit's view of a COMMON block. Blank COMMON has no name.
type Common struct {
	Name    string
	Members []string
}

// Dim is one dimension. A nil Hi is `*`.
type Dim struct{ Lo, Hi *Expr }

// Var is a declared name.
type Var struct {
	Name      string
	Type      Type
	Dims      []Dim
	Saved     bool
	External  bool
	Data      []float64 // the initial value of each element
	Parameter *Expr
	Overlays  *Expr  // the variable or element that it is EQUIVALENCEd to, and lies within
	Formula   *Expr  // the body of a statement function
	Formal    string // and its one argument
}

// StmtKind says what a statement is, and so what its Exprs and Labels mean.
type StmtKind uint8

// The kinds of statement.
const (
	Assign       StmtKind = iota // target, value
	Call                         // an Apply
	Print                        // the items
	If                           // condition
	Do                           // index, first, last and perhaps step
	While                        // condition
	Label                        // marks the place Labels[0]
	Goto                         // to Labels[0]
	ComputedGoto                 // selector
	ArithmeticIf                 // selector
	Cycle
	Exit
	Return
	Stop
	Entry // an Apply: the name and the dummies
)

// Style picks among spellings with the same meaning. A style that does not fit
// the statement gives way to one that does.
type Style uint8

// The styles.
const (
	Plain    Style = iota // END DO, block IF, a label on CONTINUE, PRINT
	Labelled              // DO ended by CONTINUE; WRITE
	Compact               // DO ended by its last statement or inner DO's label; logical IF; a label on the next statement
)

// Stmt is a statement, with those nested in it.
type Stmt struct {
	Kind       StmtKind
	Style      Style
	Exprs      []*Expr
	Labels     []int // below 1000; the printer numbers DO labels from there
	Body, Else []*Stmt
}

// Var returns the declaration of name, or nil.
func (u *Unit) Var(name string) *Var {
	for _, v := range u.Vars {
		if v.Name == name {
			return v
		}
	}
	return nil
}

// IsDummy reports whether name is a dummy of the unit or of one of its entries.
func (u *Unit) IsDummy(name string) bool {
	return slices.Contains(u.Dummies, name) || slices.ContainsFunc(u.Body, func(s *Stmt) bool {
		return s.Kind == Entry && slices.ContainsFunc(s.Exprs[0].Args, func(e *Expr) bool { return e.Name == name })
	})
}

// Walk visits each statement before those nested in it.
func Walk(list []*Stmt, visit func(*Stmt)) {
	for _, s := range list {
		visit(s)
		Walk(s.Body, visit)
		Walk(s.Else, visit)
	}
}

// WalkExprs visits every expression in the statements.
func WalkExprs(list []*Stmt, visit func(*Expr)) {
	Walk(list, func(s *Stmt) {
		for _, e := range s.Exprs {
			e.Walk(visit)
		}
	})
}

// Lists returns every statement list of the unit that is not empty, outermost first.
func (u *Unit) Lists() []*[]*Stmt {
	lists := []*[]*Stmt{&u.Body}
	Walk(u.Body, func(s *Stmt) { lists = append(lists, &s.Body, &s.Else) })
	return slices.DeleteFunc(lists, func(list *[]*Stmt) bool { return len(*list) == 0 })
}

// Clone returns a deep copy.
func (p *Program) Clone() *Program { return &Program{cloneAll(p.Units)} }

// Clone returns a deep copy.
func (u *Unit) Clone() *Unit {
	c := *u
	c.Dummies, c.Vars, c.Body = slices.Clone(u.Dummies), cloneAll(u.Vars), cloneAll(u.Body)
	c.Commons = nil
	for _, block := range u.Commons {
		c.Commons = append(c.Commons, Common{block.Name, slices.Clone(block.Members)})
	}
	return &c
}

// Clone returns a deep copy.
func (v *Var) Clone() *Var {
	c := *v
	c.Data = slices.Clone(v.Data)
	c.Parameter, c.Overlays, c.Formula = v.Parameter.Clone(), v.Overlays.Clone(), v.Formula.Clone()
	c.Dims = nil
	for _, dim := range v.Dims {
		c.Dims = append(c.Dims, Dim{dim.Lo.Clone(), dim.Hi.Clone()})
	}
	return &c
}

// Clone returns a deep copy.
func (s *Stmt) Clone() *Stmt {
	c := *s
	c.Exprs, c.Labels = cloneAll(s.Exprs), slices.Clone(s.Labels)
	c.Body, c.Else = cloneAll(s.Body), cloneAll(s.Else)
	return &c
}
