#pragma once

#include "core/solver/options.h"

#include <QStringList>

namespace qpx {

/// One option of the solver as a person sets it. A choice is read and written as the number of its entry.
struct OptionField {
    QString name, explanation;
    bool (*applies)(const Options &);
    QString (*text)(const Options &);
    void (*set)(Options &, const QString &); ///< Throws InputError.
    QStringList choices = {};
    QString whenEmpty = {}; ///< What an empty field means, where it may be empty.
};

std::vector<OptionField> optionFields();
QString methodExplanation(MethodKind method);

} // namespace qpx
