#include "editing/ImportSheets.h"

#include "documents/Values.h"

namespace mcx {
namespace {

QString listed(QStringList names)
{
    for (QString& name : names)
        name = inQuotes(name);
    return names.join(", ");
}

qsizetype urisIn(const Sheet& sheet, const FleetHeader& header, qsizetype column)
{
    return std::count_if(sheet.rows.begin() + qsizetype(header.row) + 1, sheet.rows.end(),
                         [&](const Sheet::Row& row) { return isUri(row.cells.value(column)); });
}

/// An inventory's "User" is often a person's name, with their identity in another column.
void preferIdentities(const Sheet& sheet, FleetHeader& header, const ColumnHints& hints)
{
    const qsizetype user = header.columns.indexOf(column::User);
    if (user < 0 || hints.headers.contains(column::User))
        return;
    const QStringList& headers = sheet.rows[header.row].cells;
    for (qsizetype i = 0; i < headers.size(); ++i)
        if (i != user && isWordFor(headers[i], column::User)
            && (header.columns[i] == column::User || !hints.inUse.contains(header.columns[i]))
            && urisIn(sheet, header, user) == 0 && urisIn(sheet, header, i) > 0)
            return assignColumn(header.columns, i, column::User);
}

Result<ImportSheet> withHeader(const Sheet& sheet, const ColumnHints& hints)
{
    FleetHeader header = guessHeader(sheet, &hints);
    const QStringList headers = sheet.rows.empty() ? QStringList() : sheet.rows[header.row].cells;
    for (const QString& wanted : hints.headers)
        if (std::ranges::none_of(headers, [&](const QString& each) { return isSameHeader(each, wanted); }))
            return sheet.at(
                0,
                failure(code::BadArgument,
                        tr("No column has the header %1. The headers are: %2").arg(inQuotes(wanted), listed(headers))));
    preferIdentities(sheet, header, hints);
    return ImportSheet{std::make_shared<const Sheet>(sheet), header};
}

/// Whether a template makes an identity of the user column and more, so that the column need hold no URI.
bool buildsOnUserColumn(const Workspace& workspace)
{
    return std::ranges::any_of(workspace.entries(), [](const Workspace::Entry& entry) {
        const Field* id = entry.document ? (*entry.document)->first(Role::OwnId) : nullptr;
        if (!id || id->slot < 0)
            return false;
        const QStringList& parts = (*entry.document)->placeholderParts()[size_t(id->slot)];
        return !parts.front().isEmpty() && columnName(parts[1]) == column::User;
    });
}

Finding notAnIdentity(const QString& user, const Workspace& workspace)
{
    const QString likely = likelyIdentity(user, workspace.folder());
    return warning(code::InvalidUri, !likely.isEmpty()
                                         ? tr("The user %1 is no URI. Did you mean %2?").arg(inQuotes(user), likely)
                                         : tr("The user %1 is no URI. The column must hold identities, such as "
                                              "sip:name@example.org, or nothing for a spare")
                                               .arg(inQuotes(user)));
}

class RowCheck {
public:
    RowCheck(const ImportSheet& chosen, const Fleet& read, const Workspace& workspace)
        : m_sheet(*chosen.sheet),
          m_columns(chosen.header.columns),
          m_read(read),
          m_workspace(workspace),
          m_needsUris(!buildsOnUserColumn(workspace))
    {}

    Findings run()
    {
        checkColumns();
        for (const Device& device : m_read.devices()) {
            const Sheet::Row& row = *std::ranges::lower_bound(m_sheet.rows, device.line, {}, &Sheet::Row::line);
            checkCells(row);
            checkImeis(row, device);
            if (row.hidden)
                add(row, warning(code::HiddenRow,
                                 tr("This row is hidden, and was read like the others. Delete it if it is not meant")));
            const QString user = m_read.cell(device, column::User);
            if (m_needsUris && !user.isEmpty() && !isUri(user) && !isErrorCell(user))
                add(row, notAnIdentity(user, m_workspace));
            if (m_columns.contains(column::User) && user.isEmpty() && !m_read.cell(device, column::Role).isEmpty())
                add(row, warning(code::Spare,
                                 tr("This row has a role but no user, so its handset is a spare and gets nothing")));
        }
        return std::move(m_findings);
    }

private:
    void add(const Sheet::Row& row, const Finding& finding)
    {
        constexpr int mostOfOneKind = 200;
        const int count = ++m_counts[codeText(finding.code) + severityName(finding.severity)];
        if (count <= mostOfOneKind)
            m_findings.push_back(m_sheet.at(row.line, finding));
        else if (count == mostOfOneKind + 1)
            m_findings.push_back(m_sheet.at(
                row.line, {finding.severity, finding.code, tr("From here on, more rows have such a fault")}));
    }

    /// A header that was not recognised leaves the column that it stands for as it was.
    void checkColumns()
    {
        QStringList idle = m_read.columns();
        idle.removeIf([&](const QString& name) {
            return name == column::Name || m_workspace.usedColumns().contains(name)
                   || m_workspace.fleet().columns().contains(name);
        });
        if (!idle.isEmpty() && !m_workspace.entries().empty())
            m_findings.push_back(m_sheet.at(0, {Severity::Advice, code::Unused,
                                                tr("These columns are new, and no template uses them: %1. If one holds "
                                                   "the role or another known column, say so")
                                                    .arg(listed(idle))}));
    }

    void checkCells(const Sheet::Row& row)
    {
        static const QRegularExpression deviceRow(R"(\n(?:.*[,;\t|])?\d{14,16}(?:[,;\t|]|$))",
                                                  QRegularExpression::MultilineOption);
        for (qsizetype i = 0; i < m_columns.size(); ++i) {
            const QString cell = row.cells.value(i);
            if (m_sheet.name.isEmpty() && cell.contains('\n') && cell.contains(deviceRow)
                && cell.count(QRegularExpression("[,;\t|]")) > 1)
                add(row, failure(code::BadFleet,
                                 tr("A quotation mark here makes one cell of the next devices' rows. Remove it")));
            if (m_columns[i].isEmpty() || !(isErrorCell(cell) || row.uncalculated.contains(i)))
                continue;
            Finding finding =
                isErrorCell(cell)
                    ? errorCell(m_columns[i], cell)
                    : failure(code::ErrorCell, tr("The formula in the column %1 was saved without its result. Open the "
                                                  "workbook in a spreadsheet program, and save it again")
                                                   .arg(inQuotes(m_columns[i])));
            if (isErrorCell(cell) && !m_workspace.usedColumns().contains(m_columns[i])) {
                finding.severity = Severity::Warning;
                finding.message += ". " + tr("No template uses that column");
            }
            add(row, finding);
        }
    }

    void checkImeis(const Sheet::Row& row, const Device& device)
    {
        const auto written = Imei::parseLeniently(row.cells.value(m_columns.indexOf(column::Imei)));
        if (written && written->second == Imei::Check::None && !m_workspace.fleet().find(device.imei))
            add(row, warning(code::UncheckedImei, tr("This IMEI has no check digit, so a mistyped digit would go "
                                                     "unnoticed. Compare it with the handset's label")));
        const QString second = m_read.cell(device, column::SecondImei);
        if (const auto read = Imei::parseLeniently(second); !second.isEmpty() && !read)
            add(row, warning(code::BadImei,
                             tr("The handset will not be known by its second IMEI. %1").arg(read.error().message)));
    }

    const Sheet& m_sheet;
    const QStringList& m_columns;
    const Fleet& m_read;
    const Workspace& m_workspace;
    const bool m_needsUris;
    Findings m_findings;
    QHash<QString, int> m_counts;
};

} // namespace

ColumnHints hintsFor(const Workspace& workspace, const QMap<QString, QString>& headers)
{
    ColumnHints hints{{}, workspace.usedColumns()};
    for (const auto& [name, header] : headers.asKeyValueRange())
        hints.headers.insert(columnName(name), header);
    for (const QString& name : workspace.fleet().columns())
        hints.inUse.insert(name);
    return hints;
}

QStringList bestSheets(const Sheets& all, const ColumnHints& hints)
{
    std::map<int, QStringList> byScore;
    for (const Sheet& sheet : all)
        byScore[sheet.hidden ? -1 : bestScore(sheet, headerScore(&hints))].append(sheet.name);
    const auto& [score, names] = *byScore.rbegin();
    return score > 0 ? names : names.first(1);
}

Result<ChosenSheets> chooseSheets(const Sheets& all, const QStringList& names, const ColumnHints& hints,
                                  ImportMode mode)
{
    const QString& file = all.front().file;
    QStringList present;
    for (const Sheet& sheet : all)
        present.append(sheet.name);
    for (const QString& name : names)
        if (!present.contains(name, Qt::CaseInsensitive))
            return failure(code::BadArgument,
                           present.front().isEmpty()
                               ? tr("This file is no workbook, and has no sheets")
                               : tr("There is no sheet %1. The sheets are: %2").arg(inQuotes(name), listed(present)))
                .in(file);
    const QStringList best = bestSheets(all, hints);
    if (names.isEmpty() && best.size() > 1 && mode == ImportMode::Replace)
        return failure(code::BadFleet, tr("The sheets %1 all list devices, and those of a sheet that is left out would "
                                          "be removed. Name each sheet to read with --sheet")
                                           .arg(listed(best)))
            .in(file);

    ChosenSheets chosen;
    const QStringList wanted = names.isEmpty() ? best.first(1) : names;
    for (const Sheet& sheet : all) {
        const bool isWanted = wanted.contains(sheet.name, Qt::CaseInsensitive);
        // A sheet that cannot be read may be the very one that is meant.
        if (const Finding* error = firstError(sheet.findings);
            error && (isWanted || (names.isEmpty() && !sheet.hidden)))
            return *error;
        if (isWanted) {
            MCX_TRY(chosen.sheets.emplace_back(), withHeader(sheet, hints));
        } else if (names.isEmpty() && listsDevices(sheet, &hints)) {
            chosen.findings.push_back(warning(code::BadFleet, tr("The sheet %1 also lists devices. Only %2 was read")
                                                                  .arg(inQuotes(sheet.name), inQuotes(wanted.front())))
                                          .in(file));
        }
    }
    return chosen;
}

Findings checkRows(const ImportSheet& chosen, const Fleet& read, const Workspace& workspace)
{
    return RowCheck(chosen, read, workspace).run();
}

QString likelyIdentity(const QString& user, const Folder& folder)
{
    const QString likely = "sip:" + (user.contains('@') ? user : user + '@' + folder.domains.value(0));
    return !user.isEmpty() && !isUri(user) && isUri(likely) && isCallable(likely) && !likely.contains(' ')
                   && !likely.endsWith('@') && user.front().isLetterOrNumber()
               ? likely
               : QString();
}

ChosenSheets withLikelyIdentities(ChosenSheets chosen, const Workspace& workspace)
{
    if (buildsOnUserColumn(workspace))
        return chosen;
    for (ImportSheet& each : chosen.sheets) {
        const qsizetype users = each.header.columns.indexOf(column::User);
        std::shared_ptr<Sheet> copy;
        for (size_t row = each.header.row + 1; row < each.sheet->rows.size(); ++row)
            if (const QString likely =
                    likelyIdentity(each.sheet->rows[row].cells.value(users).trimmed(), workspace.folder());
                !likely.isEmpty()) {
                copy = copy ? copy : std::make_shared<Sheet>(*each.sheet);
                copy->rows[row].cells[users] = likely;
            }
        each.sheet = copy ? copy : each.sheet;
    }
    return chosen;
}

} // namespace mcx
