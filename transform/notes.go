package transform

import (
	"fmt"

	"github.com/doall-fortran/doall/internal/diag"
	"github.com/doall-fortran/doall/internal/ir"
	"github.com/doall-fortran/doall/internal/plan"
)

// largeCommon is the size from which a COMMON block may not fit a thread's stack.
const largeCommon = 1 << 20

// optimizationNote warns of the first parallel loop that names a large COMMON
// block. Without -O, gfortran reserves unused stack for all of it in each thread.
func optimizationNote(planned *plan.Program) (notes []diag.Diagnostic) {
	for _, region := range planned.Regions {
		for _, s := range region.Loop.Body() {
			s.Inspect(func(e ir.Expr) bool {
				if ref, ok := e.(*ir.Ref); ok && notes == nil && ref.Var.Block.Kind == ir.CommonBlock && ref.Var.Block.Size > largeCommon {
					notes = []diag.Diagnostic{diag.At(diag.Note, region.Loop.Source.Pos, fmt.Sprintf(
						"build with -Og, -O1 or higher: at -O0, gfortran reserves room for all of /%s/ (%d MB) on the stack of each thread that runs this loop",
						ref.Var.Block.Name, ref.Var.Block.Size>>20))}
				}
				return notes == nil
			})
		}
	}
	return notes
}
