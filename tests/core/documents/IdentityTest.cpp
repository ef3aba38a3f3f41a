#include "documents/Identity.h"
#include "support/Documents.h"

namespace mcx::test {
namespace {

using Pairs = std::vector<std::pair<QString, QString>>;

} // namespace

TEST(Identity, SipUrisAreTheSameAsRfc3261Says)
{
    for (const auto& [a, b] :
         Pairs{{"sip:%61nna@example.org;transport=TCP", "SIP:anna@ExAmPlE.org;Transport=tcp"},
               {"sip:anna@example.org", "sip:anna@example.org;colour=red"},
               {"sip:anna@example.org;size=1", "sip:anna@example.org;colour=red"},
               {"sip:example.org;transport=tcp;method=REGISTER", "sip:EXAMPLE.org;method=REGISTER;transport=tcp"},
               {"sip:anna@example.org?a=1&b=2", "sip:anna@example.org?b=2&a=1"},
               {"sip:a%3bb@example.org", "sip:a%3Bb@example.org"}}) {
        EXPECT_TRUE(sameIdentity(a, b)) << a.toStdString();
        EXPECT_EQ(identityKey(a), identityKey(b));
    }
}

TEST(Identity, SipUrisDifferAsRfc3261Says)
{
    for (const auto& [a, b] : Pairs{{"sip:ANNA@example.org", "sip:anna@example.org"},
                                    {"sips:anna@example.org", "sip:anna@example.org"},
                                    {"sip:anna@example.org:5060", "sip:anna@example.org"},
                                    {"sip:anna@example.org;transport=udp", "sip:anna@example.org"},
                                    {"sip:+123@example.org;user=phone", "sip:+123@example.org"},
                                    {"sip:anna@example.org?subject=x", "sip:anna@example.org"},
                                    {"sip:anna@example.org;colour=blue", "sip:anna@example.org;colour=red"},
                                    {"sip:a%3Bb@example.org", "sip:a;b@example.org"}}) {
        EXPECT_FALSE(sameIdentity(a, b)) << a.toStdString();
        EXPECT_FALSE(sameIdentity(b, a)) << a.toStdString();
    }
}

TEST(Identity, TelUrisCompareAsRfc3966Says)
{
    EXPECT_TRUE(sameIdentity("tel:+1-201-555.0123", "TEL:+1(201)5550123"));
    EXPECT_TRUE(sameIdentity("tel:70a;phone-context=+1-914;ext=1", "tel:70A;EXT=1;phone-context=+1914"));
    EXPECT_FALSE(sameIdentity("tel:+12015550123", "tel:12015550123"));
    EXPECT_FALSE(sameIdentity("tel:+12015550123;ext=1", "tel:+12015550123"));
    EXPECT_FALSE(sameIdentity("tel:70;phone-context=a-b.org", "tel:70;phone-context=ab.org"));
}

TEST(Identity, AGroupFindsItsMemberInAnyEqualForm)
{
    const DocumentPtr group = parsed(replaced(groupOf(2), "sip:user2@example.org", "sip:user2@example.org;site=north"));
    EXPECT_EQ(group->members("sip:%75ser1@EXAMPLE.org;x=1").size(), 1U);
    EXPECT_EQ(group->members("sip:user2@example.org").size(), 1U);
    EXPECT_THAT(group->members("sip:user2@example.org;site=south"), IsEmpty());
}

TEST(Identity, OnlyAWellFormedUriCanBeCalled)
{
    for (const char* uri :
         {"sip:a@example.org", "sips:a:b@[2001:db8::1]:5061;lr", "sip:example.org", "tel:+1-23", "https://x.org"})
        EXPECT_TRUE(isCallable(uri)) << uri;
    for (const char* uri :
         {"sip://a@example.org", "SIP:/a@example.org", "sip:a@b@example.org", "sip:a@example.org/", "tel://+123"})
        EXPECT_FALSE(isCallable(uri)) << uri;
}

} // namespace mcx::test
