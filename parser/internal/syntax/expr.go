package syntax

import "github.com/doall-fortran/doall/parser/internal/generated"

func expr(parsed generated.IExprContext) Expr {
	switch c := parsed.(type) {
	case *generated.OperandContext:
		return primary(c.Primary())
	case *generated.UnaryContext:
		return &Unary{Op: tok(c.GetOp()), X: expr(c.Expr())}
	case *generated.BinaryContext:
		return &Binary{Op: tok(c.GetOp()), X: expr(c.Expr(0)), Y: expr(c.Expr(1))}
	}
	return nil
}

func primary(parsed generated.IPrimaryContext) Expr {
	switch c := parsed.(type) {
	case *generated.ReferenceContext:
		return designator(c.Designator())
	case *generated.NumberContext:
		return &Literal{Value: tok(c.GetValue()), Kind: tok(c.GetKind())}
	case *generated.TextContext:
		return &Literal{Value: tok(c.GetValue()), Substring: arguments(c.Arguments())}
	case *generated.ParenthesizedContext:
		return &Group{Open: tok(c.GetStart()), Items: each(c.AllExpr(), expr), Control: control(leaf(c.KEY()), c.Bounds())}
	case *generated.ConstructorContext:
		return &Constructor{Items: each(c.AllExpr(), expr)}
	}
	return nil
}

func control(index Tok, c generated.IBoundsContext) *Control {
	if c == nil {
		return nil
	}
	return &Control{Index: index, Bounds: each(c.AllExpr(), func(e generated.IExprContext) Bound {
		return Bound{Value: expr(e), First: tok(e.GetStart()), Last: tok(e.GetStop())}
	})}
}

func designator(c generated.IDesignatorContext) *Designator {
	return &Designator{Name: tok(c.GetStart()), Parts: each(c.AllPart(), func(part generated.IPartContext) Part {
		return Part{Field: leaf(part.NAME()), Args: arguments(part.Arguments())}
	})}
}

// arguments returns nil only if there are no parentheses.
func arguments(c generated.IArgumentsContext) []Arg {
	if c == nil {
		return nil
	}
	return each(c.AllArgument(), argument)
}

func argument(c generated.IArgumentContext) Arg {
	arg := Arg{
		First: tok(c.GetStart()), Key: leaf(c.KEY()), Value: expr(c.GetLo()),
		Star: c.GetStar() != nil, Label: tok(c.GetLabel()), Passing: tok(c.GetPassing()),
	}
	if arg.Passing != 0 {
		arg.Value = expr(c.GetPassed())
	}
	if span := c.Span(); span != nil {
		arg.Span, arg.Hi, arg.Step, arg.Star = true, expr(span.GetHi()), expr(span.GetStep()), span.STAR() != nil
	}
	return arg
}
