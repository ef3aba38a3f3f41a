#pragma once

#include "gui/common/Icons.h"
#include "provisioning/Report.h"

/// What a session with a handset means, in the technician's words.
namespace mcx::gui {

/// How a session left a handset, in a few words. Only a ready one is to be issued, and green.
QString describe(Action action, Outcome outcome, Standing standing);
Mark markOf(Outcome outcome, Standing standing);

/// Whether to issue a handset, or else what to do.
struct Answer {
    Mark mark;
    QString headline;
    QString reason{};
};
/// `isPartial` says that this or an earlier session left it half written.
Answer answerTo(const Report& report, bool isPartial);

/// A leaf as the forms call it, or with technical details its path.
QString settingAt(const QString& path);

/// An outcome that cannot be taken for a real one if it was practice.
QString marked(const QString& outcome, bool isPractice);

} // namespace mcx::gui
