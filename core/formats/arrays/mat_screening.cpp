#include "core/formats/arrays/mat_screening.h"

#include "core/formats/file_terms.h"
#include "core/formats/text/decoding.h"

#include <QScopeGuard>
#include <QtEndian>

#include <matio.h>
#include <zlib.h>

#include <array>

namespace qpx {
namespace {

constexpr std::size_t matHeaderSize = 128;
constexpr std::size_t matTagSize = 8;

std::string_view takeMatBytes(std::string_view &rest, std::size_t count)
{
    if (count > rest.size())
        refuseDamagedMat();
    const std::string_view taken = rest.substr(0, count);
    rest.remove_prefix(count);
    return taken;
}

quint32 takeMatWord(std::string_view &rest, bool bigEndian)
{
    const char *bytes = takeMatBytes(rest, 4).data();
    return bigEndian ? qFromBigEndian<quint32>(bytes) : qFromLittleEndian<quint32>(bytes);
}

void screenLevel4(std::string_view rest)
{
    constexpr quint32 largestType = 1052; // Its digits are the byte order, 0, the precision and the class.
    constexpr std::array<double, 6> entryBytes = {8, 4, 4, 2, 2, 1};
    while (!rest.empty()) {
        std::string_view first = rest;
        const bool bigEndian = takeMatWord(first, false) > largestType;
        std::array<quint32, 5> header{};
        for (quint32 &word : header)
            word = takeMatWord(rest, bigEndian);
        const auto [type, rows, columns, imaginary, nameBytes] = header;
        const quint32 precision = type / 10 % 10;
        if (type > largestType || precision >= entryBytes.size() || imaginary > 1
            || !takeMatBytes(rest, nameBytes).ends_with('\0'))
            refuseDamagedMat();
        if (type % 10 == 2)
            throw InputError("A sparse matrix in a level 4 MAT-file is not read. Save it with -v7.");
        requireArrayWithinLimits(rows, columns);
        takeMatBytes(rest, static_cast<std::size_t>(entryBytes[precision] * rows * columns * (1 + imaginary)));
    }
}

class Level5Screening
{
public:
    Level5Screening(std::string_view file, ReadProgress &progress)
        : m_file(file)
        , m_bigEndian(file[matHeaderSize - 2] == 'M')
        , m_progress(progress)
    {
    }

    QByteArray run()
    {
        m_result.append(QByteArrayView(m_file).first(matHeaderSize));
        std::vector<Element> variables;
        for (std::string_view rest = m_file.substr(matHeaderSize); !rest.empty();) {
            variables.push_back(takeElement(rest));
            if (variables.back().type == MAT_T_COMPRESSED)
                m_unpacked += static_cast<double>(statedSize(variables.back().data));
        }
        requireBytesWithinLimit(m_unpacked, "What the MAT-file unpacks to");
        for (const Element &variable : variables) {
            m_progress.reach(variable.data.data() - m_file.data());
            if (variable.type != MAT_T_COMPRESSED) {
                screenVariable(variable, {}, 0);
                continue;
            }
            const std::string unpacked = inflated(variable.data, statedSize(variable.data), true);
            std::string_view rest = unpacked;
            screenVariable(takeElement(rest), {}, 0);
        }
        return std::move(m_result);
    }

private:
    struct Element {
        quint32 type = 0;
        std::string_view data;

        /// How many numbers it holds.
        std::size_t count() const
        {
            const bool isText = type >= MAT_T_UTF8 && type <= MAT_T_UTF32;
            const std::size_t size = isText ? 1U << (type - MAT_T_UTF8)
                                            : (type <= MAT_T_UINT64 ? Mat_SizeOf(static_cast<matio_types>(type)) : 0);
            if (size == 0 || data.size() % size != 0)
                refuseDamagedMat();
            return data.size() / size;
        }
    };

    Element takeElement(std::string_view &rest) const
    {
        const quint32 tag = takeMatWord(rest, m_bigEndian);
        if (const quint32 smallSize = tag >> 16) {
            std::string_view word = takeMatBytes(rest, 4);
            return {tag & 0xFFFF, takeMatBytes(word, smallSize)};
        }
        const Element element{tag, takeMatBytes(rest, takeMatWord(rest, m_bigEndian))};
        if (tag != MAT_T_COMPRESSED)
            rest.remove_prefix(std::min(rest.size(), -element.data.size() % matTagSize));
        return element;
    }

    /// The first `size` bytes of a stream; if `whole`, it must end there with a good checksum.
    std::string inflated(std::string_view packed, std::size_t size, bool whole) const
    {
        constexpr std::size_t pieceBytes = 1 << 20;
        z_stream stream{};
        if (inflateInit(&stream) != Z_OK)
            throw std::bad_alloc();
        const auto release = qScopeGuard([&stream] { inflateEnd(&stream); });
        stream.next_in = reinterpret_cast<Bytef *>(const_cast<char *>(packed.data()));
        stream.avail_in = static_cast<uInt>(packed.size());
        const std::size_t room = size + (whole ? matTagSize : 0); // With space for padding.
        std::string bytes;
        int status = Z_OK;
        while (status == Z_OK && stream.total_out < room) {
            m_progress.requireNoStop();
            bytes.resize(std::min(room, stream.total_out + pieceBytes));
            stream.next_out = reinterpret_cast<Bytef *>(bytes.data() + stream.total_out);
            stream.avail_out = static_cast<uInt>(bytes.size() - stream.total_out);
            status = inflate(&stream, Z_NO_FLUSH);
        }
        if (stream.total_out < size || (whole && status != Z_STREAM_END))
            refuseDamagedMat();
        return bytes;
    }

    std::size_t statedSize(std::string_view packed) const
    {
        const std::string tag = inflated(packed, matTagSize, false);
        std::string_view size = std::string_view(tag).substr(4);
        return matTagSize + takeMatWord(size, m_bigEndian);
    }

    QByteArray words(std::initializer_list<quint32> values) const
    {
        QByteArray bytes;
        for (const quint32 value : values) {
            const quint32 stored = m_bigEndian ? qToBigEndian(value) : qToLittleEndian(value);
            bytes.append(reinterpret_cast<const char *>(&stored), sizeof stored);
        }
        return bytes;
    }

    void write(const Element &element)
    {
        m_result += words({element.type, static_cast<quint32>(element.data.size())});
        m_result.append(QByteArrayView(element.data))
            .append(static_cast<qsizetype>(-element.data.size() % matTagSize), '\0');
    }

    void writeVariable(const std::string &name, const QByteArray &flags, const QByteArray &sides,
                       const std::vector<Element> &data)
    {
        const qsizetype start = m_result.size();
        m_result += words({MAT_T_MATRIX, 0});
        write({MAT_T_UINT32, viewOf(flags)});
        write({MAT_T_INT32, viewOf(sides)});
        write({MAT_T_INT8, name});
        for (const Element &element : data)
            write(element);
        m_result.replace(start + 4, 4, words({static_cast<quint32>(m_result.size() - start - matTagSize)}));
        requireBytesWithinLimit(static_cast<double>(m_result.size()), "What the MAT-file unpacks to");
    }

    void screenVariable(const Element &variable, std::string name, int depth)
    {
        constexpr std::size_t longestName = 200;
        requireNestingWithinLimit(depth);
        if (variable.type != MAT_T_MATRIX)
            refuseDamagedMat();
        std::string_view rest = variable.data;
        if (rest.empty())
            return;
        std::string_view flagWords = takeElement(rest).data;
        const quint32 flags = takeMatWord(flagWords, m_bigEndian);
        const quint32 kind = flags & 0xFF;
        std::string_view sides = kind == MAT_C_OPAQUE ? std::string_view() : takeElement(rest).data;
        name += takeElement(rest).data;
        name.resize(std::min({name.size(), name.find('\0'), longestName}));
        if (name.empty())
            return; // MATLAB's own store for objects.
        const bool isPlain = sides.size() == 8 && (flags & MAT_F_COMPLEX) == 0;
        const quint32 rows = isPlain ? takeMatWord(sides, m_bigEndian) : 0;
        const quint32 columns = isPlain ? takeMatWord(sides, m_bigEndian) : 0;
        if (isPlain && kind == MAT_C_STRUCT && rows == 1 && columns == 1) {
            screenFields(rest, name, depth);
            return;
        }
        if (!isPlain || kind < MAT_C_CHAR || kind > MAT_C_UINT64 || (kind == MAT_C_CHAR && rows > 1)) {
            writeVariable(name, words({MAT_C_CELL, 0}), words({0, 0}), {});
            return;
        }
        requireArrayWithinLimits(rows, columns, Place::inCell(name));
        std::vector<Element> data{takeElement(rest)};
        quint32 stored = 0;
        if (kind == MAT_C_SPARSE) {
            data.push_back(takeElement(rest));
            data.push_back(takeElement(rest));
            // MATLAB labels the bytes of a logical sparse matrix as doubles.
            if ((flags & MAT_F_LOGICAL) != 0 && data[2].data.size() <= data[0].count())
                data[2].type = MAT_T_UINT8;
            stored = static_cast<quint32>(std::max(data[0].count(), data[2].count()));
            if (data[1].count() != std::size_t{columns} + 1 || data[0].type != MAT_T_INT32
                || data[1].type != MAT_T_INT32)
                refuseDamagedMat();
        } else if (kind == MAT_C_CHAR ? data[0].count() < std::size_t{rows} * columns
                                      : data[0].count() != std::size_t{rows} * columns) {
            refuseDamagedMat();
        }
        if (kind != MAT_C_CHAR && data.back().type >= MAT_T_UTF8)
            refuseDamagedMat();
        writeVariable(name, words({kind, stored}), words({rows, columns}), data);
    }

    void screenFields(std::string_view rest, const std::string &name, int depth)
    {
        std::string_view lengthWord = takeElement(rest).data;
        const quint32 length = takeMatWord(lengthWord, m_bigEndian);
        for (std::string_view names = takeElement(rest).data; length > 0 && !names.empty();) {
            const std::string_view field = takeMatBytes(names, length);
            screenVariable(takeElement(rest), name + '.' + std::string(field.substr(0, field.find('\0'))), depth + 1);
        }
    }

    std::string_view m_file;
    bool m_bigEndian;
    ReadProgress &m_progress;
    double m_unpacked = 0;
    QByteArray m_result;
};

} // namespace

void refuseDamagedMat()
{
    throw InputError("The MAT-file is damaged or cut short.");
}

bool isHdf5MatFile(const QByteArray &bytes)
{
    using namespace std::string_view_literals;
    const std::string_view header = viewOf(bytes).substr(0, matHeaderSize);
    return header.size() == matHeaderSize && header.starts_with("MATLAB")
           && (header.ends_with("\0\2IM"sv) || header.ends_with("\2\0MI"sv));
}

QByteArray screenedMatFile(const QByteArray &bytes, ReadProgress &progress)
{
    const std::string_view file = viewOf(bytes);
    if (file.substr(0, 4).find('\0') != std::string_view::npos) {
        screenLevel4(file);
        return bytes;
    }
    if (file.size() < matHeaderSize)
        refuseDamagedMat();
    using namespace std::string_view_literals;
    const std::string_view version = file.substr(matHeaderSize - 4, 4);
    if (version != "\0\1IM"sv && version != "\1\0MI"sv)
        refuseDamagedMat();
    return Level5Screening(file, progress).run();
}

} // namespace qpx
