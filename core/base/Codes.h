#pragma once

#include <array>
#include <string_view>

namespace mcx {

/// What kind of finding this is. Scripts rely on the names, and docs/findings.md explains each.
struct Code {
    std::string_view name;
    bool operator==(const Code&) const = default;
};

namespace code {

// Files
constexpr Code CannotRead{"cannot-read"};
constexpr Code CannotWrite{"cannot-write"};
constexpr Code BadEncoding{"bad-encoding"};
constexpr Code LimitExceeded{"limit-exceeded"};
constexpr Code MalformedXml{"malformed-xml"};
constexpr Code EntitiesRefused{"entities-refused"};
constexpr Code UnknownRoot{"unknown-root"};
constexpr Code BadSetting{"bad-setting"};
constexpr Code NewerFormat{"newer-format"};
constexpr Code BadArgument{"bad-argument"};
constexpr Code Cancelled{"cancelled"};

// Structure
constexpr Code Schema{"schema"};
constexpr Code Missing{"missing"};
constexpr Code Duplicate{"duplicate"};
constexpr Code UnknownName{"unknown-name"};
constexpr Code Misspelt{"misspelt"};
constexpr Code Misplaced{"misplaced"};
constexpr Code UnexpectedText{"unexpected-text"};
constexpr Code ForeignNamespace{"foreign-namespace"};
constexpr Code LaterRelease{"later-release"};

// Dialects
constexpr Code WrongNamespace{"wrong-namespace"};
constexpr Code DialectRoot{"dialect-root"};
constexpr Code DialectName{"dialect-name"};
constexpr Code DialectPlace{"dialect-place"};
constexpr Code DialectWrapper{"dialect-wrapper"};
constexpr Code DialectOrder{"dialect-order"};
constexpr Code DialectValue{"dialect-value"};

// Values
constexpr Code InvalidValue{"invalid-value"};
constexpr Code OutOfRange{"out-of-range"};
constexpr Code InvalidUri{"invalid-uri"};
constexpr Code EmptyValue{"empty-value"};
constexpr Code InvalidDomain{"invalid-domain"};
constexpr Code UnknownDomain{"unknown-domain"};
constexpr Code DurationForm{"duration-form"};
constexpr Code WrongOrder{"wrong-order"};
constexpr Code Conflict{"conflict"};
constexpr Code TooMany{"too-many"};
constexpr Code RepeatedValue{"repeated-value"};
constexpr Code NotListed{"not-listed"};
constexpr Code WrongRequest{"wrong-request"};

// Mapping
constexpr Code DoesNotFit{"does-not-fit"};
constexpr Code Rounded{"rounded"};
constexpr Code LeafCollision{"leaf-collision"};
constexpr Code EmergencyOff{"emergency-off"};
constexpr Code UnknownCondition{"unknown-condition"};
constexpr Code Unpaired{"unpaired"};
constexpr Code Unfilled{"unfilled"};
constexpr Code BadMo{"bad-mo"};
constexpr Code LeafLost{"leaf-lost"};
constexpr Code LeavesLacking{"leaves-lacking"};
constexpr Code TimeLimited{"time-limited"};
constexpr Code ProfileDisabled{"profile-disabled"};
constexpr Code OldLayout{"old-layout"};
constexpr Code Scope{"scope"};

// Across documents
constexpr Code NoDefaultProfile{"no-default-profile"};
constexpr Code PreSelectedTwice{"pre-selected-twice"};
constexpr Code NotAMember{"not-a-member"};
constexpr Code NoGroupDocument{"no-group-document"};
constexpr Code Tie{"tie"};
constexpr Code WrittenOut{"written-out"};
constexpr Code MemberLeftOut{"member-left-out"};
constexpr Code LargeTree{"large-tree"};

// What keeps a handset from being ready
constexpr Code NoTarget{"no-target"};
constexpr Code GroupMissing{"group-missing"};
constexpr Code GroupRefuses{"group-refuses"};
constexpr Code NotOnHandset{"not-on-handset"};
constexpr Code OffNetworkAddress{"off-network-address"};
constexpr Code ForeignProfile{"foreign-profile"};
constexpr Code SharedIdentity{"shared-identity"};
constexpr Code DefaultProfileUnusable{"default-profile-unusable"};
constexpr Code NoProfile{"no-profile"};
constexpr Code NoIdentity{"no-identity"};
constexpr Code NoInitialConfig{"no-initial-config"};
constexpr Code NoServers{"no-servers"};
constexpr Code FaultyDeviceList{"faulty-device-list"};
constexpr Code StarterValue{"starter-value"};
constexpr Code NeedsPermission{"needs-permission"};
inline constexpr std::array Obstacles{NoTarget,          GroupMissing,   GroupRefuses,    NotOnHandset,
                                      OffNetworkAddress, ForeignProfile, SharedIdentity,  DefaultProfileUnusable,
                                      NoProfile,         NoIdentity,     NoInitialConfig, NoServers,
                                      FaultyDeviceList,  StarterValue,   NeedsPermission};

// What else there is to say of readiness
constexpr Code GroupUnchecked{"group-unchecked"};
constexpr Code LetterCase{"letter-case"};
constexpr Code LeftToServer{"left-to-server"};
constexpr Code SeveralHandsets{"several-handsets"};
constexpr Code NoLongerReady{"no-longer-ready"};
constexpr Code ReadinessUnknown{"readiness-unknown"};

// Workspace and fleet
constexpr Code NoWorkspace{"no-workspace"};
constexpr Code BadFleet{"bad-fleet"};
constexpr Code BadImei{"bad-imei"};
constexpr Code UncheckedImei{"unchecked-imei"};
constexpr Code ErrorCell{"error-cell"};
constexpr Code HiddenRow{"hidden-row"};
constexpr Code Spare{"spare"};
constexpr Code Unused{"unused"};
constexpr Code UnknownDevice{"unknown-device"};
constexpr Code UnknownModel{"unknown-model"};
constexpr Code StateDatabase{"state-database"};
constexpr Code CannotChange{"cannot-change"};
constexpr Code BadKey{"bad-key"};
constexpr Code NoBackup{"no-backup"};

// Bundles
constexpr Code BadBundle{"bad-bundle"};
constexpr Code UntrustedSigner{"untrusted-signer"};
constexpr Code NeedsEncryption{"needs-encryption"};
constexpr Code OldBundle{"old-bundle"};

// Devices
constexpr Code BadMessage{"bad-message"};
constexpr Code Link{"link"};
constexpr Code Authentication{"authentication"};
constexpr Code CommandFailed{"command-failed"};
constexpr Code ReadBack{"read-back"};
constexpr Code Skipped{"skipped"};
constexpr Code StaleMo{"stale-mo"};
constexpr Code EmptySnapshot{"empty-snapshot"};
constexpr Code AccountAddress{"account-address"};
constexpr Code OptionOff{"option-off"};
constexpr Code Unreadable{"unreadable"};
constexpr Code NoRoot{"no-root"};
constexpr Code Tls{"tls"};
constexpr Code NoAccount{"no-account"};
constexpr Code AccountReplaced{"account-replaced"};

// XCAP
constexpr Code XcapRefused{"xcap-refused"};
constexpr Code XcapMissing{"xcap-missing"};
constexpr Code Detached{"detached"};
constexpr Code ChangedOnBothSides{"changed-on-both-sides"};

} // namespace code
} // namespace mcx
