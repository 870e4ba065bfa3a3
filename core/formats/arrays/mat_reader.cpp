#include "core/formats/arrays/mat_reader.h"

#include "core/formats/arrays/isolated_reading.h"
#include "core/formats/arrays/mat_screening.h"
#include "core/formats/file_terms.h"

#include <QTemporaryFile>

#include <matio.h>

#include <memory>
#include <mutex>

namespace qpx {
namespace {

template <typename Stored>
double matEntry(const void *data, std::size_t k)
{
    return static_cast<double>(static_cast<const Stored *>(data)[k]);
}

using MatDecoder = double (*)(const void *, std::size_t);

MatDecoder matDecoderFor(matio_types type)
{
    constexpr std::pair<matio_types, MatDecoder> decoders[] = {
        {MAT_T_DOUBLE, matEntry<double>},  {MAT_T_SINGLE, matEntry<float>},   {MAT_T_INT8, matEntry<qint8>},
        {MAT_T_UINT8, matEntry<quint8>},   {MAT_T_INT16, matEntry<qint16>},   {MAT_T_UINT16, matEntry<quint16>},
        {MAT_T_INT32, matEntry<qint32>},   {MAT_T_UINT32, matEntry<quint32>}, {MAT_T_INT64, matEntry<qint64>},
        {MAT_T_UINT64, matEntry<quint64>}, {MAT_T_UTF8, matEntry<quint8>},    {MAT_T_UTF16, matEntry<quint16>}};
    for (const auto &[known, decoder] : decoders) {
        if (known == type)
            return decoder;
    }
    throw InputError("Its numbers are of an unknown type.");
}

[[noreturn]] void refuseMatVariable()
{
    throw InputError("The variable is damaged.");
}

void copySparse(NamedArray &array, const matvar_t &variable)
{
    const auto &sparse = *static_cast<const mat_sparse_t *>(variable.data);
    if (sparse.njc != array.columns + 1 || !sparse.jc)
        refuseMatVariable();
    for (Index j = 0; j < array.columns; ++j) {
        if (sparse.jc[j] > sparse.jc[j + 1])
            refuseMatVariable();
        for (std::size_t k = sparse.jc[j]; k < sparse.jc[j + 1]; ++k) {
            if (k >= sparse.nir || k >= sparse.ndata || !sparse.ir || !sparse.data || sparse.ir[k] >= array.rows)
                refuseMatVariable();
            array.values[sparse.ir[k] * array.columns + j] += matDecoderFor(variable.data_type)(sparse.data, k);
        }
    }
}

void copyDense(NamedArray &array, const matvar_t &variable)
{
    const MatDecoder decode = matDecoderFor(variable.data_type);
    if (variable.nbytes < array.values.size() * Mat_SizeOf(variable.data_type))
        refuseMatVariable();
    for (Index i = 0; i < array.rows; ++i) {
        for (Index j = 0; j < array.columns; ++j)
            array.values[i * array.columns + j] = decode(variable.data, j * array.rows + i);
    }
}

void copyText(NamedArray &array, const matvar_t &variable)
{
    const bool isWide = variable.data_type == MAT_T_UTF16 || variable.data_type == MAT_T_UINT16;
    const auto bytes = static_cast<qsizetype>(variable.nbytes);
    const QString text = isWide ? QString::fromUtf16(static_cast<const char16_t *>(variable.data), bytes / 2)
                                : QString::fromUtf8(static_cast<const char *>(variable.data), bytes);
    array.words = {text.toStdString()};
}

class MatVariables
{
public:
    explicit MatVariables(mat_t *file)
        : m_file(file)
    {
    }

    void add(matvar_t &variable, const std::string &path, int depth)
    {
        requireNestingWithinLimit(depth);
        NamedArray array;
        array.name = path + (variable.name ? variable.name : "");
        const bool isMatrix = variable.rank == 2 && variable.dims;
        if (variable.class_type == MAT_C_STRUCT && isMatrix && variable.dims[0] == 1 && variable.dims[1] == 1) {
            for (unsigned k = 0; k < Mat_VarGetNumberOfFields(&variable); ++k) {
                if (matvar_t *field = Mat_VarGetStructFieldByIndex(&variable, k, 0))
                    add(*field, array.name + '.', depth + 1);
            }
            return;
        }
        try {
            if (!isMatrix || variable.isComplex || variable.class_type < MAT_C_CHAR
                || variable.class_type > MAT_C_UINT64)
                throw InputError("The variable is not a real matrix or vector.");
            fill(array, variable);
        } catch (const InputError &error) {
            array.fault = InputError(error.cause(), Place::inCell(array.name));
        }
        found.add(std::move(array));
    }

    NamedArrays found;

private:
    void fill(NamedArray &array, matvar_t &variable)
    {
        m_budget.allocate(array, static_cast<double>(variable.dims[0]), static_cast<double>(variable.dims[1]));
        if (array.size() == 0)
            return;
        if (Mat_VarReadDataAll(m_file, &variable) != 0 || !variable.data)
            refuseMatVariable();
        if (variable.class_type == MAT_C_SPARSE) {
            copySparse(array, variable);
        } else if (variable.class_type == MAT_C_CHAR) {
            array.values.clear();
            array.rows = array.columns = 0;
            copyText(array, variable);
        } else {
            copyDense(array, variable);
        }
    }

    mat_t *m_file;
    ArrayBudget m_budget;
};

/// matio passes over a variable that HDF5 cannot open, and tells of it only in its log.
bool hdf5Complained = false;

std::vector<NamedArray> matVariablesIn(const QByteArray &path, const ReadProgress &progress)
{
    hdf5Complained = false;
    Mat_LogInitFunc("qpx", [](int, char *message) {
        hdf5Complained = hdf5Complained || std::string_view(message).starts_with("HDF5");
    });
    const std::unique_ptr<mat_t, decltype(&Mat_Close)> file(Mat_Open(path.constData(), MAT_ACC_RDONLY), Mat_Close);
    if (!file)
        refuseDamagedMat();
    MatVariables variables(file.get());
    using Variable = std::unique_ptr<matvar_t, decltype(&Mat_VarFree)>;
    while (const Variable variable{Mat_VarReadNextInfo(file.get()), Mat_VarFree}) {
        progress.requireNoStop();
        variables.add(*variable, {}, 0);
    }
    if (hdf5Complained)
        refuseDamagedMat();
    return std::move(variables.found.arrays);
}

/// Several times what unpacking the largest arrays takes, even from a small file.
int secondsForHdf5(qsizetype fileBytes)
{
    constexpr int leastSeconds = 10;
    constexpr qsizetype bytesInASecond = 4 << 20;
    return leastSeconds + static_cast<int>(fileBytes / bytesInASecond);
}

} // namespace

NamedArrays readMatArrays(const QByteArray &bytes, const ReadControl &control)
{
    ReadProgress progress(control, bytes.size());
    QTemporaryFile copy; // matio reads only from files.
    const bool isHdf5 = isHdf5MatFile(bytes);
    const QByteArray screened = isHdf5 ? bytes : screenedMatFile(bytes, progress);
    if (!copy.open() || copy.write(screened) != screened.size() || !copy.flush())
        throw InputError("Reading a MAT-file needs a temporary file, which cannot be written: "
                         + copy.errorString().toStdString() + ".");
    const auto read = [&progress, path = QFile::encodeName(copy.fileName())] { return matVariablesIn(path, progress); };

    static std::mutex oneAtATime; // matio's log, and HDF5 below it, are not made for two threads.
    const std::scoped_lock lock(oneAtATime);
    std::optional<std::vector<NamedArray>> arrays =
        isHdf5 ? readInIsolation(read, secondsForHdf5(bytes.size()), progress) : read();
    if (!arrays)
        refuseDamagedMat();
    return {"MAT-file", std::move(*arrays), {}, {}};
}

} // namespace qpx
