#include "gui/editor/Buffer.h"

#include <QtConcurrentRun>

namespace mcx::gui {
namespace {

xml::Splice inverseOf(const xml::Splice& splice, const QString& before)
{
    return {{splice.span.begin, splice.span.begin + int(splice.text.size())},
            before.mid(splice.span.begin, splice.span.size())};
}

std::shared_ptr<const Verdict> judge(const DocumentPtr& document, bool withExtensions)
{
    auto verdict = std::make_shared<Verdict>();
    verdict->document = document->checked().value_or(document);
    verdict->mapped = mapDocuments({verdict->document}, *Model::standard(),
                                   {.allowPlaceholders = true, .trace = true, .extensions = withExtensions});
    verdict->withExtensions = withExtensions;
    verdict->outline = std::make_shared<MoOutline>(verdict->mapped.mos);
    for (const Finding& finding : verdict->mapped.findings)
        if (const auto known = verdict->worstByPath.constFind(finding.path);
            known == verdict->worstByPath.cend() || known->severity < finding.severity)
            verdict->worstByPath.insert(finding.path, finding);
    return verdict;
}

} // namespace

/// It is pushed when its splice is in the text already.
class Buffer::Command : public QUndoCommand {
public:
    Command(Buffer& buffer, const QString& label, const void* typist, xml::Splice forward, xml::Splice back)
        : QUndoCommand(label), m_buffer(buffer), m_typist(typist), m_steps{{std::move(forward), std::move(back)}}
    {}

    int id() const override { return m_typist ? 1 : -1; }

    bool mergeWith(const QUndoCommand* other) override
    {
        const auto* next = static_cast<const Command*>(other);
        if (next->m_typist != m_typist || next->text() != text())
            return false;
        m_steps.push_back(next->m_steps.front());
        return true;
    }

    void undo() override
    {
        m_isUndone = true;
        for (auto step = m_steps.rbegin(); step != m_steps.rend(); ++step)
            m_buffer.apply(step->second);
        restart();
    }

    void redo() override
    {
        if (!std::exchange(m_isUndone, false))
            return;
        for (const auto& step : m_steps)
            m_buffer.apply(step.first);
        restart();
    }

private:
    void restart()
    {
        m_buffer.m_lastTypist = nullptr;
        m_buffer.start();
    }

    Buffer& m_buffer;
    const void* m_typist;
    std::vector<std::pair<xml::Splice, xml::Splice>> m_steps;
    bool m_isUndone = false;
};

/// One turn of the other thread: it parses the text, or else makes an edit, or else judges the document.
struct Buffer::Work {
    int revision = 0;
    std::optional<Waiting> edit;
    std::optional<Result<DocumentPtr>> document;
    xml::Splice splice;
    std::shared_ptr<const Verdict> verdict;
};

Buffer::Buffer(QString file, CheckContext context, QObject* parent)
    : QObject(parent), m_file(std::move(file)), m_context(std::move(context))
{
    m_thread.setMaxThreadCount(1);
    connect(&m_watcher, &QFutureWatcherBase::finished, this, [this] {
        if (m_watcher.future().isFinished())
            finish();
    });
}

Buffer::~Buffer()
{
    m_history.disconnect();
    m_thread.waitForDone();
}

Encoding Buffer::encoding() const
{
    constexpr qsizetype declarationLength = 256;
    const Result<xml::Decoded> declared = xml::decode(m_text.left(declarationLength).section('>', 0, 0).toLatin1());
    return m_encoding.byteOrderMark || m_encoding.name.startsWith("UTF-16") || !declared ? m_encoding
                                                                                         : declared->encoding;
}

bool Buffer::isJudged() const
{
    return m_verdict && m_document && &m_verdict->document->source() == &m_document->source()
           && m_verdict->withExtensions == m_sendsExtensions;
}

void Buffer::setSendsExtensions(bool sends)
{
    m_sendsExtensions = sends;
    start();
}

void Buffer::load(xml::Decoded content)
{
    settle();
    auto& [text, encoding] = content;
    m_encoding = encoding;
    if (m_revision == 0) {
        m_text = std::move(text);
        ++m_revision;
        start();
    } else if (text != m_text) {
        splice(tr("Reload"), xml::difference(m_text, text));
    }
    m_history.setClean();
}

void Buffer::change(const QString& label, Editing editing, const void* typist)
{
    m_waiting.push_back({label, std::move(editing), typist});
    ++m_waitingEdits;
    start();
}

void Buffer::change(const QString& label, const Changes& changes, const void* typist)
{
    change(label, [changes](const Document& document) { return changes.edit(document); }, typist);
}

void Buffer::splice(const QString& label, const xml::Splice& splice, const void* typist)
{
    const xml::Splice back = inverseOf(splice, m_text);
    m_lastTypist = typist;
    apply(splice);
    m_history.push(new Command(*this, label, typist, splice, back));
    start();
}

void Buffer::apply(const xml::Splice& splice)
{
    m_text.replace(splice.span.begin, splice.span.size(), splice.text);
    ++m_revision;
    emit textChanged();
}

void Buffer::settle()
{
    while (m_running && hasWaitingEdits()) {
        m_watcher.waitForFinished();
        finish();
    }
}

void Buffer::start()
{
    if (m_running)
        return;
    const bool mustParse = m_parsedRevision != m_revision;
    if (!mustParse && m_unreadable && hasWaitingEdits()) {
        m_waiting.clear();
        m_waitingEdits = 0;
        emit editRefused(*m_unreadable);
    }
    if (!mustParse && m_waiting.empty() && (m_unreadable || !m_document || isJudged()))
        return;

    m_running = std::make_shared<Work>();
    m_running->revision = m_revision;
    if (!mustParse && !m_waiting.empty()) {
        m_running->edit = std::move(m_waiting.front());
        m_waiting.pop_front();
    }
    m_watcher.setFuture(QtConcurrent::run(&m_thread, [this, mustParse, work = m_running.get(), text = m_text,
                                                      document = m_document, withExtensions = m_sendsExtensions] {
        const auto skim = [this](QString changed) -> Result<DocumentPtr> {
            MCX_TRY(auto source, xml::Source::parse(std::move(changed)).in(m_file));
            return Document::skim(std::move(source), m_file, m_context);
        };
        if (mustParse) {
            work->document = skim(text);
        } else if (work->edit) {
            work->document = skim(xml::applied(text, work->edit->editing(*document)));
            if (*work->document)
                work->splice = xml::difference(text, (**work->document)->source().text());
        } else {
            work->verdict = judge(document, withExtensions);
        }
    }));
}

void Buffer::finish()
{
    if (!m_running)
        return;
    std::shared_ptr<Work> work = std::move(m_running);
    // Freeing a large document takes long, so that is left to the other thread too.
    auto leftovers = std::make_shared<std::tuple<DocumentPtr, std::shared_ptr<const Verdict>, std::shared_ptr<Work>>>(
        m_document, m_verdict, work);

    if (work->verdict) {
        m_verdict = work->verdict;
        emit verdictChanged();
    } else if (work->revision != m_revision) {
        if (work->edit)
            m_waiting.push_front(*work->edit);
    } else if (!work->edit) {
        m_parsedRevision = m_revision;
        m_unreadable = *work->document ? std::nullopt : std::optional(work->document->error());
        m_document = work->document->value_or(m_document);
        emit documentChanged();
    } else {
        --m_waitingEdits;
        m_lastTypist = *work->document ? work->edit->typist : nullptr;
        if (!*work->document) {
            emit editRefused(work->document->error());
        } else if (work->splice.span.size() > 0 || !work->splice.text.isEmpty()) {
            const xml::Splice back = inverseOf(work->splice, m_text);
            m_document = **work->document;
            m_text = m_document->source().text();
            m_parsedRevision = ++m_revision;
            emit textChanged();
            m_history.push(new Command(*this, work->edit->label, work->edit->typist, work->splice, back));
        }
        emit documentChanged();
    }
    work.reset();
    start();
    m_thread.start([kept = std::move(leftovers)] { *kept = {}; });
}

} // namespace mcx::gui
