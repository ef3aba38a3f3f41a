#include "xcap/Refusal.h"

#include "xml/Source.h"

#include <QUrl>
#include <QXmlStreamWriter>

namespace mcx::xcap {
namespace {

constexpr auto conflictName = names<Conflict>({{Conflict::NotWellFormed, "not-well-formed"},
                                               {Conflict::NotXmlFragment, "not-xml-frag"},
                                               {Conflict::NoParent, "no-parent"},
                                               {Conflict::SchemaValidation, "schema-validation-error"},
                                               {Conflict::NotAttributeValue, "not-xml-att-value"},
                                               {Conflict::CannotInsert, "cannot-insert"},
                                               {Conflict::CannotDelete, "cannot-delete"},
                                               {Conflict::Uniqueness, "uniqueness-failure"},
                                               {Conflict::Constraint, "constraint-failure"},
                                               {Conflict::NotUtf8, "not-utf-8"}});

/// RFC 6750 clause 3.
QByteArray bearerChallenge(const Refusal& refusal)
{
    static const QRegularExpression unfit(R"([^ !#-\[\]-~])");
    QByteArray challenge = "Bearer realm=\"" + Realm + '"';
    const auto add = [&](const char* name, QString value) {
        if (!refusal.tokenError.isEmpty() && !value.isEmpty())
            challenge += QByteArray(", ") + name + "=\"" + value.remove(unfit).toLatin1() + '"';
    };
    add("error", refusal.tokenError);
    add("error_description", refusal.message);
    add("scope", refusal.scope);
    return challenge;
}

} // namespace

Refusal Refusal::lacksScope(const QString& scope)
{
    return {.status = 403,
            .message = tr("The token lacks the scope %1").arg(scope),
            .tokenError = "insufficient_scope",
            .scope = scope};
}

link::HttpResponse Refusal::response() const
{
    if (status != 409) {
        link::HttpResponse response = link::HttpResponse::text(status, message);
        if (status == 401 || !tokenError.isEmpty())
            response.headers.emplace_back("WWW-Authenticate", bearerChallenge(*this));
        response.digest = digest;
        return response;
    }
    QByteArray body;
    QXmlStreamWriter writer(&body);
    writer.writeStartDocument();
    writer.writeStartElement("xcap-error");
    writer.writeDefaultNamespace("urn:ietf:params:xml:ns:xcap-error");
    writer.writeStartElement(conflictName(conflict));
    if (!phrase.isEmpty() || !message.isEmpty())
        writer.writeAttribute("phrase", phrase.isEmpty() ? message : phrase);
    if (conflict == Conflict::Uniqueness) {
        writer.writeEmptyElement("exists");
        writer.writeAttribute("field", QUrl::toPercentEncoding(field, "/@:*="));
    }
    writer.writeEndDocument();
    return {status, "application/xcap-error+xml", body};
}

std::optional<Finding> readXcapError(const QByteArray& body)
{
    const auto source = xml::Source::parse(body);
    if (!source || (*source)->root().name != u"xcap-error" || (*source)->root().children.empty())
        return {};
    const xml::Element& error = *(*source)->root().children.front();
    const xml::Attribute* phrase = error.attribute(u"phrase");
    const xml::Attribute* field = error.child(u"exists") ? error.child(u"exists")->attribute(u"field") : nullptr;
    Finding finding = failure(code::XcapRefused, tr("The server refused the document: %1").arg(error.name));
    finding.phrase = phrase ? escapeLine(phrase->value) : QString();
    finding.path = field ? QUrl::fromPercentEncoding(field->value.toUtf8()) : QString();
    return finding;
}

} // namespace mcx::xcap
