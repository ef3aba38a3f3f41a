#include "bundle/BundleDiff.h"
#include "cli/Options.h"
#include "mapping/Convert.h"

#include <QFileInfo>

namespace mcx::cli {
namespace {

bool isTreeWithoutExt(const QString& file)
{
    const Result<mo::Node> tree = mo::readTnds(readFile(file, limits::XmlFileBytes).value_or(QByteArray()));
    bool hasExt = false;
    if (tree)
        tree->forEach([&](const QString& path, const mo::Node&) { hasExt = hasExt || path.endsWith(u"/Ext/mcxconf"); });
    return tree && !hasExt;
}

struct DiffAction {
    QString first;
    QString second;
    bool json = false;
    ModelOption model;
    PassphraseOption passphrase;
    QJsonArray objects;
    bool differs = false;

    void declare(Command& command)
    {
        command.text("A", first, tr("A document, a TNDS file, a folder of them, or a bundle"), Need::Required)
            .text("B", second, tr("What to compare it with"), Need::Required)
            .flag("--json", json, tr("Print JSON"));
        model.declare(command);
        passphrase.declare(command);
    }

    void show(Console& console, const QString& line, const QJsonObject& object)
    {
        differs = true;
        json ? objects.append(object) : console.print(line);
    }

    Result<> compareTwoBundles(Console& console)
    {
        MCX_TRY(const BundlePtr before, Bundle::open(first, passphrase.source(console)));
        MCX_TRY(const BundlePtr after, Bundle::open(second, passphrase.source(console)));
        return compareBundles(*before, *after, [&](const DeviceDifference& device) {
            const QString imei = device.imei.toString();
            const bool added = device.kind == DeviceDifference::Kind::Added;
            if (device.kind != DeviceDifference::Kind::Changed)
                show(console, imei + ": " + (added ? tr("added") : tr("removed")),
                     {{"imei", imei}, {"device", added ? "added" : "removed"}});
            for (const mo::Difference& leaf : device.leaves) {
                QJsonObject object = leaf.toJson();
                object.insert("imei", imei);
                show(console, imei + ' ' + leaf.toText(), object);
            }
        });
    }

    Result<int> compareFiles(Console& console)
    {
        MCX_TRY(const ModelPtr used, model.load());
        // A tree that was written without Ext would otherwise differ from its documents in every default there.
        const bool extensions = !isTreeWithoutExt(first) && !isTreeWithoutExt(second);
        const auto convert = [&](const QString& path) {
            Mapped mapped = convertFiles(QFileInfo(path).isDir() ? filesBelow(path, "xml") : QStringList{path}, *used,
                                         {.allowPlaceholders = true, .extensions = extensions});
            std::erase_if(mapped.findings, [](const Finding& finding) {
                return finding.severity != Severity::Error && finding.code != code::OldLayout;
            });
            return mapped;
        };
        const Mapped before = convert(first);
        const Mapped after = convert(second);
        const int exitCode = std::max(console.report(before.findings), console.report(after.findings));
        if (exitCode == ExitSuccess || (!before.mos.children().empty() && !after.mos.children().empty()))
            for (const mo::Difference& leaf : compareMos(before.mos, after.mos, *used))
                show(console, leaf.toText(), leaf.toJson());
        return exitCode;
    }

    Result<int> run(Console& console)
    {
        int exitCode = ExitSuccess;
        if (Bundle::looksLikeOne(first) != Bundle::looksLikeOne(second) && QFile::exists(first)
            && QFile::exists(second))
            return usageError(tr("A bundle can be compared only with another bundle"));
        if (Bundle::looksLikeOne(first) || Bundle::looksLikeOne(second)) {
            MCX_CHECK(compareTwoBundles(console));
        } else {
            MCX_TRY(exitCode, compareFiles(console));
        }
        if (json)
            console.print(objects);
        return differs ? ExitBadInput : exitCode;
    }
};

} // namespace

void addDiff(Command& program, Console& console)
{
    addCommand<DiffAction>(program, console, "diff", tr("Compare leaf by leaf, and exit with 1 if anything differs"));
}

} // namespace mcx::cli
