package cpp

import (
	"slices"
	"strings"
)

// commentMark stands for a comment in a directive. It separates names, and
// then vanishes, which is how traditional macros paste tokens.
const commentMark = "\x00"

const blanks = " \t\f\v" + commentMark

type macro struct {
	computed       bool // as __LINE__ is
	takesArguments bool
	parameters     int
	body           []piece
}

// piece is text, followed by an argument unless parameter is negative.
type piece struct {
	text      string
	parameter int
}

func startsIdentifier(c byte) bool { return c == '_' || 'a' <= c|0x20 && c|0x20 <= 'z' }

func continuesIdentifier(c byte) bool { return startsIdentifier(c) || '0' <= c && c <= '9' }

func identifierLength[Text string | []byte](text Text) int {
	if len(text) == 0 || !startsIdentifier(text[0]) {
		return 0
	}
	n := 1
	for n < len(text) && continuesIdentifier(text[n]) {
		n++
	}
	return n
}

func (p *preprocessor) define(text string) error {
	name := text[:identifierLength(text)]
	if name == "" {
		return faultError("a macro's name must start with a letter")
	}
	m, body := &macro{}, text[len(name):]
	var parameters []string
	if list, ok := strings.CutPrefix(body, "("); ok {
		if list, body, ok = strings.Cut(list, ")"); !ok {
			return faultError("the parameters of macro " + name + " have no closing bracket")
		}
		parameters = strings.FieldsFunc(list, func(c rune) bool { return c == ',' || strings.ContainsRune(blanks, c) })
		m.takesArguments, m.parameters = true, len(parameters)
	}
	body = strings.Trim(body, blanks)
	// Parameters are replaced inside quotes too.
	start := 0
	add := func(end, parameter int) {
		m.body = append(m.body, piece{strings.ReplaceAll(body[start:end], commentMark, ""), parameter})
	}
	for at := 0; at < len(body); {
		length := identifierLength(body[at:])
		if parameter := slices.Index(parameters, body[at:at+length]); parameter >= 0 {
			add(at, parameter)
			start = at + length
		}
		at += max(length, 1)
	}
	add(len(body), -1)
	p.macros[name] = m
	if p.Defined != nil {
		p.Defined(name)
	}
	return nil
}

// replacement is the macro's text for these arguments, cut off once it passes most bytes.
func (m *macro) replacement(arguments []string, most int) string {
	var text strings.Builder
	for _, piece := range m.body {
		text.WriteString(piece.text)
		if piece.parameter >= 0 && text.Len() <= most {
			text.WriteString(arguments[piece.parameter])
		}
	}
	return text.String()
}
