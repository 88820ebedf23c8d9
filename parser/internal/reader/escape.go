package reader

import (
	"strconv"
	"strings"
)

// unescape gives the value of a character constant under -fbackslash.
func unescape(text []byte) []byte {
	var value []byte
	for len(text) > 0 {
		c, length := firstCharacter(text)
		value, text = append(value, c), text[length:]
	}
	return value
}

// firstCharacter reads an escape or a plain byte. A backslash that starts no
// escape is itself, so unlike in C it never hides a closing quote.
func firstCharacter(text []byte) (c byte, length int) {
	const letters, meanings = `abfnrtv0\`, "\a\b\f\n\r\t\v\x00\\"
	if text[0] != '\\' || len(text) == 1 {
		return text[0], 1
	}
	if at := strings.IndexByte(letters, text[1]); at >= 0 {
		return meanings[at], 2
	}
	if at := strings.IndexByte("xuU", text[1]); at >= 0 {
		end := 2 + 2<<at // after 2, 4 or 8 digits
		if code, err := strconv.ParseUint(string(text[2:min(end, len(text))]), 16, 32); err == nil && end <= len(text) {
			return byte(code), end
		}
	}
	return text[0], 1
}
