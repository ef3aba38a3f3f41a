#pragma once

#include "editing/WorkspaceDraft.h"

namespace mcx {

/// Gives a device's row to another handset, which may be a spare of the fleet. Gives the old handset's first IMEI,
/// whose account is still to be ended.
Result<Imei> replaceHandset(WorkspaceDraft& draft, Imei old, Imei successor, const QString& model = {});
/// Ends the account, and then makes the change: cut short, it leaves the lost handset shut out, and can be run again.
Result<Findings> applyReplacement(const Proposal& proposal, Imei old);

} // namespace mcx
