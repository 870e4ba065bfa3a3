#include "core/formats/session/json_field.h"

#include "core/problem/input_error.h"

#include <QJsonDocument>

#include <algorithm>
#include <cmath>
#include <optional>

namespace qpx {
namespace {

std::optional<double> numberInJson(const QJsonValue &value)
{
    if (value.isDouble())
        return value.toDouble();
    const QString word = value.toString();
    if (word == u"inf")
        return infinity;
    if (word == u"-inf")
        return -infinity;
    if (word == u"nan")
        return std::numeric_limits<double>::quiet_NaN();
    if (word == u"-0")
        return -0.0;
    return {};
}

QByteArray compactJson(const QJsonValue &value)
{
    const QByteArray list = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return list.sliced(1, list.size() - 2);
}

void appendReadableJson(QByteArray &out, const QJsonValue &value, const QStringList &leading, int depth)
{
    const auto newLine = [&out](int level) { out.append('\n').append(qsizetype{2} * level, ' '); };
    const QJsonObject object = value.toObject();
    const QJsonArray list = value.toArray();
    if (!object.isEmpty()) {
        QStringList keys = object.keys();
        std::ranges::stable_sort(
            keys, {}, [&leading](const QString &key) { return std::ranges::find(leading, key) - leading.begin(); });
        out += '{';
        for (const QString &key : std::as_const(keys)) {
            newLine(depth + 1);
            out += compactJson(key) + ": ";
            appendReadableJson(out, object[key], leading, depth + 1);
            out += ',';
        }
        out.chop(1);
        newLine(depth);
        out += '}';
    } else if (!list.isEmpty() && !numberInJson(list.first())) {
        out += '[';
        for (const auto &item : list) {
            newLine(depth + 1);
            appendReadableJson(out, item, leading, depth + 1);
            out += ',';
        }
        out.chop(1);
        newLine(depth);
        out += ']';
    } else {
        out += compactJson(value);
    }
}

} // namespace

JsonField::JsonField(QJsonValue value, QString path)
    : m_value(std::move(value))
    , m_path(std::move(path))
{
}

JsonField JsonField::operator[](const char *key) const
{
    if (present() && !m_value.isObject())
        refuse("This must be an object in { }.");
    const QLatin1String name(key);
    return JsonField(m_value.toObject().value(name), m_path.isEmpty() ? QString(name) : m_path + '.' + name);
}

std::vector<JsonField> JsonField::items() const
{
    if (present() && !m_value.isArray())
        refuse("This must be a list in [ ].");
    std::vector<JsonField> fields;
    const QJsonArray list = m_value.toArray();
    for (const auto &item : list)
        fields.emplace_back(item, m_path + '[' + QString::number(fields.size()) + ']');
    return fields;
}

double JsonField::number() const
{
    const std::optional<double> value = numberInJson(m_value);
    if (!value)
        refuse("This must be a number.");
    return *value;
}

std::int64_t JsonField::whole(std::int64_t least, std::int64_t most) const
{
    const std::int64_t value = m_value.toInteger(0);
    const bool isWhole = value == m_value.toInteger(1);
    if (!isWhole || value < least || value > most) {
        const bool bounded = most < std::numeric_limits<std::int64_t>::max();
        refuse(bounded ? QString("This must be a whole number from %1 to %2.").arg(least).arg(most)
                       : QString("This must be a whole number, %1 or more.").arg(least));
    }
    return value;
}

bool JsonField::flag() const
{
    if (!m_value.isBool())
        refuse("This must be true or false.");
    return m_value.toBool();
}

QString JsonField::text() const
{
    if (!present() || m_value.isString())
        return m_value.toString();
    if (!m_value.isArray())
        refuse("This must be text in quotes.");
    QStringList lines;
    for (const JsonField &line : items())
        lines << line.text();
    return lines.join('\n');
}

Vector JsonField::vector() const
{
    if (present() && !m_value.isArray())
        refuse("This must be a list of numbers.");
    const QJsonArray list = m_value.toArray();
    Vector values(list.size());
    for (Index i = 0; i < values.size(); ++i) {
        const std::optional<double> value = numberInJson(list.at(i));
        if (!value)
            refuse(QString("Entry %1 must be a number.").arg(i + 1));
        values(i) = *value;
    }
    return values;
}

Vector JsonField::vector(Index length) const
{
    Vector values = vector();
    if (values.size() != length)
        refuse(QString("This must have %1 entries, but has %2.").arg(length).arg(values.size()));
    return values;
}

void JsonField::refuse(const QString &cause) const
{
    throw InputError((present() ? cause : "This is missing. " + cause).toStdString(),
                     Place::inCell(m_path.toStdString()));
}

QJsonValue jsonNumber(double value)
{
    if (std::isnan(value))
        return "nan";
    if (std::isinf(value))
        return value > 0 ? "inf" : "-inf";
    if (value == 0 && std::signbit(value))
        return "-0";
    return value;
}

QJsonArray jsonNumbers(const Vector &values)
{
    QJsonArray list;
    for (const double value : values)
        list.append(jsonNumber(value));
    return list;
}

QByteArray readableJson(const QJsonObject &object, const QStringList &leading)
{
    QByteArray out;
    appendReadableJson(out, object, leading, 0);
    return out.append('\n');
}

} // namespace qpx
