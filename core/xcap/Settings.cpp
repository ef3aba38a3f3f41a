#include "xcap/Settings.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "base/Toml.h"

#include <QDir>

namespace mcx::xcap {

Result<Settings> Settings::load(const Folder& folder)
{
    Settings settings;
    if (!isPresent(fileIn(folder)))
        return settings;
    MCX_TRY(const QByteArray bytes, readFile(fileIn(folder), limits::SettingsFileBytes));
    MCX_TRY(const Toml file, Toml::parse(bytes, fileIn(folder)));
    MCX_CHECK(file.checkFormat("xcap.toml", Format));
    const auto beside = [&](const QString& name) { return name.isEmpty() ? name : QDir(folder.path()).filePath(name); };
    settings.root = file.text("root");
    settings.groupRoot = file.text("group_root");
    settings.authorityFile = beside(file.text("ca"));
    settings.digestUser = file.text("digest_user");

    const Toml paths = file.table("paths");
    for (const DocumentType* type : documentTypes())
        if (paths.has(type->name))
            settings.paths.insert(type->name, paths.texts(type->name));

    const Toml identity = file.table("identity");
    settings.identity = {{},
                         identity.text("issuer"),
                         identity.text("audience"),
                         identity.text("scope"),
                         identity.texts("administrators")};
    const QString key = file.has("identity") ? identity.requiredText("public_key") : QString();
    MCX_CHECK(file.finish());
    if (!key.isEmpty()) {
        MCX_TRY(settings.identity.publicKey, readFile(beside(key), limits::SettingsFileBytes));
        if (!settings.identity.publicKey.contains("BEGIN PUBLIC KEY"))
            return failure(code::BadKey, tr("This is not a public key in PEM form")).in(beside(key));
    }
    return settings;
}

} // namespace mcx::xcap
