#include "xml/Schemas.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "xml/SchemaModel.h"
#include "xml/Xerces.h"

#include <QDir>
#include <QFileInfo>

#include <xercesc/framework/MemBufInputSource.hpp>
#include <xercesc/framework/XMLGrammarPoolImpl.hpp>
#include <xercesc/parsers/SAX2XMLReaderImpl.hpp>
#include <xercesc/sax/SAXParseException.hpp>
#include <xercesc/util/XMLEntityResolver.hpp>
#include <xercesc/util/XMLUni.hpp>
#include <xercesc/validators/common/Grammar.hpp>

#include <set>

namespace mcx::xml {
namespace {

/// Serves XSD files from the program's resources, and keeps the first complaint about them.
class SchemaLoader : public xercesc::DefaultHandler, public xercesc::XMLEntityResolver {
public:
    using xercesc::DefaultHandler::resolveEntity;

    xercesc::InputSource* open(const QString& path)
    {
        const QByteArray& bytes = m_files.emplace_back(builtIn(path));
        return new xercesc::MemBufInputSource(reinterpret_cast<const XMLByte*>(bytes.constData()), size_t(bytes.size()),
                                              xercesText(path));
    }

    xercesc::InputSource* resolveEntity(xercesc::XMLResourceIdentifier* wanted) override
    {
        const QString name = viewOf(wanted->getSystemId()).toString();
        const QString folder = QFileInfo(viewOf(wanted->getBaseURI()).toString()).path();
        return name.isEmpty() ? nullptr : open(QDir::cleanPath(folder + '/' + name));
    }

    void error(const xercesc::SAXParseException& exception) override
    {
        if (outcome)
            outcome = failure(code::Schema, viewOf(exception.getMessage()).toString())
                          .in(viewOf(exception.getSystemId()).toString(), int(exception.getLineNumber()));
    }
    void fatalError(const xercesc::SAXParseException& exception) override { error(exception); }

    Result<> outcome;

private:
    std::deque<QByteArray> m_files;
};

/// Xerces reports a violation just before the event for the element that has it.
class ViolationCollector : public xercesc::DefaultHandler {
public:
    void startElement(const XMLCh*, const XMLCh*, const XMLCh*, const xercesc::Attributes&) override
    {
        m_open.push_back(m_started++);
        settle();
    }
    void characters(const XMLCh*, XMLSize_t) override { settle(); }
    void endElement(const XMLCh*, const XMLCh*, const XMLCh*) override
    {
        settle();
        m_open.pop_back();
    }
    void error(const xercesc::SAXParseException& exception) override
    {
        if (m_violations.size() < 2 * limits::DocumentFindings)
            m_violations.push_back({0, viewOf(exception.getMessage()).toString()});
    }
    void fatalError(const xercesc::SAXParseException& exception) override { error(exception); }

    std::vector<Violation> take()
    {
        settle();
        return std::move(m_violations);
    }

private:
    void settle()
    {
        for (; m_settled < m_violations.size(); ++m_settled)
            m_violations[m_settled].order = m_open.empty() ? 0 : m_open.back();
    }

    std::vector<int> m_open;
    int m_started = 0;
    std::vector<Violation> m_violations;
    size_t m_settled = 0;
};

} // namespace

struct Schemas::Pool {
    xercesc::XMLGrammarPoolImpl grammars{xercesc::XMLPlatformUtils::fgMemoryManager};
};

Schemas::Schemas() : m_pool(std::make_unique<Pool>()) {}

Schemas::~Schemas() = default;

Result<std::unique_ptr<const Schemas>> Schemas::load(const QStringList& files)
{
    startXerces();
    std::unique_ptr<Schemas> schemas(new Schemas);
    xercesc::XMLGrammarPool& pool = schemas->m_pool->grammars;
    {
        SchemaLoader loader;
        const auto reader = makeReader(&pool);
        // Full checking builds every content model now. Built on first use, they would race between threads.
        reader->setFeature(xercesc::XMLUni::fgXercesSchemaFullChecking, true);
        reader->setErrorHandler(&loader);
        static_cast<xercesc::SAX2XMLReaderImpl&>(*reader).setXMLEntityResolver(&loader);
        for (const QString& file : files) {
            const std::unique_ptr<xercesc::InputSource> input(loader.open(file));
            reader->loadGrammar(*input, xercesc::Grammar::SchemaGrammarType, true);
            MCX_CHECK(loader.outcome);
        }
    }
    pool.lockPool();
    bool changed = false;
    schemas->m_globals = describeModel(*pool.getXSModel(changed), schemas->m_declarations);
    // Xerces builds the character classes of a pattern on its first match, with no lock. So each kind is matched now.
    std::set<std::pair<ValueType::Kind, bool>> matched;
    for (const Declaration& each : schemas->m_declarations)
        if (each.value && each.value->refusal && matched.emplace(each.value->kind, each.name == u"lang").second)
            for (const char* text : {"-10", "en-GB"})
                each.value->refusal(text);
    return std::unique_ptr<const Schemas>(std::move(schemas));
}

const Declaration* Schemas::globalElement(const QString& ns, const QString& name) const
{
    const auto found =
        std::ranges::find_if(m_globals, [&](const auto* each) { return each->name == name && each->ns == ns; });
    return found == m_globals.end() ? nullptr : *found;
}

std::vector<const Declaration*> Schemas::globalElements(const QString& ns) const
{
    std::vector<const Declaration*> found;
    std::ranges::copy_if(m_globals, std::back_inserter(found), [&](const auto* each) { return each->ns == ns; });
    return found;
}

std::vector<Violation> Schemas::validate(const QString& text) const
{
    ViolationCollector collector;
    const auto reader = makeReader(&m_pool->grammars);
    reader->setFeature(xercesc::XMLUni::fgXercesSkipDTDValidation, true);
    reader->setContentHandler(&collector);
    reader->setErrorHandler(&collector);
    try {
        parseText(*reader, text);
    } catch (const xercesc::XMLException& error) {
        return {{0, viewOf(error.getMessage()).toString()}};
    }
    return collector.take();
}

} // namespace mcx::xml
