#pragma once

#include "documents/DocumentType.h"
#include "mo/Node.h"

namespace mcx {

enum class Conversion {
    List,
    Append,
    Paired,
    Split,
    Document,
    Text,
    Integer,
    Boolean,
    Seconds,
    HexInteger,
    Presence,
    Permission,
    First,
    None
};
constexpr auto conversionName = names<Conversion>({
    {Conversion::List, "list"},
    {Conversion::Append, "append"},
    {Conversion::Paired, "paired"},
    {Conversion::Split, "split"},
    {Conversion::Document, "document"},
    {Conversion::Text, "text"},
    {Conversion::Integer, "integer"},
    {Conversion::Boolean, "boolean"},
    {Conversion::Seconds, "seconds"},
    {Conversion::HexInteger, "hex-integer"},
    {Conversion::Presence, "presence"},
    {Conversion::Permission, "permission"},
    {Conversion::First, "first"},
    {Conversion::None, "none"},
});

enum class Unit { Milliseconds, Seconds, Minutes, Bytes, Megabytes, KilometresPerHour, FramesPerSecond };
constexpr auto unitName = names<Unit>({{Unit::Milliseconds, "ms"},
                                       {Unit::Seconds, "s"},
                                       {Unit::Minutes, "min"},
                                       {Unit::Bytes, "bytes"},
                                       {Unit::Megabytes, "MB"},
                                       {Unit::KilometresPerHour, "km/h"},
                                       {Unit::FramesPerSecond, "fps"}});

/// Where an MO path comes from. The built-in rows are Spec, or Inferred in Ext; a device model may state any.
enum class Evidence { Spec, Quoted, Client, Named, Inferred, Ddf, Model };
constexpr auto evidenceName = names<Evidence>({{Evidence::Spec, "spec"},
                                               {Evidence::Quoted, "quoted"},
                                               {Evidence::Client, "client"},
                                               {Evidence::Named, "named"},
                                               {Evidence::Inferred, "inferred"},
                                               {Evidence::Ddf, "ddf"},
                                               {Evidence::Model, "model"}});
QString explainEvidence(Evidence evidence);

/// One step of an MO path below the MO's root.
struct Segment {
    QString name;           ///< For a run-time node that no list numbers, the name that it always gets.
    bool isRunTime = false; ///< An <x>.
    int list = -1;          ///< The index of the list row that numbers it.

    bool sameNode(const Segment& other) const
    {
        return isRunTime ? other.isRunTime : !other.isRunTime && name == other.name;
    }
};
using MoPath = std::vector<Segment>;

/// "/<x>/Common/List/<x>/Leaf", where the first <x> is the MO's root.
QString pathText(const MoPath& path);

using Range = std::pair<qint64, qint64>;
/// "21-26, 55-61"
QString rangesText(const std::vector<Range>& ranges);

/// A line of a mapping table. docs/data-files.md describes the options.
struct Row {
    enum class State {
        Live,
        Retired, ///< Release 0.1.0 wrote it. It is still read and removed, and never written.
        Dropped, ///< By a device model.
    };

    const OutlineNode* node = nullptr;
    MoPath path;
    mo::Format format = mo::Format::Chr;
    Conversion conversion = Conversion::Text;
    std::vector<Range> ranges;
    std::optional<Unit> unit;
    QString clause;
    Evidence evidence = Evidence::Spec;
    QString note;

    bool later = false;
    bool beside = false;
    std::optional<Service> service; ///< For `beside`: a group that carries it gets the default in any case.
    bool limit = false;
    bool own = false;
    bool shared = false;
    bool unordered = false;
    int digits = 0;
    QString requiredIn;                     ///< The nearest node above that may be absent. Empty for an optional leaf.
    std::optional<mo::Format> statedFormat; ///< For a departure, what the standard's text has.
    QString statedPath;

    int counter = -1;   ///< For a list: the list row whose numbers it uses, which is itself unless it appends or pairs.
    int enclosing = -1; ///< For a list: the list row in each of whose entries it starts from 1.
    State state = State::Live;
    int successor = -1; ///< For a retired leaf, the row that took its place.

    bool isList() const { return conversion <= Conversion::Document; }
    bool isLeaf() const { return !isList() && state == State::Live; }
    bool isInExt() const { return !path.front().isRunTime && path.front().name == u"Ext"; }
    QString xmlPath() const { return node->parent ? node->path : "."; }
};

/// A leaf of TS 24.483 for which no document has a value.
struct Unfilled {
    QString path;
    QString clause;
    QString reason;
};

} // namespace mcx
