#pragma once

#include "mapping/Table.h"
#include "mo/DmOptions.h"

namespace mcx {

/// What one kind of device is like: where its MOs sit, how they are laid out, and what its DM client can do.
class Model {
public:
    static constexpr int Format = 1;

    struct Mo {
        std::shared_ptr<const Table> table;
        QString path; ///< In the device's tree, without "./".
        bool supported = true;
    };

    /// The model of a device that has none: every MO below ./MCS, the layout of TS 24.483, and only plain DM.
    static const std::shared_ptr<const Model>& standard();
    /// A model that comes with the program, or nothing. The empty name and "default" give the standard one.
    static std::shared_ptr<const Model> builtIn(const QString& name);
    static QStringList builtInNames();
    static Result<std::shared_ptr<const Model>> load(const QString& file);
    static Result<std::shared_ptr<const Model>> parse(const QByteArray& bytes, const QString& file);

    const Mo& mo(const DocumentType& type) const { return m_mos[size_t(type.index)]; }
    const Table& table(const DocumentType& type) const { return *mo(type).table; }
    /// The layout of a node in a set of MOs, by a path such as "mcs-group/1/Common". Nothing if it is not ours.
    const Layout* layoutAt(const QString& path) const;
    /// A leaf's value as reports may show it.
    QString shownValue(const QString& path, const QString& value) const;

    QString name;
    QString description;
    QByteArray text; ///< The file, which a bundle carries along.
    dm::Options dm;
    QString obexCommand = "AT+CPROT=0"; ///< Empty for a port that speaks OBEX at once.
    int baudRate = 115200;

private:
    explicit Model(const QString& root);

    std::vector<Mo> m_mos;
};

using ModelPtr = std::shared_ptr<const Model>;

} // namespace mcx
