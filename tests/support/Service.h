#pragma once

#include "support/ExampleStation.h"

/// For tests of a workspace as a radio service: its people, their groups, and what their handsets get.
namespace mcx::test {

inline const QString NewImei = "352099001000138";

QString person(const QString& name);
/// From the leaves of a device or a handset: each member's priority, by their ID.
QMap<QString, QString> membersIn(const Leaves& leaves, const QString& group);
QStringList groupsIn(const Leaves& leaves);
/// The values of the leaves whose path matches a regular expression.
QStringList valuesAt(const Leaves& leaves, const QString& part);
/// "path=value" with each number in a path as *, sorted: what two trees share whose lists are in another order.
QStringList withoutEntryNames(const Leaves& leaves);
/// Every file of a workspace outside its private folder.
QMap<QString, QByteArray> filesOf(const QString& workspace);

/// Adds firefighters crew1, crew2 and so on, at the northern station.
void hire(const ExampleWorkspace& workspace, int count);
void useAllMembers(const ExampleWorkspace& workspace);
/// Puts an entry for each member in the place of a group's template.
void writeOutMembers(const ExampleWorkspace& workspace, const QString& group);
/// Does so for every group, and gives handsets all members and Ext: a workspace that uses nothing of format 2 but its
/// checks.
void keepMembersByHand(const ExampleWorkspace& workspace);

} // namespace mcx::test
