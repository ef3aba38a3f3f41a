#include "support/ExampleXcapServer.h"

namespace mcx::test {
namespace {

const QByteArray GoodClaims = R"("mcptt_id":"sip:e11-crew1@fire.example.org","iss":"idms","exp":4102444800)";
const QString CrewInitial = uri::Initials + "sip:" + uri::CrewUe + '/' + uri::CrewUe;

/// A server that takes the tokens of an identity server, which the openssl program plays.
struct WithIdentityServer : ExampleXcapServer {
    explicit WithIdentityServer(const QByteArray& more = {})
    {
        tool("openssl", {"genpkey", "-algorithm", "RSA", "-out", path("idms.key")});
        tool("openssl", {"pkey", "-in", path("idms.key"), "-pubout", "-out", file("idms.pem")});
        restartWith("[identity]\npublic_key = 'idms.pem'\nissuer = 'idms'\n" + more);
    }

    void logIn(const QByteArray& claims, const QByteArray& header = R"("typ":"JWT","alg":"RS256")")
    {
        const auto part = [](const QByteArray& bytes) {
            return bytes.toBase64(QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals);
        };
        const QByteArray text = part('{' + header + '}') + '.' + part('{' + claims + '}');
        token = text + '.'
                + (signing.isEmpty()
                       ? QByteArray()
                       : part(tool("openssl", QStringList{"dgst", "-sha256", "-binary"} + signing, text).out));
    }
    int statusWith(const QByteArray& claims, const QByteArray& header = R"("typ":"JWT","alg":"RS256")")
    {
        logIn(claims, header);
        return get(uri::CrewProfile).status;
    }

    QStringList signing{"-sign", path("idms.key")};
};

} // namespace

TEST(XcapAccess, TokensExpireAndCanBeRevoked)
{
    ExampleXcapServer site;
    site.token = site.run({"xcap", "token", "--user", uri::Crew}).out.trimmed();
    EXPECT_EQ(site.get(uri::CrewProfile).status, 200);
    EXPECT_EQ(site.run({"xcap", "token", "--revoke", site.token.left(8)}).code, 0);
    for (const QByteArray& token : {site.token, site.tokenFor(uri::Crew, -1), QByteArray("a.b.c"), QByteArray()}) {
        site.token = token;
        EXPECT_EQ(site.get(uri::CrewProfile).status, 401);
    }
}

TEST(XcapAccess, AnIdentityServersTokenIsCheckedOffline)
{
    WithIdentityServer site;
    EXPECT_EQ(site.statusWith(GoodClaims), 200);
    for (const auto& [good, bad] : {std::pair("4102444800", "1500000000"),
                                    {"\"exp\"", "\"x\""},
                                    {"idms", "other"},
                                    {"\"iss\"", "\"nbf\":4102444000,\"iss\""},
                                    {"mcptt_id", "sub"}})
        EXPECT_EQ(site.statusWith(replaced(GoodClaims, good, bad)), 401) << bad;
    EXPECT_EQ(site.statusWith(GoodClaims, R"("alg":"RS256","crit":["x"])"), 401);

    tool("openssl", {"genpkey", "-algorithm", "RSA", "-out", site.path("idms.key")});
    EXPECT_EQ(site.statusWith(GoodClaims), 401);
    site.signing = {"-hmac", contentOf(site.file("idms.pem"))};
    EXPECT_EQ(site.statusWith(GoodClaims, R"("alg":"HS256")"), 401);
    site.signing.clear();
    EXPECT_EQ(site.statusWith(GoodClaims, R"("alg":"none")"), 401);
    EXPECT_EQ(site.statusWith(GoodClaims), 401);
}

TEST(XcapAccess, ATokenOfAnyFormLeavesTheServerRunning)
{
    WithIdentityServer site;
    for (const char* token : {"é.é.é", "..", "a.b", "e30.e30.a", "W10.W10.W10", "a.b.c.d", "eyJhbGciOjF9.e30.AAAA"}) {
        site.token = token;
        EXPECT_THAT(site.get(uri::CrewProfile).challenge, Has("error=\"invalid_token\"")) << token;
    }
}

TEST(XcapAccess, AnAccessTokenMayHaveItsOwnType) // RFC 9068 clause 2.1
{
    WithIdentityServer site;
    for (const char* type : {"at+jwt", "application/at+JWT"})
        EXPECT_EQ(site.statusWith(GoodClaims, R"("alg":"RS256","typ":")" + QByteArray(type) + '"'), 200) << type;
    EXPECT_EQ(site.statusWith(GoodClaims, R"("alg":"RS256","typ":"logout+jwt")"), 401);
}

TEST(XcapAccess, ARefusalSaysWhy) // RFC 6750 clause 3
{
    WithIdentityServer site;
    site.logIn(replaced(GoodClaims, "4102444800", "1500000000"));
    EXPECT_THAT(site.get(uri::CrewProfile).challenge, testing::AllOf(Has("error=\"invalid_token\""), Has("expired")));
    site.token.clear();
    EXPECT_EQ(site.get(uri::CrewProfile).challenge, "Bearer realm=\"mcxconf\"");
}

TEST(XcapAccess, AServicesScopeOpensOnlyThatServiceAndWhatAllShare)
{
    WithIdentityServer site("[identity.scopes]\nmcptt = 'ptt'\nmcvideo = 'video'\n");
    site.logIn(GoodClaims + R"(,"scope":"openid video")");
    EXPECT_EQ(site.get("org.3gpp.mcvideo.user-profile/users/" + uri::Crew + "/mcvideo-user-profile").status, 200);
    EXPECT_EQ(site.get(uri::Dispatch).status, 200);
    const Curled refused = site.get(uri::CrewProfile);
    EXPECT_EQ(refused.status, 403);
    EXPECT_THAT(refused.challenge, testing::AllOf(Has("error=\"insufficient_scope\""), Has("scope=\"ptt\"")));
    site.logIn(GoodClaims + R"(,"scope":"openid")");
    EXPECT_EQ(site.get(uri::Dispatch).status, 403);
}

TEST(XcapAccess, AUserOutsideTheFleetGetsNoKey)
{
    ExampleXcapServer site;
    site.addCredential("key", "top-secret");
    site.token = site.tokenFor("sip:guest@fire.example.org");
    EXPECT_THAT(site.get(uri::Initials + "sip:guest@fire.example.org/ue-init-config.xml").body,
                testing::AllOf(Has("<on-network"), Not(Has("top-secret"))));
}

TEST(XcapAccess, ADigestLoginIsAUsersOrAnAdministratorsAndCanBeRevoked)
{
    ExampleXcapServer site;
    site.token.clear();
    const auto issue = [&](const QStringList& who) {
        return QString(site.run(QStringList{"xcap", "token", "--digest"} + who).out.trimmed());
    };
    const auto status = [&](const QString& login, const QString& path) {
        return site.curl("GET", path, {"--digest", "-u", login}).status;
    };
    const QString crew = issue({"--user", uri::Crew});
    const QString others = uri::Profiles + uri::Colleague + "/user-profile";
    EXPECT_TRUE(crew.startsWith("e11-crew1@fire.example.org:"));
    EXPECT_EQ(status(crew, uri::CrewProfile), 200);
    EXPECT_EQ(status(crew, uri::CrewProfile + "/~~/p:*%5b1%5d?xmlns(p=urn:x)"), 404);
    EXPECT_EQ(status(crew, uri::CrewProfile + "/~~/*/p:Status?xmlns(p=urn:3gpp:mcptt:user-profile:1.0)"), 200);
    EXPECT_EQ(status(crew, others), 403);
    EXPECT_EQ(status(crew + 'x', uri::CrewProfile), 401);
    EXPECT_EQ(site.curl("GET", uri::CrewProfile, {"--basic", "-u", crew}).status, 401);
    const QByteArray id = site.run({"xcap", "token", "--list"}).out.split('\n').value(1).left(8);
    EXPECT_EQ(status(issue({"--admin"}), others), 200);
    EXPECT_EQ(site.run({"xcap", "token", "--revoke", id}).code, 0);
    EXPECT_EQ(status(crew, uri::CrewProfile), 401);
}

TEST(XcapAccess, AnAuthorisedServerReadsEverythingButKeysAndWritesNothing) // TS 24.484 clause 6.2.4
{
    ExampleXcapServer site;
    site.addCredential("key", "top-secret");
    site.restartWith("[permissions]\nservers = ['sip:mcptt@fire.example.org']\n");
    site.token = site.tokenFor("sip:mcptt@fire.example.org");
    for (const QString& path : {uri::CrewProfile, uri::Service, uri::Groups + "sip:command@fire.example.org"}) {
        EXPECT_EQ(site.get(path).status, 200) << path.toStdString();
        EXPECT_EQ(site.rewrite(path, "?>", "?>").status, 403) << path.toStdString();
    }
    EXPECT_THAT(site.get(CrewInitial).body, testing::AllOf(Has("<on-network"), Not(Has("top-secret"))));
}

TEST(XcapAccess, AMemberSeesTheOthersOnlyIfARuleAllowsIt) // TS 24.481 clause 7.2.12.1
{
    ExampleXcapServer site;
    const QByteArray administrator = std::exchange(site.token, site.tokenFor(uri::Crew));
    EXPECT_THAT(site.get(uri::Dispatch).body, Has(uri::Colleague.toUtf8()));
    replaceIn(site.file("documents/groups/dispatch.xml"), "member-list>true<", "member-list>false<");
    const QByteArray group = site.get(uri::Dispatch).body;
    EXPECT_EQ(group.count("<entry "), 1);
    EXPECT_THAT(group, Has("<entry uri=\"" + uri::Crew.toUtf8()));
    site.token = administrator;
    EXPECT_THAT(site.get(uri::Dispatch).body, Has(uri::Colleague.toUtf8()));
}

TEST(XcapAccess, AGroupCanBeHadWithoutItsMembers) // TS 24.481 clause 6.3.16
{
    ExampleXcapServer site;
    site.token = site.tokenFor(uri::Crew);
    const auto post = [&](const QString& path, const QByteArray& request) {
        return site.curl("POST", path, {"-H", "Content-Type: application/vnd.3gpp.GMOP+xml"},
                         "<document xmlns='urn:3gpp:ns:mcpttGMOP:1.0'><request>" + request + "</request></document>");
    };
    const Curled group = post(uri::Dispatch, "<get-excluding-memberlist/>");
    EXPECT_EQ(group.type, "application/vnd.oma.poc.groups+xml");
    EXPECT_THAT(group.body, testing::AllOf(Has("<list-service"), Has("ruleset"), Not(Has("<list>")), Not(Has("{{"))));
    EXPECT_EQ(post(uri::Groups + "sip:command@fire.example.org", "<get-excluding-memberlist/>").status, 403);
    EXPECT_EQ(post(uri::Dispatch, "<group-regroup-creation/>").status, 501);
}

} // namespace mcx::test
