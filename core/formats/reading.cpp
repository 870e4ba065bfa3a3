#include "core/formats/reading.h"

#include "core/formats/algebra/algebra.h"
#include "core/formats/arrays/conventions.h"
#include "core/formats/arrays/json_reader.h"
#include "core/formats/arrays/mat_reader.h"
#include "core/formats/arrays/npz_reader.h"
#include "core/formats/arrays/octave_text_reader.h"
#include "core/formats/detection.h"
#include "core/formats/file_terms.h"
#include "core/formats/script/script_reader.h"
#include "core/formats/sheet/sheet_reader.h"
#include "core/formats/solver_files/lp_reader.h"
#include "core/formats/solver_files/mps_reader.h"
#include "core/formats/text/decoding.h"
#include "core/formats/text/scanning.h"

#include <QFile>
#include <QFileInfo>

namespace qpx {
namespace {

Reading readTextProblem(const QByteArray &bytes, const std::string &extension, const ReadControl &control)
{
    const DecodedText decoded = decodeText(bytes);
    const QByteArray plain = withPlainSigns(decoded.utf8);
    const std::string_view text = viewOf(plain);
    if (withoutBlanks(text).empty())
        throw InputError("There is nothing to read: it is empty.");
    const auto noted = [&decoded](auto read) {
        read.notes = decoded.notes + read.notes;
        return read;
    };
    switch (textFormatOf(text, extension)) {
    case TextFormat::Json:
        return readByConvention(noted(readJsonArrays(text, control)));
    case TextFormat::Mps:
        return noted(readMps(text, control));
    case TextFormat::Sheet:
        return readByConvention(noted(readSheetArrays(text, control)));
    case TextFormat::OctaveText:
        return readByConvention(noted(readOctaveTextArrays(text, control)));
    case TextFormat::Script:
        return noted(readScript(text, control));
    case TextFormat::Lp:
        return noted(readLp(text, control));
    case TextFormat::Algebra:
        break;
    }
    return noted(parseAlgebra(QString::fromUtf8(decoded.utf8), control));
}

Reading readAnyProblem(const QByteArray &bytes, const std::string &extension, const ReadControl &control)
{
    requireBytesWithinLimit(static_cast<double>(bytes.size()), "The file");
    const std::optional<BinaryFormat> format = binaryFormatOf(viewOf(bytes), extension);
    if (!format)
        return readTextProblem(bytes, extension, control);
    switch (*format) {
    case BinaryFormat::Mat:
        return readByConvention(readMatArrays(bytes, control));
    case BinaryFormat::Npz:
        return readByConvention(readNpzArrays(bytes, control));
    case BinaryFormat::Npy:
        throw InputError("A .npy file holds one array. Save them all with numpy.savez, or load it in the window with "
                         "File ▸ Import.");
    case BinaryFormat::Workbook:
        break;
    }
    refuseWorkbook();
}

QByteArray readWholeFile(const QString &path)
{
    constexpr qint64 pieceBytes = 1 << 20;
    if (QFileInfo(path).isDir())
        throw InputError("This is a folder, not a file.");
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw InputError("The file cannot be opened: " + file.errorString().toStdString() + ".");
    requireBytesWithinLimit(static_cast<double>(file.size()), "The file");
    QByteArray bytes = file.read(file.size());
    // A pipe does not know its size.
    for (QByteArray piece = file.read(pieceBytes); !piece.isEmpty(); piece = file.read(pieceBytes)) {
        requireBytesWithinLimit(static_cast<double>(bytes.size() + piece.size()), "The file");
        bytes += piece;
    }
    if (file.error() != QFile::NoError)
        throw InputError("The file cannot be read: " + file.errorString().toStdString() + ".");
    return bytes;
}

} // namespace

QByteArray readFileBytes(const QString &path)
{
    try {
        return readWholeFile(path);
    } catch (const InputError &error) {
        throw error.inFile(path.toStdString());
    }
}

Reading readProblem(const QByteArray &bytes, const QString &fileName, const ReadControl &control)
{
    try {
        Reading reading = readAnyProblem(bytes, QFileInfo(fileName).suffix().toStdString(), control);
        validate(reading.problem);
        return reading;
    } catch (const UnassignedNames &error) {
        throw UnassignedNames(error.inFile(fileName.toStdString()), error.arrays());
    } catch (const InputError &error) {
        throw error.inFile(fileName.toStdString());
    }
}

QString readableFilesFilter()
{
    return "Problems and sessions (*.qpx *.qp *.txt *.json *.csv *.tsv *.m *.mat *.npz *.qps *.QPS *.mps *.MPS *.lp);;"
           "All files (*)";
}

} // namespace qpx
