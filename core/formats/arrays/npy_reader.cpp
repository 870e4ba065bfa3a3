#include "core/formats/arrays/npy_reader.h"

#include "core/formats/file_terms.h"
#include "core/formats/text/scanning.h"

#include <QtEndian>
#include <qfloat16.h>

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

struct NpyHeader {
    bool bigEndian = false;
    char kind = 0;
    double itemSize = 0;
    bool fortranOrder = false;
    std::vector<double> shape;
};

[[noreturn]] void refuseDamagedNpy()
{
    throw InputError("The array is damaged or cut short.");
}

/// The text after a key of the header's Python dictionary.
std::string_view npyField(std::string_view header, std::string_view key)
{
    const std::size_t colon = header.find(':', header.find(key));
    if (colon == std::string_view::npos)
        refuseDamagedNpy();
    return withoutBlanks(header.substr(colon + 1));
}

NpyHeader takeNpyHeader(std::string_view &bytes)
{
    constexpr std::size_t lengthOffset = 8;
    if (bytes.size() < lengthOffset + 4 || !bytes.starts_with("\x93NUMPY"))
        refuseDamagedNpy();
    const bool shortLength = bytes[6] == 1;
    const char *lengthField = bytes.data() + lengthOffset;
    const std::size_t length =
        shortLength ? qFromLittleEndian<quint16>(lengthField) : qFromLittleEndian<quint32>(lengthField);
    bytes.remove_prefix(lengthOffset + (shortLength ? 2 : 4));
    if (length > bytes.size())
        refuseDamagedNpy();
    const std::string_view text = bytes.substr(0, length);
    bytes.remove_prefix(length);

    NpyHeader header;
    std::string_view type = npyField(text, "descr");
    if (type.size() < 4 || type.starts_with('['))
        throw InputError("The array holds records, not plain numbers.");
    header.bigEndian = type[1] == '>';
    header.kind = type[2];
    type.remove_prefix(3);
    header.itemSize = takeNumber(type).value_or(0);
    header.fortranOrder = npyField(text, "fortran_order").starts_with("True");
    std::string_view shape = npyField(text, "shape");
    for (shape = shape.substr(0, shape.find(')')); !shape.empty();) {
        const std::optional<double> side = takeNumber(shape);
        if (shape.starts_with('-') || (side && *side != std::floor(*side)))
            refuseDamagedNpy();
        if (side)
            header.shape.push_back(*side);
        else
            shape.remove_prefix(1);
    }
    return header;
}

template <typename Stored>
double npyEntry(const char *bytes, bool bigEndian)
{
    return static_cast<double>(bigEndian ? qFromBigEndian<Stored>(bytes) : qFromLittleEndian<Stored>(bytes));
}

using NpyDecoder = double (*)(const char *, bool);

NpyDecoder npyDecoderFor(const NpyHeader &header)
{
    struct Type {
        char kind;
        int size;
        NpyDecoder decoder;
    };
    constexpr Type types[] = {{'f', 8, npyEntry<double>},  {'f', 4, npyEntry<float>},   {'f', 2, npyEntry<qfloat16>},
                              {'i', 8, npyEntry<qint64>},  {'i', 4, npyEntry<qint32>},  {'i', 2, npyEntry<qint16>},
                              {'i', 1, npyEntry<qint8>},   {'u', 8, npyEntry<quint64>}, {'u', 4, npyEntry<quint32>},
                              {'u', 2, npyEntry<quint16>}, {'u', 1, npyEntry<quint8>},  {'b', 1, npyEntry<quint8>}};
    for (const Type &type : types) {
        if (type.kind == header.kind && type.size == header.itemSize)
            return type.decoder;
    }
    throw InputError(header.kind == 'c'
                         ? "The array is complex. A problem needs real numbers."
                         : "The array's type is not one of the usual real ones. Save it with astype(float).");
}

/// The pickle of a 0-d object array ends with the list of its one item, so None shows in its last bytes:
/// an empty list, a memo, None, append, tuple, a memo, build, stop.
bool isPickledNone(std::string_view pickle)
{
    const auto dropMemo = [&pickle] {
        if (pickle.ends_with('\x94'))
            pickle.remove_suffix(1);
        else if (pickle.size() >= 2 && pickle[pickle.size() - 2] == 'q')
            pickle.remove_suffix(2);
    };
    for (const std::string_view part : {"b.", "Nat", "]"}) {
        if (!pickle.ends_with(part))
            return false;
        pickle.remove_suffix(part.size());
        dropMemo();
    }
    return true;
}

void readNpyWords(NamedArray &array, const NpyHeader &header, double count, std::string_view data)
{
    constexpr std::size_t unitBytes = 4;
    if (!(header.itemSize >= 1) || !(count * header.itemSize * unitBytes <= static_cast<double>(data.size())))
        refuseDamagedNpy();
    for (std::size_t offset = 0; static_cast<double>(array.words.size()) < count;) {
        std::u32string word;
        for (double k = 0; k + 1 <= header.itemSize; ++k, offset += unitBytes) {
            if (const auto unit = static_cast<char32_t>(npyEntry<quint32>(data.data() + offset, header.bigEndian)))
                word += unit;
        }
        array.words.push_back(QString::fromStdU32String(word).toStdString());
    }
}

void fillFromNpy(NamedArray &array, std::string_view bytes, ArrayBudget &budget)
{
    const NpyHeader header = takeNpyHeader(bytes);
    if (header.shape.size() > 2)
        throw InputError("The array has more than two dimensions.");
    const double rows = header.shape.size() == 2 ? header.shape.front() : 1;
    const double columns = header.shape.empty() ? 1 : header.shape.back();
    requireArrayWithinLimits(rows, columns);
    if (header.kind == 'O') {
        if (rows * columns > 0 && !(header.shape.empty() && isPickledNone(bytes)))
            throw InputError("The array is a pickled Python object, which is never unpacked. Save plain numbers; for a "
                             "sparse matrix, use toarray().");
        return;
    }
    if (header.kind == 'U') {
        readNpyWords(array, header, rows * columns, bytes);
        return;
    }
    const NpyDecoder decode = npyDecoderFor(header);
    if (rows * columns * header.itemSize > static_cast<double>(bytes.size()))
        refuseDamagedNpy();
    budget.allocate(array, rows, columns);
    const auto itemSize = static_cast<Index>(header.itemSize);
    for (Index k = 0; k < array.size(); ++k) {
        const Index target = header.fortranOrder ? k % array.rows * array.columns + k / array.rows : k;
        array.values[target] = decode(bytes.data() + k * itemSize, header.bigEndian);
    }
}

} // namespace

NamedArray readNpyArray(std::string_view bytes, const std::string &name, ArrayBudget &budget)
{
    NamedArray array;
    array.name = name;
    try {
        fillFromNpy(array, bytes, budget);
    } catch (const InputError &error) {
        array.fault = InputError(error.cause(), Place::inCell(name));
    }
    return array;
}

} // namespace qpx
