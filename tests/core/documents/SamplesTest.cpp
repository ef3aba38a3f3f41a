#include "base/Files.h"
#include "documents/Fix.h"
#include "support/Documents.h"

#include <QXmlStreamReader>

namespace mcx::test {
namespace {

QStringList samples()
{
    return filesBelow(sharedPath("samples"), ".xml");
}

QString xpath(const QString& file, const QString& expression)
{
    return QString::fromUtf8(tool("xmllint", {"--xpath", "string(" + expression + ')', file}).out).trimmed();
}

} // namespace

TEST(ReferenceSamples, AllLoadAndAreSavedByteForByte)
{
    NEEDS_SHARED();
    ASSERT_EQ(samples().size(), 29);
    for (const QString& file : samples())
        EXPECT_EQ(must(Document::load(file))->source().bytes(), contentOf(file));
}

TEST(ReferenceSamples, ConvertOrNameTheRealCause)
{
    NEEDS_SHARED();
    const QMap<QString, QByteArray> causes{
        {"cims-legacy/mcptt_user_profile_api_doc.xml", "does not belong in <EmergencyCall>"},
        {"mcop/mcptt_user_profile.xml", "police_heads@organization.org"},
        {"mcop/ue_init_config.xml", "syntactically incorrect HPLMN value"},
        {"openmcx/mcdata_user_profile.xml", "4294967295"},
        {"vectorcore/ue_init_config.xml", "<TFP5> is \"5000\""}};
    for (const QString& file : samples()) {
        const QByteArray cause = causes.value(file.section('/', -2));
        const Ran ran = cli({"convert", file});
        EXPECT_EQ(ran.code, cause.isEmpty() ? 0 : 1) << ran.err.toStdString();
        EXPECT_EQ(ran.out.isEmpty(), !cause.isEmpty());
        EXPECT_THAT(ran.err, Has(cause));
    }
}

TEST(ReferenceSamples, ExplainAccountsForEveryValue)
{
    NEEDS_SHARED();
    for (const QString& file : samples()) {
        QStringList values;
        for (QXmlStreamReader xml(contentOf(file)); !xml.atEnd(); xml.readNext()) {
            if (xml.isStartElement())
                for (const QXmlStreamAttribute& attribute : xml.attributes())
                    values.append(attribute.value().toString());
            if (xml.isCharacters())
                values.append(xml.text().trimmed().toString());
        }
        const Leaves leaves = leavesOf(cli({"convert", "--keep-going", "--format", "list", file}).out);
        QStringList explained;
        for (const QJsonValue row : cli({"explain", "--json", file}).array()) {
            explained.append(row["value"].toString());
            EXPECT_EQ(row["fate"] == "mapped", leaves.contains(row["leaf"].toString()))
                << row["path"].toString().toStdString();
        }
        for (QStringList* list : {&values, &explained}) {
            for (QString& text : *list)
                text = text.simplified(); // As the schema does for a token.
            list->removeAll(QString());
            list->sort();
        }
        EXPECT_EQ(explained, values) << file.toStdString();
    }
}

TEST(ReferenceSamples, FixMendsEveryDialectAndKeepsTheLeaves)
{
    NEEDS_SHARED();
    for (const QString& file : samples()) {
        SCOPED_TRACE(file.toStdString());
        const DocumentPtr document = must(Document::load(file));
        const Fixed fixed = must(fix(document));
        EXPECT_EQ(leavesOf(fixed.document), leavesOf(document));
        EXPECT_EQ(std::ranges::count_if(fixed.document->faults(),
                                        [](const Fault& fault) { return fault.repair.has_value(); }),
                  0);
        EXPECT_EQ(fixed.document->source().text().count("<!--"), document->source().text().count("<!--"));
    }
}

TEST(ReferenceSamples, LeavesHoldTheValuesOfTheFiles)
{
    NEEDS_SHARED();
    const auto check = [](const QString& sample, const QString& mo, const QMap<QString, QString>& sources) {
        const QString file = sharedPath("samples/" + sample);
        const Leaves leaves = leavesOf(cli({"convert", "--format", "list", file}).out);
        for (const auto& [leaf, source] : sources.asKeyValueRange()) {
            const QString value =
                xpath(file, QString(source).replace(QRegularExpression("/([\\w-]+)"), "/*[local-name()='\\1']"));
            EXPECT_FALSE(value.isEmpty()) << source.toStdString();
            EXPECT_EQ(leaves.value(mo + leaf), value);
        }
    };
    check("vectorcore/mcptt_user_profile.xml", "mcptt-user-profile/",
          {{"Name", "//Name"},
           {"Status", "//Status"},
           {"1/Common/MCPTTUserID", "//MCPTTUserID/uri-entry"},
           {"1/Common/MCPTTUserProfileIndex", "/*/@user-profile-index"},
           {"1/Common/UserAliases/1/UserAlias", "//alias-entry"},
           {"1/Common/Organization", "//MissionCriticalOrganization"},
           {"1/Common/MCPTTGroupCall/Priority", "//Priority"},
           {"1/Common/PrivateCall/UserList/1/Entry/DisplayName", "//PrivateCallURI/display-name"},
           {"1/OnNetwork/MCPTTGroupList/1/Entry/MCPTTGroupID", "//MCPTTGroupInfo/entry/uri-entry"},
           {"1/OnNetwork/ImplicitAffiliations/1/Entry/DisplayName", "//ImplicitAffiliations/entry/display-name"}});
    check("cims/ue_init_config.xml", "mcs-ue-init-config/",
          {{"Name", "//name"},
           {"OnNetwork/Timers/T103", "//T103"},
           {"OnNetwork/Timers/T132", "//T132"},
           {"OnNetwork/HPLMN/PLMN", "//HPLMN/@PLMN"},
           {"OnNetwork/HPLMN/Service/MCIDMToConRef/1/ConRef", "//MC-ID-to-con-ref"},
           {"OnNetwork/AppServerInfo/KMS", "//kms"},
           {"OnNetwork/AppServerInfo/IDMSTokenEndpoint", "//idms-token-endpoint"},
           {"OnNetwork/GMSURI", "//GMS-URI"},
           {"OnNetwork/AppServerInfo/TLSTunnelAuthMethod/Mutual", "//mutual-authentication"}});
}

} // namespace mcx::test
