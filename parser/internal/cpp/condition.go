package cpp

import (
	"strconv"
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
	value := e.expression(0)
	if e.invalid || strings.Trim(e.rest, blanks) != "" {
		return false, faultError("cannot work out the condition of this #if")
	}
	return value != 0, nil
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

func (e *evaluator) expression(least int) int64 {
	if e.depth++; e.depth > limit.Nesting {
		e.invalid = true
		return 0
	}
	defer func() { e.depth-- }()
	x := e.operand()
	for !e.invalid {
		op, precedence := e.operator(least)
		switch op {
		case "":
			return x
		case "?":
			yes := e.lazily(x != 0, 0)
			e.expect(":")
			if no := e.lazily(x == 0, 0); x == 0 {
				yes = no
			}
			x = yes
		case "&&":
			x = truth(x != 0) & truth(e.lazily(x != 0, precedence+1) != 0)
		case "||":
			x = truth(x != 0) | truth(e.lazily(x == 0, precedence+1) != 0)
		default:
			x = e.apply(op, x, e.expression(precedence+1))
		}
	}
	return x
}

func (e *evaluator) lazily(needed bool, least int) int64 {
	if !needed {
		e.skipped++
		defer func() { e.skipped-- }()
	}
	return e.expression(least)
}

func (e *evaluator) operand() int64 {
	switch {
	case e.accept("("):
		x := e.expression(0)
		e.expect(")")
		return x
	case e.accept("!"):
		return truth(e.expression(unaryPrecedence) == 0)
	case e.accept("~"):
		return ^e.expression(unaryPrecedence)
	case e.accept("-"):
		return -e.expression(unaryPrecedence)
	case e.accept("+"):
		return e.expression(unaryPrecedence)
	case len(e.rest) >= 3 && e.rest[0] == '\'' && e.rest[2] == '\'':
		c := e.rest[1]
		e.rest = e.rest[3:]
		return int64(c)
	}
	length := 0
	for length < len(e.rest) && continuesIdentifier(e.rest[length]) {
		length++
	}
	word := e.rest[:length]
	e.rest = e.rest[length:]
	if identifierLength(word) > 0 {
		return 0 // a name that is no macro
	}
	value, err := strconv.ParseInt(strings.TrimRight(word, "uUlL"), 0, 64)
	e.invalid = e.invalid || err != nil
	return value
}

func (e *evaluator) apply(op string, x, y int64) int64 {
	if (op == "/" || op == "%") && y == 0 || (op == "<<" || op == ">>") && y < 0 {
		e.invalid = e.invalid || e.skipped == 0
		return 0
	}
	switch op {
	case "|":
		return x | y
	case "^":
		return x ^ y
	case "&":
		return x & y
	case "<<":
		return x << y
	case ">>":
		return x >> y
	case "+":
		return x + y
	case "-":
		return x - y
	case "*":
		return x * y
	case "/":
		return x / y
	case "%":
		return x % y
	case "!=":
		return truth(x != y)
	}
	return truth(x < y && op[0] == '<' || x > y && op[0] == '>' || x == y && strings.HasSuffix(op, "="))
}

func truth(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}
