#include "base/Json.h"

#include "base/Encoding.h"
#include "base/Files.h"
#include "base/Limits.h"

#include <QJsonDocument>

namespace mcx {

Result<QJsonObject> parseJsonObject(const QByteArray& bytes)
{
    QByteArray utf8 = bytes;
    if (Encoding::marked(bytes)) {
        MCX_TRY(const QString text, decodeText(bytes));
        utf8 = text.toUtf8();
    }
    if (utf8.count(',') + utf8.count('[') + utf8.count('{') > limits::mostItems(utf8.size(), limits::BytesPerJsonValue))
        return tooDense(tr("values"), limits::BytesPerJsonValue);
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (!document.isObject())
        return failure(code::BadSetting,
                       error.error ? tr("Not valid JSON: %1").arg(error.errorString()) : tr("Not a JSON object"))
            .in({}, int(utf8.left(error.offset).count('\n')) + 1);
    return document.object();
}

Result<QJsonObject> readJsonObject(const QString& file)
{
    MCX_TRY(const QByteArray bytes, readFile(file, limits::FleetFileBytes));
    return parseJsonObject(bytes).in(file);
}

Result<> checkFormat(const QJsonObject& json, const QString& what, int supported)
{
    const qint64 format = json["format"].toInteger();
    if (format > supported)
        return newerFormat(what, format, supported);
    if (format < 1)
        return failure(code::BadSetting, tr("This is not a %1: it names no format").arg(what));
    return {};
}

} // namespace mcx
