#pragma once

#include "gui/common/OpenWorkspace.h"

namespace mcx::gui {

/// `imei` is that of a handset that has called, or of a spare. Gives the dialog.
QDialog* askToAddPerson(QWidget* parent, const OpenWorkspace& open, std::optional<Imei> imei = {});
void askToAddSpare(QWidget* parent, const OpenWorkspace& open);
/// For several people, only what is picked can change, such as their station.
void askToChangePeople(QWidget* parent, const OpenWorkspace& open, const std::vector<Imei>& imeis);
void askToReplaceHandset(QWidget* parent, const OpenWorkspace& open, Imei lost);
void askToRetire(QWidget* parent, const OpenWorkspace& open, const std::vector<Imei>& imeis);

} // namespace mcx::gui
