#pragma once

#include "bundle/Bundle.h"
#include "gui/common/Prompts.h"

namespace mcx::gui {

enum class Checking { Manifest, Everything };
/// Asks for the passphrase until it is right. Null if the user gives up, or has been told why it cannot be opened.
BundlePtr openBundle(QWidget* parent, Prompts& prompts, const QString& file, Checking how,
                     const QString& likelyPassphrase = {});
/// Asks about a signer whom this computer does not know.
bool isTrusted(QWidget* parent, Prompts& prompts, const Bundle& bundle);

/// Lists the signers whose bundles are accepted, and removes one.
void showTrustedSigners(QWidget* parent, Prompts& prompts);
/// Asks for two bundles, and shows who gets what from the second that the first did not give.
void compareTwoBundles(QWidget* parent, Prompts& prompts);

} // namespace mcx::gui
