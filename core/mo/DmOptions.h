#pragma once

#include "base/Text.h"

namespace mcx::dm {

enum class Scheme { Basic, Md5, Hmac };
constexpr auto schemeName = names<Scheme>({{Scheme::Basic, "basic"}, {Scheme::Md5, "md5"}, {Scheme::Hmac, "hmac"}});

/// How a subtree is read: node by node, or with one Get that has a ?list= query.
enum class Listing { None, StructData, Tnds };
constexpr auto listingName =
    names<Listing>({{Listing::None, "none"}, {Listing::StructData, "StructData"}, {Listing::Tnds, "TNDS"}});

/// How a TNDS document stands in an XML message. In a WBXML message it is inline, or else opaque WBXML.
enum class TndsForm { None, Inline, Cdata, Escaped };
constexpr auto tndsFormName = names<TndsForm>({{TndsForm::None, "none"},
                                               {TndsForm::Inline, "inline"},
                                               {TndsForm::Cdata, "cdata"},
                                               {TndsForm::Escaped, "escaped"}});

/// The optional parts of OMA DM that a kind of device supports. The defaults are what every client accepts.
struct Options {
    Scheme auth = Scheme::Md5;
    Listing listing = Listing::None;
    TndsForm tnds = TndsForm::None;
    bool atomic = false;
    bool largeObjects = true; ///< Used only for a value that fits no message, and if the device says that it can.
    bool locate = false;      ///< Search the tree for each MO's identifier.
    int maxCommands = 50;
    QString accounts = "DMAcc"; ///< The node below which the UE keeps its DM accounts.
};

/// An option as a device model writes it.
inline QString optionLine(Listing listing)
{
    return "list = \"" + listingName(listing) + '"';
}
inline QString optionLine(TndsForm form)
{
    return "tnds = \"" + tndsFormName(form) + '"';
}
inline const QString AtomicLine = QStringLiteral("atomic = true");

} // namespace mcx::dm
