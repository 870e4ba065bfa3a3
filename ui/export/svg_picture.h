#pragma once

#include <QPaintDevice>
#include <QString>

#include <memory>

namespace qpx {

/// A paint device that writes SVG. Unlike QSvgGenerator before Qt 6.7, it keeps the painter's clip.
class SvgPicture : public QPaintDevice
{
public:
    SvgPicture(const QSize &size, const QString &title);
    ~SvgPicture() override;

    /// The document, once painting has ended.
    const QByteArray &bytes() const;
    QPaintEngine *paintEngine() const override;

protected:
    int metric(PaintDeviceMetric metric) const override;

private:
    class Engine;
    QSize m_size;
    std::unique_ptr<Engine> m_engine;
};

} // namespace qpx
