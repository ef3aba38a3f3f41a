#pragma once

#include "xml/Schemas.h"

#include <QHash>
#include <QRegularExpression>

namespace mcx {

struct DocumentType;
struct Rule;

/// What a value means to the rest of the program, so that no code needs the names of one document type.
enum class Role {
    None,
    Title,
    Domain,
    UeId,
    InstanceId,
    IssuedTo,
    ImeiRange,
    Tac,
    Snr,
    SnrRange,
    LowSnr,
    HighSnr,
    DefaultUser,
    DefaultIndex,
    Xui,
    ProfileIndex,
    PreSelected,
    Enabled,
    OwnId,
    Alias,
    Group,
    User,
    GroupId,
    Member,
    MemberKind,
    ServiceId,
    Rule,
    Conditions,
    Identity,
    One,
    Many,
    Except,
    IsMember,
    Validity,
    From,
    Until,
    Area,
    Polygon,
    Arc,
    ShortestAlias,
};

/// How real files write an element otherwise than the standard.
struct Dialects {
    struct Rewrite {
        QRegularExpression pattern;
        QString replacement;
    };

    QStringList spellings;
    QStringList synonyms; ///< Spellings that the standard itself uses, and so no fault.
    QStringList wrappers;
    std::vector<Rewrite> rewrites;
    bool bareText = false; ///< Its value may stand directly in its parent.
    bool runsOn = false;   ///< One element may hold the children of several.
};

/// One place in a type of document: an element or attribute, with all that the data files say of it.
struct OutlineNode {
    const DocumentType* type = nullptr;
    int id = 0; ///< Its index in the outline, in document order.
    QString ns;
    QString name;
    QString key;  ///< The name as a step of a path: "@name" for an attribute.
    QString path; ///< From below the root. Empty for the root.
    bool isAttribute = false;
    bool required = false;
    bool repeats = false;
    OutlineNode* parent = nullptr;
    std::vector<OutlineNode*> children;
    QHash<QString, OutlineNode*> childByKey;

    QString section;
    QString label;
    QString help;
    QString unit;
    std::optional<QString> defaultValue;
    std::optional<QString> serialPrefix;
    bool hidden = false;
    bool secret = false;
    bool critical = false;
    bool alternates = false;
    bool offNetwork = false; ///< A group that a profile names here is used off-network.
    bool opaque = false;     ///< Its content is kept as it is, and not read.
    Role role = Role::None;

    const xml::Declaration* declaration = nullptr;
    std::vector<int> ranks; ///< The places in its parent's sequence where the schema admits it.
    std::vector<const Rule*> rules;
    Dialects dialects;
    QHash<QString, const OutlineNode*> movedChildren; ///< Children that belong elsewhere, by name.

    /// Nothing for an element that holds no value.
    const xml::ValueType* valueType() const { return declaration->value ? &*declaration->value : nullptr; }
    const OutlineNode* child(const QString& step) const { return childByKey.value(step); }
    bool isAnyExt() const { return name == u"anyExt"; }
    /// Whether an emergency call or alert depends on it, or on something in it.
    bool servesEmergencies() const;
    bool isWithin(const OutlineNode& ancestor) const;
    /// For messages: "<name>" or "attribute name", or in the window its label.
    QString shown() const;
    /// What the forms call it, with the nearest label above if that says more: "Emergency call: Group ID".
    QString formLabel(const OutlineNode* within = nullptr) const;
    /// The values that the schema or a rule lists, if the choice is limited.
    QStringList choices() const;
    /// What the standard takes a value for that is none of the choices, if it says so.
    std::optional<QString> otherwise() const;
    /// The narrowest bounds that the schema and the rules set.
    std::pair<std::optional<qint64>, std::optional<qint64>> bounds() const;
};

/// The nodes that a pattern such as "**/entry/@*" selects below a root, in outline order.
std::vector<OutlineNode*> select(OutlineNode& root, const QString& pattern);
std::vector<const OutlineNode*> select(const OutlineNode& root, const QString& pattern);

/// The ranks at which a parent admits an element of a namespace through a wildcard.
std::vector<int> wildcardRanks(const xml::Declaration& parent, const QString& ns);

} // namespace mcx
