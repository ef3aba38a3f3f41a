#include "state/Quirks.h"

#include "base/Crypto.h"
#include "state/Database.h"

#include <QJsonDocument>

namespace mcx {
namespace {

QString hashOf(const Model& model)
{
    return QString::fromLatin1(sha256(model.text).toHex());
}

} // namespace

Result<Quirks> Quirks::load(const QString& privateFolder, Imei imei, const Model& model)
{
    constexpr int sinceFormat = 3;
    MCX_TRY(const auto rows, Database::read(privateFolder, "SELECT model, facts FROM quirks WHERE imei = ?",
                                            {imei.toString()}, sinceFormat));
    if (rows.empty())
        return Quirks();
    const QJsonDocument facts = QJsonDocument::fromJson(rows.front()[1].toByteArray());
    const auto list = [&](const char* key) { return facts[key].toVariant().toStringList(); };
    const auto forModel = [&](const char* key) { return rows.front()[0] == hashOf(model) ? list(key) : QStringList(); };
    return Quirks{forModel("options_off"), list("suspects"), list("unreadable"), forModel("too_long"), list("refused")};
}

Result<> Quirks::save(const QString& privateFolder, Imei imei, const Model& model) const
{
    const QJsonObject facts{{"options_off", QJsonArray::fromStringList(optionsOff)},
                            {"suspects", QJsonArray::fromStringList(suspects)},
                            {"unreadable", QJsonArray::fromStringList(unreadable)},
                            {"too_long", QJsonArray::fromStringList(tooLong)},
                            {"refused", QJsonArray::fromStringList(refused)}};
    MCX_CHECK(Database::change(
        privateFolder, "INSERT OR REPLACE INTO quirks VALUES (?, ?, ?)",
        {imei.toString(), hashOf(model), QString(QJsonDocument(facts).toJson(QJsonDocument::Compact))}));
    return {};
}

} // namespace mcx
