// A parser may refuse its input with an InputError. Anything else that it throws, and any crash, is a finding.

#include "core/formats/algebra/algebra.h"
#include "core/formats/arrays/conventions.h"
#include "core/formats/arrays/json_reader.h"
#include "core/formats/arrays/mat_reader.h"
#include "core/formats/arrays/mat_screening.h"
#include "core/formats/arrays/npy_reader.h"
#include "core/formats/arrays/npz_reader.h"
#include "core/formats/arrays/octave_text_reader.h"
#include "core/formats/script/script_reader.h"
#include "core/formats/session.h"
#include "core/formats/sheet/lone_array.h"
#include "core/formats/sheet/sheet_reader.h"
#include "core/formats/solver_files/lp_reader.h"
#include "core/formats/solver_files/mps_reader.h"

#include <map>

namespace qpx {
namespace {

using FuzzTarget = void (*)(std::string_view);

QByteArray bytesIn(std::string_view input)
{
    return {input.data(), std::ssize(input)};
}

void fuzzGrid(std::string_view input)
{
    const auto part = static_cast<LonePart>(input.size() % (static_cast<std::size_t>(LonePart::UpperBounds) + 1));
    withLoneArray(Problem::blank(2, 1), part, bytesIn(input));
}

void fuzzNpy(std::string_view input)
{
    ArrayBudget budget;
    readNpyArray(input, "P", budget);
}

void fuzzMat(std::string_view input)
{
    // Level 7.3 goes to the HDF5 library in a child process, which the fuzzer cannot follow.
    if (!isHdf5MatFile(bytesIn(input)))
        readByConvention(readMatArrays(bytesIn(input)));
}

FuzzTarget fuzzTargetNamed(std::string_view name)
{
    const std::map<std::string_view, FuzzTarget> targets = {
        {"algebra", [](std::string_view input) { parseAlgebra(QString::fromUtf8(bytesIn(input))); }},
        {"json", [](std::string_view input) { readByConvention(readJsonArrays(input)); }},
        {"sheet", [](std::string_view input) { readByConvention(readSheetArrays(input)); }},
        {"grid", fuzzGrid},
        {"script", [](std::string_view input) { readScript(input); }},
        {"octave", [](std::string_view input) { readByConvention(readOctaveTextArrays(input)); }},
        {"mps", [](std::string_view input) { readMps(input); }},
        {"lp", [](std::string_view input) { readLp(input); }},
        {"npy", fuzzNpy},
        {"npz", [](std::string_view input) { readByConvention(readNpzArrays(bytesIn(input))); }},
        {"mat", fuzzMat},
        {"session", [](std::string_view input) { readSession(bytesIn(input)); }},
        {"any", [](std::string_view input) { readProblem(bytesIn(input), {}); }}};
    return targets.at(name);
}

FuzzTarget chosenFuzzTarget = nullptr;

} // namespace
} // namespace qpx

extern "C" int LLVMFuzzerInitialize(int * /*count*/, char ***arguments)
{
    const std::string_view program = (*arguments)[0];
    qpx::chosenFuzzTarget = qpx::fuzzTargetNamed(program.substr(program.rfind('_') + 1));
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char *data, std::size_t size)
{
    try {
        qpx::chosenFuzzTarget({data, size});
    } catch (const qpx::InputError &) {
        return 0;
    }
    return 0;
}
