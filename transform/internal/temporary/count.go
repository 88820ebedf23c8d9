package temporary

import (
	"cmp"

	"github.com/doall-fortran/doall/internal/analysis"
	"github.com/doall-fortran/doall/internal/checked"
	"github.com/doall-fortran/doall/internal/ir"
)

// varying is the count of something whose size only a run tells.
const varying = -1

func times(a, b int64) int64 {
	if a == varying || b == varying {
		return varying
	}
	if product, ok := checked.Mul(a, b); ok {
		return min(product, analysis.Huge)
	}
	return analysis.Huge
}

// steps counts the values from first to last. Constants that could not be worked out give Huge.
func steps(first, last, step ir.Expr) int64 {
	if step == nil {
		step = &ir.Const{T: ir.Type{Base: ir.Integer, Bytes: 4}, Int: 1, Known: true}
	}
	if !isFixed(first) || !isFixed(last) || !isFixed(step) {
		return varying
	}
	lo, okLo := valueOf(first)
	hi, okHi := valueOf(last)
	by, okBy := valueOf(step)
	if !okLo || !okHi || !okBy || by == 0 {
		return analysis.Huge
	}
	return max((hi-lo+by)/by, 0)
}

func valueOf(e ir.Expr) (int64, bool) {
	c, ok := e.(*ir.Const)
	if !ok || !c.Known || c.T.Base != ir.Integer || checked.Abs(c.Int) > analysis.Huge {
		return 0, false
	}
	return c.Int, true
}

// isFixed reports whether the compiler knows a value.
func isFixed(e ir.Expr) bool {
	fixed := e != nil
	ir.Inspect(e, func(e ir.Expr) bool {
		switch e := e.(type) {
		case *ir.Ref:
			fixed = fixed && e.Var.Has(ir.Constant)
		case *ir.Call:
			fixed = false
		case *ir.Intrinsic:
			fixed = fixed && !e.Outside && !e.IsInquiry()
		}
		return fixed
	})
	return fixed
}

// subscripts returns those of a reference, with a triplet in full for each range.
func subscripts(ref *ir.Ref) []ir.Expr {
	subs := make([]ir.Expr, len(ref.Var.Dims))
	for d, dim := range ref.Var.Dims {
		if subs[d] = (&ir.Triplet{Lo: dim.Lo, Hi: dim.Hi}); d >= len(ref.Subs) {
			continue
		}
		if triplet, ok := ref.Subs[d].(*ir.Triplet); ok {
			subs[d] = &ir.Triplet{Lo: cmp.Or(triplet.Lo, dim.Lo), Hi: cmp.Or(triplet.Hi, dim.Hi), Step: triplet.Step}
		} else {
			subs[d] = ref.Subs[d]
		}
	}
	return subs
}

// elements bounds the number that a value has, which is 1 for a scalar.
func elements(e ir.Expr) int64 {
	if !ir.IsArrayValued(e) {
		return 1
	}
	switch e := e.(type) {
	case *ir.Triplet:
		return steps(e.Lo, e.Hi, e.Step)
	case *ir.Ref:
		count := int64(1)
		for _, sub := range subscripts(e) {
			count = times(count, elements(sub))
		}
		return count
	case *ir.Unary:
		return elements(e.X)
	case *ir.Binary:
		return conforming(e.X, e.Y)
	case *ir.List:
		var count int64
		for _, item := range e.Items {
			more := elements(item)
			if more == varying {
				return varying
			}
			count = min(count+more, analysis.Huge)
		}
		return times(count, trips(e))
	case *ir.Intrinsic:
		if e.Name == "SPREAD" && len(e.Args) == 3 {
			return times(elements(e.Args[0]), steps(&ir.Const{T: e.Args[2].Type(), Int: 1, Known: true}, e.Args[2], nil))
		}
		if kindOf(e) == reduction || kindOf(e) == search || e.IsInquiry() {
			return 1 // a rank less, at least
		}
		return conforming(e.Args...)
	}
	return varying
}

// conforming counts the elements of operands of one shape, which any of them may fix.
func conforming(operands ...ir.Expr) int64 {
	count := int64(varying)
	for _, operand := range operands {
		if ir.IsArrayValued(operand) {
			count = max(count, elements(operand))
		}
	}
	return count
}

// trips counts those of an implied DO, and is 1 for a plain list.
func trips(list *ir.List) int64 {
	switch len(list.Bounds) {
	case 0, 1:
		return 1
	case 2:
		return steps(list.Bounds[0], list.Bounds[1], nil)
	}
	return steps(list.Bounds[0], list.Bounds[1], list.Bounds[2])
}
