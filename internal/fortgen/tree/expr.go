package tree

import (
	"slices"
	"strconv"
	"strings"
)

// Type is a Fortran type. Among the numeric ones, the greater wins in mixed arithmetic.
type Type uint8

// The types. A COMPLEX array is only ever passed to a REAL dummy.
const (
	NoType Type = iota
	Logical
	Integer
	Real
	Double
	Complex
)

func (t Type) String() string {
	return [...]string{"", "LOGICAL", "INTEGER", "REAL", "DOUBLE PRECISION", "COMPLEX"}[t]
}

// Words is the size of one value in numeric storage units.
func (t Type) Words() int {
	if t >= Double {
		return 2
	}
	return 1
}

// Op says what an expression is.
type Op uint8

// The kinds of expression.
const (
	Const Op = iota
	Name
	Apply // an array element or a reference to a procedure
	Neg
	Not
	Eqv
	Neqv
	Or
	And
	Eq
	Ne
	Lt
	Le
	Gt
	Ge
	Add
	Sub
	Mul
	Div
	Pow
)

const primary = 9

// operators gives each Op its spelling and precedence.
var operators = [...]struct {
	text string
	rank int
}{
	Const: {"", primary}, Name: {"", primary}, Apply: {"", primary},
	Neg: {"-", 6}, Not: {".NOT.", 4},
	Eqv: {".EQV.", 1}, Neqv: {".NEQV.", 1}, Or: {".OR.", 2}, And: {".AND.", 3},
	Eq: {".EQ.", 5}, Ne: {".NE.", 5}, Lt: {".LT.", 5}, Le: {".LE.", 5}, Gt: {".GT.", 5}, Ge: {".GE.", 5},
	Add: {"+", 6}, Sub: {"-", 6}, Mul: {"*", 7}, Div: {"/", 7}, Pow: {"**", 8},
}

// Expr is an expression. Names are resolved only when it is run.
type Expr struct {
	Op    Op
	Name  string  // of Name and Apply
	Type  Type    // of Const
	Value float64 // of Const; 1 is true
	Args  []*Expr
}

// Int returns an integer constant.
func Int(n int) *Expr { return &Expr{Op: Const, Type: Integer, Value: float64(n)} }

// Ref returns a name, with subscripts or arguments if there are any.
func Ref(name string, args ...*Expr) *Expr {
	if len(args) == 0 {
		return &Expr{Op: Name, Name: name}
	}
	return &Expr{Op: Apply, Name: name, Args: args}
}

// Walk visits e and then everything under it. e may be nil.
func (e *Expr) Walk(visit func(*Expr)) {
	if e == nil {
		return
	}
	visit(e)
	for _, arg := range e.Args {
		arg.Walk(visit)
	}
}

// Clone returns a deep copy. e may be nil.
func (e *Expr) Clone() *Expr {
	if e == nil {
		return nil
	}
	c := *e
	c.Args = cloneAll(e.Args)
	return &c
}

func cloneAll[T interface{ Clone() T }](items []T) []T {
	items = slices.Clone(items)
	for i, item := range items {
		items[i] = item.Clone()
	}
	return items
}

func (e *Expr) rank() int {
	if e.Op == Const && e.Value < 0 {
		return operators[Neg].rank
	}
	return operators[e.Op].rank
}

// String returns Fortran text, which ParseExpr reads back.
func (e *Expr) String() string {
	operator := operators[e.Op]
	switch e.Op {
	case Const:
		return constant(e.Type, e.Value)
	case Name:
		return e.Name
	case Apply:
		return e.Name + "(" + join(e.Args) + ")"
	case Neg, Not:
		return operator.text + e.Args[0].operand(operator.rank+1)
	case Pow:
		return e.Args[0].operand(primary) + operator.text + e.Args[1].operand(primary)
	case Mul, Div:
	default:
		operator.text = " " + operator.text + " "
	}
	return e.Args[0].operand(operator.rank) + operator.text + e.Args[1].operand(operator.rank+1)
}

func (e *Expr) operand(least int) string {
	if e.rank() < least {
		return "(" + e.String() + ")"
	}
	return e.String()
}

func join(list []*Expr) string {
	texts := make([]string, len(list))
	for i, e := range list {
		texts[i] = e.String()
	}
	return strings.Join(texts, ", ")
}

func constant(t Type, value float64) string {
	text := strconv.FormatFloat(value, 'f', -1, 64)
	switch {
	case t == Logical && value != 0:
		return ".TRUE."
	case t == Logical:
		return ".FALSE."
	case t == Double:
		return text + "D0"
	case t == Real && !strings.Contains(text, "."):
		return text + ".0"
	}
	return text
}
