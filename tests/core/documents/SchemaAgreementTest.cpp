#include "base/DataTable.h"
#include "support/Documents.h"

#include <random>

namespace mcx::test {
namespace {

struct Mutant {
    QString what;
    QString text;
};

/// Each field once removed, repeated, swapped with its neighbour, and given wrong values; then generated documents.
std::vector<Mutant> mutantsOf(const DocumentType& type, const QSet<const OutlineNode*>& differing)
{
    const DocumentPtr document = complete(type.name);
    const xml::Source& source = document->source();
    const xml::Splicer splicer(source);
    std::vector<Mutant> mutants;
    QSet<const OutlineNode*> seen;
    for (const Field& field : document->fields()) {
        if (!field.parent || seen.contains(field.node) || differing.contains(field.node))
            continue;
        seen.insert(field.node);
        const xml::Element& element = *field.element;
        const auto add = [&](const char* what, const xml::Edit& edit) {
            mutants.push_back({what + field.path(), xml::applied(source.text(), edit)});
        };
        for (const char* value : {"x y", "", "-1", "70000"})
            if (field.node->valueType() && field.node->valueType()->kind != xml::ValueType::Kind::Uri)
                add(value, field.attribute ? xml::Edit{splicer.setValue(*field.attribute, value)}
                                           : splicer.setText(element, value));
        add("remove ", {field.attribute ? splicer.remove(*field.attribute) : splicer.remove(element)});
        if (field.attribute)
            continue;
        add("repeat ", {splicer.insert(*element.parent, &element, {splicer.lifted(element, element.parent)})});
        add("extend ", {splicer.insert(*element.parent, &element, {"<v:x xmlns:v='urn:example:vendor'/>"})});
        if (const auto next = std::ranges::find(element.parent->children, &element) + 1;
            next != element.parent->children.end())
            add("swap ", {{element.outer, source.text((*next)->outer).toString()},
                          {(*next)->outer, source.text(element.outer).toString()}});
    }
    std::mt19937 random(24484);
    for (int i = 0; i < 20; ++i)
        mutants.push_back(
            {"generated " + num(i),
             generated(type, [&](int below) { return int(random() % unsigned(below)); }, differing)->source().text()});
    return mutants;
}

/// The schema that a clause of TS 24.484 V18 prints, made to compile on its own.
QByteArray printedSchema(const QByteArray& clause)
{
    const QByteArray text = contentOf(sharedPath("spec/ts24484-v18.4.0.txt"));
    const QByteArray closing = "</xs:schema>";
    const qsizetype start = text.indexOf("<xs:schema", text.indexOf("#### " + clause + '\t'));
    QString schema = text.mid(start, text.indexOf(closing, start) + closing.size() - start);
    if (!schema.contains("mcpttiup:"))
        return schema.toUtf8();
    const QString folder = QUrl::fromLocalFile(sharedPath("reference-xsd/ietf-w3c")).toEncoded();
    const QRegularExpression imports(R"((<xs:import[^>]*>\s*(<!--.*?-->\s*)*)+)",
                                     QRegularExpression::DotMatchesEverythingOption);
    return schema
        .replace(imports, "<xs:import namespace='http://www.w3.org/XML/1998/namespace' schemaLocation='" + folder
                              + "/xml.xsd'/>"
                                "<xs:import namespace='urn:ietf:params:xml:ns:common-policy' schemaLocation='"
                              + folder + "/common-policy.xsd'/>")
        .replace("mcpttiup:mcptt-UE-initial-configuration", "xs:anyType")
        .toUtf8();
}

} // namespace

FOR_EACH_TYPE(SchemaFindings);

TEST_P(SchemaFindings, WhateverXercesRefusesIsAFinding)
{
    for (const Mutant& mutant : mutantsOf(type(), {})) {
        const DocumentPtr document = parsed(mutant.text.toUtf8());
        if (!documentSchemas().validate(document->source()).empty()) {
            EXPECT_TRUE(any(strictly(mapped(document).findings), Severity::Warning)) << mutant.what.toStdString();
        }
    }
}

FOR_EACH_TYPE(ReferenceSchemas);

TEST_P(ReferenceSchemas, OurVerdictsAreThoseOfXmllintOnTheStandards)
{
    NEEDS_SHARED();
    QSet<const OutlineNode*> differing;
    for (const DataRow& row : dataRows(contentOf(sourcePath("tests/data/" + name() + "/release-differences.tsv"))))
        for (const OutlineNode* node : select(type().root(), row[0]))
            differing.insert(node);

    const Scratch scratch;
    const std::vector<Mutant> mutants = mutantsOf(type(), differing);
    QStringList files;
    for (const Mutant& mutant : mutants)
        files.append(QFileInfo(scratch.write(num(files.size()) + ".xml", mutant.text.toUtf8())).fileName());
    const QByteArray folder = QUrl::fromLocalFile(sharedPath("reference-xsd")).toEncoded();
    qputenv("XML_CATALOG_FILES", folder + "/catalog.xml");
    // The reference files lack the first, and in the second Release 19 has changed the form of every coordinate.
    const QMap<QString, QByteArray> printed{{"mcdata-ue-config", "10.2.2.3"}, {"mcvideo-user-profile", "9.3.2.3"}};
    const QString schema = printed.contains(name())
                               ? QFileInfo(scratch.write("standard.xsd", printedSchema(printed[name()]))).fileName()
                               : QString(folder + "/all-rel19.xsd");
    const Ran ran = tool("xmllint", QStringList{"--nonet", "--noout", "--schema", schema} + files, {}, scratch.path());

    int refused = 0;
    for (qsizetype i = 0; i < files.size(); ++i) {
        const bool theirs = ('\n' + ran.err).contains('\n' + files[i].toUtf8() + " validates");
        const Mutant& mutant = mutants[size_t(i)];
        EXPECT_EQ(documentSchemas().validate(*must(xml::Source::parse(mutant.text))).empty(), theirs)
            << mutant.what.toStdString();
        refused += theirs ? 0 : 1;
    }
    EXPECT_GT(refused, 10);
    EXPECT_GT(files.size() - refused, 10);
}

} // namespace mcx::test
