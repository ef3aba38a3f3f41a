#include "provisioning/Probe.h"

#include "base/Crypto.h"
#include "base/Encoding.h"
#include "base/Toml.h"
#include "dm/Codec.h"
#include "mo/Tnds.h"
#include "provisioning/Listed.h"
#include "provisioning/MoSearch.h"

#include <QRegularExpression>

namespace mcx {
namespace {

/// What a model says of the leaves is not probed, and so is carried over: its settings, and its rows as they are
/// written.
QString layoutSettings(const Model& model)
{
    QString lines;
    if (const auto toml = Toml::parse(model.text, {});
        !model.name.isEmpty() && Model::builtIn(model.name).get() == &model)
        lines += "\nbase = " + Toml::literal(model.name);
    else if (toml)
        lines += (toml->has("base") ? "\nbase = " + Toml::literal(toml->text("base")) : QString())
                 + (toml->flag("later_leaves", true) ? "" : "\nlater_leaves = false");
    QStringList supported;
    for (const DocumentType* type : documentTypes())
        if (model.mo(*type).supported)
            supported.append(Toml::literal(type->name));
    return size_t(supported.size()) < documentTypes().size() ? lines + "\nmos = [" + supported.join(", ") + ']' : lines;
}

QString rowsOf(const Model& model)
{
    static const QRegularExpression header(R"(^(?=[ \t]*\[))", QRegularExpression::MultilineOption);
    static const QRegularExpression row(R"(\A\s*\[\[\s*row\s*\]\])");
    if (Model::builtIn(model.name).get() == &model)
        return {};
    const QStringList rows = decodeText(model.text).value_or(QString()).split(header).filter(row);
    return rows.isEmpty() ? QString() : '\n' + rows.join(QString());
}

class Probe {
public:
    explicit Probe(UeSession& ue) : m_ue(ue) {}

    dm::Task<Result<QByteArray>> run()
    {
        const Result<mo::Node> outline = co_await readOutline(m_ue);
        if (!outline)
            co_return outline.error();
        m_outline = *outline;
        m_mos = findMos(m_outline, m_ue);
        const QString largeObjects = co_await valueAt("DevDetail/LrgObj");
        m_works.largeObjects = QStringList{"true", "1"}.contains(largeObjects, Qt::CaseInsensitive);

        for (const dm::Listing listing : Listings)
            if (m_works.listing == dm::Listing::None && !m_garblesLists && mayTry(dm::optionLine(listing)))
                co_await tryListing(listing);
        if (mayTry(dm::AtomicLine))
            co_await tryAtomic();
        for (const dm::TndsForm form : m_ue.link.syntax == dm::Syntax::Xml ? XmlForms : WbxmlForms)
            if (m_works.tnds == dm::TndsForm::None && mayTry(dm::optionLine(form)))
                co_await tryTnds(form);
        co_return text().toUtf8();
    }

private:
    static inline const std::vector Listings{dm::Listing::StructData, dm::Listing::Tnds};
    /// Both real clients leave on inline TNDS in XML, so that is tried last.
    static inline const std::vector XmlForms{dm::TndsForm::Cdata, dm::TndsForm::Escaped, dm::TndsForm::Inline};
    static inline const std::vector WbxmlForms{dm::TndsForm::Inline, dm::TndsForm::Cdata};

    bool mayTry(const QString& line)
    {
        const bool may = !m_ue.link.lost() && !m_ue.quirks.optionsOff.contains(line);
        if (!may)
            m_untried.append(line);
        return may;
    }

    dm::Task<QString> valueAt(QString path)
    {
        const dm::Replies replies = co_await getEach(m_ue, QStringList(path), {}, 16);
        co_return valueIn(replies.front());
    }

    /// On the MOs themselves where there are any, since clients fail on answers that need several messages.
    dm::Task<dm::Done> tryListing(dm::Listing listing)
    {
        QStringList paths;
        for (const FoundMo& mo : std::as_const(m_mos))
            paths.append(mo.path);
        paths.append("DevDetail");
        std::vector<dm::Request> requests;
        for (const QString& path : paths)
            requests.push_back(getRequest(mo::uriOfPath(path) + "?list=" + dm::listingName(listing), 0));
        m_ue.options.listing = listing;
        const dm::Replies replies = co_await m_ue.link.send(std::move(requests));

        int leaves = 0;
        bool isWhole = true;
        for (qsizetype i = 0; i < paths.size(); ++i) {
            const std::optional<mo::Node> listed = listedTree(replies[size_t(i)], paths[i], nullptr);
            if (const mo::Node* known = m_outline.find(paths[i]))
                known->forEachLeaf([&](const QString& path, const mo::Node&) {
                    isWhole = isWhole && listed && listed->find(path);
                    ++leaves;
                });
        }
        // A client that garbles one kind of long answer is not trusted with another.
        m_garblesLists = std::ranges::any_of(replies, [](const dm::Reply& each) { return !each.doubt.isEmpty(); });
        if (isWhole && leaves > 0)
            m_works.listing = listing;
        co_return dm::Done();
    }

    /// Deletes two nodes that are not there. Only a real Atomic leaves the second unrun.
    dm::Task<dm::Done> tryAtomic()
    {
        std::vector<dm::Request> requests;
        requests.reserve(2);
        for (int i = 0; i < 2; ++i)
            requests.push_back({dm::Verb::Delete, {.target = "./" + QString::fromLatin1(randomBytes(8).toHex())}});
        dm::Conversation::Manner manner;
        manner.atomic = true;
        const dm::Replies replies = co_await m_ue.link.send(std::move(requests), std::move(manner));
        m_works.atomic =
            replies.front().status >= dm::Status::BadRequest && replies.back().status == dm::Status::NotRun;
        co_return dm::Done();
    }

    /// Adds a leaf that is there, with the value that it has. A client that has read the document says that it exists.
    dm::Task<dm::Done> tryTnds(dm::TndsForm form)
    {
        QString path = "DevInfo/DmV";
        mo::Format format = mo::Format::Chr;
        for (const FoundMo& mo : std::as_const(m_mos))
            m_outline.find(mo.path)->forEachLeaf(
                [&](const QString& each, const mo::Node& leaf) {
                    if (leaf.format == mo::Format::Int)
                        std::tie(path, format) = std::tie(each, leaf.format);
                },
                mo.path);
        const QString value = co_await valueAt(path);
        const QString again = co_await valueAt(path);
        if (value.isEmpty() || value != again)
            co_return dm::Done();

        mo::Node tops;
        tops.put(mo::Node(mo::nameOf(path), format, value));
        std::vector<dm::Request> requests(1);
        requests.front().verb = dm::Verb::Add;
        requests.front().item.target = mo::uriOfPath(mo::parentOf(path));
        dm::setTnds(requests.front().item, mo::toTnds(tops), m_ue.link.syntax, form);
        m_ue.options.tnds = form;
        const dm::Replies replies = co_await m_ue.link.send(std::move(requests));
        if (replies.front().status == dm::Status::AlreadyExists || replies.front().status == dm::Status::Ok)
            m_works.tnds = form;
        co_return dm::Done();
    }

    /// The parent of most MOs, or else the one that the device's model has now.
    QString root() const
    {
        QStringList parents;
        for (const FoundMo& mo : m_mos)
            parents.append(mo::parentOf(mo.path));
        return parents.isEmpty()
                   ? mo::parentOf(m_ue.model->mo(*documentTypes().front()).path)
                   : std::ranges::max(parents, {}, [&](const QString& each) { return parents.count(each); });
    }

    QString places()
    {
        QString lines;
        QStringList missing;
        for (const DocumentType* type : documentTypes())
            if (const auto mo = m_mos.constFind(type->name); mo == m_mos.cend())
                missing.append(type->name);
            else
                lines += type->name + " = " + Toml::literal(mo::uriOfPath(mo->path))
                         + (mo->byIdentifier ? "\n" : " # Known by its name or leaves only.\n");
        if (missing.isEmpty())
            return lines;
        m_ue.note(warning(code::NoRoot,
                          tr("These MOs were not found: %1. A push would try to add them below %2. Ask the UE's maker "
                             "where they belong, or leave them out with `mos`")
                              .arg(missing.join(", "), escapeLine(mo::uriOfPath(root())))));
        return lines + "# Not found: " + missing.join(", ") + '\n';
    }

    QString text()
    {
        const Model& now = *m_ue.model;
        const auto flag = [](bool value) { return QString(value ? "true" : "false"); };
        QStringList lines{
            "# Probed in a session in " + QString(m_ue.link.syntax == dm::Syntax::Xml ? "XML" : "WBXML")
                + ". The leaves were not compared.",
            "format = " + num(Model::Format),
            "description = "
                + Toml::literal((m_ue.link.devInfo.value("Man") + ' ' + m_ue.link.devInfo.value("Mod")).simplified()),
            "root = " + Toml::literal(mo::uriOfPath(root())) + layoutSettings(now),
            "\n[uri]\n" + places(),
            "[dm]",
            "auth = " + Toml::literal(dm::schemeName(now.dm.auth)),
            dm::optionLine(m_works.listing),
            dm::optionLine(m_works.tnds),
            "atomic = " + flag(m_works.atomic),
            "large_objects = " + flag(m_works.largeObjects),
            "accounts = " + Toml::literal(mo::uriOfPath(now.dm.accounts))};
        if (m_mos.isEmpty())
            lines.append("# With no MO on the handset, `list` was tried on a short answer only.");
        if (!m_untried.isEmpty())
            lines.append("# Not tried in this session, since they or others have ended one: " + m_untried.join(", "));
        lines += {"\n[serial]", "obex_command = " + Toml::literal(now.obexCommand), "baud_rate = " + num(now.baudRate)};
        return lines.join('\n') + '\n' + rowsOf(now);
    }

    UeSession& m_ue;
    mo::Node m_outline;
    QMap<QString, FoundMo> m_mos;
    dm::Options m_works;
    QStringList m_untried;
    bool m_garblesLists = false;
};

} // namespace

dm::Task<Result<QByteArray>> probeModel(UeSession& ue)
{
    Probe probe(ue);
    co_return co_await probe.run();
}

} // namespace mcx
