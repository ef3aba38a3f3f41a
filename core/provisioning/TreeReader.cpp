#include "provisioning/TreeReader.h"

#include "base/Limits.h"
#include "dm/Codec.h"
#include "mo/Tnds.h"
#include "xml/Edit.h"

namespace mcx {
namespace {

constexpr qsizetype MostNodes = 2'000'000;

class TreeReader {
public:
    TreeReader(UeSession& ue, ReadHints hints) : m_ue(ue), m_hints(hints) {}

    dm::Task<Result<mo::Node>> read()
    {
        QStringList roots;
        for (const DocumentType* type : documentTypes())
            if (m_ue.roots.contains(type->name) && !m_ue.missingParents.contains(mo::parentOf(m_ue.roots[type->name])))
                roots.append(type->name);
        if (m_ue.options.listing != dm::Listing::None)
            roots = co_await readWhole(roots);
        for (const QString& root : roots)
            askFor(root);

        while (!m_next.isEmpty() && !m_ue.link.lost()) {
            const QStringList paths = std::exchange(m_next, {});
            std::vector<dm::Request> requests;
            for (const QString& path : paths)
                requests.push_back(getRequest(m_ue.uri(path), expectedBytes(path)));
            const dm::Replies replies = co_await m_ue.link.send(std::move(requests));
            for (qsizetype i = 0; i < paths.size(); ++i)
                if (const Result<> taken = take(paths[i], replies[size_t(i)]); !taken)
                    co_return taken.error();
        }
        if (m_ue.link.lost())
            co_return *m_ue.link.lost();

        mo::Node sorted;
        for (const DocumentType* type : documentTypes())
            if (mo::Node* mo = m_mos.child(type->name)) {
                mo->identifier = type->moIdentifier;
                m_ue.model->table(*type).layout().sort(*mo);
                sorted.put(std::move(*mo));
            }
        co_return sorted;
    }

private:
    void ask(const QString& path)
    {
        if (!m_asked.contains(path)) {
            m_asked.insert(path);
            m_next.append(path);
        }
    }

    void askFor(const QString& root)
    {
        ask(root);
        const mo::Node* expected = m_hints.expected ? m_hints.expected->child(root) : nullptr;
        if (!expected)
            return;
        expected->forEach(
            [&](const QString& path, const mo::Node& node) {
                const Layout* layout = m_ue.model->layoutAt(path);
                const bool isList = layout && std::ranges::any_of(layout->children, [](const Layout& each) {
                                        return each.segment.isRunTime;
                                    });
                // A new node is proved by the leaves below it, if any are ours.
                const auto isOurs = [&](const mo::Node& child) { return layout->child(child.name()) != nullptr; };
                if (layout
                    && (isList || std::ranges::none_of(node.children(), isOurs) || !m_hints.before
                        || m_hints.before->find(path)))
                    ask(path);
                else if (layout)
                    m_asked.insert(path);
            },
            root);
    }

    qint64 expectedBytes(const QString& path) const
    {
        constexpr qint64 usualValue = 60;
        constexpr qint64 certificate = 6000;
        constexpr qint64 perName = 24;
        const mo::Node* expected = m_hints.expected ? m_hints.expected->find(path) : nullptr;
        if (expected && expected->isLeaf())
            return xml::escapeAttribute(expected->value).toUtf8().size();
        const Layout* layout = m_ue.model->layoutAt(path);
        if (layout && !layout->isLeaf())
            return usualValue + perName * qint64(layout->children.size())
                   + 4 * qint64(expected ? expected->children().size() : 0);
        // Beside the pre-shared key stands the one long value, a certificate.
        const Layout* parent = m_ue.model->layoutAt(mo::parentOf(path));
        return parent && std::ranges::any_of(parent->children, &Layout::secret) ? certificate
               : layout                                                         ? usualValue
                                                                                : 4 * usualValue;
    }

    /// Nothing if the UE has put the node below a leaf.
    mo::Node* parentFor(const QString& path)
    {
        mo::Node* parent = &m_mos;
        for (const QString& name : mo::parentOf(path).split('/', Qt::SkipEmptyParts))
            parent = parent && !parent->isLeaf() ? &parent->ensureChild(name) : nullptr;
        return parent && !parent->isLeaf() ? parent : nullptr;
    }

    void put(const QString& path, mo::Format format, const QString& value = {})
    {
        if (mo::Node* parent = parentFor(path); parent && format == mo::Format::Node)
            parent->ensureChild(mo::nameOf(path));
        else if (parent)
            parent->put(mo::Node(mo::nameOf(path), format, value));
    }

    /// Clients leave out the format of text, and some leave out every format.
    mo::Format formatOf(const QString& path, const dm::Item& item) const
    {
        const Layout* layout = item.format ? nullptr : m_ue.model->layoutAt(path);
        return item.format.value_or(layout && (!layout->isLeaf() || mo::fitsFormat(item.value(), layout->format))
                                        ? layout->format
                                        : mo::Format::Chr);
    }

    Result<> take(const QString& path, const dm::Reply& reply)
    {
        const Layout* layout = m_ue.model->layoutAt(path);
        if (reply.status == dm::Status::NotFound && layout)
            return {};
        if (reply.status != dm::Status::Ok || reply.items.empty()) {
            if (m_ue.link.lost() || (layout && !(isDenied(reply.status) && (layout->secret || isInExt(path)))))
                return m_ue.failed(dm::Verb::Get, m_ue.uri(path),
                                   reply.status == dm::Status::Ok ? dm::Status::Missing : reply.status);
            put(path, mo::Format::Null);
            return {};
        }

        const dm::Item& item = reply.items.front();
        const mo::Format format = formatOf(path, item);
        put(path, format, format == mo::Format::Node ? QString() : item.value());
        if (format != mo::Format::Node)
            return {};
        if (m_asked.size() > MostNodes || path.count('/') >= limits::XmlDepth / 2)
            return failure(code::LimitExceeded,
                           tr("The UE's tree at %1 is too large or too deep to read").arg(escapeLine(m_ue.uri(path))));
        for (const QString& name : childNames(item)) {
            if (m_hints.vendorValues || (layout && layout->child(name)))
                ask(mo::join(path, name));
            else
                put(mo::join(path, name), mo::Format::Null);
        }
        return {};
    }

    /// Reads each MO with one Get, and gives those for which that did not work.
    dm::Task<QStringList> readWhole(QStringList roots)
    {
        std::vector<dm::Request> requests;
        for (const QString& root : roots)
            requests.push_back(getRequest(m_ue.uri(root) + "?list=" + dm::listingName(m_ue.options.listing), 0));
        const dm::Replies replies = co_await m_ue.link.send(std::move(requests));

        QStringList remaining;
        for (qsizetype i = 0; i < roots.size(); ++i) {
            const dm::Reply& reply = replies[size_t(i)];
            if (reply.status == dm::Status::NotFound)
                continue;
            if (reply.status != dm::Status::Ok || reply.items.empty() || !takeWhole(roots[i], reply.items)) {
                m_mos.remove(roots[i]);
                remaining.append(roots[i]);
                m_ue.options.listing = dm::Listing::None;
            }
        }
        co_return remaining;
    }

    bool takeWhole(const QString& root, const std::vector<dm::Item>& items)
    {
        const QString devicePath = m_ue.roots[root];
        if (items.front().type.contains(u"dmtnds") || items.front().format == mo::Format::Xml) {
            const auto markup =
                items.front().data ? dm::tndsIn(*items.front().data) : Result<xml::Markup>(failure(code::BadMo, {}));
            const auto tops = markup ? mo::fromTnds(*markup) : markup.error();
            if (!tops)
                return false;
            // Clients differ on whether the document starts at the tree's root, at the target, or below it.
            const mo::Node* top = tops->find(devicePath);
            if (!top && tops->children().size() == 1)
                top = tops->child(mo::nameOf(devicePath));
            m_mos.put((top ? *top : *tops).renamed(root));
        } else {
            put(root, mo::Format::Node);
            for (const dm::Item& item : items) {
                const QString source = mo::pathOfUri(item.source.section('?', 0, 0));
                if (!mo::isWithin(source, devicePath) || source.count('/') >= limits::XmlDepth / 2)
                    return false;
                const QString path = root + source.mid(devicePath.size());
                const mo::Format format = formatOf(path, item);
                put(path, format, format == mo::Format::Node ? QString() : item.value());
            }
        }
        askForSecrets(*m_mos.child(root), *m_ue.model->layoutAt(root), root);
        return true;
    }

    /// In a listing a write-only leaf looks empty or absent, so it is asked for on its own.
    void askForSecrets(const mo::Node& node, const Layout& layout, const QString& path)
    {
        for (const Layout& child : layout.children) {
            const mo::Node* listed = node.child(child.segment.name);
            const QString childPath = mo::join(path, child.segment.name);
            if (child.secret
                && (listed ? listed->value.isEmpty() : m_hints.expected && m_hints.expected->find(childPath)))
                ask(childPath);
        }
        for (const mo::Node& child : node.children())
            if (const Layout* below = child.isLeaf() ? nullptr : layout.child(child.name()))
                askForSecrets(child, *below, mo::join(path, child.name()));
    }

    UeSession& m_ue;
    ReadHints m_hints;
    mo::Node m_mos;
    QSet<QString> m_asked;
    QStringList m_next;
};

} // namespace

dm::Task<Result<mo::Node>> readTree(UeSession& ue, ReadHints hints)
{
    TreeReader reader(ue, hints);
    co_return co_await reader.read();
}

} // namespace mcx
