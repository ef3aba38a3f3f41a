#include "provisioning/TreeReader.h"

#include "base/Limits.h"
#include "provisioning/Listed.h"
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
        if (m_ue.options.listing != dm::Listing::None && m_ue.quirks.unreadable.isEmpty())
            roots = co_await readWhole(roots);
        for (const QString& root : roots)
            askFor(root);

        while ((!m_next.isEmpty() || !m_alone.isEmpty()) && !m_ue.link.lost()) {
            dm::Conversation::Manner manner;
            manner.singly = m_next.isEmpty();
            const bool wasAlone = manner.singly;
            const QStringList paths = std::exchange(wasAlone ? m_alone : m_next, {});
            std::vector<dm::Request> requests;
            for (const QString& path : paths)
                requests.push_back(getRequest(m_ue.uri(path), expectedBytes(path)));
            const dm::Replies replies = co_await m_ue.link.send(std::move(requests), std::move(manner));
            for (qsizetype i = 0; i < paths.size() && !m_ue.link.lost(); ++i)
                if (const Result<> taken = take(paths[i], replies[size_t(i)], wasAlone); !taken)
                    co_return taken.error();
        }
        if (m_ue.link.lost())
            co_return *m_ue.link.lost();
        m_ue.quirks.suspects.clear();

        mo::Node sorted;
        for (const DocumentType* type : documentTypes())
            if (mo::Node* mo = m_mos.child(type->name)) {
                mo->setIdentifier(type->moIdentifier);
                m_ue.model->table(*type).layout().sort(*mo);
                sorted.put(std::move(*mo));
            }
        co_return sorted;
    }

private:
    void ask(const QString& path)
    {
        if (m_asked.contains(path))
            return;
        m_asked.insert(path);
        if (m_ue.quirks.unreadable.contains(path))
            giveUpOn(path, tr("An earlier session ended while %1 was being read, so it is not read now")
                               .arg(escapeLine(m_ue.uri(path))));
        else
            (m_ue.quirks.suspects.contains(path) ? m_alone : m_next).append(path);
    }

    void giveUpOn(const QString& path, const QString& why)
    {
        Finding finding = warning(code::Unreadable, why);
        finding.path = m_ue.uri(path);
        m_ue.note(finding);
        putRead(m_mos, path, mo::Format::Null);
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
                // A new node is proved by the leaves below it, if any are ours.
                const auto isOurs = [&](const mo::Node& child) { return layout->child(child.name()) != nullptr; };
                if (layout
                    && (layout->isList() || std::ranges::none_of(node.children(), isOurs) || !m_hints.before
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

    /// An empty value where there should be one is the usual form of a client's slip. It takes two reads to believe it.
    bool isSurprisinglyEmpty(const QString& path, const QString& value, const Layout* layout) const
    {
        const mo::Node* expected = m_hints.expected ? m_hints.expected->find(path) : nullptr;
        return value.isEmpty() && !(layout && layout->format == mo::Format::Null)
               && !(expected && expected->value.isEmpty() && expected->children().empty());
    }

    Result<> takeFailure(const QString& path, const dm::Reply& reply, bool wasAlone)
    {
        const Layout* layout = m_ue.model->layoutAt(path);
        const bool denied = isDenied(reply.status);
        if (!denied && !wasAlone)
            m_alone.append(path);
        else if (!layout || (denied && (layout->secret || isOptional(path))))
            putRead(m_mos, path, mo::Format::Null);
        else if (!denied && layout->isLeaf() && layout->format != mo::Format::Null)
            giveUpOn(path, m_ue.failed(m_ue.uri(path), reply).message);
        else
            return m_ue.failed(m_ue.uri(path), reply);
        return {};
    }

    Result<> take(const QString& path, const dm::Reply& reply, bool wasAlone)
    {
        const Layout* layout = m_ue.model->layoutAt(path);
        // A node that its parent has just named should be there.
        if (reply.status == dm::Status::NotFound && layout && (wasAlone || m_hints.expected || !path.contains('/')))
            return {};
        if (reply.status != dm::Status::Ok)
            return takeFailure(path, reply, wasAlone);

        const dm::Item& item = reply.items.front();
        if (isSurprisinglyEmpty(path, item.value(), layout) && !m_seenEmpty.contains(path)) {
            m_seenEmpty.insert(path);
            m_next.append(path);
            return {};
        }
        const mo::Format format = formatOf(item, layout);
        putRead(m_mos, path, format, item.value());
        if (format != mo::Format::Node)
            return {};
        if (m_asked.size() > MostNodes || path.count('/') >= limits::XmlDepth / 2)
            return failure(code::LimitExceeded,
                           tr("The UE's tree at %1 is too large or too deep to read").arg(escapeLine(m_ue.uri(path))));
        for (const QString& name : childNames(item)) {
            if (m_hints.vendorValues || (layout && layout->child(name)))
                ask(mo::join(path, name));
            else
                putRead(m_mos, mo::join(path, name), mo::Format::Null);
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
            const Layout& layout = *m_ue.model->layoutAt(roots[i]);
            if (const auto tree = listedTree(reply, m_ue.roots[roots[i]], &layout))
                askForEmpty(m_mos.put(tree->renamed(roots[i])), layout, roots[i]);
            else
                remaining.append(roots[i]);
            const QString option = dm::optionLine(m_ue.options.listing);
            const bool isUnsound = !m_mos.child(roots[i]) && (reply.status == dm::Status::Ok || !reply.doubt.isEmpty());
            if (isUnsound && !m_ue.link.lost() && !m_ue.quirks.optionsOff.contains(option)) {
                m_ue.quirks.optionsOff.append(option);
                m_ue.note(warning(
                    code::OptionOff,
                    tr("With the option %1 the UE's answer was unsound, so it was read node by node").arg(option)));
            }
        }
        if (!remaining.isEmpty() && !m_ue.link.lost())
            m_ue.options.listing = dm::Listing::None;
        co_return remaining;
    }

    /// In a listing a write-only leaf looks empty or absent, so it is asked for on its own. So is any other empty one.
    void askForEmpty(const mo::Node& node, const Layout& layout, const QString& path)
    {
        for (const Layout& child : layout.children) {
            const mo::Node* listed = node.child(child.segment.name);
            const QString childPath = mo::join(path, child.segment.name);
            if (child.secret
                && (listed ? listed->value.isEmpty() : m_hints.expected && m_hints.expected->find(childPath)))
                ask(childPath);
        }
        for (const mo::Node& child : node.children()) {
            const Layout* below = layout.child(child.name());
            const QString childPath = mo::join(path, child.name());
            if (below && !child.isLeaf())
                askForEmpty(child, *below, childPath);
            else if (below && isSurprisinglyEmpty(childPath, child.value, below))
                ask(childPath);
        }
    }

    UeSession& m_ue;
    ReadHints m_hints;
    mo::Node m_mos;
    QSet<QString> m_asked;
    QSet<QString> m_seenEmpty;
    QStringList m_next;
    QStringList m_alone; ///< To be asked for each in a message of its own.
};

} // namespace

dm::Task<Result<mo::Node>> readTree(UeSession& ue, ReadHints hints)
{
    TreeReader reader(ue, hints);
    co_return co_await reader.read();
}

} // namespace mcx
