// Package docs holds the pages of the manual that the command prints.
package docs

import _ "embed" // for the page

//go:embed reasons.md
var reasons string

// Reasons returns the page on the codes of reasons, in Markdown.
func Reasons() string { return reasons }
