package source

// WithCase returns Fortran text with its letters in upper or lower case, except
// those of character constants, whose case is part of their value.
func WithCase(text string, upper bool) string {
	var quote byte
	changed := []byte(text)
	for i, c := range changed {
		switch {
		case quote == 0 && (c == '\'' || c == '"'):
			quote = c
		case c == quote:
			quote = 0
		case quote != 0:
		case upper && 'a' <= c && c <= 'z':
			changed[i] = c - 'a' + 'A'
		case !upper && 'A' <= c && c <= 'Z':
			changed[i] = c - 'A' + 'a'
		}
	}
	return string(changed)
}
