#include "core/formats/reading.h"
#include "core/solver/solve.h"
#include "core/solver/solver.h"
#include "tests/benchmarks/solver/quadprog.h"
#include "tests/benchmarks/solver/target_table.h"
#include "tests/support/paths.h"
#include "tests/support/planted_problems.h"

#include <QDir>

#include <malloc.h>

#include <cstdio>
#include <fstream>
#include <numbers>

namespace qpx::bench {
namespace {

using Problems = std::vector<std::shared_ptr<const Problem>>;

struct DenseSize {
    Index variables, rows;
    Index count; ///< Small problems are taken in turn, so that the processor cannot learn one's branches by heart.
    double speedUp;

    std::string name() const { return std::to_string(variables) + "x" + std::to_string(rows); }
};

constexpr std::array<DenseSize, 5> denseSizes{
    {{10, 20, 64, 1 / 1.5}, {50, 100, 16, 3}, {200, 600, 2, 8}, {500, 1000, 1, 8}, {1000, 2000, 1, 8}}};

Problems denseProblems(Index variables, Index rows, Index count)
{
    test::Random random(variables);
    Problems problems;
    for (Index k = 0; k < count; ++k) {
        const test::Planting planting{.variables = variables, .rows = rows, .active = variables / 3};
        test::Planted planted = test::plantOptimum(planting, random);
        test::shuffleAndRepeatRows(planted, 0, random);
        problems.push_back(std::make_shared<Problem>(std::move(planted.problem)));
    }
    return problems;
}

/// Tangents to the unit circle, so that every row is an edge of the region.
Problems polygon(Index rows)
{
    test::Random random(rows);
    Problem problem = Problem::blank(2, rows);
    problem.C << 2, 0.5, 0.5, 1;
    problem.p << -9, -7;
    problem.upper.setOnes();
    for (Index i = 0; i < rows; ++i) {
        const double angle = test::uniform(random, 0, 2 * std::numbers::pi);
        problem.A.row(i) << std::cos(angle), std::sin(angle);
    }
    return {std::make_shared<Problem>(std::move(problem))};
}

/// Many short runs, of which the table takes the fastest: others on the machine can only add time.
constexpr double secondsPerRepetition = 0.05;
constexpr int repetitions = 15;

/// A benchmark whose problems are made when it first runs.
void addCase(const std::string &name, void (*measure)(benchmark::State &, const Problems &),
             const std::function<Problems()> &make)
{
    benchmark::RegisterBenchmark(name.c_str(),
                                 [measure, make, problems = Problems()](benchmark::State &state) mutable {
                                     if (problems.empty())
                                         problems = make();
                                     measure(state, problems);
                                 })
        ->Unit(benchmark::kMicrosecond)
        ->MinTime(secondsPerRepetition)
        ->Repetitions(repetitions);
}

void measureActiveSet(benchmark::State &state, const Problems &problems)
{
    const Options options = exactOptions();
    std::size_t turn = 0;
    while (state.KeepRunning()) {
        if (solve(problems[turn++ % problems.size()], options).status != Status::Optimal)
            state.SkipWithError("The answer is not optimal.");
    }
}

void measureQuadprog(benchmark::State &state, const Problems &problems)
{
    std::vector<Quadprog> peers;
    peers.reserve(problems.size());
    for (const auto &problem : problems)
        peers.emplace_back(*problem);
    std::size_t turn = 0;
    bool solved = true;
    while (state.KeepRunning())
        solved = peers[turn++ % peers.size()].solve() && solved;
    const Vector x = solve(problems.front(), exactOptions()).x;
    if (!solved)
        state.SetLabel("quadprog gave up");
    else if (!peers.front().x().isApprox(x, 1e-6))
        state.SetLabel("the answers differ");
}

/// The mean sweep of a whole run. The first sweeps, in which over half the multipliers move, cost the most.
void measureSweep(benchmark::State &state, const Problems &problems)
{
    const auto dual = prepareModel(problems.front())->dual;
    Options options;
    options.method = MethodKind::Hildreth;
    const std::int64_t sweeps = solve(problems.front(), options).counters.sweeps;
    while (state.KeepRunningBatch(sweeps)) {
        state.PauseTiming();
        Solver solver(dual, options);
        state.ResumeTiming();
        solver.advance(sweeps * dual->size());
    }
}

void measureProduct(benchmark::State &state, const Problems &problems)
{
    const Problem &problem = *problems.front();
    Vector product(problem.rowCount());
    while (state.KeepRunning()) {
        product.noalias() = problem.A * problem.p;
        benchmark::DoNotOptimize(product.data());
        benchmark::ClobberMemory();
    }
}

/// The peak is that of the whole process, so this comes before anything else is loaded.
double polygonPeakMegabytes()
{
    solve(polygon(100'000).front(), exactOptions());
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != "VmHWM:") {
    }
    double kilobytes = 0;
    status >> kilobytes;
    return kilobytes / 1024;
}

void addComparison(const std::string &name, const std::function<Problems()> &make)
{
    addCase("active-set/" + name, measureActiveSet, make);
    if (Quadprog::isInstalled())
        addCase("quadprog/" + name, measureQuadprog, make);
}

/// Those with 50 ≤ n ≤ 1,100, where the folder of public problems exists.
std::vector<std::string> addPublicProblems()
{
    std::vector<std::string> names;
    for (const QFileInfo &file : QDir(test::publicDataPath("maros-meszaros")).entryInfoList({"*.QPS"}, QDir::Files)) {
        const QByteArray bytes = readFileBytes(file.filePath());
        const auto problem = std::make_shared<const Problem>(readProblem(bytes, file.fileName()).problem);
        if (problem->variableCount() < 50 || problem->variableCount() > 1100 || !factorModel(problem).dual)
            continue;
        names.push_back(file.baseName().toStdString());
        addComparison(names.back(), [file, bytes] {
            return Problems{std::make_shared<Problem>(readProblem(bytes, file.fileName()).problem)};
        });
    }
    return names;
}

void printTargets(const TargetTable &table, const std::vector<std::string> &publicNames, double polygonMegabytes)
{
    const auto compare = [&](const std::string &name, double speedUp) {
        const std::string label = name + " against quadprog";
        if (speedUp >= 1)
            return table.printSpeedUp(label, "active-set/" + name, "quadprog/" + name, speedUp);
        table.printCost(label, "active-set/" + name, "quadprog/" + name, 1 / speedUp);
        return 0.0;
    };
    std::printf("\n%s", Quadprog::isInstalled() ? "" : "Install r-cran-quadprog to compare with it.\n");
    for (const DenseSize &size : denseSizes)
        compare(size.name(), size.speedUp);
    double product = 1;
    for (const std::string &name : publicNames)
        product *= compare(name, 2);
    if (!publicNames.empty() && product > 0) {
        const double mean = std::pow(product, 1 / static_cast<double>(publicNames.size()));
        std::printf("Public problems, geometric mean: %.2fx faster (at least 5: %s)\n", mean,
                    mean >= 5 ? "met" : "MISSED");
    }
    table.printCost("Hildreth sweep against A*x", "hildreth-sweep/200x600", "product/200x600", 1.5);
    table.printCost("2x100000 against 2x10000", "active-set/2x100000", "active-set/2x10000", 15);
    std::printf("Peak memory of the process at 2x100000: %.0f MB (under 200: %s)\n", polygonMegabytes,
                polygonMegabytes < 200 ? "met" : "MISSED");
}

} // namespace
} // namespace qpx::bench

int main(int argc, char **argv)
{
    using namespace qpx::bench;
    // The repetitions of all cases are shuffled, so that a busy spell cannot fall on one side of a ratio alone.
    std::string interleaving = "--benchmark_enable_random_interleaving=true";
    std::vector<char *> arguments(argv, argv + argc);
    arguments.insert(arguments.begin() + 1, interleaving.data());
    auto count = static_cast<int>(arguments.size());
    benchmark::Initialize(&count, arguments.data());
    // quadprog is handed its work space once. Ours is likewise kept in the process, and not mapped anew for each solve.
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 512 << 20);
    const double polygonMegabytes = polygonPeakMegabytes();
    addCase("active-set/2x10000", measureActiveSet, [] { return polygon(10'000); });
    addCase("active-set/2x100000", measureActiveSet, [] { return polygon(100'000); });
    for (const DenseSize &size : denseSizes)
        addComparison(size.name(), [size] { return denseProblems(size.variables, size.rows, size.count); });
    const std::vector<std::string> publicNames = addPublicProblems();
    addCase("hildreth-sweep/200x600", measureSweep, [] { return denseProblems(200, 600, 1); });
    addCase("product/200x600", measureProduct, [] { return denseProblems(200, 600, 1); });

    TargetTable table;
    benchmark::RunSpecifiedBenchmarks(&table);
    printTargets(table, publicNames, polygonMegabytes);
    benchmark::Shutdown();
}
