#pragma once

#include "mo/Wbxml.h"
#include "planning/Plan.h"
#include "planning/TextPool.h"

#include <shared_mutex>
#include <span>

namespace mcx {

/// One MO of a device, as a file.
struct MoFile {
    const DocumentType* type;
    QByteArray hash{};
    mutable QByteArray content{}; ///< As the renderer's `pack` made it. Who has stored it for good may clear it.
    bool holdsSecret = false;
};

struct Rendered {
    ModelPtr model;
    std::vector<std::shared_ptr<const MoFile>> mos;
    Findings findings;
    std::vector<std::shared_ptr<const Findings>> common; ///< Each is shared by all devices with the same documents.
    qint64 leaves = 0;

    bool hasErrors() const;
    QByteArrayList hashes() const;
};

/// Gives what Plan::map() gives, as files, fast enough for a whole fleet. Documents are mapped and written once for
/// each combination that occurs. For a template that leaves a stencil, and a device only fills its holes. Thread-safe.
class Renderer {
public:
    using Pack = std::function<QByteArray(const QByteArray& file)>;
    struct Output {
        mo::Syntax syntax = mo::Syntax::Xml;
        Pack pack{}; ///< With none, files have only their hash.
    };

    /// With no output, devices are only checked.
    explicit Renderer(std::optional<Output> output) : m_output(std::move(output)) {}

    /// All plans must be of one workspace, which outlives the renderer.
    Rendered render(const Plan& plan);

private:
    struct Stencil;
    using Documents = std::span<const Plan::Choice>;

    void renderMo(Documents documents, const Plan& plan, Rendered& out, QStringList& lacking);
    std::shared_ptr<const Stencil> makeStencil(Documents documents, const Plan& plan);
    std::shared_ptr<const MoFile> fill(const Stencil& stencil, Documents documents, const Plan& plan) const;
    std::shared_ptr<const MoFile> finish(const DocumentType& type, const QByteArray& bytes, bool secret) const;

    const std::optional<Output> m_output;
    TextPool m_texts;
    std::shared_mutex m_mutex;
    QHash<QByteArray, std::shared_ptr<const Stencil>> m_stencils;
};

} // namespace mcx
