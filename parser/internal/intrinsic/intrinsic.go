// Package intrinsic describes the procedures that gfortran 12 provides under
// -std=legacy, and those of its intrinsic modules.
package intrinsic

import "strings"

// Result is the rule that gives a function's type.
type Result uint8

// The rules. A KIND argument overrides the size that a rule gives.
const (
	None     Result = iota // a subroutine
	Same                   // the type of the first argument
	Widest                 // the widest type among the arguments
	RealPart               // like Same, but real for a complex argument
	ToReal                 // default real, or like RealPart for a complex argument
	Second                 // the type of the second argument
	Pair                   // complex, with parts like the widest argument
	Integer
	Integer2
	Integer4
	Integer8
	Real
	Real4
	Real8
	Double
	Complex
	DoubleComplex
	Logical
	Letter // one character
	Text   // characters, of a length known only at run time
)

// Shape says when a function's result is an array.
type Shape uint8

// The shapes.
const (
	Elemental Shape = iota // if an argument is
	Scalar
	Array
	Reduction // if DIM is given, and the argument has several dimensions
	Location  // unless DIM is given, and the argument has one dimension
	Bound     // unless DIM is given
	Molded    // if the second argument is, or there is a third
)

// Access says what a procedure does with an argument.
type Access uint8

// The kinds of access.
const (
	Read Access = iota
	Write
	ReadWrite
	Inquire // asks only for its type, shape or address
)

// Dummy is a dummy argument.
type Dummy struct {
	Name   string
	Access Access
}

// Procedure is an intrinsic function or subroutine.
type Procedure struct {
	Generic  string
	Result   Result
	Shape    Shape
	Dummies  []Dummy
	Required int  // how many of the first dummies no call may leave out, where the table says
	Variadic bool // takes any number of further arguments, which it reads
	Outside  bool // reads or changes state outside its arguments
	Stops    bool
	// Unsupported is set for one whose effects cannot be described.
	Unsupported bool
}

var functions, subroutines = build(functionTable), build(subroutineTable)

// Function returns the intrinsic function of this name, or nil.
func Function(name string) *Procedure { return functions[name] }

// Subroutine returns the intrinsic subroutine of this name, or nil.
func Subroutine(name string) *Procedure { return subroutines[name] }

// IsOpenMP reports whether a name belongs to the OpenMP library.
func IsOpenMP(name string) bool {
	return strings.HasPrefix(name, "OMP_") && (functions[name] != nil || subroutines[name] != nil)
}

// family is procedures that are alike but for their names.
type family struct {
	// names holds generic names, each followed by its specific ones after slashes.
	names string
	// dummies marks one that is written with >, read and written with =, and
	// only inquired about with ?. A last ... takes further arguments. Those
	// before a | must be given.
	dummies string
	Procedure
}

func build(families []family) map[string]*Procedure {
	table := map[string]*Procedure{}
	for _, f := range families {
		for dummy := range strings.FieldsSeq(f.dummies) {
			if dummy == "..." {
				f.Variadic = true
				continue
			}
			if dummy == "|" {
				f.Required = len(f.Dummies)
				continue
			}
			access := map[byte]Access{'>': Write, '=': ReadWrite, '?': Inquire}[dummy[0]]
			f.Dummies = append(f.Dummies, Dummy{strings.TrimLeft(dummy, ">=?"), access})
		}
		for names := range strings.FieldsSeq(f.names) {
			procedure := f.Procedure
			procedure.Generic, _, _ = strings.Cut(names, "/")
			for name := range strings.SplitSeq(names, "/") {
				if table[name] == nil {
					table[name] = &procedure
				}
			}
		}
	}
	return table
}
