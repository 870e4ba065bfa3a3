#pragma once

#include "core/formats/session.h"

namespace qpx {

/// The part of a session that the user writes, and that undo restores.
struct Document {
    std::optional<QString> text;
    std::optional<InputError> fault;
    std::optional<QString> validText; ///< The last text without a fault.
    QStringList textNotes;
    std::shared_ptr<const Problem> problem;
    std::vector<Plan> plans{1};
    int currentPlan = 0;
    Notes notes;

    static Document of(const Session &session);

    /// Takes new text, and the problem in it if it is valid.
    void setText(const QString &newText);
    /// Takes a new problem, and brings the text into step.
    void setProblem(Problem newProblem);

    friend bool operator==(const Document &left, const Document &right);

private:
    void adopt(Problem newProblem);
};

} // namespace qpx
