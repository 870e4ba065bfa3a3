#include "core/formats/writing.h"

#include "core/formats/algebra/algebra.h"
#include "core/formats/atomic_write.h"
#include "core/formats/file_terms.h"
#include "core/formats/session.h"
#include "core/formats/text/scanning.h"
#include "core/formats/writers/array_writers.h"
#include "core/formats/writers/latex_writer.h"
#include "core/formats/writers/lp_writer.h"
#include "core/formats/writers/mps_writer.h"

#include <QFileInfo>

#include <array>

namespace qpx {
namespace {

struct ProblemWriter {
    const char *extension;
    const char *title;
    std::string (*write)(const Problem &);
};

constexpr std::array<ProblemWriter, 6> problemWriters = {{
    {"qp", "Algebra", [](const Problem &problem) { return printAlgebra(problem).toStdString(); }},
    {"json", "JSON", jsonFileText},
    {"qps", "QPS", mpsFileText},
    {"mps", "MPS", mpsFileText},
    {"lp", "CPLEX LP", lpFileText},
    {"m", "MATLAB script", matlabScriptText},
}};

const ProblemWriter *writerFor(const QString &fileName)
{
    const std::string extension = QFileInfo(fileName).suffix().toStdString();
    for (const ProblemWriter &writer : problemWriters) {
        if (sameWord(extension, writer.extension))
            return &writer;
    }
    return nullptr;
}

} // namespace

bool canWriteProblem(const QString &fileName)
{
    return writerFor(fileName) != nullptr;
}

QByteArray writeProblem(const Problem &problem, const QString &fileName)
{
    const ProblemWriter *writer = writerFor(fileName);
    if (!writer)
        throw InputError("The extension must name a format: .qp, .json, .qps, .mps, .lp or .m.",
                         Place::inFile(fileName.toStdString()));
    const std::string text = writer->write(problem);
    requireBytesWithinLimit(static_cast<double>(text.size()), "In this format the file could not be read again: it");
    return QByteArray::fromStdString(text);
}

QStringList saveProblem(const Session &session, const QString &path)
{
    const bool asAlgebra = path.endsWith(".qp", Qt::CaseInsensitive);
    const bool keepsText = asAlgebra && session.text && !session.fault;
    writeAtomically(path, keepsText ? session.text->toUtf8() : writeProblem(*session.problem, path));
    QStringList notes;
    if (session.fault)
        notes << "The text has a fault, so the last valid problem was written.";
    if (!asAlgebra && !session.problem->switchedOff.empty())
        notes << "The constraints that are switched off were left out.";
    return notes;
}

QString writableFilesFilter()
{
    QStringList filters;
    for (const ProblemWriter &writer : problemWriters)
        filters << QString("%1 (*.%2)").arg(writer.title, writer.extension);
    return filters.join(";;");
}

QString numpyText(const Problem &problem)
{
    return QString::fromStdString(numpyScriptText(problem));
}

QString matlabText(const Problem &problem)
{
    return QString::fromStdString(matlabScriptText(problem));
}

QString latexText(const Problem &problem)
{
    return QString::fromStdString(latexDisplayText(problem));
}

} // namespace qpx
