// The only file that touches a caller's arrays. The tests compile it again with AddressSanitizer, so it must stay
// free of Eigen, which allocates differently under that.
#include "core/mnp1r/mnp1r.h"

#include "core/mnp1r/packed_problem.h"
#include "core/problem/input_error.h"
#include "core/problem/limits.h"

#include <algorithm>
#include <cfenv>
#include <limits>
#include <new>

namespace {

std::vector<double> widened(const float *values, std::int64_t count)
{
    return {values, values + count};
}

void store(const std::vector<double> &values, float *target)
{
    std::ranges::transform(values, target, [](double value) { return static_cast<float>(value); });
}

std::int64_t packedLength(std::int64_t order)
{
    return order * (order + 1) / 2;
}

void requireSizes(int n, int m)
{
    if (n < 1 || m < 0)
        throw qpx::InputError("N must be at least 1, and M at least 0.");
    qpx::requireWithinLimits(n, m);
}

/// Gives the routine's IERR, whatever it throws. The solver computes with infinities, on which Pascal programs and
/// some Fortran ones trap, so it runs in the default floating-point environment; the caller's is then put back.
template <typename Routine>
int shielded(const Routine &routine) noexcept
{
    std::fenv_t callers;
    std::fegetenv(&callers);
    std::fesetenv(FE_DFL_ENV);
    int ierr = 0;
    try {
        ierr = routine();
    } catch (const std::bad_alloc &) {
        ierr = MNP1R_OUT_OF_MEMORY;
    } catch (...) {
        ierr = MNP1R_BAD_ARGUMENT;
    }
    std::fesetenv(&callers);
    return ierr;
}

} // namespace

void mnp1r_(const int *m, const int *n, const float *a, const float *b, float *u, float *p, const float *fstep,
            const int *ipar, int *maxk, const float *xe, const float *fe, int *kount, float * /*co*/, float * /*g*/,
            int * /*i0*/, int *ierr)
{
    qpx::PackedAnswer answer;
    *ierr = shielded([&] {
        requireSizes(*n, *m);
        qpx::Options options;
        options.method = qpx::MethodKind::Mnp1r;
        options.fstep = *fstep;
        options.ipar = *ipar == 1 ? 1 : 0;
        options.maxk = *maxk;
        options.xe = *xe;
        options.fe = *fe;
        options.maxSweeps = std::numeric_limits<int>::max(); // MAXK is the only limit, and KOUNT an INTEGER.

        answer = qpx::solvePacked({.C = widened(u, packedLength(*n)),
                                   .p = widened(p, *n),
                                   .A = widened(a, std::int64_t{*m} * *n),
                                   .b = widened(b, *m)},
                                  options);
        store(answer.x, p);
        store(answer.u, u);
        return answer.ierr;
    });
    *maxk = static_cast<int>(answer.evaluations);
    *kount = static_cast<int>(answer.sweeps);
}

void aih1r_(const float *a, float *ainv, const int *n, int *ierr)
{
    *ierr = shielded([&] {
        requireSizes(*n, 0);
        const auto inverse = qpx::invertPacked(widened(a, packedLength(*n)), *n);
        if (!inverse)
            return MNP1R_NOT_POSITIVE_DEFINITE;
        store(*inverse, ainv);
        return MNP1R_CONVERGED;
    });
}
