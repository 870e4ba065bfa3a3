/* Calls libmnp1r as a C program does. Every array is a heap block of exactly its documented length. */
#include <mnp1r.h>

#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int failures = 0;

static void check(int holds, const char *function, const char *claim)
{
    if (!holds) {
        printf("FAIL %s: %s\n", function, claim);
        ++failures;
    }
}
#define CHECK(claim) check(claim, __func__, #claim)

/* A REAL carries about seven digits. */
static int near(double value, double expected)
{
    return fabs(value - expected) <= 1e-6;
}

typedef struct {
    int m, n, ipar, maxk, kount, ierr;
    float fstep, xe, fe;
    float *a, *b, *u, *p, *co, *g;
    int *i0;
} Call;

static float *reals(int count)
{
    return calloc(count, sizeof(float));
}

static Call blankCall(int m, int n)
{
    const int packed = n * (n + 1) / 2;
    const int work = 6 * m + n + 11;
    const Call call = {.m = m,
                       .n = n,
                       .ipar = 1,
                       .maxk = 250,
                       .kount = -1,
                       .ierr = -1,
                       .fstep = 1,
                       .xe = 1e-8F,
                       .fe = 1e-9F,
                       .a = reals(m * n),
                       .b = reals(m),
                       .u = reals(work > packed ? work : packed),
                       .p = reals(n),
                       .co = reals(packed),
                       .g = reals(m * (m + 1) / 2),
                       .i0 = calloc(m, sizeof(int))};
    return call;
}

static Call workedExample(void)
{
    const float a[] = {2, 1, -1, 0, 3, 4, 0, -1}, b[] = {6, 5, 0, 0}, c[] = {0.5F, 0, 0.5F}, p[] = {-1, -2};
    const Call call = blankCall(4, 2);
    memcpy(call.a, a, sizeof a);
    memcpy(call.b, b, sizeof b);
    memcpy(call.u, c, sizeof c);
    memcpy(call.p, p, sizeof p);
    return call;
}

static int make(Call *c)
{
    mnp1r_(&c->m, &c->n, c->a, c->b, c->u, c->p, &c->fstep, &c->ipar, &c->maxk, &c->xe, &c->fe, &c->kount, c->co, c->g,
           c->i0, &c->ierr);
    return c->ierr;
}

static void release(const Call *call)
{
    free(call->a);
    free(call->b);
    free(call->u);
    free(call->p);
    free(call->co);
    free(call->g);
    free(call->i0);
}

/* Returns the number of evaluations. */
static int solvesWorkedExample(int ipar)
{
    Call call = workedExample();
    call.ipar = ipar;
    CHECK(make(&call) == 0);
    CHECK(near(call.p[0], 13.0 / 17) && near(call.p[1], 18.0 / 17));
    CHECK(near(call.u[0], 0) && near(call.u[1], 4.0 / 17) && near(call.u[2], 0) && near(call.u[3], 0));
    CHECK(0 < call.kount && call.kount < call.maxk && call.maxk <= 250);
    release(&call);
    return call.maxk;
}

static void keepsLastIterateWhenBudgetIsSpent(void)
{
    Call call = workedExample();
    call.maxk = 30;
    CHECK(make(&call) == 4);
    CHECK(0 < call.maxk && call.maxk <= 30);
    /* x(u) = (1, 2) - A'u, since C = I/2. */
    CHECK(call.u[0] + call.u[1] > 0);
    CHECK(near(call.p[0], 1 - 2 * call.u[0] - call.u[1] + call.u[2]));
    CHECK(near(call.p[1], 2 - 3 * call.u[0] - 4 * call.u[1] + call.u[3]));
    release(&call);
}

static void refusesMatrixThatIsNotDefinite(float offDiagonal)
{
    Call call = workedExample();
    call.u[1] = offDiagonal;
    CHECK(make(&call) == 65);
    CHECK(call.p[0] == -1 && call.p[1] == -2 && call.u[0] == 0.5F && call.kount == 0 && call.maxk == 0);
    release(&call);
}

static void doesNotConvergeOnInfeasibleProblem(void)
{
    Call call = workedExample();
    call.b[0] = -1; /* 2x + 3y <= -1 with x, y >= 0 */
    call.maxk = 100000;
    CHECK(make(&call) == 4);
    release(&call);
}

static void keepsPlaceOfRowWithoutLimit(void)
{
    Call call = workedExample();
    call.b[0] = INFINITY;
    CHECK(make(&call) == 0);
    CHECK(call.u[0] == 0 && near(call.u[1], 4.0 / 17));
    release(&call);
}

/* With n = 12, U is no longer than C. C has 2 on its diagonal and 1 elsewhere, and p = -26: the free minimum is all
 * ones. The row, if there is one, says that the variables sum to at most 6. */
static void solvesWhereCFillsU(int m, double expected)
{
    Call call = blankCall(m, 12);
    float *entry = call.u;
    for (int i = 0; i < call.n; ++i) {
        for (int j = 0; j <= i; ++j)
            *entry++ = i == j ? 2 : 1;
        call.p[i] = -26;
        if (m == 1) {
            call.a[i] = 1;
            call.b[0] = 6;
        }
    }
    CHECK(make(&call) == 0);
    for (int i = 0; i < call.n; ++i)
        CHECK(near(call.p[i], expected));
    release(&call);
}

static void reportsUnusableArguments(void)
{
    for (int fault = 0; fault < 7; ++fault) {
        Call call = workedExample();
        call.n = fault == 0 ? 0 : call.n;
        call.n = fault == 1 ? 2000000000 : call.n;
        call.m = fault == 2 ? -1 : call.m;
        call.fstep = fault == 3 ? 0 : call.fstep;
        call.xe = fault == 4 ? -1 : call.xe;
        call.a[3] = fault == 5 ? NAN : call.a[3];
        call.u[0] = fault == 6 ? INFINITY : call.u[0];
        CHECK(make(&call) == 66);
        CHECK(call.p[0] == -1 && call.p[1] == -2 && call.kount == 0 && call.maxk == 0);
        release(&call);
    }
}

static void leavesFloatingPointEnvironmentAlone(void)
{
#ifdef __GLIBC__
    const int traps = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_INEXACT;
    Call call = workedExample();
    feclearexcept(FE_ALL_EXCEPT);
    if (feenableexcept(traps) != -1) {
        make(&call);
        const int raised = fetestexcept(FE_ALL_EXCEPT);
        CHECK(fedisableexcept(traps) == traps);
        CHECK(call.ierr == 0 && raised == 0);
    }
    release(&call);
#endif
}

/* The second-difference matrix of order 3. */
static const float differences[] = {2, -1, 2, 0, -1, 2};

static void invertsPackedMatrix(void)
{
    const double expected[] = {0.75, 0.5, 1, 0.25, 0.5, 0.75};
    const int n = 3;
    int ierr = -1;
    float *inverse = reals(6);
    aih1r_(differences, inverse, &n, &ierr);
    CHECK(ierr == 0);
    for (int i = 0; i < 6; ++i)
        CHECK(near(inverse[i], expected[i]));

    aih1r_(inverse, inverse, &n, &ierr);
    CHECK(ierr == 0);
    for (int i = 0; i < 6; ++i)
        CHECK(near(inverse[i], differences[i]));

    inverse[5] = -1;
    aih1r_(inverse, inverse, &n, &ierr);
    CHECK(ierr == 65 && inverse[5] == -1);
    free(inverse);
}

/* A caller's mistake, made to show that the sanitizer does see what the library writes. */
static void passShortArray(void)
{
    const int n = 3;
    int ierr = -1;
    float *inverse = reals(5);
    aih1r_(differences, inverse, &n, &ierr);
    free(inverse);
}

int main(int argc, char **argv)
{
    if (argc > 1 && strcmp(argv[1], "short-array") == 0) {
        passShortArray();
        return 0;
    }
    const int plain = solvesWorkedExample(0);
    CHECK(solvesWorkedExample(1) < plain);
    CHECK(solvesWorkedExample(2) == plain);
    keepsLastIterateWhenBudgetIsSpent();
    refusesMatrixThatIsNotDefinite(0.5F);
    refusesMatrixThatIsNotDefinite(2);
    doesNotConvergeOnInfeasibleProblem();
    keepsPlaceOfRowWithoutLimit();
    solvesWhereCFillsU(0, 1);
    solvesWhereCFillsU(1, 0.5);
    reportsUnusableArguments();
    leavesFloatingPointEnvironmentAlone();
    invertsPackedMatrix();
    return failures == 0 ? 0 : 1;
}
