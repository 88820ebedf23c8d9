package tree

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

const (
	textColumns  = 66
	firstDoLabel = 1000
)

// Source returns the program as fixed-form Fortran.
func (p *Program) Source() []byte {
	var w printer
	for _, u := range p.Units {
		w.unit(u)
	}
	return w.out.Bytes()
}

type printer struct {
	out     bytes.Buffer
	depth   int
	pending int // the label of the next line
	doLabel int // the last one given out
	cycleTo int // the label that ends the innermost loop, or 0
}

func (w *printer) line(format string, args ...any) {
	text := strings.Repeat("  ", min(w.depth, 8)) + fmt.Sprintf(format, args...)
	margin := "      "
	if w.pending != 0 {
		margin, w.pending = fmt.Sprintf("%5d ", w.pending), 0
	}
	for len(text) > textColumns {
		cut := strings.LastIndexAny(text[:textColumns], " ,(*") + 1
		w.out.WriteString(margin + strings.TrimRight(text[:cut], " ") + "\n")
		margin, text = "     &", "    "+text[cut:]
	}
	w.out.WriteString(margin + text + "\n")
}

// label puts a label on the next line, first giving any that waits a line of its own.
func (w *printer) label(n int) {
	w.flushLabel()
	w.pending = n
}

func (w *printer) flushLabel() {
	if w.pending != 0 {
		w.line("CONTINUE")
	}
}

func (w *printer) unit(u *Unit) {
	w.doLabel = firstDoLabel
	heading := [...]string{Subroutine: "SUBROUTINE", Function: "FUNCTION", Main: "PROGRAM", BlockData: "BLOCK DATA"}[u.Kind]
	if u.Recursive {
		heading = "RECURSIVE " + heading
	}
	if len(u.Dummies) > 0 || u.Kind == Function {
		w.line("%s %s(%s)", heading, u.Name, strings.Join(u.Dummies, ", "))
	} else {
		w.line("%s %s", heading, u.Name)
	}
	w.declarations(u)
	w.list(u.Body)
	w.flushLabel()
	w.line("END")
}

func (w *printer) list(list []*Stmt) {
	for _, s := range list {
		w.statement(s)
	}
}

func (w *printer) nested(list []*Stmt) {
	w.depth++
	w.list(list)
	w.flushLabel()
	w.depth--
}

func (w *printer) statement(s *Stmt) {
	switch s.Kind {
	case Label:
		w.label(s.Labels[0])
		if s.Style != Compact {
			w.flushLabel()
		}
	case Entry:
		w.flushLabel()
		w.line("ENTRY %v", s.Exprs[0])
	case If:
		w.branch(s)
	case Do, While:
		w.loop(s, 0)
	default:
		w.line("%s", w.simple(s))
	}
}

// simple returns the text of a statement that a logical IF may hold, or else "".
func (w *printer) simple(s *Stmt) string {
	labels := make([]string, len(s.Labels))
	for i, label := range s.Labels {
		labels[i] = strconv.Itoa(label)
	}
	targets := strings.Join(labels, ", ")
	switch s.Kind {
	case Assign:
		return fmt.Sprintf("%v = %v", s.Exprs[0], s.Exprs[1])
	case Call:
		return "CALL " + strings.TrimSuffix(s.Exprs[0].String(), "()")
	case Print:
		if s.Style == Labelled {
			return "WRITE (6, *) " + join(s.Exprs)
		}
		return "PRINT *, " + join(s.Exprs)
	case Goto:
		return "GO TO " + targets
	case ComputedGoto:
		return fmt.Sprintf("GO TO (%s), %v", targets, s.Exprs[0])
	case ArithmeticIf:
		return fmt.Sprintf("IF (%v) %s", s.Exprs[0], targets)
	case Cycle:
		if w.cycleTo != 0 {
			return fmt.Sprint("GO TO ", w.cycleTo)
		}
		return "CYCLE"
	case Exit:
		return "EXIT"
	case Return:
		return "RETURN"
	case Stop:
		return "STOP"
	default:
		return ""
	}
}

func (w *printer) branch(s *Stmt) {
	if s.Style == Compact && len(s.Body) == 1 && len(s.Else) == 0 {
		if action := w.simple(s.Body[0]); action != "" {
			w.line("IF (%v) %s", s.Exprs[0], action)
			return
		}
	}
	w.line("IF (%v) THEN", s.Exprs[0])
	w.nested(s.Body)
	for len(s.Else) == 1 && s.Else[0].Kind == If && s.Else[0].Style != Plain {
		s = s.Else[0]
		w.line("ELSE IF (%v) THEN", s.Exprs[0])
		w.nested(s.Body)
	}
	if len(s.Else) > 0 {
		w.line("ELSE")
		w.nested(s.Else)
	}
	w.line("END IF")
}

// loop prints a DO. If end is not 0, it must end at that label, which it shares.
func (w *printer) loop(s *Stmt, end int) {
	if end == 0 && s.Style != Plain {
		w.doLabel += 10
		end = w.doLabel
	}
	keyword := "DO"
	if end != 0 {
		keyword = fmt.Sprint("DO ", end)
	}
	if s.Kind == While {
		w.line("%s WHILE (%v)", keyword, s.Exprs[0])
	} else {
		w.line("%s %v = %s", keyword, s.Exprs[0], join(s.Exprs[1:]))
	}
	outer := w.cycleTo
	w.cycleTo = end
	defer func() { w.cycleTo = outer }()

	if last := len(s.Body) - 1; s.Style == Compact && last >= 0 && !cycles(s.Body) {
		switch final := s.Body[last]; final.Kind {
		case Do:
			w.depth++
			w.list(s.Body[:last])
			w.loop(final, end)
			w.depth--
			return
		case Assign, Call:
			w.nested(s.Body[:last])
			w.label(end)
			w.nested(s.Body[last:])
			return
		default:
		}
	}
	w.nested(s.Body)
	if end == 0 {
		w.line("END DO")
	}
	w.label(end)
	w.flushLabel()
}

// cycles reports whether the loop with this body has a Cycle of its own.
func cycles(body []*Stmt) bool {
	return slices.ContainsFunc(body, func(s *Stmt) bool {
		return s.Kind == Cycle || s.Kind == If && (cycles(s.Body) || cycles(s.Else))
	})
}
