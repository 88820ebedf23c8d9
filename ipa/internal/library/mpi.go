package library

import (
	"fmt"
	"strings"
)

// mpiCalls lists the calls that are done with their arguments when they return.
// Those that start or complete a transfer in the background are left unknown.
//
// A dummy is an integer that is only read, unless it is marked: < for an array
// or buffer that is read, ~ for one that may be read and written (MPI_IN_PLACE
// reads a receive buffer), > for an integer that is assigned, and = for one that
// may be read and written. Each subroutine also assigns a last IERROR.
const mpiCalls = `
INIT FINALIZE:
INIT_THREAD: REQUIRED >PROVIDED
INITIALIZED FINALIZED: ~FLAG
ABORT: COMM CODE
COMM_RANK COMM_SIZE COMM_DUP COMM_GROUP TYPE_SIZE: HANDLE >ANSWER
COMM_SPLIT: COMM COLOR KEY >NEWCOMM
COMM_FREE TYPE_COMMIT TYPE_FREE: =HANDLE
TYPE_CONTIGUOUS: COUNT OLDTYPE >NEWTYPE
TYPE_VECTOR: COUNT LENGTH STRIDE OLDTYPE >NEWTYPE
GET_PROCESSOR_NAME: ~NAME >LENGTH
GET_COUNT: <STATUS DATATYPE >COUNT
DIMS_CREATE: NNODES NDIMS ~DIMS
CART_CREATE: COMM NDIMS <DIMS <PERIODS <REORDER >NEWCOMM
CART_COORDS: COMM RANK MAXDIMS ~COORDS
CART_RANK: COMM <COORDS >RANK
CART_SHIFT: COMM DIRECTION DISP >SOURCE >DEST
BARRIER: COMM
SEND SSEND RSEND BSEND: <BUF COUNT DATATYPE DEST TAG COMM
RECV: ~BUF COUNT DATATYPE SOURCE TAG COMM ~STATUS
PROBE: SOURCE TAG COMM ~STATUS
SENDRECV: <SENDBUF SENDCOUNT SENDTYPE DEST SENDTAG ~RECVBUF RECVCOUNT RECVTYPE SOURCE RECVTAG COMM ~STATUS
SENDRECV_REPLACE: ~BUF COUNT DATATYPE DEST SENDTAG SOURCE RECVTAG COMM ~STATUS
BCAST: ~BUF COUNT DATATYPE ROOT COMM
REDUCE: <SENDBUF ~RECVBUF COUNT DATATYPE OP ROOT COMM
ALLREDUCE SCAN EXSCAN: <SENDBUF ~RECVBUF COUNT DATATYPE OP COMM
REDUCE_SCATTER: <SENDBUF ~RECVBUF <COUNTS DATATYPE OP COMM
GATHER SCATTER: <SENDBUF SENDCOUNT SENDTYPE ~RECVBUF RECVCOUNT RECVTYPE ROOT COMM
ALLGATHER ALLTOALL: <SENDBUF SENDCOUNT SENDTYPE ~RECVBUF RECVCOUNT RECVTYPE COMM
GATHERV: <SENDBUF SENDCOUNT SENDTYPE ~RECVBUF <RECVCOUNTS <DISPLS RECVTYPE ROOT COMM
ALLGATHERV: <SENDBUF SENDCOUNT SENDTYPE ~RECVBUF <RECVCOUNTS <DISPLS RECVTYPE COMM
SCATTERV: <SENDBUF <SENDCOUNTS <DISPLS SENDTYPE ~RECVBUF RECVCOUNT RECVTYPE ROOT COMM
ALLTOALLV: <SENDBUF <SENDCOUNTS <SDISPLS SENDTYPE ~RECVBUF <RECVCOUNTS <RDISPLS RECVTYPE COMM
`

// mpiLibrary is the name by which the descriptions of MPI go.
const mpiLibrary = "MPI"

// letsMPIReachFurther reports whether a call lets later ones touch storage that
// is not their argument, or call the program back.
func letsMPIReachFurther(name string) bool {
	call, isMPI := strings.CutPrefix(name, "MPI_")
	for _, part := range []string{"ADDRESS", "OP_CREATE", "KEYVAL", "ERRHANDLER_CREATE", "CREATE_ERRHANDLER", "WIN_", "REQUEST_FREE", "BUFFER_ATTACH"} {
		if isMPI && strings.Contains(call, part) {
			return true
		}
	}
	return false
}

func (c catalogue) addMPI() {
	for line := range strings.Lines(mpiCalls) {
		names, dummies, _ := strings.Cut(line, ":")
		for name := range strings.FieldsSeq(names) {
			c["MPI_"+name] = description{mpiLibrary, func(integer string) string {
				return mpiInterface("MPI_"+name, strings.Fields(dummies+" >IERROR"), integer)
			}}
		}
	}
	for _, name := range []string{"MPI_WTIME", "MPI_WTICK"} {
		c[name] = description{mpiLibrary, func(string) string { return "REAL(8) FUNCTION " + name + "()\nEND\n" }}
	}
}

func mpiInterface(name string, dummies []string, integer string) string {
	var names []string
	var declarations strings.Builder
	for _, dummy := range dummies {
		format := integer + ", INTENT(IN) :: %s\n"
		switch dummy[0] {
		case '<':
			format = "INTEGER(1), INTENT(IN) :: %s(*)\n"
		case '~':
			format = "INTEGER(1) %s(*)\n"
		case '>':
			format = integer + ", INTENT(OUT) :: %s\n"
		case '=':
			format = integer + " %s\n"
		}
		dummy = strings.TrimLeft(dummy, "<~>=")
		names = append(names, dummy)
		fmt.Fprintf(&declarations, format, dummy)
	}
	return fmt.Sprintf("SUBROUTINE %s(%s)\n%sEND\n", name, strings.Join(names, ", "), &declarations)
}
