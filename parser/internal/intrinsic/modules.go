package intrinsic

import (
	"cmp"
	"strings"
)

// Module is what an intrinsic module, or omp_lib.h, declares.
type Module struct {
	Constants map[string]int64
	// prefixes and others cover the rest of its names.
	prefixes, others string
}

// MayHold reports whether a name that is not among the constants may be the module's.
func (m *Module) MayHold(name string) bool {
	for prefix := range strings.FieldsSeq(m.prefixes) {
		if strings.HasPrefix(name, prefix) {
			return true
		}
	}
	return strings.Contains(" "+m.others+" ", " "+name+" ")
}

var ieeeFunctions = build([]family{
	{`IEEE_SUPPORT_DATATYPE IEEE_SUPPORT_DENORMAL IEEE_SUPPORT_SUBNORMAL IEEE_SUPPORT_DIVIDE IEEE_SUPPORT_INF
		IEEE_SUPPORT_NAN IEEE_SUPPORT_IO IEEE_SUPPORT_SQRT IEEE_SUPPORT_STANDARD`, "?X", pure(Logical, Scalar)},
	{"IEEE_IS_NAN IEEE_IS_FINITE IEEE_IS_NEGATIVE IEEE_IS_NORMAL IEEE_UNORDERED", "X Y", pure(Logical, Elemental)},
	{"IEEE_COPY_SIGN IEEE_NEXT_AFTER IEEE_LOGB", "X Y", pure(Same, Elemental)},
})

// ModuleProcedure returns the procedure of an intrinsic module that has this name, or nil.
func ModuleProcedure(name string) *Procedure {
	if IsOpenMP(name) {
		return cmp.Or(functions[name], subroutines[name])
	}
	return ieeeFunctions[name]
}

// Procedures lists the procedures that the module is known to declare.
func (m *Module) Procedures() []string {
	var names []string
	for _, table := range []map[string]*Procedure{functions, subroutines, ieeeFunctions} {
		for name := range table {
			if m.MayHold(name) && ModuleProcedure(name) != nil {
				names = append(names, name)
			}
		}
	}
	return names
}

// FindModule returns the intrinsic module of this name, or nil.
func FindModule(name string) *Module {
	switch name {
	case "OMP_LIB", "OMP_LIB_KINDS":
		return &Module{prefixes: "OMP_", Constants: map[string]int64{
			"OPENMP_VERSION": 201511, "OMP_LOCK_KIND": 4, "OMP_NEST_LOCK_KIND": 8, "OMP_SCHED_KIND": 4, "OMP_PROC_BIND_KIND": 4,
			"OMP_SCHED_STATIC": 1, "OMP_SCHED_DYNAMIC": 2, "OMP_SCHED_GUIDED": 3, "OMP_SCHED_AUTO": 4,
		}}
	case "IEEE_ARITHMETIC", "IEEE_EXCEPTIONS", "IEEE_FEATURES":
		return &Module{prefixes: "IEEE_"}
	case "ISO_FORTRAN_ENV":
		return &Module{
			prefixes: "COMPILER_ STAT_ ATOMIC_",
			others:   "INTEGER_KINDS REAL_KINDS LOGICAL_KINDS CHARACTER_KINDS IOSTAT_INQUIRE_INTERNAL_UNIT NUMERIC_STORAGE_SIZE",
			Constants: map[string]int64{
				"INPUT_UNIT": 5, "OUTPUT_UNIT": 6, "ERROR_UNIT": 0, "IOSTAT_END": -1, "IOSTAT_EOR": -2,
				"INT8": 1, "INT16": 2, "INT32": 4, "INT64": 8, "REAL32": 4, "REAL64": 8, "REAL128": 16,
				"CHARACTER_STORAGE_SIZE": 8, "FILE_STORAGE_SIZE": 8,
			},
		}
	case "ISO_C_BINDING":
		return &Module{prefixes: "C_", Constants: map[string]int64{
			"C_SIGNED_CHAR": 1, "C_SHORT": 2, "C_INT": 4, "C_LONG": 8, "C_LONG_LONG": 8, "C_SIZE_T": 8,
			"C_INTPTR_T": 8, "C_PTRDIFF_T": 8, "C_INT8_T": 1, "C_INT16_T": 2, "C_INT32_T": 4, "C_INT64_T": 8,
			"C_FLOAT": 4, "C_DOUBLE": 8, "C_LONG_DOUBLE": 10, "C_FLOAT_COMPLEX": 4, "C_DOUBLE_COMPLEX": 8,
			"C_BOOL": 1, "C_CHAR": 1,
		}}
	}
	return nil
}
