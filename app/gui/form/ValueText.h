#pragma once

#include "documents/Field.h"

/// Values as people read and type them: a duration as h:mm:ss, a coordinate in degrees, a boolean as Yes or No.
namespace mcx::gui {

/// Nothing stands for a field that is not set.
using Value = std::optional<QString>;

enum class Control { Text, Secret, Number, Duration, Degrees, Choice, YesNo, Presence };
Control controlFor(const OutlineNode& node);

QString shownText(const OutlineNode& node, const QString& stored);
/// Text that is not understood is stored as it is, and gets its finding.
Value storedValue(const OutlineNode& node, const QString& typed);
Value valueAt(const Field* field);

/// A coordinate in the coding of TS 23.032 clause 6.1.
std::optional<double> degreesIn(const OutlineNode& node, const QString& stored);

/// "s, 0 to 255"
QString unitAndRange(const OutlineNode& node);
/// What an empty control says.
QString whenUnset(const OutlineNode& node);
/// That a value does not reach the handset. With technical details also why not, or its leaf.
QString leafText(const OutlineNode& node, bool sendsExtensions);
QString labelOf(const OutlineNode& node);

/// Whether a node has a control of its own, as opposed to only holding others.
bool hasControl(const OutlineNode& node);
bool isShown(const OutlineNode& node);
/// Whether a node is the set of a rule's actions.
bool holdsPermissions(const OutlineNode& node);
/// The children of such a set, and those of its anyExt. Nearly all are permissions.
std::vector<const OutlineNode*> actionsIn(const OutlineNode& actions);

} // namespace mcx::gui
