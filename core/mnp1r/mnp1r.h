/* MNP1R and AIH1R with their Fortran calling convention: default REAL and INTEGER, all by reference.
 * Link with -lmnp1r. Both compute in double precision, keep no state, and may be called from several threads.
 *
 * A packed matrix is the lower triangle of a symmetric one, row by row: c11, c21, c22, c31, ... */
#ifndef MNP1R_H
#define MNP1R_H

#ifdef __cplusplus
extern "C" {
#endif

/* The values of IERR. From 65 on, no array has been changed. */
enum {
    MNP1R_CONVERGED = 0,              /* XE or FE was met. */
    MNP1R_NOT_CONVERGED = 4,          /* MAXK was used up first, or the constraints cannot all hold. */
    MNP1R_NOT_POSITIVE_DEFINITE = 65, /* C is singular or indefinite. */
    MNP1R_BAD_ARGUMENT = 66,          /* A size, FSTEP, MAXK, XE or FE is out of range, or an entry is unusable. */
    MNP1R_OUT_OF_MEMORY = 67
};

/* Minimises p'x + x'Cx subject to Ax <= b, by coordinate descent on the dual. There is no factor 1/2.
 *
 *   m, n    The numbers of constraints and of variables.
 *   a       A, m by n, column after column.
 *   b       Length m.
 *   u       Length max(6m + n + 11, n(n+1)/2). On entry it begins with C, packed; on exit with the m multipliers.
 *   p       Length n. On entry p; on exit x.
 *   fstep   The first step length.
 *   ipar    1 selects the variant that splits a failed step at once.
 *   maxk    On entry the most evaluations of the dual function allowed; on exit the number made.
 *   xe, fe  Stop when no multiplier changes by more than xe in an iteration, or the dual function by no more than fe.
 *   kount   On exit the number of iterations.
 *   co, g, i0   Work space of lengths n(n+1)/2, m(m+1)/2 and m, which this library leaves untouched. */
void mnp1r_(const int *m, const int *n, const float *a, const float *b, float *u, float *p, const float *fstep,
            const int *ipar, int *maxk, const float *xe, const float *fe, int *kount, float *co, float *g, int *i0,
            int *ierr);

/* Inverts the packed positive definite matrix a, of order n, into the packed ainv. They may be the same array. */
void aih1r_(const float *a, float *ainv, const int *n, int *ierr);

#ifdef __cplusplus
}
#endif

#endif
