#pragma once

#include "core/problem/linear_algebra.h"

#include <QJsonArray>
#include <QJsonObject>

#include <cstdint>
#include <vector>

namespace qpx {

/// A value of a saved session, which knows its own place. Reading it as the wrong type throws an InputError there.
class JsonField
{
public:
    explicit JsonField(QJsonValue value, QString path = {});

    /// Neither absent nor null.
    bool present() const { return !m_value.isUndefined() && !m_value.isNull(); }
    const QJsonValue &value() const { return m_value; }

    /// A member of an object. Every member of an absent object is absent.
    JsonField operator[](const char *key) const;
    /// The entries of a list; none if it is absent.
    std::vector<JsonField> items() const;

    double number() const;
    std::int64_t whole(std::int64_t least = 0, std::int64_t most = std::numeric_limits<std::int64_t>::max()) const;
    bool flag() const;
    /// A string, or a list of lines.
    QString text() const;
    Vector vector() const;
    Vector vector(Index length) const;

    [[noreturn]] void refuse(const QString &cause) const;

private:
    QJsonValue m_value;
    QString m_path;
};

/// JSON has no number for infinity, NaN or −0, so those are strings.
QJsonValue jsonNumber(double value);
QJsonArray jsonNumbers(const Vector &values);
/// Indented, with each list of numbers on one line. The `leading` keys come first, in their order.
QByteArray readableJson(const QJsonObject &object, const QStringList &leading);

} // namespace qpx
