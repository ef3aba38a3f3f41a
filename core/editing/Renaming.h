#pragma once

#include "base/Result.h"

#include <QRegularExpression>

namespace mcx {

/// One identity or host name for another, in single values.
class Renaming {
public:
    static Result<Renaming> of(const QString& from, const QString& to);

    bool isOfHost() const { return !m_host.pattern().isEmpty(); }
    const QString& from() const { return m_from; }
    const QString& to() const { return m_to; }
    /// The value with the new name, if it is the identity or has the host as its own. Otherwise the value as it is.
    QString operator()(const QString& value) const;

private:
    QString m_from;
    QString m_to;
    QRegularExpression m_host;
};

} // namespace mcx
