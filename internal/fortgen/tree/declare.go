package tree

import (
	"fmt"
	"strings"
)

func (w *printer) declarations(u *Unit) {
	// each prints one statement that lists what item returns for the variables.
	each := func(format string, item func(*Var) (string, bool)) {
		var items []string
		for _, v := range u.Vars {
			if text, wanted := item(v); wanted {
				items = append(items, text)
			}
		}
		if len(items) > 0 {
			w.line(format, strings.Join(items, ", "))
		}
	}
	typed := func(v *Var) bool { return !u.Implicit || v.Type != implicitType(v.Name) }

	// Scalars come first, as dimensions may name them.
	for t := Logical; t <= Complex; t++ {
		each(t.String()+" %s", func(v *Var) (string, bool) { return v.Name, v.Type == t && v.Dims == nil && typed(v) })
	}
	each("PARAMETER (%s)", func(v *Var) (string, bool) {
		if v.Parameter == nil {
			return "", false
		}
		return v.Name + " = " + v.Parameter.String(), true
	})
	for t := Logical; t <= Complex; t++ {
		each(t.String()+" %s", func(v *Var) (string, bool) { return v.declarator(), v.Type == t && v.Dims != nil && typed(v) })
	}
	each("DIMENSION %s", func(v *Var) (string, bool) { return v.declarator(), v.Dims != nil && !typed(v) })
	bare := map[string]bool{}
	WalkExprs(u.Body, func(e *Expr) { bare[e.Name] = bare[e.Name] || e.Op == Name })
	each("EXTERNAL %s", func(v *Var) (string, bool) { return v.Name, v.External && (bare[v.Name] || !u.Implicit) })
	for _, block := range u.Commons {
		w.line("COMMON /%s/ %s", block.Name, strings.Join(block.Members, ", "))
	}
	for _, v := range u.Vars {
		if v.Overlays != nil {
			w.line("EQUIVALENCE (%s, %v)", v.Name, v.Overlays)
		}
	}
	if u.SaveAll {
		w.line("SAVE")
	} else {
		each("SAVE %s", func(v *Var) (string, bool) { return v.Name, v.Saved })
	}
	each("DATA %s", func(v *Var) (string, bool) { return v.Name + " /" + v.initialValues() + "/", v.Data != nil })
	for _, v := range u.Vars {
		if v.Formula != nil {
			w.line("%s(%s) = %v", v.Name, v.Formal, v.Formula)
		}
	}
}

func implicitType(name string) Type {
	if name[0] >= 'I' && name[0] <= 'N' {
		return Integer
	}
	return Real
}

func (v *Var) declarator() string {
	dims := make([]string, len(v.Dims))
	for i, dim := range v.Dims {
		dims[i] = "*"
		if dim.Hi != nil {
			dims[i] = dim.Hi.String()
		}
		if lo := dim.Lo.String(); lo != "1" {
			dims[i] = lo + ":" + dims[i]
		}
	}
	return v.Name + "(" + strings.Join(dims, ", ") + ")"
}

func (v *Var) initialValues() string {
	var runs []string
	for rest := v.Data; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n] == rest[0] {
			n++
		}
		text := constant(v.Type, rest[0])
		if n > 1 {
			text = fmt.Sprintf("%d*%s", n, text)
		}
		runs, rest = append(runs, text), rest[n:]
	}
	return strings.Join(runs, ", ")
}
