package cpp

import (
	"regexp"
	"strconv"
	"strings"
)

var lineOperand = regexp.MustCompile(`^\s*(\d+)(?:\s+("(?:[^"\\]|\\.)*")|\s*$)`)

// renumber carries out #line.
func (p *preprocessor) renumber(c *cursor, line *Line, operand string) error {
	if operand == "" {
		return nil
	}
	operand, err := p.expandOperand(line, operand, expandText)
	if err != nil {
		return err
	}
	match := lineOperand.FindStringSubmatch(operand)
	if match == nil {
		return faultError(`#line needs a number, and may have a "FILE"`)
	}
	number, err := strconv.ParseUint(match[1], 10, 32)
	if err != nil {
		return faultError("the number of this #line is too large")
	}
	if c.shift = int64(number) - int64(c.number) - 1; match[2] != "" {
		c.name = match[2]
	}
	return nil
}

// compute gives the text of a macro such as __LINE__. The times are those that
// gfortran gives when it has no clock, which have the right lengths.
func (p *preprocessor) compute(name string) (string, error) {
	c := p.current
	switch name {
	case "__LINE__":
		return strconv.FormatInt(int64(c.number)+c.shift, 10), nil
	case "__FILE__":
		return c.name, nil
	case "__FILE_NAME__":
		return `"` + c.name[max(strings.LastIndexByte(c.name, '/'), 0)+1:], nil
	case "__BASE_FILE__":
		return `"` + p.base + `"`, nil
	case "__INCLUDE_LEVEL__":
		return strconv.Itoa(c.depth), nil
	case "__COUNTER__":
		p.counter++
		return strconv.Itoa(p.counter - 1), nil
	case "__DATE__":
		return `"??? ?? ????"`, nil
	case "__TIME__":
		return `"??:??:??"`, nil
	case "__TIMESTAMP__":
		return `"??? ??? ?? ??:??:?? ????"`, nil
	}
	return "", faultError("doall cannot work out " + name)
}
