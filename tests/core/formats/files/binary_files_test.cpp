#include "core/formats/arrays/isolated_reading.h"
#include "core/problem/input_error.h"
#include "core/problem/limits.h"
#include "tests/core/formats/files/reading_checks.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTemporaryFile>
#include <QTest>
#include <QtEndian>

#include <array>
#include <matio.h>
#include <thread>
#include <zip.h>

namespace qpx::test {
namespace {

QByteArray containerBytes(const QString &name)
{
    return readFileBytes(dataPath("containers/" + name));
}

QByteArray zipOf(const char *member, const QByteArray &content)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.zip");
    zip_t *archive = zip_open(qPrintable(path), ZIP_CREATE, nullptr);
    zip_file_add(archive, member, zip_source_buffer(archive, content.constData(), content.size(), 0), 0);
    zip_close(archive);
    return readFileBytes(path);
}

QByteArray hdf5MatFile()
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.mat");
    mat_t *file = Mat_CreateVer(qPrintable(path), nullptr, MAT_FT_MAT73);
    const auto write = [file](const char *name, std::size_t columns, std::vector<double> values) {
        std::array<std::size_t, 2> sides = {values.size() / columns, columns};
        matvar_t *variable = Mat_VarCreate(name, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, sides.data(), values.data(), 0);
        Mat_VarWrite(file, variable, MAT_COMPRESSION_ZLIB);
        Mat_VarFree(variable);
    };
    write("H", 2, {2, 0, 0, 4});
    write("f", 1, {3, 4});
    Mat_Close(file);
    return readFileBytes(path);
}

} // namespace

class BinaryFilesTest : public QObject
{
    Q_OBJECT

private slots:
    void readsContainers_data()
    {
        addFileColumns();
        for (const char *name : {"level4.mat", "integers.mat", "sparse-compressed.mat", "structure.mat",
                                 "octave-text.mat", "fortran-order.npz", "compressed-types.npz"})
            expectRead(name, name, containerBytes(name), productionPlan);
        expectRead("level 7.3", "a.mat", hdf5MatFile(), "min x^2 + 2y^2 + 3x + 4y");
        expectRead("sense", "a.mat", containerBytes("maximize.mat"),
                   "max x + 2y - x^2/2 - y^2/2; 2x + 3y <= 6; x + 4y <= 5; x, y >= 0");
        expectRefused("complex", "a.mat", containerBytes("complex.mat"), "H|not a real matrix");
        expectRefused("pickle", "a.npz", containerBytes("pickled-sparse.npz"), "P|pickled|toarray");
        expectRefused("one array", "a.npy", containerBytes("matrix.npy"), "one array");
        expectRefused("xlsx", "book", zipOf("xl/workbook.xml", "<workbook/>"), "workbook|CSV");
        expectRefused("ods", "book", zipOf("content.xml", "<document/>"), "workbook|CSV");
        expectRefused("xls", "book.xls", "\xD0\xCF\x11\xE0\xA1\xB1", "workbook|CSV");
        expectRefused("picture", "a.png", QByteArray("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16), "not text");
    }
    void readsContainers() { checkFileRow(); }

    void refusesPastLimits_data()
    {
        addFileColumns();
        const auto npy = [](const QByteArray &shape) {
            const QByteArray header = "{'descr': '<f8', 'fortran_order': False, 'shape': " + shape + "}\n";
            return zipOf("P.npy", QByteArray("\x93NUMPY\1\0", 8) + static_cast<char>(header.size()) + '\0' + header);
        };
        QByteArray bomb = zipOf("P.npy", QByteArray(1000, '\0'));
        qToLittleEndian<quint32>(300 << 20, bomb.data() + bomb.indexOf("PK\1\2") + 24);
        QByteArray matBomb = containerBytes("structure.mat").first(128);
        const QByteArray packed = qCompress(QByteArray("\x0E\0\0\0\0\0\0\x70", 8)).sliced(4);
        matBomb += QByteArray("\x0F\0\0\0", 4) + static_cast<char>(packed.size()) + QByteArray(3, '\0') + packed;
        QByteArray wide = "ROWS\n N o\nCOLUMNS\n";
        QByteArray tall = "ROWS\n N o\n";
        QByteArray sum = "Minimize\n";
        for (int j = 0; j <= 5000; ++j) {
            wide += " x" + QByteArray::number(j) + " o 1\n";
            tall += " L a" + QByteArray::number(j) + "\n L b" + QByteArray::number(j) + '\n';
            sum += " + x" + QByteArray::number(j) + '\n';
        }
        expectRefused("npy header", "a.npz", npy("(100000, 100000)"), "5,000");
        expectRefused("npy header beyond 64 bits", "a.npz", npy("(2, 99999999999999999999999)"), "50,000,000");
        expectRefused("npy without its data", "a.npz", npy("(4000, 4000)"), "cut short");
        expectRefused("archive", "a.npz", bomb, "256 MB");
        expectRefused("compressed variable", "a.mat", matBomb, "256 MB");
        expectRefused("sparse", "a.mat", containerBytes("huge-sparse.mat"), "5,000");
        expectRefused("eye", "a.m", "H = eye(1e9); f = [];", "line 1|5,000");
        expectRefused("range", "a.m", "H = 1; f = 1:1e12;", "50,000,000");
        expectRefused("long vector", "a.json", "{\"C\": [], \"p\": [" + QByteArray("1,").repeated(5001) + "]}",
                      "5,000");
        expectRefused("MPS variables", "a.mps", wide, "line 5004|5,000");
        expectRefused("MPS entries", "a.mps", tall + wide.sliced(wide.indexOf("COLUMNS")), "50,000,000");
        expectRefused("LP variables", "a.lp", sum, "5,000");
        expectRefused("JSON nesting", "a.json", "{\"C\": " + QByteArray(100000, '['), "200");
        expectRefused("script nesting", "a.m", "H = " + QByteArray(100000, '('), "200");
    }
    void refusesPastLimits() { checkFileRow(); }

    void refusesHugeFileWithoutReadingIt()
    {
        QTemporaryFile file;
        QVERIFY(file.open() && file.resize(maxFileBytes + 1));
        QVERIFY_THROWS_EXCEPTION(InputError, readFileBytes(file.fileName()));
    }

    void callsADamagedLevel73FileDamaged()
    {
        const QByteArray whole = hdf5MatFile();
        const QString refusal = "Refused: a.mat: The MAT-file is damaged or cut short.";
        for (qsizetype length = 100; length < whole.size(); length += whole.size() / 10)
            QCOMPARE(meaningOfFile(whole.first(length), "a.mat"), refusal);
        // This spoils the header of f, the last variable. Without f, the rest would still make a problem.
        QByteArray damaged = whole;
        damaged.replace(whole.lastIndexOf("MATLAB_class") - 64, 64, QByteArray(64, '\xFF'));
        QCOMPARE(meaningOfFile(damaged, "a.mat"), refusal);
    }

    void outlivesAReaderThatCrashesOrLoops()
    {
        using Arrays = std::vector<NamedArray>;
        std::stop_source source;
        const ReadControl control{source.get_token(), {}};
        const ReadProgress progress(control, 1);
        const auto loop = []() -> Arrays {
            for (;;)
                std::this_thread::yield();
        };
        QVERIFY(!readInIsolation([]() -> Arrays { std::abort(); }, 1, progress));
        QVERIFY(!readInIsolation(loop, 1, progress));
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(InputError, readInIsolation(loop, 100, progress));
    }

    void neverMisreadsDamagedFile()
    {
        const QString whole = meaningOfAlgebra(productionPlan);
        for (const char *name : {"structure.mat", "compressed-types.npz"}) {
            const QByteArray bytes = containerBytes(name);
            for (qsizetype length = 0; length < bytes.size(); ++length)
                QVERIFY2(meaningOfFile(bytes.first(length), name).startsWith("Refused"), name);
        }
        const QByteArray bytes = containerBytes("sparse-compressed.mat");
        for (qsizetype position = 128; position < bytes.size(); ++position) {
            QByteArray damaged = bytes;
            damaged[position] = static_cast<char>(damaged[position] ^ 0x10);
            const QString meaning = meaningOfFile(damaged, "a.mat");
            QVERIFY2(meaning == whole || meaning.startsWith("Refused"), qPrintable(meaning));
        }
    }
};

QPX_TEST(BinaryFilesTest)

} // namespace qpx::test

#include "binary_files_test.moc"
