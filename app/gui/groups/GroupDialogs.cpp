#include "gui/groups/GroupDialogs.h"

#include "editing/Assignment.h"
#include "editing/FleetMembership.h"
#include "editing/Rename.h"
#include "editing/Roles.h"

namespace mcx::gui {

Result<TalkGroup> groupIn(const WorkspaceDraft& draft, const QString& id)
{
    MCX_CHECK(draft.checkReadable());
    return findTalkGroup(draft, id);
}

void askToAddGroup(QWidget* parent, const OpenWorkspace& open)
{
    auto* dialog = new FormDialog(parent, "group", tr("New talk group"), tr("Add"));
    Questions& form = *dialog->form;
    const QLineEdit* name = form.line("name", tr("Name"), {}, tr("What the handsets show"));
    const QLineEdit* id = form.line("identity", tr("Identity"), {}, tr("Leave empty to make it from the name"));
    form.hint(tr("It must be the one that the group has on your operator's server."));
    QMap<QString, QCheckBox*> roles;
    for (const QString& role : open.watch.survey().choices->cells.value(column::Role))
        roles.insert(role, form.check("role:" + role, role, false, roles.isEmpty() ? tr("For the roles") : QString()));
    const QCheckBox* everyone =
        form.check("everyone", tr("Everyone"), false, roles.isEmpty() ? tr("For the roles") : QString());
    const QCheckBox* joined = form.check("joined", describe(GroupMap::Use::Joined), false, tr("Use"));
    const QCheckBox* offNetwork = form.check("offNetwork", describe(GroupMap::Use::OffNetwork));
    dialog->ask([=, &open] {
        std::vector<Recipient> recipients;
        if (everyone->isChecked())
            recipients.push_back({Recipient::Kind::Everyone});
        for (const auto& [role, box] : roles.asKeyValueRange())
            if (box->isChecked())
                recipients.push_back({Recipient::Kind::Role, role});
        const NewTalkGroup wanted{name->text().trimmed(), id->text().trimmed(), {}, offNetwork->isChecked()};
        const GroupUse use{joined->isChecked(), wanted.offNetwork};
        return open.edits.run(
            dialog, {tr("Add the group %1").arg(inQuotes(wanted.name)), [=](WorkspaceDraft& draft) -> Result<> {
                         MCX_CHECK(draft.checkReadable());
                         MCX_TRY(const TalkGroup added,
                                 addTalkGroup(draft, {wanted.name, wanted.id, servicesOf(draft), wanted.offNetwork}));
                         for (const Recipient& recipient : recipients)
                             MCX_CHECK(giveGroup(draft, added, recipient, use));
                         return {};
                     }});
    });
}

void askToRenameGroup(QWidget* parent, const OpenWorkspace& open, const TalkGroup& group)
{
    auto* dialog = new FormDialog(parent, "group", tr("Rename the group %1").arg(inQuotes(group.name)), tr("Rename"));
    QLineEdit* name = dialog->form->line("name", tr("Name"), group.name);
    const QLineEdit* id = dialog->form->line("identity", tr("Identity"), group.id);
    dialog->form->hint(tr("It must be the one that the group has on your operator's server."));
    name->selectAll();
    dialog->ask([=, &open] {
        return open.edits.run(dialog, {dialog->windowTitle(),
                                       [old = group.id, title = name->text().trimmed(),
                                        identity = id->text().trimmed()](WorkspaceDraft& draft) -> Result<> {
                                           MCX_TRY(const TalkGroup now, groupIn(draft, old));
                                           return renameTalkGroup(draft, now, title, identity);
                                       }});
    });
}

void askToRemoveGroup(QWidget* parent, const OpenWorkspace& open, const TalkGroup& group)
{
    open.change(parent, {tr("Remove the group %1").arg(inQuotes(group.name)),
                         [id = group.id](WorkspaceDraft& draft) -> Result<> {
                             MCX_TRY(const TalkGroup now, groupIn(draft, id));
                             return removeTalkGroup(draft, now);
                         }});
}

void askToAddRole(QWidget* parent, const OpenWorkspace& open)
{
    const std::shared_ptr<const Choices> choices = open.watch.survey().choices;
    const QStringList roles = choices->cells.value(column::Role);
    QStringList groups;
    std::ranges::transform(choices->groups, std::back_inserter(groups), &Choices::Identity::name);
    auto* dialog = new FormDialog(parent, "newRole", tr("New role"), tr("Add"));
    const QLineEdit* name = dialog->form->line("name", tr("Name"));
    const QComboBox* like =
        dialog->form->choice("like", tr("Starts as a copy of"), roles + QStringList{tr("No other role")});
    QComboBox* target = dialog->form->choice("target", describe(GroupMap::Use::Emergency), groups);
    const auto isCopy = [=] { return like->currentIndex() < roles.size(); };
    target->setDisabled(isCopy());
    QObject::connect(like, &QComboBox::currentIndexChanged, target, [=] { target->setDisabled(isCopy()); });
    dialog->ask([=, &open] {
        const QString role = name->text().trimmed();
        const QString model = isCopy() ? like->currentText() : QString();
        const QString first = groups.isEmpty() ? QString() : choices->groups[size_t(target->currentIndex())].id;
        return open.edits.run(dialog,
                              {tr("Add the role %1").arg(inQuotes(role)), [=](WorkspaceDraft& draft) -> Result<> {
                                   MCX_CHECK(draft.checkReadable());
                                   if (!model.isEmpty())
                                       return addRoleLike(draft, role, model);
                                   NewRole wanted{role, {}, servicesOf(draft)};
                                   if (!first.isEmpty()) {
                                       MCX_TRY(wanted.groups.emplace_back(), findTalkGroup(draft, first));
                                   }
                                   return addRole(draft, wanted);
                               }});
    });
}

void askToRemoveRole(QWidget* parent, const OpenWorkspace& open, const QString& role)
{
    QStringList others = open.watch.survey().choices->cells.value(column::Role);
    others.removeAll(role);
    auto* dialog = new FormDialog(parent, "removeRole", tr("Remove the role %1").arg(inQuotes(role)), tr("Remove"));
    const QComboBox* successor = dialog->form->choice("successor", tr("Its people become"), others);
    dialog->ask([=, &open] {
        return open.edits.run(
            dialog, {dialog->windowTitle(), [role, next = successor->currentText()](WorkspaceDraft& draft) -> Result<> {
                         MCX_CHECK(draft.checkReadable());
                         return removeRole(draft, role, next);
                     }});
    });
}

void askForMembersFromFleet(QWidget* parent, const OpenWorkspace& open)
{
    open.change(parent, {tr("Take members from the fleet"), [](WorkspaceDraft& draft) -> Result<> {
                             MCX_CHECK(draft.checkReadable());
                             return takeMembersFromFleet(draft, talkGroupsOf(draft));
                         }});
}

} // namespace mcx::gui
