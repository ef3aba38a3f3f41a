#include "base/DataTable.h"
#include "documents/CrossChecks.h"
#include "readiness/Validation.h"
#include "support/Documents.h"

namespace mcx::test {
namespace {

bool needsMoreThanOneDocument(const Rule& rule)
{
    return rule.kind >= Rule::Kind::RequestAuid;
}

const Fault* faultOf(const Faults& faults, const QString& rule)
{
    const auto found =
        std::ranges::find_if(faults, [&](const Fault& fault) { return fault.rule && fault.rule->id == rule; });
    return found == faults.end() ? nullptr : &*found;
}

void collectUnlisted(const OutlineNode& node, QStringList& unlisted)
{
    for (const auto* list : {&node.declaration->children, &node.declaration->attributes})
        for (const auto& child : *list) {
            const QString name = child.declaration->name;
            const bool listed = node.child(list == &node.declaration->attributes ? '@' + name : name);
            // RFC 4745's other conditions are left unknown on purpose: they never match.
            if (!listed && name != u"anyExt" && !node.type->leavesOut(name) && !node.opaque
                && node.role != Role::Conditions)
                unlisted.append(node.path + '/' + name);
        }
    for (const OutlineNode* child : node.children)
        collectUnlisted(*child, unlisted);
}

} // namespace

TEST(Data, HasElevenTypes)
{
    EXPECT_EQ(documentTypes().size(), 11U);
}

FOR_EACH_TYPE(DataOfType);

TEST_P(DataOfType, StarterAndCompleteDocumentsAreStrictlyValid)
{
    const Scratch scratch;
    ASSERT_EQ(cli({"new", name(), "-o", scratch.path("new.xml")}).code, 0);
    const Ran ran = cli({"validate", "--strict", scratch.path("new.xml"), completeFile(name())});
    EXPECT_EQ(ran.code, 0);
    EXPECT_EQ(ran.out, "");
}

TEST_P(DataOfType, OutlineHasAllThatTheSchemaDeclares)
{
    QStringList unlisted;
    collectUnlisted(type().root(), unlisted);
    for (const QString& ns : type().prefixes)
        for (const xml::Declaration* global : documentSchemas().globalElements(ns))
            if (std::ranges::none_of(type().nodes,
                                     [&](const OutlineNode& node) {
                                         return node.name == global->name
                                                || node.dialects.synonyms.contains(global->name);
                                     })
                && global->name != u"anyExt" && !type().leavesOut(global->name))
                unlisted.append(global->name);
    EXPECT_THAT(unlisted, IsEmpty());
}

TEST_P(DataOfType, EveryVisibleValueHasALabelHelpAndSection)
{
    for (const OutlineNode& node : type().nodes)
        if (!node.hidden && (node.valueType() || node.children.empty()) && !node.isAnyExt()) {
            EXPECT_FALSE(node.label.isEmpty() || node.help.isEmpty() || node.section.isEmpty())
                << node.path.toStdString();
        }
}

TEST_P(DataOfType, EveryRuleHasAPassingAndAFailingCase)
{
    const DocumentPtr base = complete(name(), {.domains = {"example.org"}});
    QSet<QString> covered;
    for (const DataRow& row : dataRows(contentOf(sourcePath("tests/data/" + name() + "/cases.tsv")))) {
        SCOPED_TRACE(row.cells.join(' ').toStdString());
        QStringList edits = row.cells.mid(3);
        edits.removeAll(QString());
        const DocumentPtr document = edited(base, edits);
        const Fault* fault = faultOf(document->faults(), row[0]);
        EXPECT_EQ(fault != nullptr, row[1] == u"fail");
        EXPECT_EQ(fault ? fault->finding.phrase : QString(), fault ? row[2] : QString());
        covered.insert(row[0] + ' ' + row[1]);
    }
    if (const OutlineNode* domain = type().find(Role::Domain); domain && ruleAt(*domain, Rule::Kind::KnownDomain)) {
        const QString rule = ruleAt(*domain, Rule::Kind::KnownDomain)->id;
        EXPECT_FALSE(faultOf(base->faults(), rule));
        EXPECT_TRUE(faultOf(complete(name(), {.domains = {"example.net"}})->faults(), rule));
        covered += {rule + " pass", rule + " fail"};
    }
    for (const Rule& rule : type().rules)
        for (const char* verdict : {" pass", " fail"})
            if (!rule.targets.empty() && !needsMoreThanOneDocument(rule) && rule.id != u"status-count") {
                EXPECT_TRUE(covered.contains(rule.id + verdict)) << (rule.id + verdict).toStdString();
            }
}

TEST_P(DataOfType, RulesAboutTheRequestPassAndFail)
{
    for (const Rule& rule : type().rules) {
        const bool isAuid = rule.kind == Rule::Kind::RequestAuid;
        if (rule.targets.empty() || (!isAuid && rule.kind != Rule::Kind::RequestXui))
            continue;
        const QString right = isAuid ? type().auid
                              : complete(name())->source().root().attribute(u"XUI-URI")
                                  ? complete(name())->source().root().attribute(u"XUI-URI")->value
                                  : QString();
        const auto broken = [&](const QString& given) {
            return faultOf(
                       complete(name(), isAuid ? CheckContext{.auid = given} : CheckContext{.xui = given})->faults(),
                       rule.id)
                   != nullptr;
        };
        EXPECT_FALSE(broken(right)) << rule.id.toStdString();
        EXPECT_TRUE(broken("sip:other@example.org")) << rule.id.toStdString();
    }
}

TEST_P(DataOfType, OnlyOneProfileIsPreSelected)
{
    if (type().kind != DocumentType::Kind::Profile)
        return SUCCEED();
    const DocumentPtr first = complete(name());
    const DocumentPtr second = edited(first, {"@user-profile-index=200"});
    const Faults faults = checkAcross({first, second});
    EXPECT_THAT(faultOf(faults, "one-pre-selected")->finding.phrase,
                Has("Pre-selected User Profile Indication already exists in: "));
    EXPECT_FALSE(faultOf(checkAcross({first, edited(second, {"-Pre-selected-indication"})}), "one-pre-selected"));
    EXPECT_FALSE(
        faultOf(checkAcross({first, edited(second, {"@XUI-URI=sip:another@example.org"})}), "one-pre-selected"));
}

TEST(Data, TheDefaultProfileMustExist)
{
    const DocumentPtr profile =
        edited(complete("mcdata-user-profile"), {"@XUI-URI=sip:guest@example.org", "@user-profile-index=3"});
    const auto faults = [&](const char* user, const char* index) {
        return checkAcross(
            {edited(complete("mcs-ue-init-config"), {QString("Default-user-profile/@User-ID=") + user,
                                                     QString("Default-user-profile/@user-profile-index=") + index}),
             profile});
    };
    for (const char* rule : {"default-profile", "default-profile-index"})
        EXPECT_FALSE(faultOf(faults("sip:guest@EXAMPLE.org", "03"), rule));
    EXPECT_TRUE(faultOf(faults("sip:Guest@example.org", "3"), "default-profile"));
    EXPECT_TRUE(faultOf(faults("sip:guest@example.org", "4"), "default-profile-index"));
}

TEST(Data, AGroupHasAtMost65536Statuses)
{
    const auto withStatuses = [](int count) {
        QByteArray statuses;
        for (int id = 0; id < count; ++id)
            statuses += "<gi:status><gi:id>" + QByteArray::number(id) + "</gi:id></gi:status>";
        return parsed(replaced(groupOf(1), "</list>",
                               "</list><gi:mcdata-enhanced-status-operational-values>" + statuses
                                   + "</gi:mcdata-enhanced-status-operational-values>"));
    };
    EXPECT_FALSE(faultOf(withStatuses(65536)->faults(), "status-count"));
    EXPECT_TRUE(faultOf(withStatuses(65537)->faults(), "status-count"));
}

TEST(ReferenceData, EveryPhraseOfTheStandardBelongsToARule)
{
    NEEDS_SHARED();
    QSet<QString> phrases;
    for (const auto& match : QRegularExpression("phrase\" attribute should be set to \"([^\"]*)\"")
                                 .globalMatch(contentOf(sharedPath("spec/ts24484-v14.13.0.txt"))))
        phrases.insert(match.captured(1));
    EXPECT_EQ(phrases.size(), 38);
    for (const DocumentType* type : documentTypes())
        for (const Rule& rule : type->rules)
            if (!rule.targets.empty())
                phrases.remove(rule.phrase);
    EXPECT_THAT(QStringList(phrases.values()), IsEmpty());
}

} // namespace mcx::test
