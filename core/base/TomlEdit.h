#pragma once

#include "base/Encoding.h"
#include "base/Result.h"

namespace mcx {

/// Changes a TOML file in place, so that its comments and layout stay. Values are given as TOML, such as
/// Toml::literal() makes.
class TomlEdit {
public:
    using Values = QList<std::pair<QString, QString>>;

    static Result<TomlEdit> of(const QByteArray& bytes, const QString& file);

    /// An empty `table` is the top of the file.
    Result<> set(const QString& table, const QString& key, const QString& value);
    /// Adds a [[name]] at the end.
    Result<> append(const QString& name, const Values& values);
    /// Puts other values into one [[name]]. With none it goes.
    Result<> replace(const QString& name, size_t index, const Values& values);

    QByteArray bytes() const { return m_encoding.encode(m_text); }

private:
    QString newline() const { return m_text.contains(u"\r\n") ? "\r\n" : "\n"; }
    QString linesOf(const Values& values) const;
    Result<> splice(qsizetype begin, qsizetype end, const QString& text);

    QString m_file;
    Encoding m_encoding;
    QString m_text;
};

} // namespace mcx
