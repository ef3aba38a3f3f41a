#pragma once

#include "documents/Identity.h"
#include "documents/Outline.h"

/// The syntax of the values that documents hold.
namespace mcx {

/// A value as it is meant, and whether its author wrote it in a way that the standard does not.
struct Normalised {
    QString value;
    bool isDialect = false;
};
Normalised normalise(const OutlineNode& node, const QString& written);

/// An xs:duration in seconds. Nothing if it is none, or counts months or years, which have no fixed length.
std::optional<double> durationSeconds(const QString& text);
QString durationText(double seconds);
/// A value as a number: a duration in seconds, hexadecimal digits as such.
std::optional<double> numberIn(const OutlineNode& node, const QString& value);
bool isTrue(const QString& boolean);

bool isUri(const QString& text);
bool isDomainName(const QString& text);

/// A template's value, cut at its {{placeholders}}: text, column, text, …, text.
QStringList splitPlaceholders(const QString& value);
bool hasPlaceholder(const QString& value);

/// "a whole number from 0 to 255", for messages.
QString describeRange(const OutlineNode& node, std::optional<qint64> min, std::optional<qint64> max);
QString describeType(const OutlineNode& node);

} // namespace mcx
