#pragma once

#include "sip/EventPackage.h"
#include "xml/Source.h"

#include <QMap>

/// The bodies of the xcap-diff event package (RFC 5874, RFC 5875, TS 24.484 clause 6.3.13).
namespace mcx::xcap {

inline const QByteArray DiffEvent = "xcap-diff";
inline const QByteArray DiffType = "application/xcap-diff+xml";

/// What the body of a SUBSCRIBE says.
struct Interest {
    std::optional<QStringList> uris{}; ///< Nothing if it has no list.
    QByteArray token{};
    QString callingUser{};    ///< On whose behalf a server subscribes.
    bool isProtected = false; ///< With a client-server key (CSK).

    static Result<Interest> read(const sip::Parts& parts);
    sip::Parts parts() const;
};

/// One thing that a subscriber is told of.
struct Resource {
    enum class Kind { Document, Element, Attribute };

    Kind kind;
    QString value; ///< A document's ETag without its quotation marks, an element's XML, or an attribute's text.

    bool operator==(const Resource&) const = default;
};
/// By URI, as the subscriber wrote it.
using Resources = QMap<QString, Resource>;

/// In the mode "no-patching". With nothing `before`, it is the whole state.
QByteArray writeDiff(const QString& root, const Resources& before, const Resources& now);
/// The new ETag of each document that a notification names. It is empty for one that was deleted.
Result<QMap<QString, QString>> readDiff(const QByteArray& body);

} // namespace mcx::xcap
