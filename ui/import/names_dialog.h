#pragma once

#include "core/formats/arrays/conventions.h"
#include "ui/workspace/job.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;

namespace qpx {

/// Asks which array plays which part. It can be accepted once the choices make a problem.
class NamesDialog : public QDialog
{
    Q_OBJECT

public:
    NamesDialog(std::shared_ptr<const NamedArrays> arrays, QWidget *parent);

    Assignment assignment() const;

private:
    void showParts(const Assignment &chosen);
    void addPart(const Convention &convention, ArrayRole role, std::optional<std::size_t> chosen);
    void check();
    void showVerdict(const QString &text, bool usable);

    std::shared_ptr<const NamedArrays> m_arrays;
    QComboBox *m_convention;
    QFormLayout *m_form;
    QLabel *m_verdict;
    QPushButton *m_open;
    std::map<ArrayRole, QComboBox *> m_choices;
    Job m_job;
};

} // namespace qpx
