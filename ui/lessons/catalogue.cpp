#include "ui/lessons/catalogue.h"

#include <QDir>
#include <QJsonDocument>

#include <algorithm>

namespace qpx {
namespace {

std::vector<Lesson> readCatalogue()
{
    std::vector<Lesson> lessons;
    for (const QFileInfo &file : QDir(":/lessons").entryInfoList({"*.qpx"}, QDir::Files, QDir::Name)) {
        // The notes alone: a menu need not wait for every problem to be parsed.
        const QJsonValue notes = QJsonDocument::fromJson(readFileBytes(file.filePath()))["notes"];
        lessons.push_back({file.filePath(), notes["title"].toString(), notes["summary"].toString()});
    }
    return lessons;
}

} // namespace

const std::vector<Lesson> &builtInLessons()
{
    static const std::vector<Lesson> lessons = readCatalogue();
    return lessons;
}

const Lesson *lessonAfter(const QString &title)
{
    const std::vector<Lesson> &lessons = builtInLessons();
    const auto found = std::ranges::find(lessons, title, &Lesson::title);
    return lessons.end() - found < 2 ? nullptr : &found[1];
}

} // namespace qpx
