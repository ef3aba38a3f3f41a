#pragma once

#include "xcap/Call.h"

namespace mcx::xcap {

/// Answers a GET or a HEAD.
Answer<link::HttpResponse> read(const Call& call, const WorkspaceIndex& index);
/// Answers the POST of a group management operation (TS 24.481 clause 7.3), of which we have only one.
Answer<link::HttpResponse> operateOnGroup(const Call& call, const WorkspaceIndex& index);

} // namespace mcx::xcap
