package cpp

import (
	"bytes"
	"slices"
	"strings"

	"github.com/doall-fortran/doall/parser/internal/limit"
)

type rewriteMode uint8

const (
	stripComments rewriteMode = iota
	markComments
	expandText
	expandCondition // also works out "defined"
)

// expansion is a macro whose replacement is still being read.
type expansion struct {
	macro *macro
	floor int // the length of pending below the replacement
}

// rewriter removes the comments from one line and expands its macros.
type rewriter struct {
	*preprocessor
	cursor *cursor // gives further lines; nil in a directive's operand
	line   *Line
	// pending is the unread text, reversed, so that a replacement is pushed.
	pending    []byte
	expansions []expansion
	out        []byte
	produced   int
	head, tail int // as in Line; head is negative until something changes
}

func (p *preprocessor) expandOperand(at *Line, text string, mode rewriteMode) (string, error) {
	line := Line{Text: []byte(strings.ReplaceAll(text, commentMark, " ")), File: at.File, Number: at.Number}
	err := p.rewrite(nil, &line, mode)
	return string(line.Text), err
}

// mayChange is a quick test that most lines fail.
func (p *preprocessor) mayChange(text []byte, mode rewriteMode) bool {
	if mode == expandCondition || bytes.Contains(text, []byte("/*")) {
		return true
	}
	for at := 0; mode == expandText && at < len(text); {
		length := identifierLength(text[at:])
		if length > 0 && p.macros[string(text[at:at+length])] != nil {
			return true
		}
		at += max(length, 1)
	}
	return false
}

func (p *preprocessor) rewrite(c *cursor, line *Line, mode rewriteMode) error {
	if !p.mayChange(line.Text, mode) {
		return nil
	}
	r := rewriter{preprocessor: p, cursor: c, line: line, head: -1, tail: len(line.Text)}
	r.push(string(line.Text))
	if err := r.scan(mode); err != nil || r.head < 0 {
		return err
	}
	if c != nil {
		line.Last = c.number
	}
	if spliced := line.Expanded; !spliced {
		if line.Head = int32(r.head); line.Last == line.Number {
			line.Tail = int32(r.tail)
		}
	}
	line.Text, line.Expanded = r.out, true
	return nil
}

func (r *rewriter) push(text string) {
	for i := len(text) - 1; i >= 0; i-- {
		r.pending = append(r.pending, text[i])
	}
}

func (r *rewriter) peek() byte {
	if len(r.pending) == 0 {
		return '\n'
	}
	return r.pending[len(r.pending)-1]
}

func (r *rewriter) pop() byte {
	c := r.peek()
	r.pending = r.pending[:max(len(r.pending)-1, 0)]
	return c
}

// refill reads on into the next line once this one is used up.
func (r *rewriter) refill() bool {
	if r.cursor == nil {
		return false
	}
	text, ok := r.cursor.next()
	r.expansions = r.expansions[:0]
	r.push(" " + string(text))
	return ok
}

// changed records that the text just read will not be copied as it is.
func (r *rewriter) changed() {
	if r.head < 0 {
		r.head = len(r.out)
	}
	r.tail = min(r.tail, len(r.pending))
}

func (r *rewriter) scan(mode rewriteMode) error {
	for len(r.pending) > 0 {
		var err error
		if mode >= expandText && startsIdentifier(r.peek()) {
			err = r.name(mode)
		} else if c := r.pop(); c == '/' && r.peek() == '*' {
			err = r.skipComment()
			if mode == markComments {
				r.out = append(r.out, commentMark...)
			}
		} else {
			r.out = r.copyToken(r.out, c)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// copyToken copies c, and the rest of the string if it opens one. A string
// that is not closed ends with its line.
func (r *rewriter) copyToken(out []byte, c byte) []byte {
	var quote byte
	for {
		out = append(out, c)
		switch {
		case c == '\\' && strings.IndexByte(`\'"`, r.peek()) >= 0:
			out = append(out, r.pop())
		case c == quote:
			quote = 0
		case quote == 0 && (c == '\'' || c == '"'):
			quote = c
		}
		if quote == 0 || len(r.pending) == 0 {
			return out
		}
		c = r.pop()
	}
}

func (r *rewriter) skipComment() error {
	r.pop()
	for r.pop() != '*' || r.peek() != '/' {
		if len(r.pending) == 0 && !r.refill() {
			return faultError("this /* comment has no end")
		}
	}
	r.pop()
	r.changed()
	return nil
}

// identifier reads a name, which never runs past the end of a replacement.
func (r *rewriter) identifier() string {
	floor := 0
	for len(r.expansions) > 0 {
		if floor = r.expansions[len(r.expansions)-1].floor; floor < len(r.pending) {
			break
		}
		r.expansions, floor = r.expansions[:len(r.expansions)-1], 0
	}
	var name []byte
	for len(r.pending) > floor && continuesIdentifier(r.peek()) {
		name = append(name, r.pop())
	}
	return string(name)
}

// accept reads c if only blanks come before it.
func (r *rewriter) accept(c byte) bool {
	rest, found := bytes.CutSuffix(bytes.TrimRight(r.pending, blanks), []byte{c})
	if found {
		r.pending = rest
	}
	return found
}

func (r *rewriter) name(mode rewriteMode) error {
	name := r.identifier()
	if mode == expandCondition && name == "defined" {
		return r.defined()
	}
	m := r.macros[name]
	if mode == expandCondition {
		switch m = r.test(r.line, name); {
		case m == nil || !m.computed:
		case strings.HasPrefix(name, "__has_include"):
			return r.hasInclude(name)
		case name == "__LINE__":
			r.Warn(r.line.Pos(), "this condition reads __LINE__, which each line that doall adds above it changes")
		}
	}
	if m == nil || m.takesArguments && !r.accept('(') {
		r.out = append(r.out, name...)
		return nil
	}
	if !m.takesArguments && slices.ContainsFunc(r.expansions, func(e expansion) bool { return e.macro == m }) {
		return faultError("macro " + name + " is defined in terms of itself")
	}
	arguments, err := r.arguments(name, m)
	if err != nil {
		return err
	}
	text := m.replacement(arguments, limit.MacroExpansion)
	if m.computed {
		if text, err = r.compute(name); err != nil {
			return err
		}
	}
	r.produced += len(text) + 1
	r.expanded += len(text) + 1
	switch {
	case r.produced > limit.MacroExpansion:
		return limit.Exceeded(r.line.Pos(), "macro expansion", limit.MacroExpansion, "bytes in one line")
	case r.expanded > limit.MacroTotal:
		return limit.Exceeded(r.line.Pos(), "macro expansion", limit.MacroTotal, "bytes for one input")
	case len(r.expansions) >= limit.Nesting:
		return limit.Exceeded(r.line.Pos(), "macro expansion", limit.Nesting, "levels")
	}
	r.changed()
	for len(r.expansions) > 0 && r.expansions[len(r.expansions)-1].floor > len(r.pending) {
		r.expansions = r.expansions[:len(r.expansions)-1] // the arguments ran past its end
	}
	r.expansions = append(r.expansions, expansion{m, len(r.pending)})
	r.push(text)
	return nil
}

func (r *rewriter) defined() error {
	bracketed := r.accept('(')
	r.pending = bytes.TrimRight(r.pending, blanks)
	name := r.identifier()
	if name == "" || bracketed && !r.accept(')') {
		return faultError(`"defined" needs the name of a macro`)
	}
	r.answer(r.test(r.line, name) != nil)
	return nil
}

// answer puts a truth value in the place of what was just read.
func (r *rewriter) answer(holds bool) {
	r.changed()
	value := " 0 "
	if holds {
		value = " 1 "
	}
	r.out = append(r.out, value...)
}

// arguments reads up to the closing bracket, on later lines if need be.
func (r *rewriter) arguments(name string, m *macro) ([]string, error) {
	if !m.takesArguments {
		return nil, nil
	}
	var arguments []string
	var text []byte
	for depth := 1; depth > 0; {
		if len(r.pending) == 0 && !r.refill() {
			return nil, faultError("the arguments of macro " + name + " have no closing bracket")
		}
		c := r.pop()
		switch c {
		case '(':
			depth++
		case ')':
			depth--
		}
		switch {
		case depth == 0, depth == 1 && c == ',':
			arguments, text = append(arguments, string(text)), text[:0]
		case c == '/' && r.peek() == '*':
			if err := r.skipComment(); err != nil {
				return nil, err
			}
		default:
			text = r.copyToken(text, c)
		}
	}
	if m.parameters == 0 && len(arguments) == 1 && strings.Trim(arguments[0], blanks) == "" {
		return nil, nil
	}
	if len(arguments) != m.parameters {
		return nil, faultError("macro " + name + " is given the wrong number of arguments")
	}
	return arguments, nil
}
