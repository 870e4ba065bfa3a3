#pragma once

#include <QImage>

#include <memory>

struct GifFileType;

namespace qpx {

/// Makes a looping GIF in memory. A frame holds only the pixels that changed, with a palette of its own.
/// A failure throws InputError.
class GifEncoder
{
public:
    explicit GifEncoder(const QSize &size);
    Q_DISABLE_COPY_MOVE(GifEncoder)

    /// The image must have the size given above.
    void addFrame(const QImage &image, int milliseconds);
    /// Ends the file, and returns it.
    QByteArray finish();

private:
    struct Closer {
        void operator()(GifFileType *file) const;
    };

    void require(int status) const;

    QByteArray m_bytes;
    QImage m_shown;
    std::unique_ptr<GifFileType, Closer> m_file;
};

} // namespace qpx
