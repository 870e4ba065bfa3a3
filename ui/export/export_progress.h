#pragma once

#include <QProgressDialog>

#include <stop_token>

namespace qpx {

/// Stands for an export while it lasts. It shows itself once the wait is noticeable, and Cancel requests a stop.
class ExportProgress : public QProgressDialog
{
public:
    ExportProgress(const QString &text, QWidget &window)
        : QProgressDialog(text, tr("Cancel"), 0, 0, &window)
    {
        constexpr int noticeableMilliseconds = 300;
        setWindowTitle(tr("Export"));
        setWindowModality(Qt::ApplicationModal);
        setAutoReset(false);
        setMinimumDuration(noticeableMilliseconds);
        setValue(0);
        connect(this, &QProgressDialog::canceled, this, [this] { m_stop.request_stop(); });
    }

    std::stop_token stopToken() const { return m_stop.get_token(); }

private:
    std::stop_source m_stop;
};

} // namespace qpx
