package machine

import (
	"slices"

	"github.com/doall-fortran/doall/internal/fortgen/tree"
)

// transfer is how a statement ended: a label to go to, or one of these.
type transfer int

const (
	onward transfer = -iota
	cycle
	exit
	leave
)

func (f *frame) runFrom(list []*tree.Stmt, at int) transfer {
	for ; at < len(list); at++ {
		next := f.run(list[at])
		if next == onward {
			continue
		}
		at = slices.IndexFunc(list, func(s *tree.Stmt) bool { return s.Kind == tree.Label && transfer(s.Labels[0]) == next })
		if at < 0 {
			return next
		}
	}
	return onward
}

func (f *frame) tick() {
	if f.clock++; f.clock > maxSteps {
		refuse("runs too long")
	}
}

// evaluate runs the part of a statement that evaluates expressions, and
// refuses it if their order could matter.
func (f *frame) evaluate(expressions func()) {
	f.tick()
	f.reads, f.functions = f.reads[:0], 0
	start := f.clock
	expressions()
	if f.functions > 1 {
		refuse("two functions in one statement")
	}
	if f.functions == 1 && slices.ContainsFunc(f.reads, func(c *cell) bool { return int(c.written) > start }) {
		refuse("a function changes what its statement reads")
	}
}

func (f *frame) single(e *tree.Expr, want tree.Type) float64 {
	var x value
	f.evaluate(func() { x = f.eval(e) })
	return x.only(want)
}

func (f *frame) run(s *tree.Stmt) transfer {
	switch s.Kind {
	case tree.Assign:
		f.assign(s.Exprs[0], s.Exprs[1])
	case tree.Call:
		var actuals []*variable
		f.evaluate(func() { actuals = f.actuals(s.Exprs[0]) })
		f.call(f.target(s.Exprs[0].Name), actuals)
	case tree.Print:
		f.print(s.Exprs)
	case tree.If:
		if f.single(s.Exprs[0], tree.Logical) != 0 {
			return f.runFrom(s.Body, 0)
		}
		return f.runFrom(s.Else, 0)
	case tree.Do:
		return f.count(s)
	case tree.While:
		return f.repeat(s.Body, func() bool { return f.single(s.Exprs[0], tree.Logical) != 0 })
	case tree.Goto:
		f.tick()
		return transfer(s.Labels[0])
	case tree.ComputedGoto:
		if n := int(f.single(s.Exprs[0], tree.Integer)); n >= 1 && n <= len(s.Labels) {
			return transfer(s.Labels[n-1])
		}
	case tree.ArithmeticIf:
		sign := max(-1, min(1, int(f.single(s.Exprs[0], tree.Integer))))
		return transfer(s.Labels[sign+1])
	case tree.Cycle:
		return cycle
	case tree.Exit:
		return exit
	case tree.Return:
		return leave
	case tree.Stop:
		panic(stopped{})
	case tree.Label, tree.Entry:
	}
	return onward
}

func (f *frame) assign(target, source *tree.Expr) {
	var (
		v      *variable
		offset int
		x      value
	)
	f.evaluate(func() {
		v, offset = f.scalar(target)
		x = f.eval(source)
	})
	f.store(v, offset, x)
}

func (f *frame) print(items []*tree.Expr) {
	f.evaluate(func() {
		for _, item := range items {
			if item.Op != tree.Name {
				f.Printed = append(f.Printed, f.eval(item).number)
				continue
			}
			v := f.lookUp(item.Name)
			size := words(v.typ, v.dims)
			if size > len(v.cells) {
				refuse("%s cannot be printed whole", v.name)
			}
			for offset := 0; offset < size; offset += v.typ.Words() {
				f.Printed = append(f.Printed, f.load(v, offset).number)
			}
		}
	})
	if f.functions > 0 {
		refuse("a function in an output list")
	}
}

func (f *frame) repeat(body []*tree.Stmt, again func() bool) transfer {
	for again() {
		switch next := f.runFrom(body, 0); next {
		case onward, cycle:
		case exit:
			return onward
		default:
			return next
		}
	}
	return onward
}

func (f *frame) count(s *tree.Stmt) transfer {
	next, last, step := 0, 0, 1
	f.evaluate(func() {
		next, last = f.integer(s.Exprs[1]), f.integer(s.Exprs[2])
		if len(s.Exprs) > 3 {
			step = f.integer(s.Exprs[3])
		}
	})
	index, _ := f.scalar(s.Exprs[0])
	if step == 0 || index.cells[0].locked {
		refuse("DO %s has no step, or its index is in use", index.name)
	}
	defer func() { index.cells[0].locked = false }()
	trips := (last - next + step) / step
	return f.repeat(s.Body, func() bool {
		f.tick()
		index.cells[0].locked = false
		f.store(index, 0, value{tree.Integer, float64(next)})
		index.cells[0].locked = true
		next, trips = next+step, trips-1
		return trips >= 0
	})
}
