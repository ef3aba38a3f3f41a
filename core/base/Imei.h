#pragma once

#include "base/Result.h"

#include <compare>

namespace mcx {

/// A device's identity: the 14 digits of TAC and SNR (TS 23.003 clause 6.2).
class Imei {
public:
    Imei() = default;

    /// As people write it: 14 digits, 15 with a right check digit, an IMEISV, a urn:gsma:imei:, with any separators.
    static Result<Imei> parse(const QString& text);
    /// How far the written form vouches for its digits.
    enum class Check { Confirmed, None, SpareZero };
    /// The same, but a last digit of 0 may stand in place of the check digit, as it does on the air.
    static Result<std::pair<Imei, Check>> parseLeniently(const QString& text);
    /// As a device names itself, such as "IMEI:…". A UE may send a spare zero in place of the check digit.
    static std::optional<Imei> fromDeviceId(const QString& text);

    int tac() const { return int(m_digits / 1'000'000); }
    int snr() const { return int(m_digits % 1'000'000); }
    qint64 digits() const { return m_digits; }

    /// 15 digits, the last being the check digit.
    QString toString() const;
    QString deviceId() const { return "IMEI:" + toString(); }

    auto operator<=>(const Imei&) const = default;

private:
    explicit Imei(qint64 digits) : m_digits(digits) {}

    qint64 m_digits = 0;
};

inline size_t qHash(Imei imei, size_t seed = 0)
{
    return ::qHash(imei.digits(), seed);
}

} // namespace mcx
