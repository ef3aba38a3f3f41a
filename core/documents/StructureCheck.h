#pragma once

#include "documents/Reader.h"

namespace mcx {

/// Adds the faults of missing, repeated and disordered elements.
void checkStructure(Reading& reading);

/// Adds each of Xerces's violations that no fault of ours has already put in better words.
void checkSchema(Reading& reading, const xml::Source& source,
                 const std::function<std::vector<xml::Violation>()>& validate);

/// An element's children in an order that its schema allows.
std::vector<const xml::Element*> orderedChildren(const Field& field, const DocumentType& type);

} // namespace mcx
