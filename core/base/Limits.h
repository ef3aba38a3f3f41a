#pragma once

#include <QtGlobal>

/// Past one of these, input is refused at once with a finding that names the limit.
namespace mcx::limits {

constexpr qint64 KiB = 1024;
constexpr qint64 MiB = 1024 * KiB;

constexpr qint64 XmlFileBytes = 32 * MiB;
constexpr int XmlDepth = 64;
constexpr qint64 SettingsFileBytes = 4 * MiB;
constexpr qint64 FleetFileBytes = 512 * MiB;
constexpr int FleetRows = 1'000'000;
constexpr qint64 DmMessageBytes = 4 * MiB;
constexpr qint64 StrangersMessageBytes = 64 * KiB; ///< A package 1 has about one.
constexpr int Connections = 256;

} // namespace mcx::limits
