package parser

import (
	"sync"

	"github.com/doall-fortran/doall/parser/internal/syntax"
)

// Memory keeps the shapes of statements that one call of Parse has learnt, for
// the next. The zero value is ready for use. It never changes a result.
type Memory struct {
	mutex sync.Mutex
	idle  []*syntax.Parser
}

func (m *Memory) take() *syntax.Parser {
	if m == nil {
		return syntax.NewParser()
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if len(m.idle) == 0 {
		return syntax.NewParser()
	}
	p := m.idle[len(m.idle)-1]
	m.idle = m.idle[:len(m.idle)-1]
	return p
}

func (m *Memory) put(p *syntax.Parser) {
	if m != nil {
		m.mutex.Lock()
		defer m.mutex.Unlock()
		m.idle = append(m.idle, p)
	}
}
