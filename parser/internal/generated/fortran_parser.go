// Code generated from grammar/Fortran.g4 by antlr-ng@1.0.10. DO NOT EDIT.

// Package generated is the parser of one statement.
package generated // Fortran
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type Fortran struct {
	*antlr.BaseParser
}

var FortranParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func fortranParserInit() {
	staticData := &FortranParserStaticData
	staticData.SymbolicNames = []string{
		"", "NAME", "INT", "FLOAT", "STRING", "HOLLERITH", "BOZ", "TRUE", "FALSE",
		"KEY", "CONSTRUCT_NAME", "INVALID", "LPAREN", "RPAREN", "LBRACKET",
		"RBRACKET", "COMMA", "COLON", "DOUBLE_COLON", "EQUALS", "ARROW", "PERCENT",
		"DOT", "AMPERSAND", "UNDERSCORE", "PLUS", "MINUS", "STAR", "SLASH",
		"POWER", "CONCAT", "EQ", "NE", "LT", "LE", "GT", "GE", "NOT", "AND",
		"OR", "EQV", "NEQV", "PROGRAM", "SUBROUTINE", "FUNCTION", "ENTRY", "BLOCK_DATA",
		"MODULE", "RECURSIVE", "PURE", "IMPURE", "ELEMENTAL", "END", "CONTAINS",
		"INTERFACE", "END_INTERFACE", "USE", "ONLY", "IMPORT", "INTEGER", "REAL",
		"DOUBLE_PRECISION", "COMPLEX", "DOUBLE_COMPLEX", "LOGICAL", "CHARACTER",
		"BYTE", "TYPE", "IMPLICIT", "IMPLICIT_NONE", "PARAMETER", "COMMON",
		"EQUIVALENCE", "DATA", "NAMELIST", "SAVE", "FORMAT", "DIMENSION", "EXTERNAL",
		"INTRINSIC", "ALLOCATABLE", "POINTER", "TARGET", "VOLATILE", "OPTIONAL",
		"VALUE", "INTENT", "AUTOMATIC", "STATIC", "PROCEDURE", "STRUCTURE",
		"END_STRUCTURE", "UNION", "END_UNION", "MAP", "END_MAP", "RECORD", "IF",
		"THEN", "ELSE_IF", "ELSE", "END_IF", "DO", "WHILE", "CONCURRENT", "END_DO",
		"SELECT_CASE", "CASE", "CASE_DEFAULT", "END_SELECT", "WHERE", "ELSE_WHERE",
		"END_WHERE", "FORALL", "END_FORALL", "BLOCK", "END_BLOCK", "CONTINUE",
		"GO_TO", "ASSIGN", "TO", "CALL", "RETURN", "STOP", "PAUSE", "CYCLE",
		"EXIT", "ALLOCATE", "DEALLOCATE", "NULLIFY", "READ", "WRITE", "PRINT",
		"OPEN", "CLOSE", "INQUIRE", "REWIND", "BACKSPACE", "END_FILE", "FLUSH",
		"WAIT", "TYPE_DEFINITION", "END_TYPE", "LATER_STANDARD",
	}
	staticData.RuleNames = []string{
		"statement", "boundary", "prefix", "dummies", "dummy", "suffix", "specification",
		"typeSpec", "length", "attribute", "entities", "entity", "declarator",
		"crayPair", "implicitRule", "letters", "group", "namedGroup", "groupName",
		"saved", "rename", "dataSet", "dataValues", "dataValue", "construct",
		"bounds", "action", "labels", "expr", "primary", "designator", "part",
		"arguments", "argument", "span",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 143, 697, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 1, 0, 1, 0, 1, 0, 3, 0, 74,
		8, 0, 1, 0, 1, 0, 3, 0, 78, 8, 0, 1, 0, 1, 0, 1, 1, 5, 1, 83, 8, 1, 10,
		1, 12, 1, 86, 9, 1, 1, 1, 1, 1, 1, 1, 3, 1, 91, 8, 1, 1, 1, 3, 1, 94, 8,
		1, 1, 1, 5, 1, 97, 8, 1, 10, 1, 12, 1, 100, 9, 1, 1, 1, 1, 1, 3, 1, 104,
		8, 1, 1, 1, 3, 1, 107, 8, 1, 1, 1, 1, 1, 3, 1, 111, 8, 1, 1, 1, 3, 1, 114,
		8, 1, 1, 2, 1, 2, 3, 2, 118, 8, 2, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 124, 8,
		3, 10, 3, 12, 3, 127, 9, 3, 3, 3, 129, 8, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1,
		5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 5, 6, 141, 8, 6, 10, 6, 12, 6, 144, 9,
		6, 1, 6, 3, 6, 147, 8, 6, 1, 6, 1, 6, 1, 6, 1, 6, 3, 6, 153, 8, 6, 1, 6,
		1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 3, 6, 161, 8, 6, 1, 6, 1, 6, 1, 6, 5, 6,
		166, 8, 6, 10, 6, 12, 6, 169, 9, 6, 1, 6, 3, 6, 172, 8, 6, 1, 6, 1, 6,
		1, 6, 1, 6, 1, 6, 5, 6, 179, 8, 6, 10, 6, 12, 6, 182, 9, 6, 1, 6, 1, 6,
		1, 6, 1, 6, 5, 6, 188, 8, 6, 10, 6, 12, 6, 191, 9, 6, 1, 6, 1, 6, 1, 6,
		1, 6, 1, 6, 3, 6, 198, 8, 6, 1, 6, 5, 6, 201, 8, 6, 10, 6, 12, 6, 204,
		9, 6, 1, 6, 1, 6, 1, 6, 3, 6, 209, 8, 6, 1, 6, 5, 6, 212, 8, 6, 10, 6,
		12, 6, 215, 9, 6, 1, 6, 1, 6, 3, 6, 219, 8, 6, 1, 6, 1, 6, 1, 6, 5, 6,
		224, 8, 6, 10, 6, 12, 6, 227, 9, 6, 3, 6, 229, 8, 6, 1, 6, 1, 6, 1, 6,
		3, 6, 234, 8, 6, 1, 6, 5, 6, 237, 8, 6, 10, 6, 12, 6, 240, 9, 6, 1, 6,
		1, 6, 1, 6, 1, 6, 3, 6, 246, 8, 6, 1, 6, 3, 6, 249, 8, 6, 1, 6, 1, 6, 1,
		6, 3, 6, 254, 8, 6, 1, 6, 3, 6, 257, 8, 6, 1, 6, 1, 6, 1, 6, 3, 6, 262,
		8, 6, 1, 6, 3, 6, 265, 8, 6, 1, 6, 1, 6, 1, 6, 5, 6, 270, 8, 6, 10, 6,
		12, 6, 273, 9, 6, 3, 6, 275, 8, 6, 3, 6, 277, 8, 6, 1, 7, 1, 7, 1, 7, 3,
		7, 282, 8, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 290, 8, 8, 1, 9,
		1, 9, 3, 9, 294, 8, 9, 1, 10, 1, 10, 1, 10, 5, 10, 299, 8, 10, 10, 10,
		12, 10, 302, 9, 10, 1, 11, 3, 11, 305, 8, 11, 1, 11, 1, 11, 1, 11, 3, 11,
		310, 8, 11, 1, 11, 1, 11, 3, 11, 314, 8, 11, 3, 11, 316, 8, 11, 1, 11,
		1, 11, 1, 11, 1, 11, 1, 11, 3, 11, 323, 8, 11, 1, 12, 1, 12, 3, 12, 327,
		8, 12, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 14, 1, 14, 1, 14, 1,
		14, 1, 14, 5, 14, 340, 8, 14, 10, 14, 12, 14, 343, 9, 14, 1, 14, 1, 14,
		1, 15, 1, 15, 1, 15, 3, 15, 350, 8, 15, 1, 16, 3, 16, 353, 8, 16, 1, 16,
		1, 16, 1, 16, 5, 16, 358, 8, 16, 10, 16, 12, 16, 361, 9, 16, 1, 17, 1,
		17, 1, 17, 1, 17, 5, 17, 367, 8, 17, 10, 17, 12, 17, 370, 9, 17, 1, 18,
		1, 18, 1, 18, 1, 18, 3, 18, 376, 8, 18, 1, 19, 1, 19, 1, 19, 1, 19, 3,
		19, 382, 8, 19, 1, 20, 1, 20, 1, 20, 3, 20, 387, 8, 20, 1, 21, 1, 21, 1,
		21, 5, 21, 392, 8, 21, 10, 21, 12, 21, 395, 9, 21, 1, 21, 1, 21, 1, 22,
		1, 22, 1, 22, 1, 22, 5, 22, 403, 8, 22, 10, 22, 12, 22, 406, 9, 22, 1,
		22, 1, 22, 1, 23, 1, 23, 3, 23, 412, 8, 23, 1, 23, 3, 23, 415, 8, 23, 1,
		23, 1, 23, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 3, 24, 425, 8, 24,
		1, 24, 1, 24, 3, 24, 429, 8, 24, 1, 24, 3, 24, 432, 8, 24, 1, 24, 1, 24,
		1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 3, 24, 443, 8, 24, 1,
		24, 1, 24, 1, 24, 3, 24, 448, 8, 24, 1, 24, 1, 24, 3, 24, 452, 8, 24, 1,
		24, 3, 24, 455, 8, 24, 1, 24, 1, 24, 3, 24, 459, 8, 24, 3, 24, 461, 8,
		24, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 3, 25, 468, 8, 25, 1, 26, 1, 26,
		1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1,
		26, 1, 26, 3, 26, 484, 8, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26,
		1, 26, 1, 26, 1, 26, 3, 26, 495, 8, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1,
		26, 3, 26, 502, 8, 26, 1, 26, 3, 26, 505, 8, 26, 1, 26, 1, 26, 1, 26, 1,
		26, 1, 26, 1, 26, 1, 26, 1, 26, 3, 26, 515, 8, 26, 1, 26, 1, 26, 3, 26,
		519, 8, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 3, 26, 526, 8, 26, 1, 26,
		1, 26, 1, 26, 5, 26, 531, 8, 26, 10, 26, 12, 26, 534, 9, 26, 3, 26, 536,
		8, 26, 1, 26, 1, 26, 1, 26, 3, 26, 541, 8, 26, 1, 26, 1, 26, 5, 26, 545,
		8, 26, 10, 26, 12, 26, 548, 9, 26, 3, 26, 550, 8, 26, 1, 27, 1, 27, 1,
		27, 1, 27, 5, 27, 556, 8, 27, 10, 27, 12, 27, 559, 9, 27, 1, 27, 1, 27,
		1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 3, 28, 569, 8, 28, 1, 28, 1,
		28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28,
		1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1,
		28, 1, 28, 5, 28, 595, 8, 28, 10, 28, 12, 28, 598, 9, 28, 1, 29, 1, 29,
		1, 29, 1, 29, 3, 29, 604, 8, 29, 1, 29, 1, 29, 3, 29, 608, 8, 29, 1, 29,
		1, 29, 1, 29, 1, 29, 5, 29, 614, 8, 29, 10, 29, 12, 29, 617, 9, 29, 1,
		29, 1, 29, 1, 29, 3, 29, 622, 8, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29,
		1, 29, 5, 29, 630, 8, 29, 10, 29, 12, 29, 633, 9, 29, 3, 29, 635, 8, 29,
		1, 29, 3, 29, 638, 8, 29, 1, 30, 1, 30, 5, 30, 642, 8, 30, 10, 30, 12,
		30, 645, 9, 30, 1, 31, 1, 31, 1, 31, 3, 31, 650, 8, 31, 1, 32, 1, 32, 1,
		32, 1, 32, 5, 32, 656, 8, 32, 10, 32, 12, 32, 659, 9, 32, 3, 32, 661, 8,
		32, 1, 32, 1, 32, 1, 33, 3, 33, 666, 8, 33, 1, 33, 1, 33, 3, 33, 670, 8,
		33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33,
		3, 33, 682, 8, 33, 1, 34, 1, 34, 1, 34, 3, 34, 687, 8, 34, 1, 34, 1, 34,
		3, 34, 691, 8, 34, 1, 34, 1, 34, 3, 34, 695, 8, 34, 1, 34, 0, 1, 56, 35,
		0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36,
		38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 64, 66, 68, 0, 29,
		1, 0, 43, 45, 2, 0, 42, 42, 46, 47, 2, 0, 52, 52, 54, 55, 6, 0, 53, 53,
		58, 58, 69, 69, 76, 76, 91, 95, 141, 143, 1, 0, 48, 51, 3, 0, 1, 1, 23,
		23, 27, 27, 2, 0, 16, 16, 18, 18, 3, 0, 71, 71, 74, 74, 96, 96, 1, 0, 59,
		67, 4, 0, 70, 70, 75, 75, 77, 88, 143, 143, 1, 0, 1, 2, 1, 0, 25, 26, 2,
		0, 97, 97, 99, 99, 3, 0, 106, 107, 110, 110, 113, 113, 5, 0, 100, 101,
		105, 105, 108, 109, 112, 112, 114, 116, 1, 0, 19, 20, 2, 0, 110, 110, 113,
		113, 1, 0, 122, 124, 2, 0, 117, 117, 125, 126, 1, 0, 127, 129, 2, 0, 130,
		131, 133, 140, 3, 0, 130, 130, 132, 132, 136, 139, 1, 0, 27, 28, 1, 0,
		31, 36, 1, 0, 40, 41, 2, 0, 2, 3, 7, 8, 1, 0, 4, 6, 1, 0, 21, 22, 2, 0,
		23, 23, 27, 27, 814, 0, 77, 1, 0, 0, 0, 2, 113, 1, 0, 0, 0, 4, 117, 1,
		0, 0, 0, 6, 119, 1, 0, 0, 0, 8, 132, 1, 0, 0, 0, 10, 134, 1, 0, 0, 0, 12,
		276, 1, 0, 0, 0, 14, 278, 1, 0, 0, 0, 16, 283, 1, 0, 0, 0, 18, 291, 1,
		0, 0, 0, 20, 295, 1, 0, 0, 0, 22, 304, 1, 0, 0, 0, 24, 324, 1, 0, 0, 0,
		26, 328, 1, 0, 0, 0, 28, 334, 1, 0, 0, 0, 30, 346, 1, 0, 0, 0, 32, 352,
		1, 0, 0, 0, 34, 362, 1, 0, 0, 0, 36, 375, 1, 0, 0, 0, 38, 381, 1, 0, 0,
		0, 40, 383, 1, 0, 0, 0, 42, 388, 1, 0, 0, 0, 44, 398, 1, 0, 0, 0, 46, 411,
		1, 0, 0, 0, 48, 460, 1, 0, 0, 0, 50, 462, 1, 0, 0, 0, 52, 549, 1, 0, 0,
		0, 54, 551, 1, 0, 0, 0, 56, 568, 1, 0, 0, 0, 58, 637, 1, 0, 0, 0, 60, 639,
		1, 0, 0, 0, 62, 649, 1, 0, 0, 0, 64, 651, 1, 0, 0, 0, 66, 665, 1, 0, 0,
		0, 68, 694, 1, 0, 0, 0, 70, 78, 3, 2, 1, 0, 71, 78, 3, 12, 6, 0, 72, 74,
		5, 10, 0, 0, 73, 72, 1, 0, 0, 0, 73, 74, 1, 0, 0, 0, 74, 75, 1, 0, 0, 0,
		75, 78, 3, 48, 24, 0, 76, 78, 3, 52, 26, 0, 77, 70, 1, 0, 0, 0, 77, 71,
		1, 0, 0, 0, 77, 73, 1, 0, 0, 0, 77, 76, 1, 0, 0, 0, 78, 79, 1, 0, 0, 0,
		79, 80, 5, 0, 0, 1, 80, 1, 1, 0, 0, 0, 81, 83, 3, 4, 2, 0, 82, 81, 1, 0,
		0, 0, 83, 86, 1, 0, 0, 0, 84, 82, 1, 0, 0, 0, 84, 85, 1, 0, 0, 0, 85, 87,
		1, 0, 0, 0, 86, 84, 1, 0, 0, 0, 87, 88, 7, 0, 0, 0, 88, 90, 5, 1, 0, 0,
		89, 91, 3, 16, 8, 0, 90, 89, 1, 0, 0, 0, 90, 91, 1, 0, 0, 0, 91, 93, 1,
		0, 0, 0, 92, 94, 3, 6, 3, 0, 93, 92, 1, 0, 0, 0, 93, 94, 1, 0, 0, 0, 94,
		98, 1, 0, 0, 0, 95, 97, 3, 10, 5, 0, 96, 95, 1, 0, 0, 0, 97, 100, 1, 0,
		0, 0, 98, 96, 1, 0, 0, 0, 98, 99, 1, 0, 0, 0, 99, 114, 1, 0, 0, 0, 100,
		98, 1, 0, 0, 0, 101, 103, 7, 1, 0, 0, 102, 104, 5, 1, 0, 0, 103, 102, 1,
		0, 0, 0, 103, 104, 1, 0, 0, 0, 104, 106, 1, 0, 0, 0, 105, 107, 3, 6, 3,
		0, 106, 105, 1, 0, 0, 0, 106, 107, 1, 0, 0, 0, 107, 114, 1, 0, 0, 0, 108,
		110, 7, 2, 0, 0, 109, 111, 5, 1, 0, 0, 110, 109, 1, 0, 0, 0, 110, 111,
		1, 0, 0, 0, 111, 114, 1, 0, 0, 0, 112, 114, 7, 3, 0, 0, 113, 84, 1, 0,
		0, 0, 113, 101, 1, 0, 0, 0, 113, 108, 1, 0, 0, 0, 113, 112, 1, 0, 0, 0,
		114, 3, 1, 0, 0, 0, 115, 118, 7, 4, 0, 0, 116, 118, 3, 14, 7, 0, 117, 115,
		1, 0, 0, 0, 117, 116, 1, 0, 0, 0, 118, 5, 1, 0, 0, 0, 119, 128, 5, 12,
		0, 0, 120, 125, 3, 8, 4, 0, 121, 122, 5, 16, 0, 0, 122, 124, 3, 8, 4, 0,
		123, 121, 1, 0, 0, 0, 124, 127, 1, 0, 0, 0, 125, 123, 1, 0, 0, 0, 125,
		126, 1, 0, 0, 0, 126, 129, 1, 0, 0, 0, 127, 125, 1, 0, 0, 0, 128, 120,
		1, 0, 0, 0, 128, 129, 1, 0, 0, 0, 129, 130, 1, 0, 0, 0, 130, 131, 5, 13,
		0, 0, 131, 7, 1, 0, 0, 0, 132, 133, 7, 5, 0, 0, 133, 9, 1, 0, 0, 0, 134,
		135, 5, 1, 0, 0, 135, 136, 3, 64, 32, 0, 136, 11, 1, 0, 0, 0, 137, 142,
		3, 14, 7, 0, 138, 139, 5, 16, 0, 0, 139, 141, 3, 18, 9, 0, 140, 138, 1,
		0, 0, 0, 141, 144, 1, 0, 0, 0, 142, 140, 1, 0, 0, 0, 142, 143, 1, 0, 0,
		0, 143, 146, 1, 0, 0, 0, 144, 142, 1, 0, 0, 0, 145, 147, 7, 6, 0, 0, 146,
		145, 1, 0, 0, 0, 146, 147, 1, 0, 0, 0, 147, 148, 1, 0, 0, 0, 148, 149,
		3, 20, 10, 0, 149, 277, 1, 0, 0, 0, 150, 152, 3, 18, 9, 0, 151, 153, 5,
		18, 0, 0, 152, 151, 1, 0, 0, 0, 152, 153, 1, 0, 0, 0, 153, 154, 1, 0, 0,
		0, 154, 155, 3, 20, 10, 0, 155, 277, 1, 0, 0, 0, 156, 157, 5, 89, 0, 0,
		157, 160, 5, 12, 0, 0, 158, 161, 5, 1, 0, 0, 159, 161, 3, 14, 7, 0, 160,
		158, 1, 0, 0, 0, 160, 159, 1, 0, 0, 0, 160, 161, 1, 0, 0, 0, 161, 162,
		1, 0, 0, 0, 162, 167, 5, 13, 0, 0, 163, 164, 5, 16, 0, 0, 164, 166, 3,
		18, 9, 0, 165, 163, 1, 0, 0, 0, 166, 169, 1, 0, 0, 0, 167, 165, 1, 0, 0,
		0, 167, 168, 1, 0, 0, 0, 168, 171, 1, 0, 0, 0, 169, 167, 1, 0, 0, 0, 170,
		172, 5, 18, 0, 0, 171, 170, 1, 0, 0, 0, 171, 172, 1, 0, 0, 0, 172, 173,
		1, 0, 0, 0, 173, 277, 3, 20, 10, 0, 174, 175, 5, 81, 0, 0, 175, 180, 3,
		26, 13, 0, 176, 177, 5, 16, 0, 0, 177, 179, 3, 26, 13, 0, 178, 176, 1,
		0, 0, 0, 179, 182, 1, 0, 0, 0, 180, 178, 1, 0, 0, 0, 180, 181, 1, 0, 0,
		0, 181, 277, 1, 0, 0, 0, 182, 180, 1, 0, 0, 0, 183, 184, 5, 68, 0, 0, 184,
		189, 3, 28, 14, 0, 185, 186, 5, 16, 0, 0, 186, 188, 3, 28, 14, 0, 187,
		185, 1, 0, 0, 0, 188, 191, 1, 0, 0, 0, 189, 187, 1, 0, 0, 0, 189, 190,
		1, 0, 0, 0, 190, 277, 1, 0, 0, 0, 191, 189, 1, 0, 0, 0, 192, 193, 5, 70,
		0, 0, 193, 277, 3, 64, 32, 0, 194, 195, 7, 7, 0, 0, 195, 202, 3, 32, 16,
		0, 196, 198, 5, 16, 0, 0, 197, 196, 1, 0, 0, 0, 197, 198, 1, 0, 0, 0, 198,
		199, 1, 0, 0, 0, 199, 201, 3, 34, 17, 0, 200, 197, 1, 0, 0, 0, 201, 204,
		1, 0, 0, 0, 202, 200, 1, 0, 0, 0, 202, 203, 1, 0, 0, 0, 203, 277, 1, 0,
		0, 0, 204, 202, 1, 0, 0, 0, 205, 206, 5, 72, 0, 0, 206, 213, 3, 64, 32,
		0, 207, 209, 5, 16, 0, 0, 208, 207, 1, 0, 0, 0, 208, 209, 1, 0, 0, 0, 209,
		210, 1, 0, 0, 0, 210, 212, 3, 64, 32, 0, 211, 208, 1, 0, 0, 0, 212, 215,
		1, 0, 0, 0, 213, 211, 1, 0, 0, 0, 213, 214, 1, 0, 0, 0, 214, 277, 1, 0,
		0, 0, 215, 213, 1, 0, 0, 0, 216, 218, 5, 75, 0, 0, 217, 219, 5, 18, 0,
		0, 218, 217, 1, 0, 0, 0, 218, 219, 1, 0, 0, 0, 219, 228, 1, 0, 0, 0, 220,
		225, 3, 38, 19, 0, 221, 222, 5, 16, 0, 0, 222, 224, 3, 38, 19, 0, 223,
		221, 1, 0, 0, 0, 224, 227, 1, 0, 0, 0, 225, 223, 1, 0, 0, 0, 225, 226,
		1, 0, 0, 0, 226, 229, 1, 0, 0, 0, 227, 225, 1, 0, 0, 0, 228, 220, 1, 0,
		0, 0, 228, 229, 1, 0, 0, 0, 229, 277, 1, 0, 0, 0, 230, 231, 5, 73, 0, 0,
		231, 238, 3, 42, 21, 0, 232, 234, 5, 16, 0, 0, 233, 232, 1, 0, 0, 0, 233,
		234, 1, 0, 0, 0, 234, 235, 1, 0, 0, 0, 235, 237, 3, 42, 21, 0, 236, 233,
		1, 0, 0, 0, 237, 240, 1, 0, 0, 0, 238, 236, 1, 0, 0, 0, 238, 239, 1, 0,
		0, 0, 239, 277, 1, 0, 0, 0, 240, 238, 1, 0, 0, 0, 241, 245, 5, 90, 0, 0,
		242, 243, 5, 28, 0, 0, 243, 244, 5, 1, 0, 0, 244, 246, 5, 28, 0, 0, 245,
		242, 1, 0, 0, 0, 245, 246, 1, 0, 0, 0, 246, 248, 1, 0, 0, 0, 247, 249,
		3, 20, 10, 0, 248, 247, 1, 0, 0, 0, 248, 249, 1, 0, 0, 0, 249, 277, 1,
		0, 0, 0, 250, 253, 5, 56, 0, 0, 251, 252, 5, 16, 0, 0, 252, 254, 5, 1,
		0, 0, 253, 251, 1, 0, 0, 0, 253, 254, 1, 0, 0, 0, 254, 256, 1, 0, 0, 0,
		255, 257, 5, 18, 0, 0, 256, 255, 1, 0, 0, 0, 256, 257, 1, 0, 0, 0, 257,
		258, 1, 0, 0, 0, 258, 261, 5, 1, 0, 0, 259, 260, 5, 16, 0, 0, 260, 262,
		5, 57, 0, 0, 261, 259, 1, 0, 0, 0, 261, 262, 1, 0, 0, 0, 262, 274, 1, 0,
		0, 0, 263, 265, 5, 16, 0, 0, 264, 263, 1, 0, 0, 0, 264, 265, 1, 0, 0, 0,
		265, 266, 1, 0, 0, 0, 266, 271, 3, 40, 20, 0, 267, 268, 5, 16, 0, 0, 268,
		270, 3, 40, 20, 0, 269, 267, 1, 0, 0, 0, 270, 273, 1, 0, 0, 0, 271, 269,
		1, 0, 0, 0, 271, 272, 1, 0, 0, 0, 272, 275, 1, 0, 0, 0, 273, 271, 1, 0,
		0, 0, 274, 264, 1, 0, 0, 0, 274, 275, 1, 0, 0, 0, 275, 277, 1, 0, 0, 0,
		276, 137, 1, 0, 0, 0, 276, 150, 1, 0, 0, 0, 276, 156, 1, 0, 0, 0, 276,
		174, 1, 0, 0, 0, 276, 183, 1, 0, 0, 0, 276, 192, 1, 0, 0, 0, 276, 194,
		1, 0, 0, 0, 276, 205, 1, 0, 0, 0, 276, 216, 1, 0, 0, 0, 276, 230, 1, 0,
		0, 0, 276, 241, 1, 0, 0, 0, 276, 250, 1, 0, 0, 0, 277, 13, 1, 0, 0, 0,
		278, 281, 7, 8, 0, 0, 279, 282, 3, 16, 8, 0, 280, 282, 3, 64, 32, 0, 281,
		279, 1, 0, 0, 0, 281, 280, 1, 0, 0, 0, 281, 282, 1, 0, 0, 0, 282, 15, 1,
		0, 0, 0, 283, 289, 5, 27, 0, 0, 284, 290, 5, 2, 0, 0, 285, 286, 5, 12,
		0, 0, 286, 287, 3, 66, 33, 0, 287, 288, 5, 13, 0, 0, 288, 290, 1, 0, 0,
		0, 289, 284, 1, 0, 0, 0, 289, 285, 1, 0, 0, 0, 290, 17, 1, 0, 0, 0, 291,
		293, 7, 9, 0, 0, 292, 294, 3, 64, 32, 0, 293, 292, 1, 0, 0, 0, 293, 294,
		1, 0, 0, 0, 294, 19, 1, 0, 0, 0, 295, 300, 3, 22, 11, 0, 296, 297, 5, 16,
		0, 0, 297, 299, 3, 22, 11, 0, 298, 296, 1, 0, 0, 0, 299, 302, 1, 0, 0,
		0, 300, 298, 1, 0, 0, 0, 300, 301, 1, 0, 0, 0, 301, 21, 1, 0, 0, 0, 302,
		300, 1, 0, 0, 0, 303, 305, 5, 21, 0, 0, 304, 303, 1, 0, 0, 0, 304, 305,
		1, 0, 0, 0, 305, 306, 1, 0, 0, 0, 306, 315, 5, 1, 0, 0, 307, 309, 3, 64,
		32, 0, 308, 310, 3, 16, 8, 0, 309, 308, 1, 0, 0, 0, 309, 310, 1, 0, 0,
		0, 310, 316, 1, 0, 0, 0, 311, 313, 3, 16, 8, 0, 312, 314, 3, 64, 32, 0,
		313, 312, 1, 0, 0, 0, 313, 314, 1, 0, 0, 0, 314, 316, 1, 0, 0, 0, 315,
		307, 1, 0, 0, 0, 315, 311, 1, 0, 0, 0, 315, 316, 1, 0, 0, 0, 316, 322,
		1, 0, 0, 0, 317, 318, 5, 19, 0, 0, 318, 323, 3, 56, 28, 0, 319, 320, 5,
		20, 0, 0, 320, 323, 3, 56, 28, 0, 321, 323, 3, 44, 22, 0, 322, 317, 1,
		0, 0, 0, 322, 319, 1, 0, 0, 0, 322, 321, 1, 0, 0, 0, 322, 323, 1, 0, 0,
		0, 323, 23, 1, 0, 0, 0, 324, 326, 5, 1, 0, 0, 325, 327, 3, 64, 32, 0, 326,
		325, 1, 0, 0, 0, 326, 327, 1, 0, 0, 0, 327, 25, 1, 0, 0, 0, 328, 329, 5,
		12, 0, 0, 329, 330, 5, 1, 0, 0, 330, 331, 5, 16, 0, 0, 331, 332, 3, 24,
		12, 0, 332, 333, 5, 13, 0, 0, 333, 27, 1, 0, 0, 0, 334, 335, 3, 14, 7,
		0, 335, 336, 5, 14, 0, 0, 336, 341, 3, 30, 15, 0, 337, 338, 5, 16, 0, 0,
		338, 340, 3, 30, 15, 0, 339, 337, 1, 0, 0, 0, 340, 343, 1, 0, 0, 0, 341,
		339, 1, 0, 0, 0, 341, 342, 1, 0, 0, 0, 342, 344, 1, 0, 0, 0, 343, 341,
		1, 0, 0, 0, 344, 345, 5, 15, 0, 0, 345, 29, 1, 0, 0, 0, 346, 349, 5, 1,
		0, 0, 347, 348, 5, 26, 0, 0, 348, 350, 5, 1, 0, 0, 349, 347, 1, 0, 0, 0,
		349, 350, 1, 0, 0, 0, 350, 31, 1, 0, 0, 0, 351, 353, 3, 36, 18, 0, 352,
		351, 1, 0, 0, 0, 352, 353, 1, 0, 0, 0, 353, 354, 1, 0, 0, 0, 354, 359,
		3, 24, 12, 0, 355, 356, 5, 16, 0, 0, 356, 358, 3, 24, 12, 0, 357, 355,
		1, 0, 0, 0, 358, 361, 1, 0, 0, 0, 359, 357, 1, 0, 0, 0, 359, 360, 1, 0,
		0, 0, 360, 33, 1, 0, 0, 0, 361, 359, 1, 0, 0, 0, 362, 363, 3, 36, 18, 0,
		363, 368, 3, 24, 12, 0, 364, 365, 5, 16, 0, 0, 365, 367, 3, 24, 12, 0,
		366, 364, 1, 0, 0, 0, 367, 370, 1, 0, 0, 0, 368, 366, 1, 0, 0, 0, 368,
		369, 1, 0, 0, 0, 369, 35, 1, 0, 0, 0, 370, 368, 1, 0, 0, 0, 371, 372, 5,
		28, 0, 0, 372, 373, 5, 1, 0, 0, 373, 376, 5, 28, 0, 0, 374, 376, 5, 30,
		0, 0, 375, 371, 1, 0, 0, 0, 375, 374, 1, 0, 0, 0, 376, 37, 1, 0, 0, 0,
		377, 382, 5, 1, 0, 0, 378, 379, 5, 28, 0, 0, 379, 380, 5, 1, 0, 0, 380,
		382, 5, 28, 0, 0, 381, 377, 1, 0, 0, 0, 381, 378, 1, 0, 0, 0, 382, 39,
		1, 0, 0, 0, 383, 386, 5, 1, 0, 0, 384, 385, 5, 20, 0, 0, 385, 387, 5, 1,
		0, 0, 386, 384, 1, 0, 0, 0, 386, 387, 1, 0, 0, 0, 387, 41, 1, 0, 0, 0,
		388, 393, 3, 58, 29, 0, 389, 390, 5, 16, 0, 0, 390, 392, 3, 58, 29, 0,
		391, 389, 1, 0, 0, 0, 392, 395, 1, 0, 0, 0, 393, 391, 1, 0, 0, 0, 393,
		394, 1, 0, 0, 0, 394, 396, 1, 0, 0, 0, 395, 393, 1, 0, 0, 0, 396, 397,
		3, 44, 22, 0, 397, 43, 1, 0, 0, 0, 398, 399, 5, 28, 0, 0, 399, 404, 3,
		46, 23, 0, 400, 401, 5, 16, 0, 0, 401, 403, 3, 46, 23, 0, 402, 400, 1,
		0, 0, 0, 403, 406, 1, 0, 0, 0, 404, 402, 1, 0, 0, 0, 404, 405, 1, 0, 0,
		0, 405, 407, 1, 0, 0, 0, 406, 404, 1, 0, 0, 0, 407, 408, 5, 28, 0, 0, 408,
		45, 1, 0, 0, 0, 409, 410, 7, 10, 0, 0, 410, 412, 5, 27, 0, 0, 411, 409,
		1, 0, 0, 0, 411, 412, 1, 0, 0, 0, 412, 414, 1, 0, 0, 0, 413, 415, 7, 11,
		0, 0, 414, 413, 1, 0, 0, 0, 414, 415, 1, 0, 0, 0, 415, 416, 1, 0, 0, 0,
		416, 417, 3, 58, 29, 0, 417, 47, 1, 0, 0, 0, 418, 419, 7, 12, 0, 0, 419,
		420, 5, 12, 0, 0, 420, 421, 3, 56, 28, 0, 421, 422, 5, 13, 0, 0, 422, 424,
		5, 98, 0, 0, 423, 425, 5, 1, 0, 0, 424, 423, 1, 0, 0, 0, 424, 425, 1, 0,
		0, 0, 425, 461, 1, 0, 0, 0, 426, 428, 5, 102, 0, 0, 427, 429, 5, 2, 0,
		0, 428, 427, 1, 0, 0, 0, 428, 429, 1, 0, 0, 0, 429, 431, 1, 0, 0, 0, 430,
		432, 5, 16, 0, 0, 431, 430, 1, 0, 0, 0, 431, 432, 1, 0, 0, 0, 432, 442,
		1, 0, 0, 0, 433, 434, 5, 1, 0, 0, 434, 435, 5, 19, 0, 0, 435, 443, 3, 50,
		25, 0, 436, 437, 5, 103, 0, 0, 437, 438, 5, 12, 0, 0, 438, 439, 3, 56,
		28, 0, 439, 440, 5, 13, 0, 0, 440, 443, 1, 0, 0, 0, 441, 443, 5, 104, 0,
		0, 442, 433, 1, 0, 0, 0, 442, 436, 1, 0, 0, 0, 442, 441, 1, 0, 0, 0, 442,
		443, 1, 0, 0, 0, 443, 461, 1, 0, 0, 0, 444, 445, 7, 13, 0, 0, 445, 447,
		3, 64, 32, 0, 446, 448, 5, 1, 0, 0, 447, 446, 1, 0, 0, 0, 447, 448, 1,
		0, 0, 0, 448, 461, 1, 0, 0, 0, 449, 451, 5, 111, 0, 0, 450, 452, 3, 64,
		32, 0, 451, 450, 1, 0, 0, 0, 451, 452, 1, 0, 0, 0, 452, 454, 1, 0, 0, 0,
		453, 455, 5, 1, 0, 0, 454, 453, 1, 0, 0, 0, 454, 455, 1, 0, 0, 0, 455,
		461, 1, 0, 0, 0, 456, 458, 7, 14, 0, 0, 457, 459, 5, 1, 0, 0, 458, 457,
		1, 0, 0, 0, 458, 459, 1, 0, 0, 0, 459, 461, 1, 0, 0, 0, 460, 418, 1, 0,
		0, 0, 460, 426, 1, 0, 0, 0, 460, 444, 1, 0, 0, 0, 460, 449, 1, 0, 0, 0,
		460, 456, 1, 0, 0, 0, 461, 49, 1, 0, 0, 0, 462, 463, 3, 56, 28, 0, 463,
		464, 5, 16, 0, 0, 464, 467, 3, 56, 28, 0, 465, 466, 5, 16, 0, 0, 466, 468,
		3, 56, 28, 0, 467, 465, 1, 0, 0, 0, 467, 468, 1, 0, 0, 0, 468, 51, 1, 0,
		0, 0, 469, 470, 3, 60, 30, 0, 470, 471, 7, 15, 0, 0, 471, 472, 3, 56, 28,
		0, 472, 550, 1, 0, 0, 0, 473, 474, 5, 97, 0, 0, 474, 475, 5, 12, 0, 0,
		475, 476, 3, 56, 28, 0, 476, 483, 5, 13, 0, 0, 477, 478, 5, 2, 0, 0, 478,
		479, 5, 16, 0, 0, 479, 480, 5, 2, 0, 0, 480, 481, 5, 16, 0, 0, 481, 484,
		5, 2, 0, 0, 482, 484, 3, 52, 26, 0, 483, 477, 1, 0, 0, 0, 483, 482, 1,
		0, 0, 0, 484, 550, 1, 0, 0, 0, 485, 486, 7, 16, 0, 0, 486, 487, 3, 64,
		32, 0, 487, 488, 3, 52, 26, 0, 488, 550, 1, 0, 0, 0, 489, 490, 5, 118,
		0, 0, 490, 550, 5, 2, 0, 0, 491, 492, 5, 118, 0, 0, 492, 494, 3, 54, 27,
		0, 493, 495, 5, 16, 0, 0, 494, 493, 1, 0, 0, 0, 494, 495, 1, 0, 0, 0, 495,
		496, 1, 0, 0, 0, 496, 497, 3, 56, 28, 0, 497, 550, 1, 0, 0, 0, 498, 499,
		5, 118, 0, 0, 499, 504, 5, 1, 0, 0, 500, 502, 5, 16, 0, 0, 501, 500, 1,
		0, 0, 0, 501, 502, 1, 0, 0, 0, 502, 503, 1, 0, 0, 0, 503, 505, 3, 54, 27,
		0, 504, 501, 1, 0, 0, 0, 504, 505, 1, 0, 0, 0, 505, 550, 1, 0, 0, 0, 506,
		507, 5, 119, 0, 0, 507, 508, 5, 2, 0, 0, 508, 509, 5, 120, 0, 0, 509, 550,
		5, 1, 0, 0, 510, 511, 5, 121, 0, 0, 511, 550, 3, 60, 30, 0, 512, 514, 7,
		17, 0, 0, 513, 515, 3, 56, 28, 0, 514, 513, 1, 0, 0, 0, 514, 515, 1, 0,
		0, 0, 515, 550, 1, 0, 0, 0, 516, 518, 7, 18, 0, 0, 517, 519, 5, 1, 0, 0,
		518, 517, 1, 0, 0, 0, 518, 519, 1, 0, 0, 0, 519, 550, 1, 0, 0, 0, 520,
		521, 7, 19, 0, 0, 521, 550, 3, 64, 32, 0, 522, 523, 7, 20, 0, 0, 523, 535,
		3, 64, 32, 0, 524, 526, 5, 16, 0, 0, 525, 524, 1, 0, 0, 0, 525, 526, 1,
		0, 0, 0, 526, 527, 1, 0, 0, 0, 527, 532, 3, 56, 28, 0, 528, 529, 5, 16,
		0, 0, 529, 531, 3, 56, 28, 0, 530, 528, 1, 0, 0, 0, 531, 534, 1, 0, 0,
		0, 532, 530, 1, 0, 0, 0, 532, 533, 1, 0, 0, 0, 533, 536, 1, 0, 0, 0, 534,
		532, 1, 0, 0, 0, 535, 525, 1, 0, 0, 0, 535, 536, 1, 0, 0, 0, 536, 550,
		1, 0, 0, 0, 537, 540, 7, 21, 0, 0, 538, 541, 5, 27, 0, 0, 539, 541, 3,
		56, 28, 0, 540, 538, 1, 0, 0, 0, 540, 539, 1, 0, 0, 0, 541, 546, 1, 0,
		0, 0, 542, 543, 5, 16, 0, 0, 543, 545, 3, 56, 28, 0, 544, 542, 1, 0, 0,
		0, 545, 548, 1, 0, 0, 0, 546, 544, 1, 0, 0, 0, 546, 547, 1, 0, 0, 0, 547,
		550, 1, 0, 0, 0, 548, 546, 1, 0, 0, 0, 549, 469, 1, 0, 0, 0, 549, 473,
		1, 0, 0, 0, 549, 485, 1, 0, 0, 0, 549, 489, 1, 0, 0, 0, 549, 491, 1, 0,
		0, 0, 549, 498, 1, 0, 0, 0, 549, 506, 1, 0, 0, 0, 549, 510, 1, 0, 0, 0,
		549, 512, 1, 0, 0, 0, 549, 516, 1, 0, 0, 0, 549, 520, 1, 0, 0, 0, 549,
		522, 1, 0, 0, 0, 549, 537, 1, 0, 0, 0, 550, 53, 1, 0, 0, 0, 551, 552, 5,
		12, 0, 0, 552, 557, 5, 2, 0, 0, 553, 554, 5, 16, 0, 0, 554, 556, 5, 2,
		0, 0, 555, 553, 1, 0, 0, 0, 556, 559, 1, 0, 0, 0, 557, 555, 1, 0, 0, 0,
		557, 558, 1, 0, 0, 0, 558, 560, 1, 0, 0, 0, 559, 557, 1, 0, 0, 0, 560,
		561, 5, 13, 0, 0, 561, 55, 1, 0, 0, 0, 562, 563, 6, 28, -1, 0, 563, 569,
		3, 58, 29, 0, 564, 565, 7, 11, 0, 0, 565, 569, 3, 56, 28, 9, 566, 567,
		5, 37, 0, 0, 567, 569, 3, 56, 28, 4, 568, 562, 1, 0, 0, 0, 568, 564, 1,
		0, 0, 0, 568, 566, 1, 0, 0, 0, 569, 596, 1, 0, 0, 0, 570, 571, 10, 10,
		0, 0, 571, 572, 5, 29, 0, 0, 572, 595, 3, 56, 28, 10, 573, 574, 10, 8,
		0, 0, 574, 575, 7, 22, 0, 0, 575, 595, 3, 56, 28, 9, 576, 577, 10, 7, 0,
		0, 577, 578, 7, 11, 0, 0, 578, 595, 3, 56, 28, 8, 579, 580, 10, 6, 0, 0,
		580, 581, 5, 30, 0, 0, 581, 595, 3, 56, 28, 7, 582, 583, 10, 5, 0, 0, 583,
		584, 7, 23, 0, 0, 584, 595, 3, 56, 28, 6, 585, 586, 10, 3, 0, 0, 586, 587,
		5, 38, 0, 0, 587, 595, 3, 56, 28, 4, 588, 589, 10, 2, 0, 0, 589, 590, 5,
		39, 0, 0, 590, 595, 3, 56, 28, 3, 591, 592, 10, 1, 0, 0, 592, 593, 7, 24,
		0, 0, 593, 595, 3, 56, 28, 2, 594, 570, 1, 0, 0, 0, 594, 573, 1, 0, 0,
		0, 594, 576, 1, 0, 0, 0, 594, 579, 1, 0, 0, 0, 594, 582, 1, 0, 0, 0, 594,
		585, 1, 0, 0, 0, 594, 588, 1, 0, 0, 0, 594, 591, 1, 0, 0, 0, 595, 598,
		1, 0, 0, 0, 596, 594, 1, 0, 0, 0, 596, 597, 1, 0, 0, 0, 597, 57, 1, 0,
		0, 0, 598, 596, 1, 0, 0, 0, 599, 638, 3, 60, 30, 0, 600, 603, 7, 25, 0,
		0, 601, 602, 5, 24, 0, 0, 602, 604, 7, 10, 0, 0, 603, 601, 1, 0, 0, 0,
		603, 604, 1, 0, 0, 0, 604, 638, 1, 0, 0, 0, 605, 607, 7, 26, 0, 0, 606,
		608, 3, 64, 32, 0, 607, 606, 1, 0, 0, 0, 607, 608, 1, 0, 0, 0, 608, 638,
		1, 0, 0, 0, 609, 610, 5, 12, 0, 0, 610, 615, 3, 56, 28, 0, 611, 612, 5,
		16, 0, 0, 612, 614, 3, 56, 28, 0, 613, 611, 1, 0, 0, 0, 614, 617, 1, 0,
		0, 0, 615, 613, 1, 0, 0, 0, 615, 616, 1, 0, 0, 0, 616, 621, 1, 0, 0, 0,
		617, 615, 1, 0, 0, 0, 618, 619, 5, 16, 0, 0, 619, 620, 5, 9, 0, 0, 620,
		622, 3, 50, 25, 0, 621, 618, 1, 0, 0, 0, 621, 622, 1, 0, 0, 0, 622, 623,
		1, 0, 0, 0, 623, 624, 5, 13, 0, 0, 624, 638, 1, 0, 0, 0, 625, 634, 5, 14,
		0, 0, 626, 631, 3, 56, 28, 0, 627, 628, 5, 16, 0, 0, 628, 630, 3, 56, 28,
		0, 629, 627, 1, 0, 0, 0, 630, 633, 1, 0, 0, 0, 631, 629, 1, 0, 0, 0, 631,
		632, 1, 0, 0, 0, 632, 635, 1, 0, 0, 0, 633, 631, 1, 0, 0, 0, 634, 626,
		1, 0, 0, 0, 634, 635, 1, 0, 0, 0, 635, 636, 1, 0, 0, 0, 636, 638, 5, 15,
		0, 0, 637, 599, 1, 0, 0, 0, 637, 600, 1, 0, 0, 0, 637, 605, 1, 0, 0, 0,
		637, 609, 1, 0, 0, 0, 637, 625, 1, 0, 0, 0, 638, 59, 1, 0, 0, 0, 639, 643,
		5, 1, 0, 0, 640, 642, 3, 62, 31, 0, 641, 640, 1, 0, 0, 0, 642, 645, 1,
		0, 0, 0, 643, 641, 1, 0, 0, 0, 643, 644, 1, 0, 0, 0, 644, 61, 1, 0, 0,
		0, 645, 643, 1, 0, 0, 0, 646, 650, 3, 64, 32, 0, 647, 648, 7, 27, 0, 0,
		648, 650, 5, 1, 0, 0, 649, 646, 1, 0, 0, 0, 649, 647, 1, 0, 0, 0, 650,
		63, 1, 0, 0, 0, 651, 660, 5, 12, 0, 0, 652, 657, 3, 66, 33, 0, 653, 654,
		5, 16, 0, 0, 654, 656, 3, 66, 33, 0, 655, 653, 1, 0, 0, 0, 656, 659, 1,
		0, 0, 0, 657, 655, 1, 0, 0, 0, 657, 658, 1, 0, 0, 0, 658, 661, 1, 0, 0,
		0, 659, 657, 1, 0, 0, 0, 660, 652, 1, 0, 0, 0, 660, 661, 1, 0, 0, 0, 661,
		662, 1, 0, 0, 0, 662, 663, 5, 13, 0, 0, 663, 65, 1, 0, 0, 0, 664, 666,
		5, 9, 0, 0, 665, 664, 1, 0, 0, 0, 665, 666, 1, 0, 0, 0, 666, 681, 1, 0,
		0, 0, 667, 669, 3, 56, 28, 0, 668, 670, 3, 68, 34, 0, 669, 668, 1, 0, 0,
		0, 669, 670, 1, 0, 0, 0, 670, 682, 1, 0, 0, 0, 671, 682, 3, 68, 34, 0,
		672, 673, 7, 28, 0, 0, 673, 682, 5, 2, 0, 0, 674, 682, 5, 27, 0, 0, 675,
		676, 5, 21, 0, 0, 676, 677, 5, 1, 0, 0, 677, 678, 5, 12, 0, 0, 678, 679,
		3, 56, 28, 0, 679, 680, 5, 13, 0, 0, 680, 682, 1, 0, 0, 0, 681, 667, 1,
		0, 0, 0, 681, 671, 1, 0, 0, 0, 681, 672, 1, 0, 0, 0, 681, 674, 1, 0, 0,
		0, 681, 675, 1, 0, 0, 0, 682, 67, 1, 0, 0, 0, 683, 686, 5, 17, 0, 0, 684,
		687, 3, 56, 28, 0, 685, 687, 5, 27, 0, 0, 686, 684, 1, 0, 0, 0, 686, 685,
		1, 0, 0, 0, 686, 687, 1, 0, 0, 0, 687, 690, 1, 0, 0, 0, 688, 689, 5, 17,
		0, 0, 689, 691, 3, 56, 28, 0, 690, 688, 1, 0, 0, 0, 690, 691, 1, 0, 0,
		0, 691, 695, 1, 0, 0, 0, 692, 693, 5, 18, 0, 0, 693, 695, 3, 56, 28, 0,
		694, 683, 1, 0, 0, 0, 694, 692, 1, 0, 0, 0, 695, 69, 1, 0, 0, 0, 104, 73,
		77, 84, 90, 93, 98, 103, 106, 110, 113, 117, 125, 128, 142, 146, 152, 160,
		167, 171, 180, 189, 197, 202, 208, 213, 218, 225, 228, 233, 238, 245, 248,
		253, 256, 261, 264, 271, 274, 276, 281, 289, 293, 300, 304, 309, 313, 315,
		322, 326, 341, 349, 352, 359, 368, 375, 381, 386, 393, 404, 411, 414, 424,
		428, 431, 442, 447, 451, 454, 458, 460, 467, 483, 494, 501, 504, 514, 518,
		525, 532, 535, 540, 546, 549, 557, 568, 594, 596, 603, 607, 615, 621, 631,
		634, 637, 643, 649, 657, 660, 665, 669, 681, 686, 690, 694,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// FortranInit initializes any static state used to implement Fortran. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewFortran(). You can call this function if you wish to initialize the static state ahead
// of time.
func FortranInit() {
	staticData := &FortranParserStaticData
	staticData.once.Do(fortranParserInit)
}

// NewFortran produces a new parser instance for the optional input antlr.TokenStream.
func NewFortran(input antlr.TokenStream) *Fortran {
	FortranInit()
	this := new(Fortran)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &FortranParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Fortran.g4"

	return this
}

// Fortran tokens.
const (
	FortranEOF              = antlr.TokenEOF
	FortranNAME             = 1
	FortranINT              = 2
	FortranFLOAT            = 3
	FortranSTRING           = 4
	FortranHOLLERITH        = 5
	FortranBOZ              = 6
	FortranTRUE             = 7
	FortranFALSE            = 8
	FortranKEY              = 9
	FortranCONSTRUCT_NAME   = 10
	FortranINVALID          = 11
	FortranLPAREN           = 12
	FortranRPAREN           = 13
	FortranLBRACKET         = 14
	FortranRBRACKET         = 15
	FortranCOMMA            = 16
	FortranCOLON            = 17
	FortranDOUBLE_COLON     = 18
	FortranEQUALS           = 19
	FortranARROW            = 20
	FortranPERCENT          = 21
	FortranDOT              = 22
	FortranAMPERSAND        = 23
	FortranUNDERSCORE       = 24
	FortranPLUS             = 25
	FortranMINUS            = 26
	FortranSTAR             = 27
	FortranSLASH            = 28
	FortranPOWER            = 29
	FortranCONCAT           = 30
	FortranEQ               = 31
	FortranNE               = 32
	FortranLT               = 33
	FortranLE               = 34
	FortranGT               = 35
	FortranGE               = 36
	FortranNOT              = 37
	FortranAND              = 38
	FortranOR               = 39
	FortranEQV              = 40
	FortranNEQV             = 41
	FortranPROGRAM          = 42
	FortranSUBROUTINE       = 43
	FortranFUNCTION         = 44
	FortranENTRY            = 45
	FortranBLOCK_DATA       = 46
	FortranMODULE           = 47
	FortranRECURSIVE        = 48
	FortranPURE             = 49
	FortranIMPURE           = 50
	FortranELEMENTAL        = 51
	FortranEND              = 52
	FortranCONTAINS         = 53
	FortranINTERFACE        = 54
	FortranEND_INTERFACE    = 55
	FortranUSE              = 56
	FortranONLY             = 57
	FortranIMPORT           = 58
	FortranINTEGER          = 59
	FortranREAL             = 60
	FortranDOUBLE_PRECISION = 61
	FortranCOMPLEX          = 62
	FortranDOUBLE_COMPLEX   = 63
	FortranLOGICAL          = 64
	FortranCHARACTER        = 65
	FortranBYTE             = 66
	FortranTYPE             = 67
	FortranIMPLICIT         = 68
	FortranIMPLICIT_NONE    = 69
	FortranPARAMETER        = 70
	FortranCOMMON           = 71
	FortranEQUIVALENCE      = 72
	FortranDATA             = 73
	FortranNAMELIST         = 74
	FortranSAVE             = 75
	FortranFORMAT           = 76
	FortranDIMENSION        = 77
	FortranEXTERNAL         = 78
	FortranINTRINSIC        = 79
	FortranALLOCATABLE      = 80
	FortranPOINTER          = 81
	FortranTARGET           = 82
	FortranVOLATILE         = 83
	FortranOPTIONAL         = 84
	FortranVALUE            = 85
	FortranINTENT           = 86
	FortranAUTOMATIC        = 87
	FortranSTATIC           = 88
	FortranPROCEDURE        = 89
	FortranSTRUCTURE        = 90
	FortranEND_STRUCTURE    = 91
	FortranUNION            = 92
	FortranEND_UNION        = 93
	FortranMAP              = 94
	FortranEND_MAP          = 95
	FortranRECORD           = 96
	FortranIF               = 97
	FortranTHEN             = 98
	FortranELSE_IF          = 99
	FortranELSE             = 100
	FortranEND_IF           = 101
	FortranDO               = 102
	FortranWHILE            = 103
	FortranCONCURRENT       = 104
	FortranEND_DO           = 105
	FortranSELECT_CASE      = 106
	FortranCASE             = 107
	FortranCASE_DEFAULT     = 108
	FortranEND_SELECT       = 109
	FortranWHERE            = 110
	FortranELSE_WHERE       = 111
	FortranEND_WHERE        = 112
	FortranFORALL           = 113
	FortranEND_FORALL       = 114
	FortranBLOCK            = 115
	FortranEND_BLOCK        = 116
	FortranCONTINUE         = 117
	FortranGO_TO            = 118
	FortranASSIGN           = 119
	FortranTO               = 120
	FortranCALL             = 121
	FortranRETURN           = 122
	FortranSTOP             = 123
	FortranPAUSE            = 124
	FortranCYCLE            = 125
	FortranEXIT             = 126
	FortranALLOCATE         = 127
	FortranDEALLOCATE       = 128
	FortranNULLIFY          = 129
	FortranREAD             = 130
	FortranWRITE            = 131
	FortranPRINT            = 132
	FortranOPEN             = 133
	FortranCLOSE            = 134
	FortranINQUIRE          = 135
	FortranREWIND           = 136
	FortranBACKSPACE        = 137
	FortranEND_FILE         = 138
	FortranFLUSH            = 139
	FortranWAIT             = 140
	FortranTYPE_DEFINITION  = 141
	FortranEND_TYPE         = 142
	FortranLATER_STANDARD   = 143
)

// Fortran rules.
const (
	FortranRULE_statement     = 0
	FortranRULE_boundary      = 1
	FortranRULE_prefix        = 2
	FortranRULE_dummies       = 3
	FortranRULE_dummy         = 4
	FortranRULE_suffix        = 5
	FortranRULE_specification = 6
	FortranRULE_typeSpec      = 7
	FortranRULE_length        = 8
	FortranRULE_attribute     = 9
	FortranRULE_entities      = 10
	FortranRULE_entity        = 11
	FortranRULE_declarator    = 12
	FortranRULE_crayPair      = 13
	FortranRULE_implicitRule  = 14
	FortranRULE_letters       = 15
	FortranRULE_group         = 16
	FortranRULE_namedGroup    = 17
	FortranRULE_groupName     = 18
	FortranRULE_saved         = 19
	FortranRULE_rename        = 20
	FortranRULE_dataSet       = 21
	FortranRULE_dataValues    = 22
	FortranRULE_dataValue     = 23
	FortranRULE_construct     = 24
	FortranRULE_bounds        = 25
	FortranRULE_action        = 26
	FortranRULE_labels        = 27
	FortranRULE_expr          = 28
	FortranRULE_primary       = 29
	FortranRULE_designator    = 30
	FortranRULE_part          = 31
	FortranRULE_arguments     = 32
	FortranRULE_argument      = 33
	FortranRULE_span          = 34
)

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	Boundary() IBoundaryContext
	Specification() ISpecificationContext
	Construct() IConstructContext
	Action_() IActionContext
	CONSTRUCT_NAME() antlr.TerminalNode

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) EOF() antlr.TerminalNode {
	return s.GetToken(FortranEOF, 0)
}

func (s *StatementContext) Boundary() IBoundaryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBoundaryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBoundaryContext)
}

func (s *StatementContext) Specification() ISpecificationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISpecificationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISpecificationContext)
}

func (s *StatementContext) Construct() IConstructContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConstructContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConstructContext)
}

func (s *StatementContext) Action_() IActionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionContext)
}

func (s *StatementContext) CONSTRUCT_NAME() antlr.TerminalNode {
	return s.GetToken(FortranCONSTRUCT_NAME, 0)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, FortranRULE_statement)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(77)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 1, p.GetParserRuleContext()) {
	case 1:
		{
			p.SetState(70)
			p.Boundary()
		}

	case 2:
		{
			p.SetState(71)
			p.Specification()
		}

	case 3:
		p.SetState(73)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranCONSTRUCT_NAME {
			{
				p.SetState(72)
				p.Match(FortranCONSTRUCT_NAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(75)
			p.Construct()
		}

	case 4:
		{
			p.SetState(76)
			p.Action_()
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}
	{
		p.SetState(79)
		p.Match(FortranEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IBoundaryContext is an interface to support dynamic dispatch.
type IBoundaryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsBoundaryContext differentiates from other interfaces.
	IsBoundaryContext()
}

type BoundaryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBoundaryContext() *BoundaryContext {
	var p = new(BoundaryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_boundary
	return p
}

func InitEmptyBoundaryContext(p *BoundaryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_boundary
}

func (*BoundaryContext) IsBoundaryContext() {}

func NewBoundaryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BoundaryContext {
	var p = new(BoundaryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_boundary

	return p
}

func (s *BoundaryContext) GetParser() antlr.Parser { return s.parser }

func (s *BoundaryContext) CopyAll(ctx *BoundaryContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *BoundaryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BoundaryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type ProcedureHeaderContext struct {
	BoundaryContext
	kind antlr.Token
}

func NewProcedureHeaderContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ProcedureHeaderContext {
	var p = new(ProcedureHeaderContext)

	InitEmptyBoundaryContext(&p.BoundaryContext)
	p.parser = parser
	p.CopyAll(ctx.(*BoundaryContext))

	return p
}

func (s *ProcedureHeaderContext) GetKind() antlr.Token { return s.kind }

func (s *ProcedureHeaderContext) SetKind(v antlr.Token) { s.kind = v }

func (s *ProcedureHeaderContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProcedureHeaderContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *ProcedureHeaderContext) SUBROUTINE() antlr.TerminalNode {
	return s.GetToken(FortranSUBROUTINE, 0)
}

func (s *ProcedureHeaderContext) FUNCTION() antlr.TerminalNode {
	return s.GetToken(FortranFUNCTION, 0)
}

func (s *ProcedureHeaderContext) ENTRY() antlr.TerminalNode {
	return s.GetToken(FortranENTRY, 0)
}

func (s *ProcedureHeaderContext) AllPrefix() []IPrefixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPrefixContext); ok {
			len++
		}
	}

	tst := make([]IPrefixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPrefixContext); ok {
			tst[i] = t.(IPrefixContext)
			i++
		}
	}

	return tst
}

func (s *ProcedureHeaderContext) Prefix(i int) IPrefixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrefixContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrefixContext)
}

func (s *ProcedureHeaderContext) Length() ILengthContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILengthContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILengthContext)
}

func (s *ProcedureHeaderContext) Dummies() IDummiesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDummiesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDummiesContext)
}

func (s *ProcedureHeaderContext) AllSuffix() []ISuffixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISuffixContext); ok {
			len++
		}
	}

	tst := make([]ISuffixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISuffixContext); ok {
			tst[i] = t.(ISuffixContext)
			i++
		}
	}

	return tst
}

func (s *ProcedureHeaderContext) Suffix(i int) ISuffixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISuffixContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISuffixContext)
}

type UnitHeaderContext struct {
	BoundaryContext
	kind antlr.Token
}

func NewUnitHeaderContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *UnitHeaderContext {
	var p = new(UnitHeaderContext)

	InitEmptyBoundaryContext(&p.BoundaryContext)
	p.parser = parser
	p.CopyAll(ctx.(*BoundaryContext))

	return p
}

func (s *UnitHeaderContext) GetKind() antlr.Token { return s.kind }

func (s *UnitHeaderContext) SetKind(v antlr.Token) { s.kind = v }

func (s *UnitHeaderContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnitHeaderContext) PROGRAM() antlr.TerminalNode {
	return s.GetToken(FortranPROGRAM, 0)
}

func (s *UnitHeaderContext) BLOCK_DATA() antlr.TerminalNode {
	return s.GetToken(FortranBLOCK_DATA, 0)
}

func (s *UnitHeaderContext) MODULE() antlr.TerminalNode {
	return s.GetToken(FortranMODULE, 0)
}

func (s *UnitHeaderContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *UnitHeaderContext) Dummies() IDummiesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDummiesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDummiesContext)
}

type NamedMarkerContext struct {
	BoundaryContext
	kind antlr.Token
}

func NewNamedMarkerContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *NamedMarkerContext {
	var p = new(NamedMarkerContext)

	InitEmptyBoundaryContext(&p.BoundaryContext)
	p.parser = parser
	p.CopyAll(ctx.(*BoundaryContext))

	return p
}

func (s *NamedMarkerContext) GetKind() antlr.Token { return s.kind }

func (s *NamedMarkerContext) SetKind(v antlr.Token) { s.kind = v }

func (s *NamedMarkerContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NamedMarkerContext) END() antlr.TerminalNode {
	return s.GetToken(FortranEND, 0)
}

func (s *NamedMarkerContext) INTERFACE() antlr.TerminalNode {
	return s.GetToken(FortranINTERFACE, 0)
}

func (s *NamedMarkerContext) END_INTERFACE() antlr.TerminalNode {
	return s.GetToken(FortranEND_INTERFACE, 0)
}

func (s *NamedMarkerContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

type MarkerContext struct {
	BoundaryContext
	kind antlr.Token
}

func NewMarkerContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *MarkerContext {
	var p = new(MarkerContext)

	InitEmptyBoundaryContext(&p.BoundaryContext)
	p.parser = parser
	p.CopyAll(ctx.(*BoundaryContext))

	return p
}

func (s *MarkerContext) GetKind() antlr.Token { return s.kind }

func (s *MarkerContext) SetKind(v antlr.Token) { s.kind = v }

func (s *MarkerContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MarkerContext) CONTAINS() antlr.TerminalNode {
	return s.GetToken(FortranCONTAINS, 0)
}

func (s *MarkerContext) IMPORT() antlr.TerminalNode {
	return s.GetToken(FortranIMPORT, 0)
}

func (s *MarkerContext) FORMAT() antlr.TerminalNode {
	return s.GetToken(FortranFORMAT, 0)
}

func (s *MarkerContext) IMPLICIT_NONE() antlr.TerminalNode {
	return s.GetToken(FortranIMPLICIT_NONE, 0)
}

func (s *MarkerContext) TYPE_DEFINITION() antlr.TerminalNode {
	return s.GetToken(FortranTYPE_DEFINITION, 0)
}

func (s *MarkerContext) END_TYPE() antlr.TerminalNode {
	return s.GetToken(FortranEND_TYPE, 0)
}

func (s *MarkerContext) LATER_STANDARD() antlr.TerminalNode {
	return s.GetToken(FortranLATER_STANDARD, 0)
}

func (s *MarkerContext) END_STRUCTURE() antlr.TerminalNode {
	return s.GetToken(FortranEND_STRUCTURE, 0)
}

func (s *MarkerContext) UNION() antlr.TerminalNode {
	return s.GetToken(FortranUNION, 0)
}

func (s *MarkerContext) END_UNION() antlr.TerminalNode {
	return s.GetToken(FortranEND_UNION, 0)
}

func (s *MarkerContext) MAP() antlr.TerminalNode {
	return s.GetToken(FortranMAP, 0)
}

func (s *MarkerContext) END_MAP() antlr.TerminalNode {
	return s.GetToken(FortranEND_MAP, 0)
}

func (p *Fortran) Boundary() (localctx IBoundaryContext) {
	localctx = NewBoundaryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, FortranRULE_boundary)
	var _la int

	p.SetState(113)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FortranSUBROUTINE, FortranFUNCTION, FortranENTRY, FortranRECURSIVE, FortranPURE, FortranIMPURE, FortranELEMENTAL, FortranINTEGER, FortranREAL, FortranDOUBLE_PRECISION, FortranCOMPLEX, FortranDOUBLE_COMPLEX, FortranLOGICAL, FortranCHARACTER, FortranBYTE, FortranTYPE:
		localctx = NewProcedureHeaderContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		p.SetState(84)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64((_la-48)) & ^0x3f) == 0 && ((int64(1)<<(_la-48))&1046543) != 0 {
			{
				p.SetState(81)
				p.Prefix()
			}

			p.SetState(86)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(87)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ProcedureHeaderContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&61572651155456) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ProcedureHeaderContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(88)
			p.Match(FortranNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(90)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranSTAR {
			{
				p.SetState(89)
				p.Length()
			}

		}
		p.SetState(93)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranLPAREN {
			{
				p.SetState(92)
				p.Dummies()
			}

		}
		p.SetState(98)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FortranNAME {
			{
				p.SetState(95)
				p.Suffix()
			}

			p.SetState(100)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case FortranPROGRAM, FortranBLOCK_DATA, FortranMODULE:
		localctx = NewUnitHeaderContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(101)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*UnitHeaderContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&215504279044096) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*UnitHeaderContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(103)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranNAME {
			{
				p.SetState(102)
				p.Match(FortranNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(106)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranLPAREN {
			{
				p.SetState(105)
				p.Dummies()
			}

		}

	case FortranEND, FortranINTERFACE, FortranEND_INTERFACE:
		localctx = NewNamedMarkerContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(108)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*NamedMarkerContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&58546795155816448) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*NamedMarkerContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(110)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranNAME {
			{
				p.SetState(109)
				p.Match(FortranNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case FortranCONTAINS, FortranIMPORT, FortranIMPLICIT_NONE, FortranFORMAT, FortranEND_STRUCTURE, FortranUNION, FortranEND_UNION, FortranMAP, FortranEND_MAP, FortranTYPE_DEFINITION, FortranEND_TYPE, FortranLATER_STANDARD:
		localctx = NewMarkerContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(112)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*MarkerContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !(((int64((_la-53)) & ^0x3f) == 0 && ((int64(1)<<(_la-53))&8521223569441) != 0) || ((int64((_la-141)) & ^0x3f) == 0 && ((int64(1)<<(_la-141))&7) != 0)) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*MarkerContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IPrefixContext is an interface to support dynamic dispatch.
type IPrefixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetWord returns the word token.
	GetWord() antlr.Token

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// Getter signatures
	RECURSIVE() antlr.TerminalNode
	PURE() antlr.TerminalNode
	IMPURE() antlr.TerminalNode
	ELEMENTAL() antlr.TerminalNode
	TypeSpec() ITypeSpecContext

	// IsPrefixContext differentiates from other interfaces.
	IsPrefixContext()
}

type PrefixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	word   antlr.Token
}

func NewEmptyPrefixContext() *PrefixContext {
	var p = new(PrefixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_prefix
	return p
}

func InitEmptyPrefixContext(p *PrefixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_prefix
}

func (*PrefixContext) IsPrefixContext() {}

func NewPrefixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrefixContext {
	var p = new(PrefixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_prefix

	return p
}

func (s *PrefixContext) GetParser() antlr.Parser { return s.parser }

func (s *PrefixContext) GetWord() antlr.Token { return s.word }

func (s *PrefixContext) SetWord(v antlr.Token) { s.word = v }

func (s *PrefixContext) RECURSIVE() antlr.TerminalNode {
	return s.GetToken(FortranRECURSIVE, 0)
}

func (s *PrefixContext) PURE() antlr.TerminalNode {
	return s.GetToken(FortranPURE, 0)
}

func (s *PrefixContext) IMPURE() antlr.TerminalNode {
	return s.GetToken(FortranIMPURE, 0)
}

func (s *PrefixContext) ELEMENTAL() antlr.TerminalNode {
	return s.GetToken(FortranELEMENTAL, 0)
}

func (s *PrefixContext) TypeSpec() ITypeSpecContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeSpecContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeSpecContext)
}

func (s *PrefixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrefixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Prefix() (localctx IPrefixContext) {
	localctx = NewPrefixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, FortranRULE_prefix)
	var _la int

	p.SetState(117)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FortranRECURSIVE, FortranPURE, FortranIMPURE, FortranELEMENTAL:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(115)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PrefixContext).word = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4222124650659840) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PrefixContext).word = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case FortranINTEGER, FortranREAL, FortranDOUBLE_PRECISION, FortranCOMPLEX, FortranDOUBLE_COMPLEX, FortranLOGICAL, FortranCHARACTER, FortranBYTE, FortranTYPE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(116)
			p.TypeSpec()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IDummiesContext is an interface to support dynamic dispatch.
type IDummiesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllDummy() []IDummyContext
	Dummy(i int) IDummyContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsDummiesContext differentiates from other interfaces.
	IsDummiesContext()
}

type DummiesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDummiesContext() *DummiesContext {
	var p = new(DummiesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_dummies
	return p
}

func InitEmptyDummiesContext(p *DummiesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_dummies
}

func (*DummiesContext) IsDummiesContext() {}

func NewDummiesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DummiesContext {
	var p = new(DummiesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_dummies

	return p
}

func (s *DummiesContext) GetParser() antlr.Parser { return s.parser }

func (s *DummiesContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FortranLPAREN, 0)
}

func (s *DummiesContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FortranRPAREN, 0)
}

func (s *DummiesContext) AllDummy() []IDummyContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDummyContext); ok {
			len++
		}
	}

	tst := make([]IDummyContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDummyContext); ok {
			tst[i] = t.(IDummyContext)
			i++
		}
	}

	return tst
}

func (s *DummiesContext) Dummy(i int) IDummyContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDummyContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDummyContext)
}

func (s *DummiesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *DummiesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *DummiesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DummiesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Dummies() (localctx IDummiesContext) {
	localctx = NewDummiesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, FortranRULE_dummies)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(119)
		p.Match(FortranLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(128)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&142606338) != 0 {
		{
			p.SetState(120)
			p.Dummy()
		}
		p.SetState(125)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FortranCOMMA {
			{
				p.SetState(121)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(122)
				p.Dummy()
			}

			p.SetState(127)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(130)
		p.Match(FortranRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IDummyContext is an interface to support dynamic dispatch.
type IDummyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	STAR() antlr.TerminalNode
	AMPERSAND() antlr.TerminalNode

	// IsDummyContext differentiates from other interfaces.
	IsDummyContext()
}

type DummyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDummyContext() *DummyContext {
	var p = new(DummyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_dummy
	return p
}

func InitEmptyDummyContext(p *DummyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_dummy
}

func (*DummyContext) IsDummyContext() {}

func NewDummyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DummyContext {
	var p = new(DummyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_dummy

	return p
}

func (s *DummyContext) GetParser() antlr.Parser { return s.parser }

func (s *DummyContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *DummyContext) STAR() antlr.TerminalNode {
	return s.GetToken(FortranSTAR, 0)
}

func (s *DummyContext) AMPERSAND() antlr.TerminalNode {
	return s.GetToken(FortranAMPERSAND, 0)
}

func (s *DummyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DummyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Dummy() (localctx IDummyContext) {
	localctx = NewDummyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, FortranRULE_dummy)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(132)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&142606338) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// ISuffixContext is an interface to support dynamic dispatch.
type ISuffixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	Arguments() IArgumentsContext

	// IsSuffixContext differentiates from other interfaces.
	IsSuffixContext()
}

type SuffixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySuffixContext() *SuffixContext {
	var p = new(SuffixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_suffix
	return p
}

func InitEmptySuffixContext(p *SuffixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_suffix
}

func (*SuffixContext) IsSuffixContext() {}

func NewSuffixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SuffixContext {
	var p = new(SuffixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_suffix

	return p
}

func (s *SuffixContext) GetParser() antlr.Parser { return s.parser }

func (s *SuffixContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *SuffixContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *SuffixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SuffixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Suffix() (localctx ISuffixContext) {
	localctx = NewSuffixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, FortranRULE_suffix)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(134)
		p.Match(FortranNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(135)
		p.Arguments()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// ISpecificationContext is an interface to support dynamic dispatch.
type ISpecificationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsSpecificationContext differentiates from other interfaces.
	IsSpecificationContext()
}

type SpecificationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySpecificationContext() *SpecificationContext {
	var p = new(SpecificationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_specification
	return p
}

func InitEmptySpecificationContext(p *SpecificationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_specification
}

func (*SpecificationContext) IsSpecificationContext() {}

func NewSpecificationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SpecificationContext {
	var p = new(SpecificationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_specification

	return p
}

func (s *SpecificationContext) GetParser() antlr.Parser { return s.parser }

func (s *SpecificationContext) CopyAll(ctx *SpecificationContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *SpecificationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SpecificationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type TypeDeclarationContext struct {
	SpecificationContext
}

func NewTypeDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *TypeDeclarationContext {
	var p = new(TypeDeclarationContext)

	InitEmptySpecificationContext(&p.SpecificationContext)
	p.parser = parser
	p.CopyAll(ctx.(*SpecificationContext))

	return p
}

func (s *TypeDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeDeclarationContext) TypeSpec() ITypeSpecContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeSpecContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeSpecContext)
}

func (s *TypeDeclarationContext) Entities() IEntitiesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEntitiesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEntitiesContext)
}

func (s *TypeDeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *TypeDeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *TypeDeclarationContext) AllAttribute() []IAttributeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAttributeContext); ok {
			len++
		}
	}

	tst := make([]IAttributeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAttributeContext); ok {
			tst[i] = t.(IAttributeContext)
			i++
		}
	}

	return tst
}

func (s *TypeDeclarationContext) Attribute(i int) IAttributeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAttributeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAttributeContext)
}

func (s *TypeDeclarationContext) DOUBLE_COLON() antlr.TerminalNode {
	return s.GetToken(FortranDOUBLE_COLON, 0)
}

type AttributeStatementContext struct {
	SpecificationContext
}

func NewAttributeStatementContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AttributeStatementContext {
	var p = new(AttributeStatementContext)

	InitEmptySpecificationContext(&p.SpecificationContext)
	p.parser = parser
	p.CopyAll(ctx.(*SpecificationContext))

	return p
}

func (s *AttributeStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AttributeStatementContext) Attribute() IAttributeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAttributeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAttributeContext)
}

func (s *AttributeStatementContext) Entities() IEntitiesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEntitiesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEntitiesContext)
}

func (s *AttributeStatementContext) DOUBLE_COLON() antlr.TerminalNode {
	return s.GetToken(FortranDOUBLE_COLON, 0)
}

type ProcedureDeclarationContext struct {
	SpecificationContext
	like antlr.Token
}

func NewProcedureDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ProcedureDeclarationContext {
	var p = new(ProcedureDeclarationContext)

	InitEmptySpecificationContext(&p.SpecificationContext)
	p.parser = parser
	p.CopyAll(ctx.(*SpecificationContext))

	return p
}

func (s *ProcedureDeclarationContext) GetLike() antlr.Token { return s.like }

func (s *ProcedureDeclarationContext) SetLike(v antlr.Token) { s.like = v }

func (s *ProcedureDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProcedureDeclarationContext) PROCEDURE() antlr.TerminalNode {
	return s.GetToken(FortranPROCEDURE, 0)
}

func (s *ProcedureDeclarationContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FortranLPAREN, 0)
}

func (s *ProcedureDeclarationContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FortranRPAREN, 0)
}

func (s *ProcedureDeclarationContext) Entities() IEntitiesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEntitiesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEntitiesContext)
}

func (s *ProcedureDeclarationContext) TypeSpec() ITypeSpecContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeSpecContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeSpecContext)
}

func (s *ProcedureDeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *ProcedureDeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *ProcedureDeclarationContext) AllAttribute() []IAttributeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAttributeContext); ok {
			len++
		}
	}

	tst := make([]IAttributeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAttributeContext); ok {
			tst[i] = t.(IAttributeContext)
			i++
		}
	}

	return tst
}

func (s *ProcedureDeclarationContext) Attribute(i int) IAttributeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAttributeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAttributeContext)
}

func (s *ProcedureDeclarationContext) DOUBLE_COLON() antlr.TerminalNode {
	return s.GetToken(FortranDOUBLE_COLON, 0)
}

func (s *ProcedureDeclarationContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

type CrayPointerContext struct {
	SpecificationContext
}

func NewCrayPointerContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *CrayPointerContext {
	var p = new(CrayPointerContext)

	InitEmptySpecificationContext(&p.SpecificationContext)
	p.parser = parser
	p.CopyAll(ctx.(*SpecificationContext))

	return p
}

func (s *CrayPointerContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CrayPointerContext) POINTER() antlr.TerminalNode {
	return s.GetToken(FortranPOINTER, 0)
}

func (s *CrayPointerContext) AllCrayPair() []ICrayPairContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICrayPairContext); ok {
			len++
		}
	}

	tst := make([]ICrayPairContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICrayPairContext); ok {
			tst[i] = t.(ICrayPairContext)
			i++
		}
	}

	return tst
}

func (s *CrayPointerContext) CrayPair(i int) ICrayPairContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICrayPairContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICrayPairContext)
}

func (s *CrayPointerContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *CrayPointerContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

type ImplicitContext struct {
	SpecificationContext
}

func NewImplicitContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ImplicitContext {
	var p = new(ImplicitContext)

	InitEmptySpecificationContext(&p.SpecificationContext)
	p.parser = parser
	p.CopyAll(ctx.(*SpecificationContext))

	return p
}

func (s *ImplicitContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ImplicitContext) IMPLICIT() antlr.TerminalNode {
	return s.GetToken(FortranIMPLICIT, 0)
}

func (s *ImplicitContext) AllImplicitRule() []IImplicitRuleContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IImplicitRuleContext); ok {
			len++
		}
	}

	tst := make([]IImplicitRuleContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IImplicitRuleContext); ok {
			tst[i] = t.(IImplicitRuleContext)
			i++
		}
	}

	return tst
}

func (s *ImplicitContext) ImplicitRule(i int) IImplicitRuleContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IImplicitRuleContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IImplicitRuleContext)
}

func (s *ImplicitContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *ImplicitContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

type ParameterContext struct {
	SpecificationContext
}

func NewParameterContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ParameterContext {
	var p = new(ParameterContext)

	InitEmptySpecificationContext(&p.SpecificationContext)
	p.parser = parser
	p.CopyAll(ctx.(*SpecificationContext))

	return p
}

func (s *ParameterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParameterContext) PARAMETER() antlr.TerminalNode {
	return s.GetToken(FortranPARAMETER, 0)
}

func (s *ParameterContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

type GroupedContext struct {
	SpecificationContext
	kind antlr.Token
}

func NewGroupedContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *GroupedContext {
	var p = new(GroupedContext)

	InitEmptySpecificationContext(&p.SpecificationContext)
	p.parser = parser
	p.CopyAll(ctx.(*SpecificationContext))

	return p
}

func (s *GroupedContext) GetKind() antlr.Token { return s.kind }

func (s *GroupedContext) SetKind(v antlr.Token) { s.kind = v }

func (s *GroupedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupedContext) Group() IGroupContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *GroupedContext) COMMON() antlr.TerminalNode {
	return s.GetToken(FortranCOMMON, 0)
}

func (s *GroupedContext) NAMELIST() antlr.TerminalNode {
	return s.GetToken(FortranNAMELIST, 0)
}

func (s *GroupedContext) RECORD() antlr.TerminalNode {
	return s.GetToken(FortranRECORD, 0)
}

func (s *GroupedContext) AllNamedGroup() []INamedGroupContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INamedGroupContext); ok {
			len++
		}
	}

	tst := make([]INamedGroupContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INamedGroupContext); ok {
			tst[i] = t.(INamedGroupContext)
			i++
		}
	}

	return tst
}

func (s *GroupedContext) NamedGroup(i int) INamedGroupContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INamedGroupContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INamedGroupContext)
}

func (s *GroupedContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *GroupedContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

type EquivalenceContext struct {
	SpecificationContext
}

func NewEquivalenceContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *EquivalenceContext {
	var p = new(EquivalenceContext)

	InitEmptySpecificationContext(&p.SpecificationContext)
	p.parser = parser
	p.CopyAll(ctx.(*SpecificationContext))

	return p
}

func (s *EquivalenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EquivalenceContext) EQUIVALENCE() antlr.TerminalNode {
	return s.GetToken(FortranEQUIVALENCE, 0)
}

func (s *EquivalenceContext) AllArguments() []IArgumentsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentsContext); ok {
			len++
		}
	}

	tst := make([]IArgumentsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentsContext); ok {
			tst[i] = t.(IArgumentsContext)
			i++
		}
	}

	return tst
}

func (s *EquivalenceContext) Arguments(i int) IArgumentsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *EquivalenceContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *EquivalenceContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

type SaveContext struct {
	SpecificationContext
}

func NewSaveContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SaveContext {
	var p = new(SaveContext)

	InitEmptySpecificationContext(&p.SpecificationContext)
	p.parser = parser
	p.CopyAll(ctx.(*SpecificationContext))

	return p
}

func (s *SaveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SaveContext) SAVE() antlr.TerminalNode {
	return s.GetToken(FortranSAVE, 0)
}

func (s *SaveContext) DOUBLE_COLON() antlr.TerminalNode {
	return s.GetToken(FortranDOUBLE_COLON, 0)
}

func (s *SaveContext) AllSaved() []ISavedContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISavedContext); ok {
			len++
		}
	}

	tst := make([]ISavedContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISavedContext); ok {
			tst[i] = t.(ISavedContext)
			i++
		}
	}

	return tst
}

func (s *SaveContext) Saved(i int) ISavedContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISavedContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISavedContext)
}

func (s *SaveContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *SaveContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

type DataContext struct {
	SpecificationContext
}

func NewDataContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DataContext {
	var p = new(DataContext)

	InitEmptySpecificationContext(&p.SpecificationContext)
	p.parser = parser
	p.CopyAll(ctx.(*SpecificationContext))

	return p
}

func (s *DataContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DataContext) DATA() antlr.TerminalNode {
	return s.GetToken(FortranDATA, 0)
}

func (s *DataContext) AllDataSet() []IDataSetContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDataSetContext); ok {
			len++
		}
	}

	tst := make([]IDataSetContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDataSetContext); ok {
			tst[i] = t.(IDataSetContext)
			i++
		}
	}

	return tst
}

func (s *DataContext) DataSet(i int) IDataSetContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDataSetContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDataSetContext)
}

func (s *DataContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *DataContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

type StructureContext struct {
	SpecificationContext
}

func NewStructureContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *StructureContext {
	var p = new(StructureContext)

	InitEmptySpecificationContext(&p.SpecificationContext)
	p.parser = parser
	p.CopyAll(ctx.(*SpecificationContext))

	return p
}

func (s *StructureContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StructureContext) STRUCTURE() antlr.TerminalNode {
	return s.GetToken(FortranSTRUCTURE, 0)
}

func (s *StructureContext) AllSLASH() []antlr.TerminalNode {
	return s.GetTokens(FortranSLASH)
}

func (s *StructureContext) SLASH(i int) antlr.TerminalNode {
	return s.GetToken(FortranSLASH, i)
}

func (s *StructureContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *StructureContext) Entities() IEntitiesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEntitiesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEntitiesContext)
}

type UseContext struct {
	SpecificationContext
	nature antlr.Token
	module antlr.Token
}

func NewUseContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *UseContext {
	var p = new(UseContext)

	InitEmptySpecificationContext(&p.SpecificationContext)
	p.parser = parser
	p.CopyAll(ctx.(*SpecificationContext))

	return p
}

func (s *UseContext) GetNature() antlr.Token { return s.nature }

func (s *UseContext) GetModule() antlr.Token { return s.module }

func (s *UseContext) SetNature(v antlr.Token) { s.nature = v }

func (s *UseContext) SetModule(v antlr.Token) { s.module = v }

func (s *UseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UseContext) USE() antlr.TerminalNode {
	return s.GetToken(FortranUSE, 0)
}

func (s *UseContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(FortranNAME)
}

func (s *UseContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(FortranNAME, i)
}

func (s *UseContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *UseContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *UseContext) DOUBLE_COLON() antlr.TerminalNode {
	return s.GetToken(FortranDOUBLE_COLON, 0)
}

func (s *UseContext) ONLY() antlr.TerminalNode {
	return s.GetToken(FortranONLY, 0)
}

func (s *UseContext) AllRename() []IRenameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRenameContext); ok {
			len++
		}
	}

	tst := make([]IRenameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRenameContext); ok {
			tst[i] = t.(IRenameContext)
			i++
		}
	}

	return tst
}

func (s *UseContext) Rename(i int) IRenameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRenameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRenameContext)
}

func (p *Fortran) Specification() (localctx ISpecificationContext) {
	localctx = NewSpecificationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, FortranRULE_specification)
	var _la int

	var _alt int

	p.SetState(276)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 38, p.GetParserRuleContext()) {
	case 1:
		localctx = NewTypeDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(137)
			p.TypeSpec()
		}
		p.SetState(142)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 13, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(138)
					p.Match(FortranCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(139)
					p.Attribute()
				}

			}
			p.SetState(144)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 13, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}
		p.SetState(146)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranCOMMA || _la == FortranDOUBLE_COLON {
			{
				p.SetState(145)
				_la = p.GetTokenStream().LA(1)

				if !(_la == FortranCOMMA || _la == FortranDOUBLE_COLON) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		}
		{
			p.SetState(148)
			p.Entities()
		}

	case 2:
		localctx = NewAttributeStatementContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(150)
			p.Attribute()
		}
		p.SetState(152)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranDOUBLE_COLON {
			{
				p.SetState(151)
				p.Match(FortranDOUBLE_COLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(154)
			p.Entities()
		}

	case 3:
		localctx = NewProcedureDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(156)
			p.Match(FortranPROCEDURE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(157)
			p.Match(FortranLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(160)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case FortranNAME:
			{
				p.SetState(158)

				var _m = p.Match(FortranNAME)

				localctx.(*ProcedureDeclarationContext).like = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case FortranINTEGER, FortranREAL, FortranDOUBLE_PRECISION, FortranCOMPLEX, FortranDOUBLE_COMPLEX, FortranLOGICAL, FortranCHARACTER, FortranBYTE, FortranTYPE:
			{
				p.SetState(159)
				p.TypeSpec()
			}

		case FortranRPAREN:

		default:
		}
		{
			p.SetState(162)
			p.Match(FortranRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(167)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FortranCOMMA {
			{
				p.SetState(163)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(164)
				p.Attribute()
			}

			p.SetState(169)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(171)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranDOUBLE_COLON {
			{
				p.SetState(170)
				p.Match(FortranDOUBLE_COLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(173)
			p.Entities()
		}

	case 4:
		localctx = NewCrayPointerContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(174)
			p.Match(FortranPOINTER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(175)
			p.CrayPair()
		}
		p.SetState(180)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FortranCOMMA {
			{
				p.SetState(176)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(177)
				p.CrayPair()
			}

			p.SetState(182)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case 5:
		localctx = NewImplicitContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(183)
			p.Match(FortranIMPLICIT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(184)
			p.ImplicitRule()
		}
		p.SetState(189)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FortranCOMMA {
			{
				p.SetState(185)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(186)
				p.ImplicitRule()
			}

			p.SetState(191)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case 6:
		localctx = NewParameterContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(192)
			p.Match(FortranPARAMETER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(193)
			p.Arguments()
		}

	case 7:
		localctx = NewGroupedContext(p, localctx)
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(194)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*GroupedContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-71)) & ^0x3f) == 0 && ((int64(1)<<(_la-71))&33554441) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*GroupedContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(195)
			p.Group()
		}
		p.SetState(202)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1342242816) != 0 {
			p.SetState(197)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == FortranCOMMA {
				{
					p.SetState(196)
					p.Match(FortranCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			{
				p.SetState(199)
				p.NamedGroup()
			}

			p.SetState(204)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case 8:
		localctx = NewEquivalenceContext(p, localctx)
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(205)
			p.Match(FortranEQUIVALENCE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(206)
			p.Arguments()
		}
		p.SetState(213)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FortranLPAREN || _la == FortranCOMMA {
			p.SetState(208)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == FortranCOMMA {
				{
					p.SetState(207)
					p.Match(FortranCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			{
				p.SetState(210)
				p.Arguments()
			}

			p.SetState(215)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case 9:
		localctx = NewSaveContext(p, localctx)
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(216)
			p.Match(FortranSAVE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(218)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranDOUBLE_COLON {
			{
				p.SetState(217)
				p.Match(FortranDOUBLE_COLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(228)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranNAME || _la == FortranSLASH {
			{
				p.SetState(220)
				p.Saved()
			}
			p.SetState(225)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == FortranCOMMA {
				{
					p.SetState(221)
					p.Match(FortranCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(222)
					p.Saved()
				}

				p.SetState(227)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}

	case 10:
		localctx = NewDataContext(p, localctx)
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(230)
			p.Match(FortranDATA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(231)
			p.DataSet()
		}
		p.SetState(238)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&86526) != 0 {
			p.SetState(233)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == FortranCOMMA {
				{
					p.SetState(232)
					p.Match(FortranCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			{
				p.SetState(235)
				p.DataSet()
			}

			p.SetState(240)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case 11:
		localctx = NewStructureContext(p, localctx)
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(241)
			p.Match(FortranSTRUCTURE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(245)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranSLASH {
			{
				p.SetState(242)
				p.Match(FortranSLASH)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(243)
				p.Match(FortranNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(244)
				p.Match(FortranSLASH)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(248)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranNAME || _la == FortranPERCENT {
			{
				p.SetState(247)
				p.Entities()
			}

		}

	case 12:
		localctx = NewUseContext(p, localctx)
		p.EnterOuterAlt(localctx, 12)
		{
			p.SetState(250)
			p.Match(FortranUSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(253)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranCOMMA {
			{
				p.SetState(251)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(252)

				var _m = p.Match(FortranNAME)

				localctx.(*UseContext).nature = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(256)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranDOUBLE_COLON {
			{
				p.SetState(255)
				p.Match(FortranDOUBLE_COLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(258)

			var _m = p.Match(FortranNAME)

			localctx.(*UseContext).module = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(261)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 34, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(259)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(260)
				p.Match(FortranONLY)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		p.SetState(274)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranNAME || _la == FortranCOMMA {
			p.SetState(264)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == FortranCOMMA {
				{
					p.SetState(263)
					p.Match(FortranCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			{
				p.SetState(266)
				p.Rename()
			}
			p.SetState(271)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == FortranCOMMA {
				{
					p.SetState(267)
					p.Match(FortranCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(268)
					p.Rename()
				}

				p.SetState(273)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// ITypeSpecContext is an interface to support dynamic dispatch.
type ITypeSpecContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetBase returns the base token.
	GetBase() antlr.Token

	// SetBase sets the base token.
	SetBase(antlr.Token)

	// Getter signatures
	INTEGER() antlr.TerminalNode
	REAL() antlr.TerminalNode
	DOUBLE_PRECISION() antlr.TerminalNode
	COMPLEX() antlr.TerminalNode
	DOUBLE_COMPLEX() antlr.TerminalNode
	LOGICAL() antlr.TerminalNode
	CHARACTER() antlr.TerminalNode
	BYTE() antlr.TerminalNode
	TYPE() antlr.TerminalNode
	Length() ILengthContext
	Arguments() IArgumentsContext

	// IsTypeSpecContext differentiates from other interfaces.
	IsTypeSpecContext()
}

type TypeSpecContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	base   antlr.Token
}

func NewEmptyTypeSpecContext() *TypeSpecContext {
	var p = new(TypeSpecContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_typeSpec
	return p
}

func InitEmptyTypeSpecContext(p *TypeSpecContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_typeSpec
}

func (*TypeSpecContext) IsTypeSpecContext() {}

func NewTypeSpecContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeSpecContext {
	var p = new(TypeSpecContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_typeSpec

	return p
}

func (s *TypeSpecContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeSpecContext) GetBase() antlr.Token { return s.base }

func (s *TypeSpecContext) SetBase(v antlr.Token) { s.base = v }

func (s *TypeSpecContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(FortranINTEGER, 0)
}

func (s *TypeSpecContext) REAL() antlr.TerminalNode {
	return s.GetToken(FortranREAL, 0)
}

func (s *TypeSpecContext) DOUBLE_PRECISION() antlr.TerminalNode {
	return s.GetToken(FortranDOUBLE_PRECISION, 0)
}

func (s *TypeSpecContext) COMPLEX() antlr.TerminalNode {
	return s.GetToken(FortranCOMPLEX, 0)
}

func (s *TypeSpecContext) DOUBLE_COMPLEX() antlr.TerminalNode {
	return s.GetToken(FortranDOUBLE_COMPLEX, 0)
}

func (s *TypeSpecContext) LOGICAL() antlr.TerminalNode {
	return s.GetToken(FortranLOGICAL, 0)
}

func (s *TypeSpecContext) CHARACTER() antlr.TerminalNode {
	return s.GetToken(FortranCHARACTER, 0)
}

func (s *TypeSpecContext) BYTE() antlr.TerminalNode {
	return s.GetToken(FortranBYTE, 0)
}

func (s *TypeSpecContext) TYPE() antlr.TerminalNode {
	return s.GetToken(FortranTYPE, 0)
}

func (s *TypeSpecContext) Length() ILengthContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILengthContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILengthContext)
}

func (s *TypeSpecContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *TypeSpecContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeSpecContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) TypeSpec() (localctx ITypeSpecContext) {
	localctx = NewTypeSpecContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, FortranRULE_typeSpec)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(278)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*TypeSpecContext).base = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64((_la-59)) & ^0x3f) == 0 && ((int64(1)<<(_la-59))&511) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*TypeSpecContext).base = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(281)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case FortranSTAR:
		{
			p.SetState(279)
			p.Length()
		}

	case FortranLPAREN:
		{
			p.SetState(280)
			p.Arguments()
		}

	case FortranNAME, FortranRPAREN, FortranLBRACKET, FortranCOMMA, FortranDOUBLE_COLON, FortranPERCENT, FortranSUBROUTINE, FortranFUNCTION, FortranENTRY, FortranRECURSIVE, FortranPURE, FortranIMPURE, FortranELEMENTAL, FortranINTEGER, FortranREAL, FortranDOUBLE_PRECISION, FortranCOMPLEX, FortranDOUBLE_COMPLEX, FortranLOGICAL, FortranCHARACTER, FortranBYTE, FortranTYPE:

	default:
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// ILengthContext is an interface to support dynamic dispatch.
type ILengthContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	STAR() antlr.TerminalNode
	INT() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	Argument() IArgumentContext
	RPAREN() antlr.TerminalNode

	// IsLengthContext differentiates from other interfaces.
	IsLengthContext()
}

type LengthContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLengthContext() *LengthContext {
	var p = new(LengthContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_length
	return p
}

func InitEmptyLengthContext(p *LengthContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_length
}

func (*LengthContext) IsLengthContext() {}

func NewLengthContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LengthContext {
	var p = new(LengthContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_length

	return p
}

func (s *LengthContext) GetParser() antlr.Parser { return s.parser }

func (s *LengthContext) STAR() antlr.TerminalNode {
	return s.GetToken(FortranSTAR, 0)
}

func (s *LengthContext) INT() antlr.TerminalNode {
	return s.GetToken(FortranINT, 0)
}

func (s *LengthContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FortranLPAREN, 0)
}

func (s *LengthContext) Argument() IArgumentContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentContext)
}

func (s *LengthContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FortranRPAREN, 0)
}

func (s *LengthContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LengthContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Length() (localctx ILengthContext) {
	localctx = NewLengthContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, FortranRULE_length)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(283)
		p.Match(FortranSTAR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(289)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FortranINT:
		{
			p.SetState(284)
			p.Match(FortranINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FortranLPAREN:
		{
			p.SetState(285)
			p.Match(FortranLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(286)
			p.Argument()
		}
		{
			p.SetState(287)
			p.Match(FortranRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IAttributeContext is an interface to support dynamic dispatch.
type IAttributeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetWord returns the word token.
	GetWord() antlr.Token

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// Getter signatures
	DIMENSION() antlr.TerminalNode
	EXTERNAL() antlr.TerminalNode
	INTRINSIC() antlr.TerminalNode
	ALLOCATABLE() antlr.TerminalNode
	POINTER() antlr.TerminalNode
	TARGET() antlr.TerminalNode
	VOLATILE() antlr.TerminalNode
	OPTIONAL() antlr.TerminalNode
	VALUE() antlr.TerminalNode
	INTENT() antlr.TerminalNode
	AUTOMATIC() antlr.TerminalNode
	STATIC() antlr.TerminalNode
	SAVE() antlr.TerminalNode
	PARAMETER() antlr.TerminalNode
	LATER_STANDARD() antlr.TerminalNode
	Arguments() IArgumentsContext

	// IsAttributeContext differentiates from other interfaces.
	IsAttributeContext()
}

type AttributeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	word   antlr.Token
}

func NewEmptyAttributeContext() *AttributeContext {
	var p = new(AttributeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_attribute
	return p
}

func InitEmptyAttributeContext(p *AttributeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_attribute
}

func (*AttributeContext) IsAttributeContext() {}

func NewAttributeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AttributeContext {
	var p = new(AttributeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_attribute

	return p
}

func (s *AttributeContext) GetParser() antlr.Parser { return s.parser }

func (s *AttributeContext) GetWord() antlr.Token { return s.word }

func (s *AttributeContext) SetWord(v antlr.Token) { s.word = v }

func (s *AttributeContext) DIMENSION() antlr.TerminalNode {
	return s.GetToken(FortranDIMENSION, 0)
}

func (s *AttributeContext) EXTERNAL() antlr.TerminalNode {
	return s.GetToken(FortranEXTERNAL, 0)
}

func (s *AttributeContext) INTRINSIC() antlr.TerminalNode {
	return s.GetToken(FortranINTRINSIC, 0)
}

func (s *AttributeContext) ALLOCATABLE() antlr.TerminalNode {
	return s.GetToken(FortranALLOCATABLE, 0)
}

func (s *AttributeContext) POINTER() antlr.TerminalNode {
	return s.GetToken(FortranPOINTER, 0)
}

func (s *AttributeContext) TARGET() antlr.TerminalNode {
	return s.GetToken(FortranTARGET, 0)
}

func (s *AttributeContext) VOLATILE() antlr.TerminalNode {
	return s.GetToken(FortranVOLATILE, 0)
}

func (s *AttributeContext) OPTIONAL() antlr.TerminalNode {
	return s.GetToken(FortranOPTIONAL, 0)
}

func (s *AttributeContext) VALUE() antlr.TerminalNode {
	return s.GetToken(FortranVALUE, 0)
}

func (s *AttributeContext) INTENT() antlr.TerminalNode {
	return s.GetToken(FortranINTENT, 0)
}

func (s *AttributeContext) AUTOMATIC() antlr.TerminalNode {
	return s.GetToken(FortranAUTOMATIC, 0)
}

func (s *AttributeContext) STATIC() antlr.TerminalNode {
	return s.GetToken(FortranSTATIC, 0)
}

func (s *AttributeContext) SAVE() antlr.TerminalNode {
	return s.GetToken(FortranSAVE, 0)
}

func (s *AttributeContext) PARAMETER() antlr.TerminalNode {
	return s.GetToken(FortranPARAMETER, 0)
}

func (s *AttributeContext) LATER_STANDARD() antlr.TerminalNode {
	return s.GetToken(FortranLATER_STANDARD, 0)
}

func (s *AttributeContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *AttributeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AttributeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Attribute() (localctx IAttributeContext) {
	localctx = NewAttributeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, FortranRULE_attribute)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(291)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*AttributeContext).word = _lt

		_la = p.GetTokenStream().LA(1)

		if !(((int64((_la-70)) & ^0x3f) == 0 && ((int64(1)<<(_la-70))&524193) != 0) || _la == FortranLATER_STANDARD) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*AttributeContext).word = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(293)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FortranLPAREN {
		{
			p.SetState(292)
			p.Arguments()
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IEntitiesContext is an interface to support dynamic dispatch.
type IEntitiesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllEntity() []IEntityContext
	Entity(i int) IEntityContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsEntitiesContext differentiates from other interfaces.
	IsEntitiesContext()
}

type EntitiesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyEntitiesContext() *EntitiesContext {
	var p = new(EntitiesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_entities
	return p
}

func InitEmptyEntitiesContext(p *EntitiesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_entities
}

func (*EntitiesContext) IsEntitiesContext() {}

func NewEntitiesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EntitiesContext {
	var p = new(EntitiesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_entities

	return p
}

func (s *EntitiesContext) GetParser() antlr.Parser { return s.parser }

func (s *EntitiesContext) AllEntity() []IEntityContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IEntityContext); ok {
			len++
		}
	}

	tst := make([]IEntityContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IEntityContext); ok {
			tst[i] = t.(IEntityContext)
			i++
		}
	}

	return tst
}

func (s *EntitiesContext) Entity(i int) IEntityContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEntityContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEntityContext)
}

func (s *EntitiesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *EntitiesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *EntitiesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EntitiesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Entities() (localctx IEntitiesContext) {
	localctx = NewEntitiesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, FortranRULE_entities)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(295)
		p.Entity()
	}
	p.SetState(300)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FortranCOMMA {
		{
			p.SetState(296)
			p.Match(FortranCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(297)
			p.Entity()
		}

		p.SetState(302)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IEntityContext is an interface to support dynamic dispatch.
type IEntityContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetTarget returns the target rule contexts.
	GetTarget() IExprContext

	// SetTarget sets the target rule contexts.
	SetTarget(IExprContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	PERCENT() antlr.TerminalNode
	Arguments() IArgumentsContext
	Length() ILengthContext
	EQUALS() antlr.TerminalNode
	Expr() IExprContext
	ARROW() antlr.TerminalNode
	DataValues() IDataValuesContext

	// IsEntityContext differentiates from other interfaces.
	IsEntityContext()
}

type EntityContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	target IExprContext
}

func NewEmptyEntityContext() *EntityContext {
	var p = new(EntityContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_entity
	return p
}

func InitEmptyEntityContext(p *EntityContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_entity
}

func (*EntityContext) IsEntityContext() {}

func NewEntityContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EntityContext {
	var p = new(EntityContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_entity

	return p
}

func (s *EntityContext) GetParser() antlr.Parser { return s.parser }

func (s *EntityContext) GetTarget() IExprContext { return s.target }

func (s *EntityContext) SetTarget(v IExprContext) { s.target = v }

func (s *EntityContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *EntityContext) PERCENT() antlr.TerminalNode {
	return s.GetToken(FortranPERCENT, 0)
}

func (s *EntityContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *EntityContext) Length() ILengthContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILengthContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILengthContext)
}

func (s *EntityContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(FortranEQUALS, 0)
}

func (s *EntityContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *EntityContext) ARROW() antlr.TerminalNode {
	return s.GetToken(FortranARROW, 0)
}

func (s *EntityContext) DataValues() IDataValuesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDataValuesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDataValuesContext)
}

func (s *EntityContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EntityContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Entity() (localctx IEntityContext) {
	localctx = NewEntityContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, FortranRULE_entity)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(304)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FortranPERCENT {
		{
			p.SetState(303)
			p.Match(FortranPERCENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(306)
		p.Match(FortranNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(315)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case FortranLPAREN:
		{
			p.SetState(307)
			p.Arguments()
		}
		p.SetState(309)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranSTAR {
			{
				p.SetState(308)
				p.Length()
			}

		}

	case FortranSTAR:
		{
			p.SetState(311)
			p.Length()
		}
		p.SetState(313)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranLPAREN {
			{
				p.SetState(312)
				p.Arguments()
			}

		}

	case FortranEOF, FortranCOMMA, FortranEQUALS, FortranARROW, FortranSLASH:

	default:
	}
	p.SetState(322)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case FortranEQUALS:
		{
			p.SetState(317)
			p.Match(FortranEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(318)
			p.expr(0)
		}

	case FortranARROW:
		{
			p.SetState(319)
			p.Match(FortranARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(320)

			var _x = p.expr(0)

			localctx.(*EntityContext).target = _x
		}

	case FortranSLASH:
		{
			p.SetState(321)
			p.DataValues()
		}

	case FortranEOF, FortranCOMMA:

	default:
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IDeclaratorContext is an interface to support dynamic dispatch.
type IDeclaratorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	Arguments() IArgumentsContext

	// IsDeclaratorContext differentiates from other interfaces.
	IsDeclaratorContext()
}

type DeclaratorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclaratorContext() *DeclaratorContext {
	var p = new(DeclaratorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_declarator
	return p
}

func InitEmptyDeclaratorContext(p *DeclaratorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_declarator
}

func (*DeclaratorContext) IsDeclaratorContext() {}

func NewDeclaratorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclaratorContext {
	var p = new(DeclaratorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_declarator

	return p
}

func (s *DeclaratorContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclaratorContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *DeclaratorContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *DeclaratorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclaratorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Declarator() (localctx IDeclaratorContext) {
	localctx = NewDeclaratorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, FortranRULE_declarator)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(324)
		p.Match(FortranNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(326)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FortranLPAREN {
		{
			p.SetState(325)
			p.Arguments()
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// ICrayPairContext is an interface to support dynamic dispatch.
type ICrayPairContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	NAME() antlr.TerminalNode
	COMMA() antlr.TerminalNode
	Declarator() IDeclaratorContext
	RPAREN() antlr.TerminalNode

	// IsCrayPairContext differentiates from other interfaces.
	IsCrayPairContext()
}

type CrayPairContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyCrayPairContext() *CrayPairContext {
	var p = new(CrayPairContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_crayPair
	return p
}

func InitEmptyCrayPairContext(p *CrayPairContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_crayPair
}

func (*CrayPairContext) IsCrayPairContext() {}

func NewCrayPairContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CrayPairContext {
	var p = new(CrayPairContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_crayPair

	return p
}

func (s *CrayPairContext) GetParser() antlr.Parser { return s.parser }

func (s *CrayPairContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FortranLPAREN, 0)
}

func (s *CrayPairContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *CrayPairContext) COMMA() antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, 0)
}

func (s *CrayPairContext) Declarator() IDeclaratorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaratorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaratorContext)
}

func (s *CrayPairContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FortranRPAREN, 0)
}

func (s *CrayPairContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CrayPairContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) CrayPair() (localctx ICrayPairContext) {
	localctx = NewCrayPairContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, FortranRULE_crayPair)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(328)
		p.Match(FortranLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(329)
		p.Match(FortranNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(330)
		p.Match(FortranCOMMA)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(331)
		p.Declarator()
	}
	{
		p.SetState(332)
		p.Match(FortranRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IImplicitRuleContext is an interface to support dynamic dispatch.
type IImplicitRuleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TypeSpec() ITypeSpecContext
	LBRACKET() antlr.TerminalNode
	AllLetters() []ILettersContext
	Letters(i int) ILettersContext
	RBRACKET() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsImplicitRuleContext differentiates from other interfaces.
	IsImplicitRuleContext()
}

type ImplicitRuleContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyImplicitRuleContext() *ImplicitRuleContext {
	var p = new(ImplicitRuleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_implicitRule
	return p
}

func InitEmptyImplicitRuleContext(p *ImplicitRuleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_implicitRule
}

func (*ImplicitRuleContext) IsImplicitRuleContext() {}

func NewImplicitRuleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ImplicitRuleContext {
	var p = new(ImplicitRuleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_implicitRule

	return p
}

func (s *ImplicitRuleContext) GetParser() antlr.Parser { return s.parser }

func (s *ImplicitRuleContext) TypeSpec() ITypeSpecContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeSpecContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeSpecContext)
}

func (s *ImplicitRuleContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(FortranLBRACKET, 0)
}

func (s *ImplicitRuleContext) AllLetters() []ILettersContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILettersContext); ok {
			len++
		}
	}

	tst := make([]ILettersContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILettersContext); ok {
			tst[i] = t.(ILettersContext)
			i++
		}
	}

	return tst
}

func (s *ImplicitRuleContext) Letters(i int) ILettersContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILettersContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILettersContext)
}

func (s *ImplicitRuleContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(FortranRBRACKET, 0)
}

func (s *ImplicitRuleContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *ImplicitRuleContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *ImplicitRuleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ImplicitRuleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) ImplicitRule() (localctx IImplicitRuleContext) {
	localctx = NewImplicitRuleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, FortranRULE_implicitRule)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(334)
		p.TypeSpec()
	}
	{
		p.SetState(335)
		p.Match(FortranLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(336)
		p.Letters()
	}
	p.SetState(341)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FortranCOMMA {
		{
			p.SetState(337)
			p.Match(FortranCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(338)
			p.Letters()
		}

		p.SetState(343)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(344)
		p.Match(FortranRBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// ILettersContext is an interface to support dynamic dispatch.
type ILettersContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	MINUS() antlr.TerminalNode

	// IsLettersContext differentiates from other interfaces.
	IsLettersContext()
}

type LettersContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLettersContext() *LettersContext {
	var p = new(LettersContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_letters
	return p
}

func InitEmptyLettersContext(p *LettersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_letters
}

func (*LettersContext) IsLettersContext() {}

func NewLettersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LettersContext {
	var p = new(LettersContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_letters

	return p
}

func (s *LettersContext) GetParser() antlr.Parser { return s.parser }

func (s *LettersContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(FortranNAME)
}

func (s *LettersContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(FortranNAME, i)
}

func (s *LettersContext) MINUS() antlr.TerminalNode {
	return s.GetToken(FortranMINUS, 0)
}

func (s *LettersContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LettersContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Letters() (localctx ILettersContext) {
	localctx = NewLettersContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, FortranRULE_letters)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(346)
		p.Match(FortranNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(349)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FortranMINUS {
		{
			p.SetState(347)
			p.Match(FortranMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(348)
			p.Match(FortranNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IGroupContext is an interface to support dynamic dispatch.
type IGroupContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllDeclarator() []IDeclaratorContext
	Declarator(i int) IDeclaratorContext
	GroupName() IGroupNameContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsGroupContext differentiates from other interfaces.
	IsGroupContext()
}

type GroupContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGroupContext() *GroupContext {
	var p = new(GroupContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_group
	return p
}

func InitEmptyGroupContext(p *GroupContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_group
}

func (*GroupContext) IsGroupContext() {}

func NewGroupContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GroupContext {
	var p = new(GroupContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_group

	return p
}

func (s *GroupContext) GetParser() antlr.Parser { return s.parser }

func (s *GroupContext) AllDeclarator() []IDeclaratorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclaratorContext); ok {
			len++
		}
	}

	tst := make([]IDeclaratorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclaratorContext); ok {
			tst[i] = t.(IDeclaratorContext)
			i++
		}
	}

	return tst
}

func (s *GroupContext) Declarator(i int) IDeclaratorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaratorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaratorContext)
}

func (s *GroupContext) GroupName() IGroupNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupNameContext)
}

func (s *GroupContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *GroupContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Group() (localctx IGroupContext) {
	localctx = NewGroupContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, FortranRULE_group)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(352)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FortranSLASH || _la == FortranCONCAT {
		{
			p.SetState(351)
			p.GroupName()
		}

	}
	{
		p.SetState(354)
		p.Declarator()
	}
	p.SetState(359)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 52, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(355)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(356)
				p.Declarator()
			}

		}
		p.SetState(361)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 52, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// INamedGroupContext is an interface to support dynamic dispatch.
type INamedGroupContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	GroupName() IGroupNameContext
	AllDeclarator() []IDeclaratorContext
	Declarator(i int) IDeclaratorContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsNamedGroupContext differentiates from other interfaces.
	IsNamedGroupContext()
}

type NamedGroupContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNamedGroupContext() *NamedGroupContext {
	var p = new(NamedGroupContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_namedGroup
	return p
}

func InitEmptyNamedGroupContext(p *NamedGroupContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_namedGroup
}

func (*NamedGroupContext) IsNamedGroupContext() {}

func NewNamedGroupContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NamedGroupContext {
	var p = new(NamedGroupContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_namedGroup

	return p
}

func (s *NamedGroupContext) GetParser() antlr.Parser { return s.parser }

func (s *NamedGroupContext) GroupName() IGroupNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupNameContext)
}

func (s *NamedGroupContext) AllDeclarator() []IDeclaratorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclaratorContext); ok {
			len++
		}
	}

	tst := make([]IDeclaratorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclaratorContext); ok {
			tst[i] = t.(IDeclaratorContext)
			i++
		}
	}

	return tst
}

func (s *NamedGroupContext) Declarator(i int) IDeclaratorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaratorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaratorContext)
}

func (s *NamedGroupContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *NamedGroupContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *NamedGroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NamedGroupContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) NamedGroup() (localctx INamedGroupContext) {
	localctx = NewNamedGroupContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, FortranRULE_namedGroup)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(362)
		p.GroupName()
	}
	{
		p.SetState(363)
		p.Declarator()
	}
	p.SetState(368)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 53, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(364)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(365)
				p.Declarator()
			}

		}
		p.SetState(370)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 53, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IGroupNameContext is an interface to support dynamic dispatch.
type IGroupNameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSLASH() []antlr.TerminalNode
	SLASH(i int) antlr.TerminalNode
	NAME() antlr.TerminalNode
	CONCAT() antlr.TerminalNode

	// IsGroupNameContext differentiates from other interfaces.
	IsGroupNameContext()
}

type GroupNameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGroupNameContext() *GroupNameContext {
	var p = new(GroupNameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_groupName
	return p
}

func InitEmptyGroupNameContext(p *GroupNameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_groupName
}

func (*GroupNameContext) IsGroupNameContext() {}

func NewGroupNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GroupNameContext {
	var p = new(GroupNameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_groupName

	return p
}

func (s *GroupNameContext) GetParser() antlr.Parser { return s.parser }

func (s *GroupNameContext) AllSLASH() []antlr.TerminalNode {
	return s.GetTokens(FortranSLASH)
}

func (s *GroupNameContext) SLASH(i int) antlr.TerminalNode {
	return s.GetToken(FortranSLASH, i)
}

func (s *GroupNameContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *GroupNameContext) CONCAT() antlr.TerminalNode {
	return s.GetToken(FortranCONCAT, 0)
}

func (s *GroupNameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupNameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) GroupName() (localctx IGroupNameContext) {
	localctx = NewGroupNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, FortranRULE_groupName)
	p.SetState(375)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FortranSLASH:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(371)
			p.Match(FortranSLASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(372)
			p.Match(FortranNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(373)
			p.Match(FortranSLASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FortranCONCAT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(374)
			p.Match(FortranCONCAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// ISavedContext is an interface to support dynamic dispatch.
type ISavedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	AllSLASH() []antlr.TerminalNode
	SLASH(i int) antlr.TerminalNode

	// IsSavedContext differentiates from other interfaces.
	IsSavedContext()
}

type SavedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySavedContext() *SavedContext {
	var p = new(SavedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_saved
	return p
}

func InitEmptySavedContext(p *SavedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_saved
}

func (*SavedContext) IsSavedContext() {}

func NewSavedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SavedContext {
	var p = new(SavedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_saved

	return p
}

func (s *SavedContext) GetParser() antlr.Parser { return s.parser }

func (s *SavedContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *SavedContext) AllSLASH() []antlr.TerminalNode {
	return s.GetTokens(FortranSLASH)
}

func (s *SavedContext) SLASH(i int) antlr.TerminalNode {
	return s.GetToken(FortranSLASH, i)
}

func (s *SavedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SavedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Saved() (localctx ISavedContext) {
	localctx = NewSavedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, FortranRULE_saved)
	p.SetState(381)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FortranNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(377)
			p.Match(FortranNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FortranSLASH:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(378)
			p.Match(FortranSLASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(379)
			p.Match(FortranNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(380)
			p.Match(FortranSLASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IRenameContext is an interface to support dynamic dispatch.
type IRenameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	ARROW() antlr.TerminalNode

	// IsRenameContext differentiates from other interfaces.
	IsRenameContext()
}

type RenameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRenameContext() *RenameContext {
	var p = new(RenameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_rename
	return p
}

func InitEmptyRenameContext(p *RenameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_rename
}

func (*RenameContext) IsRenameContext() {}

func NewRenameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RenameContext {
	var p = new(RenameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_rename

	return p
}

func (s *RenameContext) GetParser() antlr.Parser { return s.parser }

func (s *RenameContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(FortranNAME)
}

func (s *RenameContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(FortranNAME, i)
}

func (s *RenameContext) ARROW() antlr.TerminalNode {
	return s.GetToken(FortranARROW, 0)
}

func (s *RenameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RenameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Rename() (localctx IRenameContext) {
	localctx = NewRenameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, FortranRULE_rename)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(383)
		p.Match(FortranNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(386)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FortranARROW {
		{
			p.SetState(384)
			p.Match(FortranARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(385)
			p.Match(FortranNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IDataSetContext is an interface to support dynamic dispatch.
type IDataSetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllPrimary() []IPrimaryContext
	Primary(i int) IPrimaryContext
	DataValues() IDataValuesContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsDataSetContext differentiates from other interfaces.
	IsDataSetContext()
}

type DataSetContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDataSetContext() *DataSetContext {
	var p = new(DataSetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_dataSet
	return p
}

func InitEmptyDataSetContext(p *DataSetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_dataSet
}

func (*DataSetContext) IsDataSetContext() {}

func NewDataSetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DataSetContext {
	var p = new(DataSetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_dataSet

	return p
}

func (s *DataSetContext) GetParser() antlr.Parser { return s.parser }

func (s *DataSetContext) AllPrimary() []IPrimaryContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPrimaryContext); ok {
			len++
		}
	}

	tst := make([]IPrimaryContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPrimaryContext); ok {
			tst[i] = t.(IPrimaryContext)
			i++
		}
	}

	return tst
}

func (s *DataSetContext) Primary(i int) IPrimaryContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrimaryContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrimaryContext)
}

func (s *DataSetContext) DataValues() IDataValuesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDataValuesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDataValuesContext)
}

func (s *DataSetContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *DataSetContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *DataSetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DataSetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) DataSet() (localctx IDataSetContext) {
	localctx = NewDataSetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, FortranRULE_dataSet)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(388)
		p.Primary()
	}
	p.SetState(393)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FortranCOMMA {
		{
			p.SetState(389)
			p.Match(FortranCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(390)
			p.Primary()
		}

		p.SetState(395)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(396)
		p.DataValues()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IDataValuesContext is an interface to support dynamic dispatch.
type IDataValuesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSLASH() []antlr.TerminalNode
	SLASH(i int) antlr.TerminalNode
	AllDataValue() []IDataValueContext
	DataValue(i int) IDataValueContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsDataValuesContext differentiates from other interfaces.
	IsDataValuesContext()
}

type DataValuesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDataValuesContext() *DataValuesContext {
	var p = new(DataValuesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_dataValues
	return p
}

func InitEmptyDataValuesContext(p *DataValuesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_dataValues
}

func (*DataValuesContext) IsDataValuesContext() {}

func NewDataValuesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DataValuesContext {
	var p = new(DataValuesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_dataValues

	return p
}

func (s *DataValuesContext) GetParser() antlr.Parser { return s.parser }

func (s *DataValuesContext) AllSLASH() []antlr.TerminalNode {
	return s.GetTokens(FortranSLASH)
}

func (s *DataValuesContext) SLASH(i int) antlr.TerminalNode {
	return s.GetToken(FortranSLASH, i)
}

func (s *DataValuesContext) AllDataValue() []IDataValueContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDataValueContext); ok {
			len++
		}
	}

	tst := make([]IDataValueContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDataValueContext); ok {
			tst[i] = t.(IDataValueContext)
			i++
		}
	}

	return tst
}

func (s *DataValuesContext) DataValue(i int) IDataValueContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDataValueContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDataValueContext)
}

func (s *DataValuesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *DataValuesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *DataValuesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DataValuesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) DataValues() (localctx IDataValuesContext) {
	localctx = NewDataValuesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, FortranRULE_dataValues)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(398)
		p.Match(FortranSLASH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(399)
		p.DataValue()
	}
	p.SetState(404)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FortranCOMMA {
		{
			p.SetState(400)
			p.Match(FortranCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(401)
			p.DataValue()
		}

		p.SetState(406)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(407)
		p.Match(FortranSLASH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IDataValueContext is an interface to support dynamic dispatch.
type IDataValueContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetRepeat returns the repeat token.
	GetRepeat() antlr.Token

	// GetSign returns the sign token.
	GetSign() antlr.Token

	// SetRepeat sets the repeat token.
	SetRepeat(antlr.Token)

	// SetSign sets the sign token.
	SetSign(antlr.Token)

	// Getter signatures
	Primary() IPrimaryContext
	STAR() antlr.TerminalNode
	INT() antlr.TerminalNode
	NAME() antlr.TerminalNode
	PLUS() antlr.TerminalNode
	MINUS() antlr.TerminalNode

	// IsDataValueContext differentiates from other interfaces.
	IsDataValueContext()
}

type DataValueContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	repeat antlr.Token
	sign   antlr.Token
}

func NewEmptyDataValueContext() *DataValueContext {
	var p = new(DataValueContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_dataValue
	return p
}

func InitEmptyDataValueContext(p *DataValueContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_dataValue
}

func (*DataValueContext) IsDataValueContext() {}

func NewDataValueContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DataValueContext {
	var p = new(DataValueContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_dataValue

	return p
}

func (s *DataValueContext) GetParser() antlr.Parser { return s.parser }

func (s *DataValueContext) GetRepeat() antlr.Token { return s.repeat }

func (s *DataValueContext) GetSign() antlr.Token { return s.sign }

func (s *DataValueContext) SetRepeat(v antlr.Token) { s.repeat = v }

func (s *DataValueContext) SetSign(v antlr.Token) { s.sign = v }

func (s *DataValueContext) Primary() IPrimaryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrimaryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrimaryContext)
}

func (s *DataValueContext) STAR() antlr.TerminalNode {
	return s.GetToken(FortranSTAR, 0)
}

func (s *DataValueContext) INT() antlr.TerminalNode {
	return s.GetToken(FortranINT, 0)
}

func (s *DataValueContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *DataValueContext) PLUS() antlr.TerminalNode {
	return s.GetToken(FortranPLUS, 0)
}

func (s *DataValueContext) MINUS() antlr.TerminalNode {
	return s.GetToken(FortranMINUS, 0)
}

func (s *DataValueContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DataValueContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) DataValue() (localctx IDataValueContext) {
	localctx = NewDataValueContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, FortranRULE_dataValue)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(411)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 59, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(409)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*DataValueContext).repeat = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == FortranNAME || _la == FortranINT) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*DataValueContext).repeat = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(410)
			p.Match(FortranSTAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	p.SetState(414)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FortranPLUS || _la == FortranMINUS {
		{
			p.SetState(413)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*DataValueContext).sign = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == FortranPLUS || _la == FortranMINUS) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*DataValueContext).sign = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}
	{
		p.SetState(416)
		p.Primary()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IConstructContext is an interface to support dynamic dispatch.
type IConstructContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsConstructContext differentiates from other interfaces.
	IsConstructContext()
}

type ConstructContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConstructContext() *ConstructContext {
	var p = new(ConstructContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_construct
	return p
}

func InitEmptyConstructContext(p *ConstructContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_construct
}

func (*ConstructContext) IsConstructContext() {}

func NewConstructContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConstructContext {
	var p = new(ConstructContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_construct

	return p
}

func (s *ConstructContext) GetParser() antlr.Parser { return s.parser }

func (s *ConstructContext) CopyAll(ctx *ConstructContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *ConstructContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstructContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type IfThenContext struct {
	ConstructContext
	kind antlr.Token
}

func NewIfThenContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *IfThenContext {
	var p = new(IfThenContext)

	InitEmptyConstructContext(&p.ConstructContext)
	p.parser = parser
	p.CopyAll(ctx.(*ConstructContext))

	return p
}

func (s *IfThenContext) GetKind() antlr.Token { return s.kind }

func (s *IfThenContext) SetKind(v antlr.Token) { s.kind = v }

func (s *IfThenContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IfThenContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FortranLPAREN, 0)
}

func (s *IfThenContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *IfThenContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FortranRPAREN, 0)
}

func (s *IfThenContext) THEN() antlr.TerminalNode {
	return s.GetToken(FortranTHEN, 0)
}

func (s *IfThenContext) IF() antlr.TerminalNode {
	return s.GetToken(FortranIF, 0)
}

func (s *IfThenContext) ELSE_IF() antlr.TerminalNode {
	return s.GetToken(FortranELSE_IF, 0)
}

func (s *IfThenContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

type DoContext struct {
	ConstructContext
}

func NewDoContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DoContext {
	var p = new(DoContext)

	InitEmptyConstructContext(&p.ConstructContext)
	p.parser = parser
	p.CopyAll(ctx.(*ConstructContext))

	return p
}

func (s *DoContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DoContext) DO() antlr.TerminalNode {
	return s.GetToken(FortranDO, 0)
}

func (s *DoContext) INT() antlr.TerminalNode {
	return s.GetToken(FortranINT, 0)
}

func (s *DoContext) COMMA() antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, 0)
}

func (s *DoContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *DoContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(FortranEQUALS, 0)
}

func (s *DoContext) Bounds() IBoundsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBoundsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBoundsContext)
}

func (s *DoContext) WHILE() antlr.TerminalNode {
	return s.GetToken(FortranWHILE, 0)
}

func (s *DoContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FortranLPAREN, 0)
}

func (s *DoContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *DoContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FortranRPAREN, 0)
}

func (s *DoContext) CONCURRENT() antlr.TerminalNode {
	return s.GetToken(FortranCONCURRENT, 0)
}

type SelectorContext struct {
	ConstructContext
	kind antlr.Token
}

func NewSelectorContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SelectorContext {
	var p = new(SelectorContext)

	InitEmptyConstructContext(&p.ConstructContext)
	p.parser = parser
	p.CopyAll(ctx.(*ConstructContext))

	return p
}

func (s *SelectorContext) GetKind() antlr.Token { return s.kind }

func (s *SelectorContext) SetKind(v antlr.Token) { s.kind = v }

func (s *SelectorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SelectorContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *SelectorContext) SELECT_CASE() antlr.TerminalNode {
	return s.GetToken(FortranSELECT_CASE, 0)
}

func (s *SelectorContext) CASE() antlr.TerminalNode {
	return s.GetToken(FortranCASE, 0)
}

func (s *SelectorContext) WHERE() antlr.TerminalNode {
	return s.GetToken(FortranWHERE, 0)
}

func (s *SelectorContext) FORALL() antlr.TerminalNode {
	return s.GetToken(FortranFORALL, 0)
}

func (s *SelectorContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

type ElseWhereContext struct {
	ConstructContext
	kind antlr.Token
}

func NewElseWhereContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ElseWhereContext {
	var p = new(ElseWhereContext)

	InitEmptyConstructContext(&p.ConstructContext)
	p.parser = parser
	p.CopyAll(ctx.(*ConstructContext))

	return p
}

func (s *ElseWhereContext) GetKind() antlr.Token { return s.kind }

func (s *ElseWhereContext) SetKind(v antlr.Token) { s.kind = v }

func (s *ElseWhereContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ElseWhereContext) ELSE_WHERE() antlr.TerminalNode {
	return s.GetToken(FortranELSE_WHERE, 0)
}

func (s *ElseWhereContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *ElseWhereContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

type DelimiterContext struct {
	ConstructContext
	kind antlr.Token
}

func NewDelimiterContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DelimiterContext {
	var p = new(DelimiterContext)

	InitEmptyConstructContext(&p.ConstructContext)
	p.parser = parser
	p.CopyAll(ctx.(*ConstructContext))

	return p
}

func (s *DelimiterContext) GetKind() antlr.Token { return s.kind }

func (s *DelimiterContext) SetKind(v antlr.Token) { s.kind = v }

func (s *DelimiterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DelimiterContext) ELSE() antlr.TerminalNode {
	return s.GetToken(FortranELSE, 0)
}

func (s *DelimiterContext) END_IF() antlr.TerminalNode {
	return s.GetToken(FortranEND_IF, 0)
}

func (s *DelimiterContext) END_DO() antlr.TerminalNode {
	return s.GetToken(FortranEND_DO, 0)
}

func (s *DelimiterContext) CASE_DEFAULT() antlr.TerminalNode {
	return s.GetToken(FortranCASE_DEFAULT, 0)
}

func (s *DelimiterContext) END_SELECT() antlr.TerminalNode {
	return s.GetToken(FortranEND_SELECT, 0)
}

func (s *DelimiterContext) END_WHERE() antlr.TerminalNode {
	return s.GetToken(FortranEND_WHERE, 0)
}

func (s *DelimiterContext) END_FORALL() antlr.TerminalNode {
	return s.GetToken(FortranEND_FORALL, 0)
}

func (s *DelimiterContext) BLOCK() antlr.TerminalNode {
	return s.GetToken(FortranBLOCK, 0)
}

func (s *DelimiterContext) END_BLOCK() antlr.TerminalNode {
	return s.GetToken(FortranEND_BLOCK, 0)
}

func (s *DelimiterContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (p *Fortran) Construct() (localctx IConstructContext) {
	localctx = NewConstructContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, FortranRULE_construct)
	var _la int

	p.SetState(460)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FortranIF, FortranELSE_IF:
		localctx = NewIfThenContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(418)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*IfThenContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == FortranIF || _la == FortranELSE_IF) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*IfThenContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(419)
			p.Match(FortranLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(420)
			p.expr(0)
		}
		{
			p.SetState(421)
			p.Match(FortranRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(422)
			p.Match(FortranTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(424)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranNAME {
			{
				p.SetState(423)
				p.Match(FortranNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case FortranDO:
		localctx = NewDoContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(426)
			p.Match(FortranDO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(428)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranINT {
			{
				p.SetState(427)
				p.Match(FortranINT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(431)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranCOMMA {
			{
				p.SetState(430)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(442)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case FortranNAME:
			{
				p.SetState(433)
				p.Match(FortranNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(434)
				p.Match(FortranEQUALS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(435)
				p.Bounds()
			}

		case FortranWHILE:
			{
				p.SetState(436)
				p.Match(FortranWHILE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(437)
				p.Match(FortranLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(438)
				p.expr(0)
			}
			{
				p.SetState(439)
				p.Match(FortranRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case FortranCONCURRENT:
			{
				p.SetState(441)
				p.Match(FortranCONCURRENT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case FortranEOF:

		default:
		}

	case FortranSELECT_CASE, FortranCASE, FortranWHERE, FortranFORALL:
		localctx = NewSelectorContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(444)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SelectorContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-106)) & ^0x3f) == 0 && ((int64(1)<<(_la-106))&147) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*SelectorContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(445)
			p.Arguments()
		}
		p.SetState(447)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranNAME {
			{
				p.SetState(446)
				p.Match(FortranNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case FortranELSE_WHERE:
		localctx = NewElseWhereContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(449)

			var _m = p.Match(FortranELSE_WHERE)

			localctx.(*ElseWhereContext).kind = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(451)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranLPAREN {
			{
				p.SetState(450)
				p.Arguments()
			}

		}
		p.SetState(454)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranNAME {
			{
				p.SetState(453)
				p.Match(FortranNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case FortranELSE, FortranEND_IF, FortranEND_DO, FortranCASE_DEFAULT, FortranEND_SELECT, FortranEND_WHERE, FortranEND_FORALL, FortranBLOCK, FortranEND_BLOCK:
		localctx = NewDelimiterContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(456)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*DelimiterContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-100)) & ^0x3f) == 0 && ((int64(1)<<(_la-100))&119587) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*DelimiterContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(458)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranNAME {
			{
				p.SetState(457)
				p.Match(FortranNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IBoundsContext is an interface to support dynamic dispatch.
type IBoundsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsBoundsContext differentiates from other interfaces.
	IsBoundsContext()
}

type BoundsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBoundsContext() *BoundsContext {
	var p = new(BoundsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_bounds
	return p
}

func InitEmptyBoundsContext(p *BoundsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_bounds
}

func (*BoundsContext) IsBoundsContext() {}

func NewBoundsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BoundsContext {
	var p = new(BoundsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_bounds

	return p
}

func (s *BoundsContext) GetParser() antlr.Parser { return s.parser }

func (s *BoundsContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *BoundsContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *BoundsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *BoundsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *BoundsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BoundsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Bounds() (localctx IBoundsContext) {
	localctx = NewBoundsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, FortranRULE_bounds)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(462)
		p.expr(0)
	}
	{
		p.SetState(463)
		p.Match(FortranCOMMA)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(464)
		p.expr(0)
	}
	p.SetState(467)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FortranCOMMA {
		{
			p.SetState(465)
			p.Match(FortranCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(466)
			p.expr(0)
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IActionContext is an interface to support dynamic dispatch.
type IActionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsActionContext differentiates from other interfaces.
	IsActionContext()
}

type ActionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyActionContext() *ActionContext {
	var p = new(ActionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_action
	return p
}

func InitEmptyActionContext(p *ActionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_action
}

func (*ActionContext) IsActionContext() {}

func NewActionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActionContext {
	var p = new(ActionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_action

	return p
}

func (s *ActionContext) GetParser() antlr.Parser { return s.parser }

func (s *ActionContext) CopyAll(ctx *ActionContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *ActionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type AssignmentContext struct {
	ActionContext
	op antlr.Token
}

func NewAssignmentContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AssignmentContext {
	var p = new(AssignmentContext)

	InitEmptyActionContext(&p.ActionContext)
	p.parser = parser
	p.CopyAll(ctx.(*ActionContext))

	return p
}

func (s *AssignmentContext) GetOp() antlr.Token { return s.op }

func (s *AssignmentContext) SetOp(v antlr.Token) { s.op = v }

func (s *AssignmentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssignmentContext) Designator() IDesignatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDesignatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDesignatorContext)
}

func (s *AssignmentContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *AssignmentContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(FortranEQUALS, 0)
}

func (s *AssignmentContext) ARROW() antlr.TerminalNode {
	return s.GetToken(FortranARROW, 0)
}

type IfContext struct {
	ActionContext
}

func NewIfContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *IfContext {
	var p = new(IfContext)

	InitEmptyActionContext(&p.ActionContext)
	p.parser = parser
	p.CopyAll(ctx.(*ActionContext))

	return p
}

func (s *IfContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IfContext) IF() antlr.TerminalNode {
	return s.GetToken(FortranIF, 0)
}

func (s *IfContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FortranLPAREN, 0)
}

func (s *IfContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *IfContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FortranRPAREN, 0)
}

func (s *IfContext) AllINT() []antlr.TerminalNode {
	return s.GetTokens(FortranINT)
}

func (s *IfContext) INT(i int) antlr.TerminalNode {
	return s.GetToken(FortranINT, i)
}

func (s *IfContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *IfContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *IfContext) Action_() IActionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionContext)
}

type MaskedContext struct {
	ActionContext
	kind antlr.Token
}

func NewMaskedContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *MaskedContext {
	var p = new(MaskedContext)

	InitEmptyActionContext(&p.ActionContext)
	p.parser = parser
	p.CopyAll(ctx.(*ActionContext))

	return p
}

func (s *MaskedContext) GetKind() antlr.Token { return s.kind }

func (s *MaskedContext) SetKind(v antlr.Token) { s.kind = v }

func (s *MaskedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MaskedContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *MaskedContext) Action_() IActionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionContext)
}

func (s *MaskedContext) WHERE() antlr.TerminalNode {
	return s.GetToken(FortranWHERE, 0)
}

func (s *MaskedContext) FORALL() antlr.TerminalNode {
	return s.GetToken(FortranFORALL, 0)
}

type GoToContext struct {
	ActionContext
}

func NewGoToContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *GoToContext {
	var p = new(GoToContext)

	InitEmptyActionContext(&p.ActionContext)
	p.parser = parser
	p.CopyAll(ctx.(*ActionContext))

	return p
}

func (s *GoToContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GoToContext) GO_TO() antlr.TerminalNode {
	return s.GetToken(FortranGO_TO, 0)
}

func (s *GoToContext) INT() antlr.TerminalNode {
	return s.GetToken(FortranINT, 0)
}

type ComputedGoToContext struct {
	ActionContext
}

func NewComputedGoToContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ComputedGoToContext {
	var p = new(ComputedGoToContext)

	InitEmptyActionContext(&p.ActionContext)
	p.parser = parser
	p.CopyAll(ctx.(*ActionContext))

	return p
}

func (s *ComputedGoToContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ComputedGoToContext) GO_TO() antlr.TerminalNode {
	return s.GetToken(FortranGO_TO, 0)
}

func (s *ComputedGoToContext) Labels() ILabelsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelsContext)
}

func (s *ComputedGoToContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ComputedGoToContext) COMMA() antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, 0)
}

type AssignedGoToContext struct {
	ActionContext
}

func NewAssignedGoToContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AssignedGoToContext {
	var p = new(AssignedGoToContext)

	InitEmptyActionContext(&p.ActionContext)
	p.parser = parser
	p.CopyAll(ctx.(*ActionContext))

	return p
}

func (s *AssignedGoToContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssignedGoToContext) GO_TO() antlr.TerminalNode {
	return s.GetToken(FortranGO_TO, 0)
}

func (s *AssignedGoToContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *AssignedGoToContext) Labels() ILabelsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelsContext)
}

func (s *AssignedGoToContext) COMMA() antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, 0)
}

type AssignLabelContext struct {
	ActionContext
}

func NewAssignLabelContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AssignLabelContext {
	var p = new(AssignLabelContext)

	InitEmptyActionContext(&p.ActionContext)
	p.parser = parser
	p.CopyAll(ctx.(*ActionContext))

	return p
}

func (s *AssignLabelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssignLabelContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(FortranASSIGN, 0)
}

func (s *AssignLabelContext) INT() antlr.TerminalNode {
	return s.GetToken(FortranINT, 0)
}

func (s *AssignLabelContext) TO() antlr.TerminalNode {
	return s.GetToken(FortranTO, 0)
}

func (s *AssignLabelContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

type CallContext struct {
	ActionContext
}

func NewCallContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *CallContext {
	var p = new(CallContext)

	InitEmptyActionContext(&p.ActionContext)
	p.parser = parser
	p.CopyAll(ctx.(*ActionContext))

	return p
}

func (s *CallContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CallContext) CALL() antlr.TerminalNode {
	return s.GetToken(FortranCALL, 0)
}

func (s *CallContext) Designator() IDesignatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDesignatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDesignatorContext)
}

type HaltContext struct {
	ActionContext
	kind antlr.Token
}

func NewHaltContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *HaltContext {
	var p = new(HaltContext)

	InitEmptyActionContext(&p.ActionContext)
	p.parser = parser
	p.CopyAll(ctx.(*ActionContext))

	return p
}

func (s *HaltContext) GetKind() antlr.Token { return s.kind }

func (s *HaltContext) SetKind(v antlr.Token) { s.kind = v }

func (s *HaltContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *HaltContext) RETURN() antlr.TerminalNode {
	return s.GetToken(FortranRETURN, 0)
}

func (s *HaltContext) STOP() antlr.TerminalNode {
	return s.GetToken(FortranSTOP, 0)
}

func (s *HaltContext) PAUSE() antlr.TerminalNode {
	return s.GetToken(FortranPAUSE, 0)
}

func (s *HaltContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

type SkipContext struct {
	ActionContext
	kind antlr.Token
}

func NewSkipContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SkipContext {
	var p = new(SkipContext)

	InitEmptyActionContext(&p.ActionContext)
	p.parser = parser
	p.CopyAll(ctx.(*ActionContext))

	return p
}

func (s *SkipContext) GetKind() antlr.Token { return s.kind }

func (s *SkipContext) SetKind(v antlr.Token) { s.kind = v }

func (s *SkipContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SkipContext) CONTINUE() antlr.TerminalNode {
	return s.GetToken(FortranCONTINUE, 0)
}

func (s *SkipContext) CYCLE() antlr.TerminalNode {
	return s.GetToken(FortranCYCLE, 0)
}

func (s *SkipContext) EXIT() antlr.TerminalNode {
	return s.GetToken(FortranEXIT, 0)
}

func (s *SkipContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

type AllocationContext struct {
	ActionContext
	kind antlr.Token
}

func NewAllocationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AllocationContext {
	var p = new(AllocationContext)

	InitEmptyActionContext(&p.ActionContext)
	p.parser = parser
	p.CopyAll(ctx.(*ActionContext))

	return p
}

func (s *AllocationContext) GetKind() antlr.Token { return s.kind }

func (s *AllocationContext) SetKind(v antlr.Token) { s.kind = v }

func (s *AllocationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AllocationContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *AllocationContext) ALLOCATE() antlr.TerminalNode {
	return s.GetToken(FortranALLOCATE, 0)
}

func (s *AllocationContext) DEALLOCATE() antlr.TerminalNode {
	return s.GetToken(FortranDEALLOCATE, 0)
}

func (s *AllocationContext) NULLIFY() antlr.TerminalNode {
	return s.GetToken(FortranNULLIFY, 0)
}

type ControlledIOContext struct {
	ActionContext
	kind antlr.Token
}

func NewControlledIOContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ControlledIOContext {
	var p = new(ControlledIOContext)

	InitEmptyActionContext(&p.ActionContext)
	p.parser = parser
	p.CopyAll(ctx.(*ActionContext))

	return p
}

func (s *ControlledIOContext) GetKind() antlr.Token { return s.kind }

func (s *ControlledIOContext) SetKind(v antlr.Token) { s.kind = v }

func (s *ControlledIOContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ControlledIOContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *ControlledIOContext) READ() antlr.TerminalNode {
	return s.GetToken(FortranREAD, 0)
}

func (s *ControlledIOContext) WRITE() antlr.TerminalNode {
	return s.GetToken(FortranWRITE, 0)
}

func (s *ControlledIOContext) OPEN() antlr.TerminalNode {
	return s.GetToken(FortranOPEN, 0)
}

func (s *ControlledIOContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(FortranCLOSE, 0)
}

func (s *ControlledIOContext) INQUIRE() antlr.TerminalNode {
	return s.GetToken(FortranINQUIRE, 0)
}

func (s *ControlledIOContext) REWIND() antlr.TerminalNode {
	return s.GetToken(FortranREWIND, 0)
}

func (s *ControlledIOContext) BACKSPACE() antlr.TerminalNode {
	return s.GetToken(FortranBACKSPACE, 0)
}

func (s *ControlledIOContext) END_FILE() antlr.TerminalNode {
	return s.GetToken(FortranEND_FILE, 0)
}

func (s *ControlledIOContext) FLUSH() antlr.TerminalNode {
	return s.GetToken(FortranFLUSH, 0)
}

func (s *ControlledIOContext) WAIT() antlr.TerminalNode {
	return s.GetToken(FortranWAIT, 0)
}

func (s *ControlledIOContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ControlledIOContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ControlledIOContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *ControlledIOContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

type ShortIOContext struct {
	ActionContext
	kind         antlr.Token
	unitOrFormat IExprContext
	_expr        IExprContext
	items        []IExprContext
}

func NewShortIOContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ShortIOContext {
	var p = new(ShortIOContext)

	InitEmptyActionContext(&p.ActionContext)
	p.parser = parser
	p.CopyAll(ctx.(*ActionContext))

	return p
}

func (s *ShortIOContext) GetKind() antlr.Token { return s.kind }

func (s *ShortIOContext) SetKind(v antlr.Token) { s.kind = v }

func (s *ShortIOContext) GetUnitOrFormat() IExprContext { return s.unitOrFormat }

func (s *ShortIOContext) Get_expr() IExprContext { return s._expr }

func (s *ShortIOContext) SetUnitOrFormat(v IExprContext) { s.unitOrFormat = v }

func (s *ShortIOContext) Set_expr(v IExprContext) { s._expr = v }

func (s *ShortIOContext) GetItems() []IExprContext { return s.items }

func (s *ShortIOContext) SetItems(v []IExprContext) { s.items = v }

func (s *ShortIOContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ShortIOContext) READ() antlr.TerminalNode {
	return s.GetToken(FortranREAD, 0)
}

func (s *ShortIOContext) PRINT() antlr.TerminalNode {
	return s.GetToken(FortranPRINT, 0)
}

func (s *ShortIOContext) REWIND() antlr.TerminalNode {
	return s.GetToken(FortranREWIND, 0)
}

func (s *ShortIOContext) BACKSPACE() antlr.TerminalNode {
	return s.GetToken(FortranBACKSPACE, 0)
}

func (s *ShortIOContext) END_FILE() antlr.TerminalNode {
	return s.GetToken(FortranEND_FILE, 0)
}

func (s *ShortIOContext) FLUSH() antlr.TerminalNode {
	return s.GetToken(FortranFLUSH, 0)
}

func (s *ShortIOContext) STAR() antlr.TerminalNode {
	return s.GetToken(FortranSTAR, 0)
}

func (s *ShortIOContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ShortIOContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ShortIOContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *ShortIOContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (p *Fortran) Action_() (localctx IActionContext) {
	localctx = NewActionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, FortranRULE_action)
	var _la int

	p.SetState(549)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 82, p.GetParserRuleContext()) {
	case 1:
		localctx = NewAssignmentContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(469)
			p.Designator()
		}
		{
			p.SetState(470)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*AssignmentContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == FortranEQUALS || _la == FortranARROW) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*AssignmentContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(471)
			p.expr(0)
		}

	case 2:
		localctx = NewIfContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(473)
			p.Match(FortranIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(474)
			p.Match(FortranLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(475)
			p.expr(0)
		}
		{
			p.SetState(476)
			p.Match(FortranRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(483)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case FortranINT:
			{
				p.SetState(477)
				p.Match(FortranINT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(478)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(479)
				p.Match(FortranINT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(480)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(481)
				p.Match(FortranINT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case FortranNAME, FortranIF, FortranWHERE, FortranFORALL, FortranCONTINUE, FortranGO_TO, FortranASSIGN, FortranCALL, FortranRETURN, FortranSTOP, FortranPAUSE, FortranCYCLE, FortranEXIT, FortranALLOCATE, FortranDEALLOCATE, FortranNULLIFY, FortranREAD, FortranWRITE, FortranPRINT, FortranOPEN, FortranCLOSE, FortranINQUIRE, FortranREWIND, FortranBACKSPACE, FortranEND_FILE, FortranFLUSH, FortranWAIT:
			{
				p.SetState(482)
				p.Action_()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case 3:
		localctx = NewMaskedContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(485)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*MaskedContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == FortranWHERE || _la == FortranFORALL) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*MaskedContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(486)
			p.Arguments()
		}
		{
			p.SetState(487)
			p.Action_()
		}

	case 4:
		localctx = NewGoToContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(489)
			p.Match(FortranGO_TO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(490)
			p.Match(FortranINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 5:
		localctx = NewComputedGoToContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(491)
			p.Match(FortranGO_TO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(492)
			p.Labels()
		}
		p.SetState(494)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranCOMMA {
			{
				p.SetState(493)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(496)
			p.expr(0)
		}

	case 6:
		localctx = NewAssignedGoToContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(498)
			p.Match(FortranGO_TO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(499)
			p.Match(FortranNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(504)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranLPAREN || _la == FortranCOMMA {
			p.SetState(501)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == FortranCOMMA {
				{
					p.SetState(500)
					p.Match(FortranCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			{
				p.SetState(503)
				p.Labels()
			}

		}

	case 7:
		localctx = NewAssignLabelContext(p, localctx)
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(506)
			p.Match(FortranASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(507)
			p.Match(FortranINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(508)
			p.Match(FortranTO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(509)
			p.Match(FortranNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 8:
		localctx = NewCallContext(p, localctx)
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(510)
			p.Match(FortranCALL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(511)
			p.Designator()
		}

	case 9:
		localctx = NewHaltContext(p, localctx)
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(512)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*HaltContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-122)) & ^0x3f) == 0 && ((int64(1)<<(_la-122))&7) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*HaltContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(514)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&137539637758) != 0 {
			{
				p.SetState(513)
				p.expr(0)
			}

		}

	case 10:
		localctx = NewSkipContext(p, localctx)
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(516)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SkipContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-117)) & ^0x3f) == 0 && ((int64(1)<<(_la-117))&769) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*SkipContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(518)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranNAME {
			{
				p.SetState(517)
				p.Match(FortranNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case 11:
		localctx = NewAllocationContext(p, localctx)
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(520)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*AllocationContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-127)) & ^0x3f) == 0 && ((int64(1)<<(_la-127))&7) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*AllocationContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(521)
			p.Arguments()
		}

	case 12:
		localctx = NewControlledIOContext(p, localctx)
		p.EnterOuterAlt(localctx, 12)
		{
			p.SetState(522)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ControlledIOContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-130)) & ^0x3f) == 0 && ((int64(1)<<(_la-130))&2043) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ControlledIOContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(523)
			p.Arguments()
		}
		p.SetState(535)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&137539703294) != 0 {
			p.SetState(525)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == FortranCOMMA {
				{
					p.SetState(524)
					p.Match(FortranCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			{
				p.SetState(527)
				p.expr(0)
			}
			p.SetState(532)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == FortranCOMMA {
				{
					p.SetState(528)
					p.Match(FortranCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(529)
					p.expr(0)
				}

				p.SetState(534)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}

	case 13:
		localctx = NewShortIOContext(p, localctx)
		p.EnterOuterAlt(localctx, 13)
		{
			p.SetState(537)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ShortIOContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-130)) & ^0x3f) == 0 && ((int64(1)<<(_la-130))&965) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ShortIOContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(540)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case FortranSTAR:
			{
				p.SetState(538)
				p.Match(FortranSTAR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case FortranNAME, FortranINT, FortranFLOAT, FortranSTRING, FortranHOLLERITH, FortranBOZ, FortranTRUE, FortranFALSE, FortranLPAREN, FortranLBRACKET, FortranPLUS, FortranMINUS, FortranNOT:
			{
				p.SetState(539)

				var _x = p.expr(0)

				localctx.(*ShortIOContext).unitOrFormat = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(546)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FortranCOMMA {
			{
				p.SetState(542)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(543)

				var _x = p.expr(0)

				localctx.(*ShortIOContext)._expr = _x
			}
			localctx.(*ShortIOContext).items = append(localctx.(*ShortIOContext).items, localctx.(*ShortIOContext)._expr)

			p.SetState(548)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// ILabelsContext is an interface to support dynamic dispatch.
type ILabelsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	AllINT() []antlr.TerminalNode
	INT(i int) antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsLabelsContext differentiates from other interfaces.
	IsLabelsContext()
}

type LabelsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLabelsContext() *LabelsContext {
	var p = new(LabelsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_labels
	return p
}

func InitEmptyLabelsContext(p *LabelsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_labels
}

func (*LabelsContext) IsLabelsContext() {}

func NewLabelsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LabelsContext {
	var p = new(LabelsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_labels

	return p
}

func (s *LabelsContext) GetParser() antlr.Parser { return s.parser }

func (s *LabelsContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FortranLPAREN, 0)
}

func (s *LabelsContext) AllINT() []antlr.TerminalNode {
	return s.GetTokens(FortranINT)
}

func (s *LabelsContext) INT(i int) antlr.TerminalNode {
	return s.GetToken(FortranINT, i)
}

func (s *LabelsContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FortranRPAREN, 0)
}

func (s *LabelsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *LabelsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *LabelsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Labels() (localctx ILabelsContext) {
	localctx = NewLabelsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, FortranRULE_labels)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(551)
		p.Match(FortranLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(552)
		p.Match(FortranINT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(557)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FortranCOMMA {
		{
			p.SetState(553)
			p.Match(FortranCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(554)
			p.Match(FortranINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(559)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(560)
		p.Match(FortranRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IExprContext is an interface to support dynamic dispatch.
type IExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsExprContext differentiates from other interfaces.
	IsExprContext()
}

type ExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExprContext() *ExprContext {
	var p = new(ExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_expr
	return p
}

func InitEmptyExprContext(p *ExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_expr
}

func (*ExprContext) IsExprContext() {}

func NewExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprContext {
	var p = new(ExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_expr

	return p
}

func (s *ExprContext) GetParser() antlr.Parser { return s.parser }

func (s *ExprContext) CopyAll(ctx *ExprContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *ExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type OperandContext struct {
	ExprContext
}

func NewOperandContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *OperandContext {
	var p = new(OperandContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) Primary() IPrimaryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrimaryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrimaryContext)
}

type UnaryContext struct {
	ExprContext
	op antlr.Token
}

func NewUnaryContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *UnaryContext {
	var p = new(UnaryContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *UnaryContext) GetOp() antlr.Token { return s.op }

func (s *UnaryContext) SetOp(v antlr.Token) { s.op = v }

func (s *UnaryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnaryContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *UnaryContext) PLUS() antlr.TerminalNode {
	return s.GetToken(FortranPLUS, 0)
}

func (s *UnaryContext) MINUS() antlr.TerminalNode {
	return s.GetToken(FortranMINUS, 0)
}

func (s *UnaryContext) NOT() antlr.TerminalNode {
	return s.GetToken(FortranNOT, 0)
}

type BinaryContext struct {
	ExprContext
	op antlr.Token
}

func NewBinaryContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BinaryContext {
	var p = new(BinaryContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *BinaryContext) GetOp() antlr.Token { return s.op }

func (s *BinaryContext) SetOp(v antlr.Token) { s.op = v }

func (s *BinaryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BinaryContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *BinaryContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *BinaryContext) POWER() antlr.TerminalNode {
	return s.GetToken(FortranPOWER, 0)
}

func (s *BinaryContext) STAR() antlr.TerminalNode {
	return s.GetToken(FortranSTAR, 0)
}

func (s *BinaryContext) SLASH() antlr.TerminalNode {
	return s.GetToken(FortranSLASH, 0)
}

func (s *BinaryContext) PLUS() antlr.TerminalNode {
	return s.GetToken(FortranPLUS, 0)
}

func (s *BinaryContext) MINUS() antlr.TerminalNode {
	return s.GetToken(FortranMINUS, 0)
}

func (s *BinaryContext) CONCAT() antlr.TerminalNode {
	return s.GetToken(FortranCONCAT, 0)
}

func (s *BinaryContext) EQ() antlr.TerminalNode {
	return s.GetToken(FortranEQ, 0)
}

func (s *BinaryContext) NE() antlr.TerminalNode {
	return s.GetToken(FortranNE, 0)
}

func (s *BinaryContext) LT() antlr.TerminalNode {
	return s.GetToken(FortranLT, 0)
}

func (s *BinaryContext) LE() antlr.TerminalNode {
	return s.GetToken(FortranLE, 0)
}

func (s *BinaryContext) GT() antlr.TerminalNode {
	return s.GetToken(FortranGT, 0)
}

func (s *BinaryContext) GE() antlr.TerminalNode {
	return s.GetToken(FortranGE, 0)
}

func (s *BinaryContext) AND() antlr.TerminalNode {
	return s.GetToken(FortranAND, 0)
}

func (s *BinaryContext) OR() antlr.TerminalNode {
	return s.GetToken(FortranOR, 0)
}

func (s *BinaryContext) EQV() antlr.TerminalNode {
	return s.GetToken(FortranEQV, 0)
}

func (s *BinaryContext) NEQV() antlr.TerminalNode {
	return s.GetToken(FortranNEQV, 0)
}

func (p *Fortran) Expr() (localctx IExprContext) {
	return p.expr(0)
}

func (p *Fortran) expr(_p int) (localctx IExprContext) {
	var _parentctx antlr.ParserRuleContext = p.GetParserRuleContext()

	_parentState := p.GetState()
	localctx = NewExprContext(p, p.GetParserRuleContext(), _parentState)
	var _prevctx IExprContext = localctx
	var _ antlr.ParserRuleContext = _prevctx // TODO: To prevent unused variable warning.
	_startState := 56
	p.EnterRecursionRule(localctx, 56, FortranRULE_expr, _p)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(568)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FortranNAME, FortranINT, FortranFLOAT, FortranSTRING, FortranHOLLERITH, FortranBOZ, FortranTRUE, FortranFALSE, FortranLPAREN, FortranLBRACKET:
		localctx = NewOperandContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx

		{
			p.SetState(563)
			p.Primary()
		}

	case FortranPLUS, FortranMINUS:
		localctx = NewUnaryContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(564)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*UnaryContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == FortranPLUS || _la == FortranMINUS) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*UnaryContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(565)
			p.expr(9)
		}

	case FortranNOT:
		localctx = NewUnaryContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(566)

			var _m = p.Match(FortranNOT)

			localctx.(*UnaryContext).op = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(567)
			p.expr(4)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.GetParserRuleContext().SetStop(p.GetTokenStream().LT(-1))
	p.SetState(596)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 86, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			if p.GetParseListeners() != nil {
				p.TriggerExitRuleEvent()
			}
			_prevctx = localctx
			p.SetState(594)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 85, p.GetParserRuleContext()) {
			case 1:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, FortranRULE_expr)
				p.SetState(570)

				if !(p.Precpred(p.GetParserRuleContext(), 10)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 10)", ""))
					goto errorExit
				}
				{
					p.SetState(571)

					var _m = p.Match(FortranPOWER)

					localctx.(*BinaryContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(572)
					p.expr(10)
				}

			case 2:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, FortranRULE_expr)
				p.SetState(573)

				if !(p.Precpred(p.GetParserRuleContext(), 8)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 8)", ""))
					goto errorExit
				}
				{
					p.SetState(574)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*BinaryContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !(_la == FortranSTAR || _la == FortranSLASH) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*BinaryContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(575)
					p.expr(9)
				}

			case 3:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, FortranRULE_expr)
				p.SetState(576)

				if !(p.Precpred(p.GetParserRuleContext(), 7)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 7)", ""))
					goto errorExit
				}
				{
					p.SetState(577)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*BinaryContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !(_la == FortranPLUS || _la == FortranMINUS) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*BinaryContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(578)
					p.expr(8)
				}

			case 4:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, FortranRULE_expr)
				p.SetState(579)

				if !(p.Precpred(p.GetParserRuleContext(), 6)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 6)", ""))
					goto errorExit
				}
				{
					p.SetState(580)

					var _m = p.Match(FortranCONCAT)

					localctx.(*BinaryContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(581)
					p.expr(7)
				}

			case 5:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, FortranRULE_expr)
				p.SetState(582)

				if !(p.Precpred(p.GetParserRuleContext(), 5)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 5)", ""))
					goto errorExit
				}
				{
					p.SetState(583)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*BinaryContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&135291469824) != 0) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*BinaryContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(584)
					p.expr(6)
				}

			case 6:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, FortranRULE_expr)
				p.SetState(585)

				if !(p.Precpred(p.GetParserRuleContext(), 3)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 3)", ""))
					goto errorExit
				}
				{
					p.SetState(586)

					var _m = p.Match(FortranAND)

					localctx.(*BinaryContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(587)
					p.expr(4)
				}

			case 7:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, FortranRULE_expr)
				p.SetState(588)

				if !(p.Precpred(p.GetParserRuleContext(), 2)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 2)", ""))
					goto errorExit
				}
				{
					p.SetState(589)

					var _m = p.Match(FortranOR)

					localctx.(*BinaryContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(590)
					p.expr(3)
				}

			case 8:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, FortranRULE_expr)
				p.SetState(591)

				if !(p.Precpred(p.GetParserRuleContext(), 1)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 1)", ""))
					goto errorExit
				}
				{
					p.SetState(592)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*BinaryContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !(_la == FortranEQV || _la == FortranNEQV) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*BinaryContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(593)
					p.expr(2)
				}

			case antlr.ATNInvalidAltNumber:
				goto errorExit
			}

		}
		p.SetState(598)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 86, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.UnrollRecursionContexts(_parentctx)
	if false {
		goto errorExit
	}
	return localctx
}

// IPrimaryContext is an interface to support dynamic dispatch.
type IPrimaryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsPrimaryContext differentiates from other interfaces.
	IsPrimaryContext()
}

type PrimaryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPrimaryContext() *PrimaryContext {
	var p = new(PrimaryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_primary
	return p
}

func InitEmptyPrimaryContext(p *PrimaryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_primary
}

func (*PrimaryContext) IsPrimaryContext() {}

func NewPrimaryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrimaryContext {
	var p = new(PrimaryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_primary

	return p
}

func (s *PrimaryContext) GetParser() antlr.Parser { return s.parser }

func (s *PrimaryContext) CopyAll(ctx *PrimaryContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *PrimaryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrimaryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type ReferenceContext struct {
	PrimaryContext
}

func NewReferenceContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ReferenceContext {
	var p = new(ReferenceContext)

	InitEmptyPrimaryContext(&p.PrimaryContext)
	p.parser = parser
	p.CopyAll(ctx.(*PrimaryContext))

	return p
}

func (s *ReferenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ReferenceContext) Designator() IDesignatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDesignatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDesignatorContext)
}

type NumberContext struct {
	PrimaryContext
	value antlr.Token
	kind  antlr.Token
}

func NewNumberContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *NumberContext {
	var p = new(NumberContext)

	InitEmptyPrimaryContext(&p.PrimaryContext)
	p.parser = parser
	p.CopyAll(ctx.(*PrimaryContext))

	return p
}

func (s *NumberContext) GetValue() antlr.Token { return s.value }

func (s *NumberContext) GetKind() antlr.Token { return s.kind }

func (s *NumberContext) SetValue(v antlr.Token) { s.value = v }

func (s *NumberContext) SetKind(v antlr.Token) { s.kind = v }

func (s *NumberContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NumberContext) AllINT() []antlr.TerminalNode {
	return s.GetTokens(FortranINT)
}

func (s *NumberContext) INT(i int) antlr.TerminalNode {
	return s.GetToken(FortranINT, i)
}

func (s *NumberContext) FLOAT() antlr.TerminalNode {
	return s.GetToken(FortranFLOAT, 0)
}

func (s *NumberContext) TRUE() antlr.TerminalNode {
	return s.GetToken(FortranTRUE, 0)
}

func (s *NumberContext) FALSE() antlr.TerminalNode {
	return s.GetToken(FortranFALSE, 0)
}

func (s *NumberContext) UNDERSCORE() antlr.TerminalNode {
	return s.GetToken(FortranUNDERSCORE, 0)
}

func (s *NumberContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

type TextContext struct {
	PrimaryContext
	value antlr.Token
}

func NewTextContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *TextContext {
	var p = new(TextContext)

	InitEmptyPrimaryContext(&p.PrimaryContext)
	p.parser = parser
	p.CopyAll(ctx.(*PrimaryContext))

	return p
}

func (s *TextContext) GetValue() antlr.Token { return s.value }

func (s *TextContext) SetValue(v antlr.Token) { s.value = v }

func (s *TextContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TextContext) STRING() antlr.TerminalNode {
	return s.GetToken(FortranSTRING, 0)
}

func (s *TextContext) HOLLERITH() antlr.TerminalNode {
	return s.GetToken(FortranHOLLERITH, 0)
}

func (s *TextContext) BOZ() antlr.TerminalNode {
	return s.GetToken(FortranBOZ, 0)
}

func (s *TextContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

type ParenthesizedContext struct {
	PrimaryContext
}

func NewParenthesizedContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ParenthesizedContext {
	var p = new(ParenthesizedContext)

	InitEmptyPrimaryContext(&p.PrimaryContext)
	p.parser = parser
	p.CopyAll(ctx.(*PrimaryContext))

	return p
}

func (s *ParenthesizedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParenthesizedContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FortranLPAREN, 0)
}

func (s *ParenthesizedContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ParenthesizedContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ParenthesizedContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FortranRPAREN, 0)
}

func (s *ParenthesizedContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *ParenthesizedContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *ParenthesizedContext) KEY() antlr.TerminalNode {
	return s.GetToken(FortranKEY, 0)
}

func (s *ParenthesizedContext) Bounds() IBoundsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBoundsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBoundsContext)
}

type ConstructorContext struct {
	PrimaryContext
}

func NewConstructorContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConstructorContext {
	var p = new(ConstructorContext)

	InitEmptyPrimaryContext(&p.PrimaryContext)
	p.parser = parser
	p.CopyAll(ctx.(*PrimaryContext))

	return p
}

func (s *ConstructorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstructorContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(FortranLBRACKET, 0)
}

func (s *ConstructorContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(FortranRBRACKET, 0)
}

func (s *ConstructorContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ConstructorContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ConstructorContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *ConstructorContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (p *Fortran) Primary() (localctx IPrimaryContext) {
	localctx = NewPrimaryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, FortranRULE_primary)
	var _la int

	var _alt int

	p.SetState(637)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FortranNAME:
		localctx = NewReferenceContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(599)
			p.Designator()
		}

	case FortranINT, FortranFLOAT, FortranTRUE, FortranFALSE:
		localctx = NewNumberContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(600)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*NumberContext).value = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&396) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*NumberContext).value = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(603)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 87, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(601)
				p.Match(FortranUNDERSCORE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(602)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*NumberContext).kind = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == FortranNAME || _la == FortranINT) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*NumberContext).kind = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}

	case FortranSTRING, FortranHOLLERITH, FortranBOZ:
		localctx = NewTextContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(605)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*TextContext).value = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&112) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*TextContext).value = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(607)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 88, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(606)
				p.Arguments()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}

	case FortranLPAREN:
		localctx = NewParenthesizedContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(609)
			p.Match(FortranLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(610)
			p.expr(0)
		}
		p.SetState(615)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 89, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(611)
					p.Match(FortranCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(612)
					p.expr(0)
				}

			}
			p.SetState(617)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 89, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}
		p.SetState(621)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranCOMMA {
			{
				p.SetState(618)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(619)
				p.Match(FortranKEY)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(620)
				p.Bounds()
			}

		}
		{
			p.SetState(623)
			p.Match(FortranRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FortranLBRACKET:
		localctx = NewConstructorContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(625)
			p.Match(FortranLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(634)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&137539637758) != 0 {
			{
				p.SetState(626)
				p.expr(0)
			}
			p.SetState(631)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == FortranCOMMA {
				{
					p.SetState(627)
					p.Match(FortranCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(628)
					p.expr(0)
				}

				p.SetState(633)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(636)
			p.Match(FortranRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IDesignatorContext is an interface to support dynamic dispatch.
type IDesignatorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	AllPart() []IPartContext
	Part(i int) IPartContext

	// IsDesignatorContext differentiates from other interfaces.
	IsDesignatorContext()
}

type DesignatorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDesignatorContext() *DesignatorContext {
	var p = new(DesignatorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_designator
	return p
}

func InitEmptyDesignatorContext(p *DesignatorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_designator
}

func (*DesignatorContext) IsDesignatorContext() {}

func NewDesignatorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DesignatorContext {
	var p = new(DesignatorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_designator

	return p
}

func (s *DesignatorContext) GetParser() antlr.Parser { return s.parser }

func (s *DesignatorContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *DesignatorContext) AllPart() []IPartContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPartContext); ok {
			len++
		}
	}

	tst := make([]IPartContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPartContext); ok {
			tst[i] = t.(IPartContext)
			i++
		}
	}

	return tst
}

func (s *DesignatorContext) Part(i int) IPartContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPartContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPartContext)
}

func (s *DesignatorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DesignatorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Designator() (localctx IDesignatorContext) {
	localctx = NewDesignatorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, FortranRULE_designator)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(639)
		p.Match(FortranNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(643)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 94, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(640)
				p.Part()
			}

		}
		p.SetState(645)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 94, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IPartContext is an interface to support dynamic dispatch.
type IPartContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Arguments() IArgumentsContext
	NAME() antlr.TerminalNode
	PERCENT() antlr.TerminalNode
	DOT() antlr.TerminalNode

	// IsPartContext differentiates from other interfaces.
	IsPartContext()
}

type PartContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPartContext() *PartContext {
	var p = new(PartContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_part
	return p
}

func InitEmptyPartContext(p *PartContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_part
}

func (*PartContext) IsPartContext() {}

func NewPartContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PartContext {
	var p = new(PartContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_part

	return p
}

func (s *PartContext) GetParser() antlr.Parser { return s.parser }

func (s *PartContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *PartContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *PartContext) PERCENT() antlr.TerminalNode {
	return s.GetToken(FortranPERCENT, 0)
}

func (s *PartContext) DOT() antlr.TerminalNode {
	return s.GetToken(FortranDOT, 0)
}

func (s *PartContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PartContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Part() (localctx IPartContext) {
	localctx = NewPartContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, FortranRULE_part)
	var _la int

	p.SetState(649)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FortranLPAREN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(646)
			p.Arguments()
		}

	case FortranPERCENT, FortranDOT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(647)
			_la = p.GetTokenStream().LA(1)

			if !(_la == FortranPERCENT || _la == FortranDOT) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(648)
			p.Match(FortranNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IArgumentsContext is an interface to support dynamic dispatch.
type IArgumentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllArgument() []IArgumentContext
	Argument(i int) IArgumentContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsArgumentsContext differentiates from other interfaces.
	IsArgumentsContext()
}

type ArgumentsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArgumentsContext() *ArgumentsContext {
	var p = new(ArgumentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_arguments
	return p
}

func InitEmptyArgumentsContext(p *ArgumentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_arguments
}

func (*ArgumentsContext) IsArgumentsContext() {}

func NewArgumentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentsContext {
	var p = new(ArgumentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_arguments

	return p
}

func (s *ArgumentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentsContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FortranLPAREN, 0)
}

func (s *ArgumentsContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FortranRPAREN, 0)
}

func (s *ArgumentsContext) AllArgument() []IArgumentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentContext); ok {
			len++
		}
	}

	tst := make([]IArgumentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentContext); ok {
			tst[i] = t.(IArgumentContext)
			i++
		}
	}

	return tst
}

func (s *ArgumentsContext) Argument(i int) IArgumentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentContext)
}

func (s *ArgumentsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FortranCOMMA)
}

func (s *ArgumentsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOMMA, i)
}

func (s *ArgumentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Arguments() (localctx IArgumentsContext) {
	localctx = NewArgumentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, FortranRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(651)
		p.Match(FortranLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(660)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&137684734974) != 0 {
		{
			p.SetState(652)
			p.Argument()
		}
		p.SetState(657)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FortranCOMMA {
			{
				p.SetState(653)
				p.Match(FortranCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(654)
				p.Argument()
			}

			p.SetState(659)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(662)
		p.Match(FortranRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IArgumentContext is an interface to support dynamic dispatch.
type IArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLabel returns the label token.
	GetLabel() antlr.Token

	// GetStar returns the star token.
	GetStar() antlr.Token

	// GetPassing returns the passing token.
	GetPassing() antlr.Token

	// SetLabel sets the label token.
	SetLabel(antlr.Token)

	// SetStar sets the star token.
	SetStar(antlr.Token)

	// SetPassing sets the passing token.
	SetPassing(antlr.Token)

	// GetLo returns the lo rule contexts.
	GetLo() IExprContext

	// GetPassed returns the passed rule contexts.
	GetPassed() IExprContext

	// SetLo sets the lo rule contexts.
	SetLo(IExprContext)

	// SetPassed sets the passed rule contexts.
	SetPassed(IExprContext)

	// Getter signatures
	Span() ISpanContext
	PERCENT() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	KEY() antlr.TerminalNode
	Expr() IExprContext
	STAR() antlr.TerminalNode
	AMPERSAND() antlr.TerminalNode
	INT() antlr.TerminalNode
	NAME() antlr.TerminalNode

	// IsArgumentContext differentiates from other interfaces.
	IsArgumentContext()
}

type ArgumentContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	lo      IExprContext
	label   antlr.Token
	star    antlr.Token
	passing antlr.Token
	passed  IExprContext
}

func NewEmptyArgumentContext() *ArgumentContext {
	var p = new(ArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_argument
	return p
}

func InitEmptyArgumentContext(p *ArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_argument
}

func (*ArgumentContext) IsArgumentContext() {}

func NewArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentContext {
	var p = new(ArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_argument

	return p
}

func (s *ArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentContext) GetLabel() antlr.Token { return s.label }

func (s *ArgumentContext) GetStar() antlr.Token { return s.star }

func (s *ArgumentContext) GetPassing() antlr.Token { return s.passing }

func (s *ArgumentContext) SetLabel(v antlr.Token) { s.label = v }

func (s *ArgumentContext) SetStar(v antlr.Token) { s.star = v }

func (s *ArgumentContext) SetPassing(v antlr.Token) { s.passing = v }

func (s *ArgumentContext) GetLo() IExprContext { return s.lo }

func (s *ArgumentContext) GetPassed() IExprContext { return s.passed }

func (s *ArgumentContext) SetLo(v IExprContext) { s.lo = v }

func (s *ArgumentContext) SetPassed(v IExprContext) { s.passed = v }

func (s *ArgumentContext) Span() ISpanContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISpanContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISpanContext)
}

func (s *ArgumentContext) PERCENT() antlr.TerminalNode {
	return s.GetToken(FortranPERCENT, 0)
}

func (s *ArgumentContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FortranLPAREN, 0)
}

func (s *ArgumentContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FortranRPAREN, 0)
}

func (s *ArgumentContext) KEY() antlr.TerminalNode {
	return s.GetToken(FortranKEY, 0)
}

func (s *ArgumentContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ArgumentContext) STAR() antlr.TerminalNode {
	return s.GetToken(FortranSTAR, 0)
}

func (s *ArgumentContext) AMPERSAND() antlr.TerminalNode {
	return s.GetToken(FortranAMPERSAND, 0)
}

func (s *ArgumentContext) INT() antlr.TerminalNode {
	return s.GetToken(FortranINT, 0)
}

func (s *ArgumentContext) NAME() antlr.TerminalNode {
	return s.GetToken(FortranNAME, 0)
}

func (s *ArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Argument() (localctx IArgumentContext) {
	localctx = NewArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 66, FortranRULE_argument)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(665)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FortranKEY {
		{
			p.SetState(664)
			p.Match(FortranKEY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(681)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 100, p.GetParserRuleContext()) {
	case 1:
		{
			p.SetState(667)

			var _x = p.expr(0)

			localctx.(*ArgumentContext).lo = _x
		}
		p.SetState(669)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranCOLON || _la == FortranDOUBLE_COLON {
			{
				p.SetState(668)
				p.Span()
			}

		}

	case 2:
		{
			p.SetState(671)
			p.Span()
		}

	case 3:
		{
			p.SetState(672)
			_la = p.GetTokenStream().LA(1)

			if !(_la == FortranAMPERSAND || _la == FortranSTAR) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(673)

			var _m = p.Match(FortranINT)

			localctx.(*ArgumentContext).label = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 4:
		{
			p.SetState(674)

			var _m = p.Match(FortranSTAR)

			localctx.(*ArgumentContext).star = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 5:
		{
			p.SetState(675)
			p.Match(FortranPERCENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(676)

			var _m = p.Match(FortranNAME)

			localctx.(*ArgumentContext).passing = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(677)
			p.Match(FortranLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(678)

			var _x = p.expr(0)

			localctx.(*ArgumentContext).passed = _x
		}
		{
			p.SetState(679)
			p.Match(FortranRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// ISpanContext is an interface to support dynamic dispatch.
type ISpanContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetHi returns the hi rule contexts.
	GetHi() IExprContext

	// GetStep returns the step rule contexts.
	GetStep() IExprContext

	// SetHi sets the hi rule contexts.
	SetHi(IExprContext)

	// SetStep sets the step rule contexts.
	SetStep(IExprContext)

	// Getter signatures
	AllCOLON() []antlr.TerminalNode
	COLON(i int) antlr.TerminalNode
	STAR() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	DOUBLE_COLON() antlr.TerminalNode

	// IsSpanContext differentiates from other interfaces.
	IsSpanContext()
}

type SpanContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	hi     IExprContext
	step   IExprContext
}

func NewEmptySpanContext() *SpanContext {
	var p = new(SpanContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_span
	return p
}

func InitEmptySpanContext(p *SpanContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FortranRULE_span
}

func (*SpanContext) IsSpanContext() {}

func NewSpanContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SpanContext {
	var p = new(SpanContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FortranRULE_span

	return p
}

func (s *SpanContext) GetParser() antlr.Parser { return s.parser }

func (s *SpanContext) GetHi() IExprContext { return s.hi }

func (s *SpanContext) GetStep() IExprContext { return s.step }

func (s *SpanContext) SetHi(v IExprContext) { s.hi = v }

func (s *SpanContext) SetStep(v IExprContext) { s.step = v }

func (s *SpanContext) AllCOLON() []antlr.TerminalNode {
	return s.GetTokens(FortranCOLON)
}

func (s *SpanContext) COLON(i int) antlr.TerminalNode {
	return s.GetToken(FortranCOLON, i)
}

func (s *SpanContext) STAR() antlr.TerminalNode {
	return s.GetToken(FortranSTAR, 0)
}

func (s *SpanContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *SpanContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *SpanContext) DOUBLE_COLON() antlr.TerminalNode {
	return s.GetToken(FortranDOUBLE_COLON, 0)
}

func (s *SpanContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SpanContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Fortran) Span() (localctx ISpanContext) {
	localctx = NewSpanContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 68, FortranRULE_span)
	var _la int

	p.SetState(694)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FortranCOLON:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(683)
			p.Match(FortranCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(686)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case FortranNAME, FortranINT, FortranFLOAT, FortranSTRING, FortranHOLLERITH, FortranBOZ, FortranTRUE, FortranFALSE, FortranLPAREN, FortranLBRACKET, FortranPLUS, FortranMINUS, FortranNOT:
			{
				p.SetState(684)

				var _x = p.expr(0)

				localctx.(*SpanContext).hi = _x
			}

		case FortranSTAR:
			{
				p.SetState(685)
				p.Match(FortranSTAR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case FortranRPAREN, FortranCOMMA, FortranCOLON:

		default:
		}
		p.SetState(690)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FortranCOLON {
			{
				p.SetState(688)
				p.Match(FortranCOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(689)

				var _x = p.expr(0)

				localctx.(*SpanContext).step = _x
			}

		}

	case FortranDOUBLE_COLON:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(692)
			p.Match(FortranDOUBLE_COLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(693)

			var _x = p.expr(0)

			localctx.(*SpanContext).step = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

func (p *Fortran) Sempred(localctx antlr.RuleContext, ruleIndex, predIndex int) bool {
	switch ruleIndex {
	case 28:
		var t *ExprContext = nil
		if localctx != nil {
			t = localctx.(*ExprContext)
		}
		return p.Expr_Sempred(t, predIndex)

	default:
		panic("No predicate with index: " + fmt.Sprint(ruleIndex))
	}
}

func (p *Fortran) Expr_Sempred(localctx antlr.RuleContext, predIndex int) bool {
	switch predIndex {
	case 0:
		return p.Precpred(p.GetParserRuleContext(), 10)

	case 1:
		return p.Precpred(p.GetParserRuleContext(), 8)

	case 2:
		return p.Precpred(p.GetParserRuleContext(), 7)

	case 3:
		return p.Precpred(p.GetParserRuleContext(), 6)

	case 4:
		return p.Precpred(p.GetParserRuleContext(), 5)

	case 5:
		return p.Precpred(p.GetParserRuleContext(), 3)

	case 6:
		return p.Precpred(p.GetParserRuleContext(), 2)

	case 7:
		return p.Precpred(p.GetParserRuleContext(), 1)

	default:
		panic("No predicate with index: " + fmt.Sprint(predIndex))
	}
}
