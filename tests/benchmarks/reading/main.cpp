// Reads a dense problem from memory in each text format, and then one with ten times the rows.

#include "core/formats/reading.h"
#include "core/formats/writing.h"
#include "core/problem/number_text.h"

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <random>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace qpx {
namespace {

constexpr Index benchVariables = 100;
constexpr Index benchRows = 2'000;

/// Six decimals, as people's files have. Longer numbers would flatter the rate.
Problem denseProblemToRead(Index rows)
{
    std::mt19937 random(1);
    const auto number = [&random] { return std::uniform_int_distribution(-999'999, 999'999)(random) / 1e6; };
    Problem problem = Problem::blank(benchVariables, rows);
    problem.C.setIdentity();
    problem.p = Vector::NullaryExpr(benchVariables, number);
    problem.A = RowMatrix::NullaryExpr(rows, benchVariables, number);
    problem.upper = Vector::NullaryExpr(rows, number);
    return problem;
}

QByteArray csvToRead(const Problem &problem, char separator)
{
    std::string text;
    const auto append = [&](const char *name, const RowMatrix &block) {
        text += name;
        for (Index i = 0; i < block.rows(); ++i) {
            for (const double value : block.row(i))
                text.append(1, separator).append(exactText(value));
            text += '\n';
        }
    };
    append("C", problem.C);
    append("p", problem.p);
    append("A", problem.A);
    append("b", problem.upper);
    if (separator == ';')
        std::ranges::replace(text, '.', ',');
    return QByteArray::fromStdString(text);
}

struct ReadingTime {
    double megabytes = 0, seconds = 0;
};

/// The least processor time of several reads.
ReadingTime timeReading(const Problem &problem, const QString &name)
{
    constexpr int repeats = 5;
    const QByteArray bytes =
        name.endsWith(".csv") ? csvToRead(problem, name.contains("comma") ? ';' : ',') : writeProblem(problem, name);
    ReadingTime time{static_cast<double>(bytes.size()) / 1e6, infinity};
    for (int k = 0; k < repeats; ++k) {
        const std::clock_t start = std::clock();
        const Reading reading = readProblem(bytes, name);
        time.seconds = std::min(time.seconds, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        if (reading.problem.A != problem.A)
            qFatal("%s was misread.", qPrintable(name));
    }
    return time;
}

} // namespace
} // namespace qpx

int main()
{
    using namespace qpx;
#ifdef __GLIBC__
    // Every read takes fresh pages, as a program's first one does. Else only the small file would reuse them.
    mallopt(M_TRIM_THRESHOLD, 0);
    mallopt(M_MMAP_THRESHOLD, 128 << 10);
#endif
    const Problem small = denseProblemToRead(benchRows);
    const Problem large = denseProblemToRead(10 * benchRows);
    std::puts("| File | MB | MB/s | 10× file: MB | MB/s | Time for 10× the file |\n|---|---|---|---|---|---|");
    for (const char *name : {"a.qps", "a.csv", "decimal-commas.csv", "a.json", "a.lp", "a.m"}) {
        const ReadingTime first = timeReading(small, name);
        const ReadingTime second = timeReading(large, name);
        std::printf("| %s | %.1f | %.0f | %.1f | %.0f | %.1f× |\n", name, first.megabytes,
                    first.megabytes / first.seconds, second.megabytes, second.megabytes / second.seconds,
                    second.seconds / first.seconds);
    }
}
