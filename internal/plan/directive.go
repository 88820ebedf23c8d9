package plan

import (
	"strings"

	"github.com/doall-fortran/doall/internal/effect"
)

// Directive returns the loop's directive without its sentinel.
func (t *Text) Directive() string {
	words := []string{"PARALLEL DO"}
	clause := func(name, prefix string, names []string) {
		if len(names) > 0 {
			words = append(words, name+"("+prefix+strings.Join(names, ", ")+")")
		}
	}
	clause("PRIVATE", "", t.Private)
	clause("FIRSTPRIVATE", "", t.FirstPrivate)
	clause("LASTPRIVATE", "", t.LastPrivate)
	for _, r := range t.Reductions {
		clause("REDUCTION", operatorName(r.Op)+":", r.Names)
	}
	clause("COPYIN", "", t.CopyIn)
	if t.Uneven {
		words = append(words, "SCHEDULE(STATIC, 1)")
	}
	if t.If != "" {
		words = append(words, "IF("+t.If+")")
	}
	return strings.Join(words, " ")
}

func operatorName(op effect.Operator) string {
	return [...]string{
		effect.Sum: "+", effect.Product: "*", effect.Minimum: "MIN", effect.Maximum: "MAX",
		effect.Conjunction: ".AND.", effect.Disjunction: ".OR.", effect.Equivalence: ".EQV.", effect.Difference: ".NEQV.",
		effect.BitAnd: "IAND", effect.BitOr: "IOR", effect.BitXor: "IEOR",
	}[op]
}
