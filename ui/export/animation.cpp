#include "ui/export/animation.h"

#include "core/problem/input_error.h"
#include "ui/export/gif_encoder.h"
#include "ui/export/waiting.h"
#include "ui/plots/base/plot_style.h"
#include "ui/style/math_text.h"

#include <QScopeGuard>

#include <algorithm>
#include <cmath>
#include <variant>

namespace qpx {
namespace {

constexpr int mostFrames = 60;
constexpr int leadingMoves = 20; ///< Shown one by one, and slowly enough to follow.

int frameMilliseconds(int frame, int count)
{
    if (frame + 1 == count)
        return 2500;
    if (frame == 0)
        return 1000;
    return frame <= leadingMoves ? 500 : 120;
}

QImage captionedFrame(Figure &figure, const QSize &size, std::int64_t last)
{
    const Workspace &workspace = figure.workspace();
    QImage frame(size, QImage::Format_RGB32);
    Theme theme = workspace.theme();
    theme.scale *= static_cast<double>(size.width()) / figure.size().width();
    frame.fill(theme.background);
    const QFont font = plotFont(theme, 1.08);
    const int strip = QFontMetrics(font).height() + qRound(8 * theme.scale);
    const QRect picture(0, 0, size.width(), std::max(1, size.height() - strip));
    figure.resize(picture.size() * (static_cast<double>(figure.size().width()) / size.width()));

    QPainter painter(&frame);
    figure.paint(painter, picture);
    const QRect foot(0, picture.height(), size.width(), strip);
    const std::int64_t position = workspace.cursor();
    painter.fillRect(foot, faded(theme, theme.grid, 0.6));
    const double walked = last > 0 ? static_cast<double>(position) / static_cast<double>(last) : 1;
    painter.fillRect(QRectF(0, foot.top(), walked * size.width(), 2 * theme.scale), theme.accent);
    painter.setFont(font);
    painter.setPen(theme.ink);
    const QString text = QObject::tr("%1: step %2 of %3, sweep %4")
                             .arg(methodText(workspace.plan().options.method), countText(position), countText(last),
                                  countText(workspace.run()->recording.trace.sweepAt(position)));
    painter.drawText(foot.adjusted(strip / 2, 2, 0, 0), Qt::AlignVCenter, text);
    return frame;
}

} // namespace

std::vector<std::int64_t> animationPositions(const Trace &trace, std::int64_t last)
{
    std::vector<std::int64_t> positions{0};
    while (positions.back() < last && std::ssize(positions) < mostFrames) {
        const std::int64_t from = positions.back();
        std::int64_t next = from + 1;
        if (last > leadingMoves) {
            // The stride that, growing by a fixed factor, would reach the end with the frames that are left.
            const auto left = static_cast<double>(mostFrames - std::ssize(positions));
            const double factor = std::pow(static_cast<double>(last) / static_cast<double>(from + 1), 1 / left);
            const bool leading = std::ssize(positions) <= leadingMoves;
            next = trace.nextMove(leading ? from : std::max<std::int64_t>(from, std::llround((from + 1) * factor) - 1));
        }
        positions.push_back(std::min(next, last));
    }
    positions.back() = last;
    return positions;
}

QByteArray animationBytes(Figure &figure, const QSize &size, std::int64_t last, const AnimationProgress &progress,
                          const std::stop_token &stop)
{
    Workspace &workspace = figure.workspace();
    if (!workspace.iterate())
        throw InputError("No method can start on this problem, so there is no run to animate.");
    const auto restore = qScopeGuard([&workspace, cursor = workspace.cursor()] { workspace.setCursor(cursor); });
    const std::vector<std::int64_t> positions = animationPositions(workspace.run()->recording.trace, last);
    const int count = static_cast<int>(positions.size());
    const auto gif = std::make_shared<GifEncoder>(size);
    for (int frame = 0; frame < count; ++frame) {
        progress(frame, count);
        workspace.setCursor(positions[frame]);
        figure.complete(stop);
        const auto encode = [gif, image = figure.isWindow() ? figure.image(size) : captionedFrame(figure, size, last),
                             time = frameMilliseconds(frame, count)](const std::stop_token &) {
            gif->addFrame(image, time);
            return std::monostate();
        };
        computeAside(encode, stop);
    }
    return gif->finish();
}

} // namespace qpx
