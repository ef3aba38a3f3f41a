#pragma once

#include "base/Result.h"
#include "link/HttpServer.h"

namespace mcx::xcap {

inline const QByteArray Realm = "mcxconf";

/// The error elements of RFC 4825 clause 11.
enum class Conflict {
    NotWellFormed,
    NotXmlFragment,
    NoParent,
    SchemaValidation,
    NotAttributeValue,
    CannotInsert,
    CannotDelete,
    Uniqueness,
    Constraint,
    NotUtf8
};

/// Why the server does not do what a request asks.
struct Refusal {
    int status;
    QString message{};
    Conflict conflict = Conflict::Constraint; ///< For status 409.
    QString phrase{};                         ///< The standard's. Without one, the message stands in.
    QString field{};                          ///< For Uniqueness.
    QByteArray tokenError{};                  ///< An error code of RFC 6750 clause 3.1.
    QString scope{};                          ///< The one that is needed.
    std::optional<link::HttpResponse::DigestOffer> digest{};

    static Refusal because(Conflict conflict, QString message = {}) { return {409, std::move(message), conflict}; }
    static Refusal invalidToken(QString why)
    {
        return {.status = 401, .message = std::move(why), .tokenError = "invalid_token"};
    }
    static Refusal lacksScope(const QString& scope);
    link::HttpResponse response() const;
};

template <typename T>
using Answer = tl::expected<T, Refusal>;

inline auto refused(Refusal refusal)
{
    return tl::make_unexpected(std::move(refusal));
}

inline auto notFound()
{
    return refused({404, tr("There is no such document")});
}

/// Assigns the value of an Answer to `target`, which may be a declaration, or returns its refusal.
#define MCX_ASK(target, ...) MCX_ASK_AS(MCX_JOIN(asked, __LINE__), target, __VA_ARGS__)
#define MCX_ASK_AS(answer, target, ...)                                                                                \
    auto answer = (__VA_ARGS__);                                                                                       \
    if (!answer)                                                                                                       \
        return refused(answer.error());                                                                                \
    target = std::move(*answer)

/// What another server's xcap-error says, such as: constraint-failure (Priority value out of range).
std::optional<Finding> readXcapError(const QByteArray& body);

} // namespace mcx::xcap
