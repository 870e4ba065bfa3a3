#include "core/formats/arrays/npz_reader.h"

#include "core/formats/arrays/npy_reader.h"
#include "core/formats/detection.h"
#include "core/formats/file_terms.h"
#include "core/formats/read_progress.h"

#include <zip.h>

#include <memory>

namespace qpx {
namespace {

using ZipArchive = std::unique_ptr<zip_t, decltype(&zip_discard)>;

[[noreturn]] void refuseDamagedZip(const Place &place = {})
{
    throw InputError("The archive is damaged, cut short or encrypted.", place);
}

ZipArchive openZip(const QByteArray &bytes)
{
    zip_source_t *source = zip_source_buffer_create(bytes.constData(), bytes.size(), 0, nullptr);
    ZipArchive archive(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr, zip_discard);
    if (!archive) {
        zip_source_free(source);
        refuseDamagedZip();
    }
    return archive;
}

std::vector<zip_stat_t> npyMembersOf(zip_t *archive)
{
    std::vector<zip_stat_t> members;
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive, 0); ++i) {
        zip_stat_t member;
        if (zip_stat_index(archive, i, 0, &member) != 0)
            refuseDamagedZip();
        const std::string_view name = member.name;
        if (name.starts_with("xl/") || name == "content.xml")
            refuseWorkbook();
        if (name.ends_with(".npy"))
            members.push_back(member);
    }
    if (members.empty())
        throw InputError("This is a zip archive without NumPy arrays. Unpack it, and open the problem's own file.");
    return members;
}

/// Reads no further than the size that the directory states, and then on to the end, where the checksum is tested.
std::string unpackMember(zip_t *archive, const zip_stat_t &member, ReadProgress &progress, std::size_t before)
{
    constexpr std::size_t pieceBytes = 1 << 20;
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(archive, member.index, 0),
                                                                  zip_fclose);
    if (!file)
        refuseDamagedZip(Place::inCell(member.name));
    std::string bytes;
    while (bytes.size() < member.size) {
        const std::size_t done = bytes.size();
        progress.reach(before + done);
        const std::size_t wanted = std::min<std::size_t>(pieceBytes, member.size - done);
        bytes.resize(done + wanted);
        if (zip_fread(file.get(), bytes.data() + done, wanted) != static_cast<zip_int64_t>(wanted))
            refuseDamagedZip(Place::inCell(member.name));
    }
    if (char beyond = 0; zip_fread(file.get(), &beyond, 1) != 0)
        refuseDamagedZip(Place::inCell(member.name));
    return bytes;
}

} // namespace

NamedArrays readNpzArrays(const QByteArray &bytes, const ReadControl &control)
{
    const ZipArchive archive = openZip(bytes);
    const std::vector<zip_stat_t> members = npyMembersOf(archive.get());
    double total = 0;
    for (const zip_stat_t &member : members)
        total += static_cast<double>(member.size);
    requireBytesWithinLimit(total, "What the archive unpacks to");

    NamedArrays found{"NumPy archive", {}, {}, {}};
    ReadProgress progress(control, static_cast<std::size_t>(total));
    ArrayBudget budget;
    std::size_t done = 0;
    for (const zip_stat_t &member : members) {
        const std::string file = member.name;
        found.add(
            readNpyArray(unpackMember(archive.get(), member, progress, done), file.substr(0, file.rfind('.')), budget));
        done += member.size;
    }
    return found;
}

} // namespace qpx
