#pragma once

#include "ui/editors/option_fields.h"
#include "ui/workspace/workspace.h"

#include <QFrame>

class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace qpx {

class PlainLabel;

/// The options of the current run's method. Each takes effect when its field is left.
class OptionsEditor : public QFrame
{
    Q_OBJECT

public:
    explicit OptionsEditor(Workspace &workspace, QWidget *parent = nullptr);
    QSize sizeHint() const override;

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    struct Row {
        OptionField field;
        QLabel *name = nullptr;
        QLineEdit *line = nullptr; ///< Either this or `choice`.
        QComboBox *choice = nullptr;
        PlainLabel *remark = nullptr; ///< The explanation, or what is wrong with the entry.

        QWidget *input() const;
    };

    void addRow(Row &row, QGridLayout &grid);
    void followOptions();
    /// The options with this entry, if it can be used. Says beside the field why not.
    std::optional<Options> check(const Row &row, const QString &text);
    void finishEntry(const Row &row);
    void dropEntries();
    Options defaults() const;

    Workspace &m_workspace;
    std::vector<Row> m_rows;
    PlainLabel *m_title, *m_method;
    QPushButton *m_reset;
};

} // namespace qpx
