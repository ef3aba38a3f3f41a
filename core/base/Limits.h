#pragma once

#include <QtGlobal>

/// Past one of these, input is refused at once with a finding that names the limit.
namespace mcx::limits {

constexpr qint64 KiB = 1024;
constexpr qint64 MiB = 1024 * KiB;

constexpr qint64 XmlFileBytes = 32 * MiB;
constexpr int XmlDepth = 64;
constexpr qint64 SettingsFileBytes = 4 * MiB;
constexpr qint64 AliasesFileBytes = 32 * MiB;
constexpr qint64 ProfileAliasCharacters = 2048; ///< Of XML, for the aliases that a user writes.
constexpr qint64 FleetFileBytes = 512 * MiB;
constexpr qint64 BundleEntryBytes = 1024 * MiB;
constexpr int FleetRows = 1'000'000;
constexpr qint64 DmMessageBytes = 4 * MiB;
constexpr qint64 StrangersMessageBytes = 64 * KiB; ///< A package 1 has about one.
constexpr int Connections = 256;
constexpr qint64 SipMessageBytes = 512 * KiB;
constexpr size_t Subscriptions = 10'000;
constexpr size_t SubscriptionsOfOneCaller = 32;
constexpr qsizetype SubscribedResources = 2'000;
constexpr int SheetColumns = 16'384;
constexpr size_t DocumentFindings = 5'000;
/// Past this a handset's tree is not refused, but gets a warning.
constexpr qint64 UsualLeaves = 5'000;

/// Each element, row or value costs memory that its few bytes do not show. So input may hold this many of them, and one
/// more for so many of its bytes.
constexpr qint64 FreeItems = 20'000;
constexpr qint64 BytesPerXmlNode = 12;
constexpr qint64 BytesPerWbxmlElement = 3;
constexpr qint64 BytesPerRow = 10;
constexpr qint64 BytesPerJsonValue = 8;

/// A document's elements cost most, as each may become a field and a leaf. An attribute counts as half an element.
constexpr qint64 BytesPerDocumentElement = 22;

/// A workbook is packed, so its cells may take this much memory, and so many times its size.
constexpr qint64 FreeWorkbookMemory = 24 * MiB;
constexpr qint64 WorkbookMemoryFactor = 100;

constexpr qint64 mostItems(qint64 bytes, qint64 bytesEach)
{
    return FreeItems + bytes / bytesEach;
}

} // namespace mcx::limits
