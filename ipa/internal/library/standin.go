package library

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// A stand-in touches the elements that the routine may touch, and computes
// nothing: every value that it leaves is unknown to the analysis.

// use is what a routine does with an operand.
type use uint8

const (
	read use = iota
	// changed is read, and perhaps written. Whether BETA is 0 is not looked at.
	changed
	// assigned is sure to be written, and is not read.
	assigned
	// summed may have something added that does not depend on it, and so may be a reduction.
	summed
)

// operand is the elements of an argument that a routine touches.
type operand struct {
	name, dims string
	element    string
	loops      []string // the controls of DO loops, outermost first
	use        use
}

func (o operand) changed() operand  { o.use = changed; return o }
func (o operand) assigned() operand { o.use = assigned; return o }
func (o operand) summed() operand   { o.use = summed; return o }

// either is an integer that depends on a test. It may stand in loops and in work.
func either(test, yes, no string) string { return "{" + test + ";" + yes + ";" + no + "}" }

var eitherPattern = regexp.MustCompile(`\{([^;{}]*);([^;{}]*);([^;{}]*)\}`)

func scalar(name string) operand { return operand{name: name, element: name} }

func run(name, length string) operand {
	return operand{name: name, dims: "(*)", element: name + "(I)", loops: []string{"I = 1, " + length}}
}

// vector has the same elements for an increment of either sign, in the other order.
func vector(name, length string) operand {
	o := run(name, length)
	o.element = fmt.Sprintf("%s(1 + (I - 1)*ABS(INC%[1]s))", name)
	return o
}

func columns(name, count, first, last string) operand {
	return operand{name: name, dims: "(LD" + name + ", *)", element: name + "(I, J)", loops: []string{"J = 1, " + count, "I = " + first + ", " + last}}
}

func matrix(name, rows, count string) operand { return columns(name, count, "1", rows) }

// triangle is the half that UPLO names, less its diagonal if skipped is 1.
func triangle(name, order, skipped string) operand {
	return columns(name, order, either(upper, "1", "J + "+skipped), either(upper, "J - "+skipped, order))
}

func band() operand {
	return columns("A", "N", "MAX(1, KU + 2 - J)", "MIN(KL + KU + 1, KU + 1 + M - J)")
}

func halfBand(skipped string) operand {
	return columns("A", "N", either(upper, "MAX(1, K + 2 - J)", "1 + "+skipped), either(upper, "K + 1 - "+skipped, "MIN(K + 1, N + 1 - J)"))
}

// precision is the types of one letter.
type precision struct {
	letter, realLetter string
	number, real       string
}

func precisionOf(letter rune) precision {
	return map[rune]precision{
		'S': {"S", "S", "REAL(4)", "REAL(4)"}, 'D': {"D", "D", "REAL(8)", "REAL(8)"},
		'C': {"C", "S", "COMPLEX(4)", "REAL(4)"}, 'Z': {"Z", "D", "COMPLEX(8)", "REAL(8)"},
	}[letter]
}

// addBLAS puts each routine of each precision in the catalogue.
func (c catalogue) addBLAS() {
	for _, r := range blas() {
		for family := range strings.FieldsSeq(r.names) {
			letters, pattern, _ := strings.Cut(family, ":")
			for _, letter := range letters {
				p := precisionOf(letter)
				name := strings.NewReplacer("?", p.letter, "#", p.realLetter).Replace(pattern)
				c[name] = description{"BLAS", func(integer string) string { return r.standIn(name, p, integer) }}
			}
		}
	}
}

// text is a stand-in being written.
type text struct {
	strings.Builder
	choices int
}

func (t *text) line(format string, args ...any) { fmt.Fprintf(t, format+"\n", args...) }

// resolve works out each either of an expression in a variable, innermost first.
func (t *text) resolve(expr string) string {
	for eitherPattern.MatchString(expr) {
		expr = eitherPattern.ReplaceAllStringFunc(expr, func(match string) string {
			parts := eitherPattern.FindStringSubmatch(match)
			t.choices++
			name := fmt.Sprintf("L%d", t.choices)
			t.line("%s = %s\nIF (%s) %[1]s = %[4]s", name, parts[3], parts[1], parts[2])
			return name
		})
	}
	return expr
}

func (t *text) nest(loops []string, statement string) {
	for _, control := range loops {
		t.line("DO %s", t.resolve(control))
	}
	t.line("%s%s", statement, strings.Repeat("\nEND DO", len(loops)))
}

func (r routine) standIn(name string, p precision, integer string) string {
	var t text
	kind, args := "SUBROUTINE", strings.Fields(r.args)
	if r.result != "" {
		kind = map[string]string{"?": p.number, "#": p.real, "I": integer, "D": "REAL(8)"}[r.result] + " FUNCTION"
	}
	t.line("%s %s(%s)\nIMPLICIT %s (I-N), %s (T)", kind, name, strings.ReplaceAll(strings.Join(args, ", "), "*", ""), integer, p.number)
	var inputs []string
	for _, arg := range args {
		arg, isReal := strings.CutPrefix(arg, "*")
		declared, input := p.number, arg
		switch {
		case slices.Contains([]string{"UPLO", "SIDE", "DIAG", "TRANS", "TRANSA", "TRANSB"}, arg):
			declared, input = "CHARACTER", "ICHAR("+arg+")"
		case arg[0] >= 'I' && arg[0] <= 'N':
			declared = integer
		case isReal:
			declared = p.real
		}
		if at := slices.IndexFunc(r.operands, func(o operand) bool { return o.name == arg }); at >= 0 {
			arg += r.operands[at].dims
		} else {
			inputs = append(inputs, input)
		}
		t.line("%s %s", declared, arg)
	}
	t.line("T = %s", strings.Join(append(inputs, "0"), " + "))
	r.touch(&t)
	switch r.result {
	case "":
	case "I":
		t.line("%s = MAX(N - N, MIN(N, INT(T, KIND(N))))", name)
	default:
		t.line("%s = T", name)
	}
	return t.String() + "END\n"
}

// touch reads all operands before it writes any, in case they overlap.
func (r routine) touch(t *text) {
	for _, o := range r.operands {
		if o.use == read || o.use == changed {
			t.nest(o.loops, "T = T + "+o.element)
		}
	}
	var loops []string
	for i, trips := range r.work {
		loops = append(loops, fmt.Sprintf("I%d = 1, %s", i, trips))
	}
	t.nest(loops, "T = T*T + 1")
	for _, o := range r.operands {
		switch o.use {
		case changed:
			t.nest(o.loops, "IF (T /= 0) "+o.element+" = T")
		case assigned:
			t.nest(o.loops, o.element+" = T")
		case summed:
			t.nest(o.loops, "IF (T /= 0) "+o.element+" = "+o.element+" + T")
		}
	}
}
