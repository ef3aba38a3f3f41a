#pragma once

#include "base/Codes.h"
#include "base/Text.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QString>

#include <vector>

namespace mcx {

enum class Severity { Advice, Warning, Error };
constexpr auto severityName =
    names<Severity>({{Severity::Advice, "advice"}, {Severity::Warning, "warning"}, {Severity::Error, "error"}});

/// Something to tell the user about an input: what is wrong, and where.
struct Finding {
    Severity severity = Severity::Error;
    Code code;
    QString message;
    QString file{};
    int line = 0;
    QString path{};         ///< In the XML document or the management tree.
    QString value{};        ///< The offending value, masked if it is secret.
    QString allowed{};      ///< What would have been right.
    QString phrase{};       ///< The standard's own words for this fault.
    QString item{};         ///< The words of the message in whose place a list may stand, for findings at one path.
    bool endangers = false; ///< It bears on an emergency call or alert.
    bool refusedOnline =
        false;          ///< Advice only because the UE never gets the value. An online CMS would still refuse it.
    QList<int> lines{}; ///< If it stands for several that say the same, the line of each.

    /// The same finding in a file, unless it names one already.
    Finding in(const QString& where, int atLine = 0) const;
    /// "file:line: severity: message [code]"
    QString toText() const;
    QJsonObject toJson() const;

    bool operator==(const Finding&) const = default;
};

using Findings = std::vector<Finding>;

QString codeText(Code code);

Finding failure(Code code, QString message);
Finding warning(Code code, QString message);

/// Whether any finding is at least this severe.
bool any(const Findings& findings, Severity severity);
/// The first error, if there is one.
const Finding* firstError(const Findings& findings);
void append(Findings& findings, const Findings& more);
QJsonArray toJson(const Findings& findings);
/// Orders by file, as first mentioned, and then by line.
void sortByPlace(Findings& findings);

/// As people should get them: each said once for a file, and those that harm a user first.
Findings readable(const Findings& findings);
/// Whether its code is one that can keep a handset from being ready.
bool isObstacle(const Finding& finding);
/// For showing what would block something that is not being done.
Findings asWarnings(Findings findings);
/// As an online CMS would judge them.
Findings strictly(Findings findings);

/// What stands in for a secret wherever values are shown.
inline const QString MaskedValue = QStringLiteral("********");

} // namespace mcx
