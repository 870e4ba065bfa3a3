#pragma once

#include "core/formats/session.h"

namespace qpx {

/// A lesson that is compiled into the program.
struct Lesson {
    QString path; ///< Such as ":/lessons/01-worked-example.qpx".
    QString title, summary;

    Session session() const { return openFile(path).session; }
};

/// In teaching order, which is that of the files' names.
const std::vector<Lesson> &builtInLessons();
/// Null unless the title is that of a built-in lesson other than the last.
const Lesson *lessonAfter(const QString &title);

} // namespace qpx
