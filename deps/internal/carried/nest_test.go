package carried_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// names holds the two symbolic sizes and then the indices, outermost first.
var names = [...]string{"N", "M", "I", "J", "K"}

const sizes = 2

// point gives a value to each name.
type point [len(names)]int64

// term is a multiple of a product of names.
type term struct {
	coef    int64
	factors []int
}

type expr []term

func constant(n int64) expr { return expr{{coef: n}} }

func (e expr) plus(coef int64, factors ...int) expr {
	return append(e[:len(e):len(e)], term{coef, factors})
}

func (e expr) at(p *point) (sum int64) {
	for _, t := range e {
		product := t.coef
		for _, name := range t.factors {
			product *= p[name]
		}
		sum += product
	}
	return sum
}

func (e expr) String() (text string) {
	for _, t := range e {
		text += fmt.Sprintf("%+d", t.coef)
		for _, name := range t.factors {
			text += "*" + names[name]
		}
	}
	return text
}

type doLoop struct{ first, last, step expr }

// each runs the loop as Fortran does, numbering its iterations from 0.
func (l doLoop) each(p *point, index int, body func(iteration int64)) {
	first, step := l.first.at(p), l.step.at(p)
	if step == 0 {
		return
	}
	for iteration := range (l.last.at(p) - first + step) / step {
		p[index] = first + iteration*step
		body(iteration)
	}
}

// nest is loops around IF (guard >= 0) A(subs[0]) = A(subs[1]).
type nest struct {
	loops []doLoop
	guard expr
	subs  [2][]expr
}

// each runs the loops at the levels from one up to another.
func (n nest) each(p *point, from, to int, body func()) {
	if from == to {
		body()
		return
	}
	n.loops[from].each(p, sizes+from, func(int64) { n.each(p, from+1, to, body) })
}

func (n nest) source(name string) string {
	text := fmt.Sprintf("SUBROUTINE %s(A, N, M)\nREAL A(-999:999%s)\n", name, strings.Repeat(", -999:999", len(n.subs[0])-1))
	for level, l := range n.loops {
		text += fmt.Sprintf("DO %s = %v, %v, %v\n", names[sizes+level], l.first, l.last, l.step)
	}
	list := func(subs []expr) string { return strings.ReplaceAll(strings.Trim(fmt.Sprint(subs), "[]"), " ", ", ") }
	text += fmt.Sprintf("IF (%v .GE. 0) &\nA(%s) = &\nA(%s)\n", n.guard, list(n.subs[0]), list(n.subs[1]))
	return text + strings.Repeat("END DO\n", len(n.loops)) + "END\n"
}

// kind says what a random nest may have beyond affine, coupled subscripts and constant steps.
type kind struct{ triangular, symbolic, linearized bool }

type maker struct {
	*rand.Rand
	kind
}

func (m maker) oneOf(choices ...int64) int64 { return choices[m.IntN(len(choices))] }

func (m maker) between(lo, hi int64) int64 { return lo + m.Int64N(hi-lo+1) }

func (m maker) loop(level int) doLoop {
	bound := func(n int64) expr {
		switch {
		case m.triangular && level > 0 && m.IntN(3) == 0:
			return constant(m.between(-1, 1)).plus(m.oneOf(1, 1, 1, -1, 2), sizes+m.IntN(level))
		case m.symbolic && m.IntN(3) == 0:
			return constant(m.between(-1, 1)).plus(1, m.IntN(sizes))
		}
		return constant(n)
	}
	step := m.oneOf(1, 1, 1, 1, -1, 2, -2, 3)
	l := doLoop{bound(m.between(-1, 2)), bound(m.between(2, 7)), constant(step)}
	if step < 0 {
		l.first, l.last = l.last, l.first
	}
	if m.symbolic && m.IntN(10) == 0 {
		l.step = expr{{1, []int{1}}}
	}
	return l
}

func (m maker) affine(depth int) expr {
	e := constant(m.between(-3, 3))
	for level := range depth {
		if m.IntN(3) > 0 {
			e = e.plus(m.oneOf(1, 1, 1, -1, 2, -2, 3, 5), sizes+level)
		}
	}
	if m.symbolic && m.IntN(3) == 0 {
		e = e.plus(m.oneOf(1, 1, -1, 2), m.IntN(sizes))
	}
	return e
}

// linear is a subscript of a matrix that is kept in one dimension, or of a packed triangle.
func (m maker) linear(depth int) expr {
	column, e := sizes+m.IntN(depth), constant(m.between(0, 1))
	if m.IntN(5) > 0 {
		e = e.plus(m.oneOf(1, 1, 1, -1), sizes+m.IntN(depth))
	}
	switch m.IntN(6) {
	case 0:
		return e.plus(1, column, column)
	case 1:
		return e.plus(m.oneOf(4, 6, -5), column)
	}
	stride := m.IntN(sizes)
	return e.plus(m.oneOf(1, 1, 1, -1, 2), stride, column).plus(m.between(-1, 1), stride)
}

func (m maker) nest() nest {
	n, depth := nest{guard: constant(0)}, 1+m.IntN(3)
	for level := range depth {
		n.loops = append(n.loops, m.loop(level))
	}
	if m.symbolic && m.IntN(5) == 0 {
		n.guard = m.affine(depth)
	}
	subscript, rank := m.affine, 1+m.IntN(2)
	if m.linearized {
		subscript, rank = m.linear, 1
	}
	for range rank {
		write, read := subscript(depth), subscript(depth)
		if m.IntN(2) == 0 {
			read = write.plus(m.between(-2, 2))
		}
		n.subs[0], n.subs[1] = append(n.subs[0], write), append(n.subs[1], read)
	}
	return n
}
