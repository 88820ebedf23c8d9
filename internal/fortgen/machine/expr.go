package machine

import (
	"math"

	"github.com/doall-fortran/doall/internal/fortgen/tree"
)

// A real holds a multiple of a half up to maxReal. A thread's share of a sum is
// the difference of two such values, so seven shares add exactly in 24 bits.
const (
	maxReal    = 1 << 19
	maxInteger = 1 << 27
)

type value struct {
	typ    tree.Type
	number float64
}

func (x value) only(want tree.Type) float64 {
	if x.typ != want {
		refuse("want %v, got %v", want, x.typ)
	}
	return x.number
}

// as converts as an assignment does, and refuses what might overflow or round.
func (x value) as(t tree.Type) value {
	number, limit := x.number, float64(maxReal)
	if t == tree.Integer {
		number, limit = math.Trunc(number), maxInteger
	}
	if (t == tree.Logical) != (x.typ == tree.Logical) || t == tree.Complex {
		refuse("%v does not convert to %v", x.typ, t)
	}
	if !(math.Abs(number) <= limit) || math.Trunc(2*number) != 2*number {
		refuse("a number is too large or inexact")
	}
	return value{t, number}
}

func truth(holds bool) value {
	if holds {
		return value{tree.Logical, 1}
	}
	return value{tree.Logical, 0}
}

func (f *frame) integer(e *tree.Expr) int { return int(f.eval(e).only(tree.Integer)) }

// scalar is locate for a place that holds one value.
func (f *frame) scalar(e *tree.Expr) (*variable, int) {
	v, offset := f.locate(e)
	if len(e.Args) != len(v.dims) {
		refuse("%s needs subscripts", v.name)
	}
	return v, offset
}

func (f *frame) eval(e *tree.Expr) value {
	switch e.Op {
	case tree.Const:
		return value{e.Type, e.Value}
	case tree.Name:
		return f.load(f.scalar(e))
	case tree.Apply:
		return f.apply(e)
	case tree.Neg:
		return arithmetic(tree.Sub, value{tree.Integer, 0}, f.eval(e.Args[0]))
	case tree.Not:
		return truth(f.eval(e.Args[0]).only(tree.Logical) == 0)
	case tree.And, tree.Or, tree.Eqv, tree.Neqv:
		return f.logic(e)
	default:
		return arithmetic(e.Op, f.eval(e.Args[0]), f.eval(e.Args[1]))
	}
}

func (f *frame) logic(e *tree.Expr) value {
	before := f.functions
	a, b := f.eval(e.Args[0]).only(tree.Logical) != 0, f.eval(e.Args[1]).only(tree.Logical) != 0
	if f.functions > before {
		refuse("a function that the compiler need not call")
	}
	switch e.Op {
	case tree.And:
		return truth(a && b)
	case tree.Or:
		return truth(a || b)
	default:
		return truth((a == b) == (e.Op == tree.Eqv))
	}
}

func arithmetic(op tree.Op, x, y value) value {
	t := max(x.typ, y.typ, tree.Integer)
	a, b := x.as(t).number, y.as(t).number
	switch op {
	case tree.Eq, tree.Ne:
		return truth((a == b) == (op == tree.Eq))
	case tree.Lt, tree.Ge:
		return truth((a < b) == (op == tree.Lt))
	case tree.Gt, tree.Le:
		return truth((a > b) == (op == tree.Gt))
	case tree.Add:
		a += b
	case tree.Sub:
		a -= b
	case tree.Mul:
		a *= b
	case tree.Div:
		a /= b
	default:
		a = math.Pow(a, y.only(tree.Integer))
	}
	return value{t, a}.as(t)
}

func (f *frame) apply(e *tree.Expr) value {
	v := f.unit.Var(e.Name)
	switch {
	case v == nil:
		return f.intrinsic(e)
	case v.Formula != nil:
		outer := f.vars[v.Formal]
		f.vars[v.Formal] = temporary(value{tree.Integer, float64(f.integer(e.Args[0]))})
		defer func() { f.vars[v.Formal] = outer }()
		return f.eval(v.Formula).as(v.Type)
	case v.External:
		f.functions++
		callee := f.call(f.target(e.Name), f.actuals(e))
		result := callee.eval(tree.Ref(callee.unit.Name))
		return value{v.Type, result.only(v.Type)}
	}
	return f.load(f.scalar(e))
}

// target returns the procedure that a call by this name reaches.
func (f *frame) target(name string) string {
	if f.unit.IsDummy(name) {
		return f.lookUp(name).procedure
	}
	return name
}

func (f *frame) actuals(call *tree.Expr) []*variable {
	actuals := make([]*variable, len(call.Args))
	for i, e := range call.Args {
		switch v := f.unit.Var(e.Name); {
		case e.Op == tree.Name:
			actuals[i] = f.lookUp(e.Name)
		case v != nil && v.Dims != nil:
			array, offset := f.locate(e)
			actuals[i] = &variable{typ: array.typ, cells: array.cells[offset:], actual: array, isElement: true}
		default:
			actuals[i] = temporary(f.eval(e))
		}
	}
	return actuals
}

func (f *frame) intrinsic(e *tree.Expr) value {
	if e.Name == "IARGC" {
		return value{tree.Integer, 0}
	}
	x := f.eval(e.Args[0])
	switch e.Name {
	case "INT":
		return x.as(tree.Integer)
	case "REAL":
		return x.as(tree.Real)
	case "DBLE":
		return x.as(tree.Double)
	case "ABS":
		return value{x.typ, math.Abs(x.number)}.as(max(x.typ, tree.Integer))
	case "IABS":
		return value{tree.Integer, math.Abs(x.only(tree.Integer))}
	}
	if len(e.Args) == 1 {
		refuse("%s is not declared", e.Name)
	}
	for _, arg := range e.Args[1:] {
		x.number = combine(e.Name, x, f.eval(arg).only(x.typ))
	}
	return x.as(max(x.typ, tree.Integer))
}

// combine applies an intrinsic whose arguments and result all have one type.
func combine(name string, x value, b float64) float64 {
	switch name {
	case "MAX0", "MIN0", "IAND", "IOR", "IEOR":
		x.only(tree.Integer)
	case "AMOD", "AMAX1", "AMIN1":
		x.only(tree.Real)
	case "DMOD", "DMAX1", "DMIN1":
		x.only(tree.Double)
	}
	switch a := x.number; name {
	case "MOD", "AMOD", "DMOD":
		return math.Mod(a, b)
	case "MAX", "MAX0", "AMAX1", "DMAX1":
		return max(a, b)
	case "MIN", "MIN0", "AMIN1", "DMIN1":
		return min(a, b)
	case "IAND":
		return float64(int(a) & int(b))
	case "IOR":
		return float64(int(a) | int(b))
	case "IEOR":
		return float64(int(a) ^ int(b))
	}
	refuse("%s is not declared", name)
	return 0
}
