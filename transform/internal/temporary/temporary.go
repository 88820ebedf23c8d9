// Package temporary estimates the copies that gfortran makes for a statement.
// With -fopenmp, those of a size that it knows go on the stack however large
// they are, and no SAVE can reach them. The estimate errs on the large side.
package temporary

import (
	"slices"

	"github.com/doall-fortran/doall/internal/analysis"
	"github.com/doall-fortran/doall/internal/ir"
)

// Need is the room that the temporaries of a statement take.
type Need struct {
	// Fixed is the bytes of those whose size is constant.
	Fixed int64
	// Varying is set when there are arrays of run-time size too.
	Varying bool
}

// Of returns what a statement needs.
func Of(s *ir.Stmt) (need Need) {
	var direct ir.Expr // a value that is worked out in its final place
	switch action := s.Action.(type) {
	case *ir.Assign:
		direct = action.Value
		need.assignment(action.To, action.Value)
	case *ir.Touch:
		if action.Keyword == "WHERE" || action.Keyword == "FORALL" {
			// The statements of an opaque unit are not linked, so there a mask is taken to be kept.
			need.masked(action, len(s.Succs) == 1 && s.Succs[0] != nil && s.Succs[0].Source == s.Source)
		} else if action.IO {
			need.transfer(action)
		}
	}
	s.Inspect(func(e ir.Expr) bool {
		need.operation(e, e == direct)
		return true
	})
	return need
}

func (n *Need) add(count, elementBytes int64) {
	if bytes := times(count, max(elementBytes, 1)); bytes == varying {
		n.Varying = true
	} else {
		n.Fixed = min(n.Fixed+bytes, analysis.Huge)
	}
}

func (n *Need) addCopy(e ir.Expr) { n.add(elements(e), e.Type().Bytes) }

// kind is how an intrinsic treats arrays.
type kind uint8

const (
	elemental kind = iota
	reduction
	search
	rearrangement
)

func kindOf(e *ir.Intrinsic) kind {
	switch e.Name {
	case "SUM", "PRODUCT", "MAXVAL", "MINVAL", "ANY", "ALL", "COUNT", "DOT_PRODUCT", "NORM2", "IALL", "IANY", "IPARITY", "PARITY":
		return reduction
	case "MAXLOC", "MINLOC", "FINDLOC":
		return search
	case "MATMUL", "TRANSPOSE", "RESHAPE", "SPREAD", "PACK", "UNPACK", "CSHIFT", "EOSHIFT", "TRANSFER":
		return rearrangement
	}
	return elemental
}

// operation adds what one node of an expression needs.
func (n *Need) operation(e ir.Expr, direct bool) {
	switch e := e.(type) {
	case *ir.Call:
		for _, arg := range e.Args {
			if ref, isRef := arg.(*ir.Ref); ir.IsArrayValued(arg) && (!isRef || !isContiguous(ref)) {
				n.addCopy(arg)
			}
		}
	case *ir.Intrinsic:
		// Only a reduction to a scalar is done in line; the library wants its arguments in memory.
		if k := kindOf(e); k != elemental && (k != reduction || e.ArrayValued) {
			for _, arg := range e.Args {
				if ref, isRef := arg.(*ir.Ref); ir.IsArrayValued(arg) && (!isRef || hasVectorSubscript(ref)) {
					n.addCopy(arg)
				}
			}
			if k == rearrangement && !direct && e.Name != "TRANSPOSE" {
				n.addCopy(e)
			}
		}
	case *ir.List:
		if e.Index == nil {
			n.addCopy(e)
		}
		return
	case *ir.Binary:
	default:
		return
	}
	if t := e.Type(); t.Base == ir.Character && t.Bytes != ir.UnknownSize {
		n.add(1, t.Bytes)
	}
}

func hasVectorSubscript(ref *ir.Ref) bool {
	return slices.ContainsFunc(ref.Subs, func(sub ir.Expr) bool {
		_, isRange := sub.(*ir.Triplet)
		return !isRange && ir.IsArrayValued(sub)
	})
}

// isContiguous reports whether a section is whole columns, then one range, then single subscripts.
func isContiguous(ref *ir.Ref) bool {
	ended := false
	for _, sub := range ref.Subs {
		triplet, isRange := sub.(*ir.Triplet)
		if ir.IsArrayValued(sub) && (ended || !isRange || triplet.Step != nil) {
			return false
		}
		ended = ended || !isRange || triplet.Lo != nil || triplet.Hi != nil
	}
	return ref.Part == nil
}

func (n *Need) transfer(io *ir.Touch) {
	for _, item := range slices.Concat(io.Reads, io.Writes) {
		if ref, ok := item.(*ir.Ref); ok && hasVectorSubscript(ref) {
			n.addCopy(ref)
		}
	}
}

// masked adds a mask or an assignment of a WHERE or FORALL, which may be one statement alone.
func (n *Need) masked(action *ir.Touch, alone bool) {
	value, count := withoutIndices(action.Reads[0])
	if len(action.Writes) == 0 {
		if _, always := value.(*ir.Const); !always && (!alone || action.Keyword == "FORALL") {
			n.add(times(count, elements(value)), 1)
		}
		return
	}
	target, _ := withoutIndices(action.Writes[0])
	to, ok := target.(*ir.Ref)
	switch {
	case !ok:
	case value == action.Reads[0]:
		if overlaps(to, value, func(ref *ir.Ref) bool { return ir.IsArrayValued(ref) && !samePart(to, ref) }) {
			n.add(elements(to), to.Type().Bytes+1) // and the mask
		}
	case overlaps(to, value, func(ref *ir.Ref) bool { return !samePart(to, ref) }):
		n.add(times(count, elements(to)), to.Type().Bytes)
	}
}

// withoutIndices takes an expression out of the implied DOs that stand for FORALLs, and counts their trips.
func withoutIndices(e ir.Expr) (ir.Expr, int64) {
	count := int64(1)
	for {
		list, ok := e.(*ir.List)
		if !ok || list.Index == nil {
			return e, count
		}
		e, count = list.Items[0], times(count, trips(list))
	}
}
