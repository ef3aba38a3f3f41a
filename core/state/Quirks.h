#pragma once

#include "base/Imei.h"
#include "mapping/Model.h"

namespace mcx {

/// What a device was busy with when it dropped out of a session, so that the next session goes about it otherwise.
struct Quirks {
    QStringList optionsOff; ///< As lines of a model's [dm]. They hold until the model is changed.
    QStringList suspects;   ///< Leaves of which one may have been the cause. Each is read on its own.
    QStringList unreadable; ///< Leaves that were the cause. They are not read until they have been overwritten.
    QStringList
        tooLong; ///< Those that were the cause again, with a value longer than a message. Until the model is changed.
    QStringList refused; ///< The optional nodes that the last push had to leave out.

    static Result<Quirks> load(const QString& privateFolder, Imei imei, const Model& model);
    Result<> save(const QString& privateFolder, Imei imei, const Model& model) const;

    bool operator==(const Quirks&) const = default;
};

} // namespace mcx
