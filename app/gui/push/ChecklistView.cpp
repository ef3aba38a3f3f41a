#include "gui/push/ChecklistView.h"

#include <QScopedValueRollback>

namespace mcx::gui {

class ChecklistView::Members : public QAbstractTableModel {
public:
    Members(const Bundle& bundle, QObject* parent)
        : QAbstractTableModel(parent), list(Checklist::of(bundle, {})), m_bundle(bundle)
    {}

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : int(list.states.size());
    }
    int columnCount(const QModelIndex& = {}) const override { return 4; }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal
                   ? QStringList{tr("State"), "IMEI", tr("Person"), tr("Role")}.value(section)
                   : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        constexpr Mark marks[] = {Mark::Waiting, Mark::Bad, Mark::Good, Mark::Warning};
        const auto state = int(list.states[size_t(index.row())]);
        if (role == Qt::DecorationRole && index.column() == 0)
            return iconOf(marks[state]);
        if (role != Qt::DisplayRole)
            return {};
        const Bundle::Member& member = m_bundle.members()[size_t(index.row())];
        return index.column() == 0
                   ? words().at(state)
                   : QStringList{member.imei.toString(), member.name.isEmpty() ? member.user : member.name, member.role}
                         .at(index.column() - 1);
    }

    static QStringList words() { return {tr("To do"), tr("Failed"), tr("Done"), tr("Done: keep it back")}; }

    Checklist list;

private:
    const Bundle& m_bundle;
};

ChecklistView::ChecklistView(BundlePtr bundle, QString privateFolder)
    : m_bundle(std::move(bundle)),
      m_folder(std::move(privateFolder)),
      m_members(new Members(*m_bundle, this)),
      m_table(setUpTable(named(new QTableView, "checklist", tr("Checklist")), m_members))
{
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    for (int column = 0; const QString& widest : {Members::words().back(), QString(15, '0'), QString(28, 'n')})
        m_table->setColumnWidth(column++, fontMetrics().horizontalAdvance(widest) + 36);
    setLayout(inRow({m_table}));
    layout()->setContentsMargins({});
    m_count->setWordWrap(false);
    QHBoxLayout* title = inRow({m_count});
    title->insertWidget(0,
                        named(headingLabel(tr("%1, bundle of %2")
                                               .arg(m_bundle->name, QLocale().toString(m_bundle->madeAt.toLocalTime(),
                                                                                       QLocale::ShortFormat))),
                              "bundleTitle"),
                        1);
    title->setContentsMargins({});
    m_heading->setLayout(title);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!m_isSelecting && selected())
            emit picked(selected()->imei);
    });
    refresh();
}

void ChecklistView::refresh()
{
    m_work.run(
        this,
        [bundle = m_bundle, folder = m_folder](const Monitor&) -> Result<Checklist> {
            MCX_TRY(const auto history, Journal(folder).entries());
            return Checklist::of(*bundle, history);
        },
        [this](Result<Checklist> list) {
            m_count->setText(list ? tr("%1 of %2 done").arg(num(list->written), num(list->states.size()))
                                  : tr("The history cannot be read"));
            m_count->setToolTip(list ? QString() : plainToolTip(list.error().message));
            m_members->list = list ? std::move(*list) : Checklist::of(*m_bundle, {});
            m_table->viewport()->update();
            emit refreshed();
        });
}

void ChecklistView::select(Imei imei)
{
    const QScopedValueRollback selecting(m_isSelecting, true);
    const Bundle::Member* member = m_bundle->find(imei);
    member ? m_table->selectRow(int(member - m_bundle->members().data())) : m_table->clearSelection();
}

const Bundle::Member* ChecklistView::selected() const
{
    const int row = m_table->selectionModel()->selectedRows().value(0).row();
    return row < 0 ? nullptr : &m_bundle->members()[size_t(row)];
}

Checklist::State ChecklistView::stateOf(const Bundle::Member& member) const
{
    return m_members->list.states[size_t(&member - m_bundle->members().data())];
}

} // namespace mcx::gui
