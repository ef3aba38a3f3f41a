#include "virtual-ue/Oddities.h"

namespace mcx::ue {

bool Oddities::leavesOn(const dm::Command& command) const
{
    const auto isTnds = [](const dm::Item& item) { return item.type.contains(u"dmtnds"); };
    return (m_faults.leaveOnAtomic && command.verb == dm::Verb::Atomic)
           || (m_faults.leaveOnTnds && std::ranges::any_of(command.items, isTnds))
           || std::ranges::any_of(command.inner, [&](const dm::Command& each) { return leavesOn(each); });
}

void Oddities::read(const QString& uri, std::vector<dm::Item>& results)
{
    m_listing = m_listing || (uri.contains(u"?list=") && !results.empty());
    for (dm::Item& item : results) {
        if (!item.data || item.format == mo::Format::Node)
            continue;
        if (++m_values == m_faults.blankRead)
            item.setBytes({});
        else if (m_faults.spillEmpty)
            item.size = item.bytes().size();
        if (m_faults.brokenCdata && !item.bytes().isEmpty())
            item.data->form = xml::Markup::TextForm::Cdata;
    }
}

bool Oddities::isStuckAt(const dm::Command& answer, qint64 size) const
{
    return answer.verb == dm::Verb::Results
           && ((m_faults.stallLarge && size > m_behaviour.maxMsgSize) || (m_faults.endlessList && m_listing));
}

void Oddities::spill(dm::Message& message)
{
    if (!std::exchange(m_spilt, !message.final) || !m_faults.spillEmpty)
        return;
    for (dm::Command& command : message.body)
        if (command.verb == dm::Verb::Results && command.items.front().size && !command.items.front().moreData)
            return command.items.front().setBytes({});
}

QByteArray Oddities::misspelt(QByteArray message)
{
    if (m_faults.garbageList && std::exchange(m_listing, false))
        message.chop(std::min<qsizetype>(message.size() / 4, 60));
    if (m_faults.brokenCdata)
        message.replace("]]]]><![CDATA[>", "]]>");
    if (m_faults.rawAmpersand)
        message.replace("&amp;", "&");
    return message;
}

} // namespace mcx::ue
