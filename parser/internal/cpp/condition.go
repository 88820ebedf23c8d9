package cpp

import (
	"cmp"
	"math"
	"math/big"
	"regexp"
	"strings"

	"github.com/doall-fortran/doall/parser/internal/limit"
)

// evaluator works out the expression of an #if, whose macros are expanded.
type evaluator struct {
	rest    string
	depth   int
	skipped int // above 0 in an operand that is not evaluated
	invalid bool
}

// number has 64 bits. An operation is unsigned if either operand is, so -1 > 0U.
type number struct {
	bits     uint64
	unsigned bool
}

func (n number) holds() bool      { return n.bits != 0 }
func (n number) isNegative() bool { return !n.unsigned && int64(n.bits) < 0 }

// binaryOperators lists longer operators before their prefixes.
var binaryOperators = []struct {
	text       string
	precedence int
}{
	{"||", 1}, {"&&", 2}, {"==", 6}, {"!=", 6}, {"<=", 7}, {">=", 7}, {"<<", 8}, {">>", 8}, {"?", 0},
	{"|", 3}, {"^", 4}, {"&", 5}, {"<", 7}, {">", 7}, {"+", 9}, {"-", 9}, {"*", 10}, {"/", 10}, {"%", 10},
}

const unaryPrecedence = 11

func evaluate(text string) (bool, error) {
	e := evaluator{rest: text}
	value := e.list()
	if e.invalid || strings.Trim(e.rest, blanks) != "" {
		return false, faultError("cannot work out the condition of this #if")
	}
	return value.holds(), nil
}

func (e *evaluator) accept(text string) (found bool) {
	e.rest, found = strings.CutPrefix(strings.TrimLeft(e.rest, blanks), text)
	return found
}

func (e *evaluator) expect(text string) {
	if !e.accept(text) {
		e.invalid = true
	}
}

func (e *evaluator) operator(least int) (text string, precedence int) {
	e.rest = strings.TrimLeft(e.rest, blanks)
	for _, op := range binaryOperators {
		if strings.HasPrefix(e.rest, op.text) {
			if op.precedence < least {
				break
			}
			e.rest = e.rest[len(op.text):]
			return op.text, op.precedence
		}
	}
	return "", 0
}

// list reads expressions with commas between them, of which the last counts.
func (e *evaluator) list() number {
	x := e.expression(0)
	for !e.invalid && e.accept(",") {
		x = e.expression(0)
	}
	return x
}

func (e *evaluator) expression(least int) number {
	if e.depth++; e.depth > limit.Nesting {
		e.invalid = true
		return number{}
	}
	defer func() { e.depth-- }()
	x := e.operand()
	for !e.invalid {
		op, precedence := e.operator(least)
		right := func() number { return e.expression(precedence + 1) }
		switch op {
		case "":
			return x
		case "?":
			yes := e.lazily(x.holds(), e.list)
			e.expect(":")
			no := e.lazily(!x.holds(), func() number { return e.expression(0) })
			if !x.holds() {
				yes.bits = no.bits
			}
			x = number{yes.bits, yes.unsigned || no.unsigned}
		case "&&":
			x = truth(e.lazily(x.holds(), right).holds() && x.holds())
		case "||":
			x = truth(e.lazily(!x.holds(), right).holds() || x.holds())
		case "<<", ">>":
			x = shift(x, right(), op == "<<")
		default:
			x = e.apply(op, x, right())
		}
	}
	return x
}

func (e *evaluator) lazily(needed bool, read func() number) number {
	if !needed {
		e.skipped++
		defer func() { e.skipped-- }()
	}
	return read()
}

func (e *evaluator) operand() number {
	switch {
	case e.accept("("):
		x := e.list()
		e.expect(")")
		return x
	case e.accept("!"):
		return truth(!e.expression(unaryPrecedence).holds())
	case e.accept("~"):
		x := e.expression(unaryPrecedence)
		return number{^x.bits, x.unsigned}
	case e.accept("-"):
		x := e.expression(unaryPrecedence)
		return number{-x.bits, x.unsigned}
	case e.accept("+"):
		return e.expression(unaryPrecedence)
	case len(e.rest) >= 3 && e.rest[0] == '\'' && e.rest[2] == '\'':
		c := e.rest[1]
		e.rest = e.rest[3:]
		return number{bits: uint64(c)}
	}
	length := 0
	for length < len(e.rest) && continuesIdentifier(e.rest[length]) {
		length++
	}
	word := e.rest[:length]
	e.rest = e.rest[length:]
	if identifierLength(word) > 0 {
		return number{} // a name that is no macro
	}
	return e.constant(word)
}

var integer = regexp.MustCompile(`(?i)^(0x[0-9a-f]{1,99}|0b[01]{1,99}|0[0-7]{0,99}|[1-9]\d{0,99})(u?l{0,2}|l{1,2}u)$`)

// constant is unsigned only with a U. In traditional mode one that is too large wraps round.
func (e *evaluator) constant(word string) number {
	match := integer.FindStringSubmatch(word)
	if match == nil {
		e.invalid = true
		return number{}
	}
	value, _ := new(big.Int).SetString(match[1], 0)
	return number{value.And(value, new(big.Int).SetUint64(math.MaxUint64)).Uint64(), strings.ContainsAny(match[2], "uU")}
}

// shift has the type of x, and goes the other way for a negative count.
func shift(x, count number, left bool) number {
	if count.isNegative() {
		count.bits, left = -count.bits, !left
	}
	switch {
	case left:
		x.bits <<= count.bits
	case x.unsigned:
		x.bits >>= count.bits
	default:
		x.bits = uint64(int64(x.bits) >> count.bits)
	}
	return x
}

func (e *evaluator) apply(op string, a, b number) number {
	x, y, unsigned := a.bits, b.bits, a.unsigned || b.unsigned
	switch op {
	case "|":
		return number{x | y, unsigned}
	case "^":
		return number{x ^ y, unsigned}
	case "&":
		return number{x & y, unsigned}
	case "+":
		return number{x + y, unsigned}
	case "-":
		return number{x - y, unsigned}
	case "*":
		return number{x * y, unsigned}
	case "/", "%":
		if y == 0 {
			e.invalid = e.invalid || e.skipped == 0
			return number{unsigned: unsigned}
		}
		quotient := uint64(int64(x) / int64(y))
		if unsigned {
			quotient = x / y
		}
		if op == "%" {
			return number{x - quotient*y, unsigned}
		}
		return number{quotient, unsigned}
	case "!=":
		return truth(x != y)
	}
	order := cmp.Compare(int64(x), int64(y))
	if unsigned {
		order = cmp.Compare(x, y)
	}
	return truth(order < 0 && op[0] == '<' || order > 0 && op[0] == '>' || order == 0 && strings.HasSuffix(op, "="))
}

func truth(holds bool) number {
	if holds {
		return number{bits: 1}
	}
	return number{}
}
