#include "provisioning/TreeWriter.h"

#include "dm/Codec.h"
#include "mo/Tnds.h"

namespace mcx {
namespace {

using dm::Status;
using dm::Verb;

constexpr int MostFallbackRounds = 12;

/// One command, and what it is about.
struct Write {
    dm::Request request;
    QString uri;
    const mo::Node* node = nullptr;
    QString path{};
    bool isTree = false;
    bool isRetry = false;
};
using Writes = std::vector<Write>;

Write nodeWrite(Verb verb, const QString& uri, const mo::Node& node)
{
    Write write{{verb, {.target = uri}}, uri, &node};
    if (verb == Verb::Delete)
        return write;
    dm::Item& item = write.request.item;
    item.format = mo::isBinary(node.format) ? mo::Format::B64 : node.format;
    item.type = node.isLeaf() ? "text/plain" : node.identifier();
    item.setBytes(node.value.toUtf8());
    return write;
}

/// For a command that has failed. With no status at all, it may still have run.
bool refusesParent(const Write& write, Status status)
{
    return write.request.verb == Verb::Add && !write.node->isLeaf() && status != Status::Missing;
}

Write retry(Verb verb, const Write& failed)
{
    Write write = nodeWrite(verb, failed.uri, *failed.node);
    write.isRetry = true;
    return write;
}

class TreeWriter {
public:
    TreeWriter(UeSession& ue, OnFailure onFailure) : m_ue(ue), m_onFailure(onFailure) {}

    dm::Task<Findings> write(const Operations& operations)
    {
        Writes writes = expand(operations);
        for (int round = 0; round < MostFallbackRounds + m_notAdded.size() && !writes.empty(); ++round) {
            std::vector<dm::Request> requests;
            requests.reserve(writes.size());
            for (const Write& each : writes)
                requests.push_back(each.request);
            dm::Conversation::Manner manner;
            manner.atomic = m_ue.options.atomic;
            manner.stopAfter = [&](size_t index, Status status) {
                return (m_onFailure == OnFailure::Stop || refusesParent(writes[index], status))
                       && !mend(writes[index], status);
            };
            const dm::Replies replies = co_await m_ue.link.send(std::move(requests), std::move(manner));

            Writes next;
            for (size_t i = 0; i < writes.size(); ++i) {
                if (auto instead = mend(writes[i], replies[i].status))
                    std::ranges::move(*instead, std::back_inserter(next));
                else if (m_onFailure == OnFailure::GoOn && replies[i].status == Status::NotRun)
                    next.push_back(writes[i]);
                else
                    noteFailure(writes[i], replies[i].status);
            }
            // Asked to add a node whose parent it has refused, a real client undoes all that the session has written.
            std::erase_if(next, [&](const Write& each) {
                return std::ranges::any_of(m_notAdded, [&](const QString& uri) { return mo::isWithin(each.uri, uri); });
            });
            if (m_ue.link.lost() || (!(m_causes.empty() && m_consequences.empty()) && m_onFailure == OnFailure::Stop))
                break;
            writes = std::move(next);
        }
        append(m_causes, m_consequences);
        co_return m_ue.link.lost() ? Findings(1, *m_ue.link.lost()) : m_causes;
    }

private:
    Writes expand(const Operations& operations)
    {
        Writes writes;
        Writes adds;
        Writes blind;
        for (const Operation& operation : operations) {
            const QString uri = m_ue.uri(operation.path);
            if (operation.kind == Operation::Kind::Delete)
                writes.emplace_back(nodeWrite(Verb::Delete, uri, *operation.found)).path = operation.path;
            else if (operation.kind == Operation::Kind::Add)
                addSubtree(uri, *operation.wanted, adds);
            else
                (operation.blind ? blind : adds).push_back(nodeWrite(Verb::Replace, uri, *operation.wanted));
        }
        m_ue.missingParents.removeIf([&](const QString& parent) {
            const bool needed = std::ranges::any_of(
                adds, [&](const Write& each) { return mo::isWithin(each.uri, mo::uriOfPath(parent)); });
            if (needed)
                writes.push_back(nodeWrite(Verb::Add, mo::uriOfPath(parent), m_interior));
            return needed;
        });

        // Deletes come first, to make room. A write-only value comes last, as it cannot be put back.
        std::ranges::stable_sort(adds, {}, [](const Write& each) { return each.uri.count('/'); });
        std::ranges::move(adds, std::back_inserter(writes));
        std::ranges::move(blind, std::back_inserter(writes));
        return writes;
    }

    /// TNDS only ever adds what is not there, so it cannot replace a vendor's node.
    void addSubtree(const QString& uri, const mo::Node& node, Writes& adds) const
    {
        constexpr qint64 fewestBytesPerNode = 20;
        if (m_ue.options.tnds != dm::TndsForm::None && !node.children().empty()
            && node.size() * fewestBytesPerNode < m_ue.link.maxMsgSize) {
            mo::Node tops;
            tops.put(node.renamed(mo::nameOf(uri)));
            Write tree{{Verb::Add, {.target = mo::parentOf(uri)}}, uri, &node, {}, true};
            dm::setTnds(tree.request.item, mo::toTnds(tops), m_ue.link.syntax, m_ue.options.tnds);
            if (m_ue.link.fitsMessage(tree.request)) {
                adds.push_back(std::move(tree));
                return;
            }
        }
        adds.push_back(nodeWrite(Verb::Add, uri, node));
        for (const mo::Node& child : node.children())
            addSubtree(mo::join(uri, child.name()), child, adds);
    }

    /// What to send in place of a command that got this status: none if it worked, and nothing if all is lost.
    std::optional<Writes> mend(const Write& write, Status status) const
    {
        const Verb verb = write.request.verb;
        const bool isLeaf = write.node->isLeaf();
        if (status == Status::Ok || (verb == Verb::Delete && status == Status::NotFound)
            || (verb == Verb::Add && status == Status::AlreadyExists && !isLeaf && !write.isTree))
            return Writes();
        if (write.isRetry || write.isTree || m_ue.options.atomic)
            return {};
        if (verb == Verb::Add && status == Status::AlreadyExists)
            return Writes{retry(Verb::Replace, write)};
        if (verb == Verb::Replace && status == Status::NotFound)
            return Writes{retry(Verb::Add, write)};
        if (verb == Verb::Replace
            && (status == Status::WrongFormat || (status == Status::Failed && write.node->value.isEmpty())))
            return Writes{retry(Verb::Delete, write), retry(Verb::Add, write)};

        // A permanent interior node can stay if it is emptied. A list entry cannot.
        const Layout* layout = m_ue.model->layoutAt(write.path);
        if (verb != Verb::Delete || isLeaf || !isDenied(status) || !layout || layout->segment.isRunTime)
            return {};
        Writes children;
        for (const mo::Node& child : write.node->children())
            children.emplace_back(nodeWrite(Verb::Delete, mo::join(write.uri, child.name()), child)).path =
                mo::join(write.path, child.name());
        return children;
    }

    void noteFailure(const Write& write, Status status)
    {
        if (refusesParent(write, status))
            m_notAdded.append(write.uri);
        const bool isConsequence = status == Status::NotRun || status == Status::RolledBack;
        if (!isConsequence || m_consequences.empty())
            (isConsequence ? m_consequences : m_causes).push_back(m_ue.failed(write.request.verb, write.uri, status));
    }

    UeSession& m_ue;
    const OnFailure m_onFailure;
    const mo::Node m_interior;
    QStringList m_notAdded;
    Findings m_causes;
    Findings m_consequences;
};

} // namespace

dm::Task<Findings> writeTree(UeSession& ue, Operations operations, OnFailure onFailure)
{
    TreeWriter writer(ue, onFailure);
    co_return co_await writer.write(operations);
}

Result<> checkWritable(const UeSession& ue, const Operation& operation)
{
    Result<> outcome;
    const auto check = [&](const QString& uri, const mo::Node& node) {
        QString why = ue.uriRefusal(uri);
        if (why.isEmpty() && !ue.link.canSend(nodeWrite(Verb::Add, uri, node).request))
            why = tr("with its %1 bytes it is more than the UE takes in a message or as a large object")
                      .arg(node.value.toUtf8().size());
        if (outcome && !why.isEmpty()) {
            outcome = failure(code::DoesNotFit, tr("Cannot write %1: %2").arg(uri, why));
            outcome.error().path = uri;
        }
    };
    if (operation.wanted) {
        check(ue.uri(operation.path), *operation.wanted);
        operation.wanted->forEach(check, ue.uri(operation.path));
    }
    return outcome;
}

} // namespace mcx
