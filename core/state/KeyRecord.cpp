#include "state/KeyRecord.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "base/Toml.h"

namespace mcx {
namespace {

QString tomlList(QStringList texts)
{
    std::ranges::transform(texts, texts.begin(), Toml::literal);
    return '[' + texts.join(", ") + ']';
}

} // namespace

KeyRecord KeyRecord::of(const Keys& keys)
{
    return {keys.lacking + keys.masterIds(), Keys::idOf(keys.signingSeed), Keys::idOf(keys.authority.key),
            keys.revocations};
}

Result<std::optional<KeyRecord>> KeyRecord::load(const QString& file)
{
    if (file.isEmpty() || !isPresent(file))
        return std::optional<KeyRecord>();
    MCX_TRY(const QByteArray bytes, readFile(file, limits::SettingsFileBytes));
    MCX_TRY(const Toml toml, Toml::parse(bytes, file));
    MCX_CHECK(toml.checkFormat(tr("record of keys"), Format));
    KeyRecord record{
        toml.texts("masters"), toml.requiredText("signer"), toml.requiredText("ca"), {toml.texts("retired"), {}}};
    const Toml devices = toml.table("generations");
    for (const QString& imei : devices.keys()) {
        const Toml device = devices.table(imei);
        const auto count = [&](const char* key) {
            constexpr int most = 10'000;
            const qint64 value = device.integer(key).value_or(0);
            if (value < 0 || value > most)
                device.reject(key, tr("must be from 0 to %1").arg(most));
            return int(value);
        };
        record.revocations.devices[imei] = {count("current"), count("oldest"), count("factory"), count("ended")};
    }
    MCX_CHECK(toml.finish());
    return std::optional(record);
}

Result<> KeyRecord::save(const QString& file) const
{
    QString text =
        "# Written by mcxconf: which keys are this workspace's own. It holds no secret. Keep it in version control.\n"
        "format = "
        + num(Format) + "\nmasters = " + tomlList(masters) + "\nsigner = " + Toml::literal(signer)
        + "\nca = " + Toml::literal(authority) + "\nretired = " + tomlList(revocations.retired) + "\n\n[generations]\n";
    for (const auto& [imei, each] : revocations.devices.asKeyValueRange())
        text += QString("%1 = { current = %2, oldest = %3, factory = %4, ended = %5 }\n")
                    .arg(Toml::literal(imei), num(each.current), num(each.oldest), num(each.factory), num(each.ended));
    return writeFile(file, text.toUtf8());
}

bool KeyRecord::recognises(const Keys& keys) const
{
    const QStringList ours = masters + QStringList{signer, authority} + revocations.retired;
    return std::ranges::any_of(keys.knownIds(), [&](const QString& id) { return ours.contains(id); });
}

void KeyRecord::applyTo(Keys& keys) const
{
    keys.revocations.add(revocations);
    keys.dropRetired();
    keys.lacking = masters;
    const QStringList known = keys.knownIds();
    keys.lacking.removeIf([&](const QString& id) { return known.contains(id); });
}

} // namespace mcx
