package cpp

import (
	"regexp"
	"strings"
)

var macroPragma = regexp.MustCompile(`^\s*\(\s*"(\w+)"\s*\)`)

// pragma carries out those that bear on the text. The compiler ignores the rest.
func (p *preprocessor) pragma(c *cursor, text string) error {
	text = strings.ReplaceAll(text, commentMark, " ")
	switch kind := text[:identifierLength(text)]; kind {
	case "once":
		p.once = append(p.once, c.Use)
	case "push_macro", "pop_macro":
		match := macroPragma.FindStringSubmatch(text[len(kind):])
		if match == nil {
			return faultError("#pragma " + kind + ` needs ("NAME")`)
		}
		if kind == "push_macro" {
			p.pushed[match[1]] = append(p.pushed[match[1]], p.macros[match[1]])
		} else {
			p.pop(match[1])
		}
	}
	return nil
}

func (p *preprocessor) pop(name string) {
	if stack := p.pushed[name]; len(stack) > 0 {
		p.macros[name], p.pushed[name] = stack[len(stack)-1], stack[:len(stack)-1]
	}
}
