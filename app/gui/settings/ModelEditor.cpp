#include "gui/settings/ModelEditor.h"

#include "base/Files.h"
#include "base/Toml.h"
#include "base/TomlEdit.h"
#include "gui/common/Rows.h"

#include <QCompleter>
#include <QFileInfo>
#include <QTabWidget>

namespace mcx::gui {
namespace {

using RowKeys = QMap<QString, QString>;
const QStringList TextKeys{"mo", "leaf", "xml", "keep", "path", "format", "unit", "conversion", "evidence"};

QStringList leavesOf(const QString& typeName)
{
    QStringList paths;
    for (const Row& row : Table::standard(*findType(typeName)).rows())
        if (row.isLeaf())
            paths.append(pathText(row.path));
    paths.removeDuplicates();
    return paths;
}

class ModelEditor : public FormDialog {
public:
    ModelEditor(QWidget* parent, const OpenWorkspace& open, QString file, const QByteArray& original, TomlEdit text)
        : FormDialog(parent, "modelEditor", tr("Device model %1").arg(QFileInfo(file).completeBaseName()), tr("Save")),
          m_file(std::move(file)),
          m_text(std::move(text))
    {
        QPushButton* change = button("changeRow", tr("Change…"), this, [this] { askForRow(m_rows->selectedRow()); });
        QPushButton* remove =
            button("removeRow", tr("Remove"), this, [this] { passes(putRow(m_rows->selectedRow(), {})); });
        m_rows->enablesWhenSelected(change);
        m_rows->enablesWhenSelected(remove);
        QWidget* rows = inColumn({m_rows});
        static_cast<QVBoxLayout*>(rows->layout())
            ->addLayout(
                inRow({button("addRow", tr("Add…"), this, [this] { askForRow(-1); }), change, remove, nullptr}));
        auto* tabs = new QTabWidget;
        tabs->addTab(rows, tr("Rows"));
        tabs->addTab(buildOptions(), tr("Options"));
        for (int i = 0; i < tabs->count(); ++i)
            tabs->widget(i)->layout()->setContentsMargins(8, 8, 8, 8);
        tabs->setMinimumWidth(800);
        form->wide(tabs);
        showRows();
        ask([this, original, &open] { return save(original, open); });
    }

private:
    Toml parsed() const { return *Toml::parse(m_text.bytes(), m_file); }

    QWidget* buildOptions()
    {
        auto* options = new Questions;
        const Toml top = parsed();
        const auto track = [this](const QString& table, const QString& key, const std::function<QString()>& value) {
            m_options.emplace_back([=, first = value()](TomlEdit& text) {
                return value() == first ? Result<>() : text.set(table, key, value());
            });
        };
        const auto line = [&](const QString& key, const QString& label, const QString& usual) {
            track({}, key, [control = options->line(key, label, top.text(key, usual))] {
                return Toml::literal(control->text().trimmed());
            });
        };
        const auto choice = [&](const QString& key, const QString& label, const QStringList& items,
                                const QString& usual) {
            track("dm", key, [control = options->choice(key, label, items, top.table("dm").text(key, usual))] {
                return Toml::literal(control->currentText());
            });
        };
        const auto flag = [&](const QString& key, const QString& label, bool usual) {
            track("dm", key, [control = options->check(key, label, top.table("dm").flag(key, usual))] {
                return control->isChecked() ? "true" : "false";
            });
        };
        const dm::Options usual;
        line("description", tr("Description"), {});
        line("root", tr("Root of the settings"), "./MCS");
        choice("auth", tr("Authentication"), dm::schemeName.all(), dm::schemeName(usual.auth));
        choice("list", tr("Reading a subtree at once"), dm::listingName.all(), dm::listingName(usual.listing));
        choice("tnds", tr("Writing a subtree at once"), dm::tndsFormName.all(), dm::tndsFormName(usual.tnds));
        flag("atomic", tr("Wrap writes in Atomic"), usual.atomic);
        flag("large_objects", tr("Allow large objects"), usual.largeObjects);
        flag("locate", tr("Search the handset for each object"), usual.locate);
        QLineEdit* speed =
            options->line("baud_rate", tr("Speed of the serial port"),
                          num(top.table("serial").integer("baud_rate").value_or(Model::standard()->baudRate)));
        track("serial", "baud_rate", [speed] { return num(speed->text().toInt()); });
        return options;
    }

    void showRows()
    {
        m_keys.clear();
        std::vector<Rows::Row> rows;
        for (const Toml& table : parsed().tables("row")) {
            RowKeys& keys = m_keys.emplace_back();
            for (const QString& key : TextKeys)
                keys.insert(key, table.text(key));
            if (table.flag("drop"))
                keys.insert("drop", "true");
            rows.push_back({{keys["mo"], keys["leaf"] + keys["xml"] + keys["keep"],
                             keys.contains("drop")
                                 ? tr("Left out")
                                 : QStringList{keys["path"], keys["format"], keys["unit"]}.join(' ').simplified()}});
        }
        m_rows->setRows(std::move(rows));
    }

    /// A row with no keys goes. A change that would spoil a sound model is refused.
    Result<> putRow(int index, const RowKeys& keys)
    {
        TomlEdit::Values values;
        for (const QString& key : TextKeys)
            if (!keys[key].isEmpty())
                values.append({key, Toml::literal(keys[key])});
        if (keys.contains("drop"))
            values.emplaceBack("drop", "true");
        TomlEdit changed = m_text;
        MCX_CHECK(index < 0 ? changed.append("row", values) : changed.replace("row", size_t(index), values));
        if (!keys.isEmpty() && Model::parse(m_text.bytes(), m_file))
            MCX_CHECK(Model::parse(changed.bytes(), m_file));
        m_text = changed;
        showRows();
        return {};
    }

    void askForRow(int index)
    {
        const RowKeys old = index < 0 ? RowKeys() : m_keys[size_t(index)];
        QStringList types;
        std::ranges::transform(documentTypes(), std::back_inserter(types), &DocumentType::name);
        auto* dialog = new FormDialog(this, "modelRow", tr("A row of the model"), tr("Apply"));
        Questions& questions = *dialog->form;
        const QComboBox* type = questions.choice("mo", tr("Type"), types, old["mo"]);
        QComboBox* leaf = questions.choice("leaf", tr("Standard path"), {});
        leaf->setEditable(true);
        leaf->setInsertPolicy(QComboBox::NoInsert);
        leaf->completer()->setCompletionMode(QCompleter::PopupCompletion);
        leaf->completer()->setFilterMode(Qt::MatchContains);
        const auto offerLeaves = [=] {
            leaf->clear();
            leaf->addItems(QStringList{QString()} + leavesOf(type->currentText()));
        };
        offerLeaves();
        connect(type, &QComboBox::currentIndexChanged, leaf, offerLeaves);
        leaf->setEditText(old["leaf"]);
        const QCheckBox* drops = questions.check("drop", tr("The handset does not have it"), old.contains("drop"));
        const QLineEdit* path = questions.line("path", tr("Path on the handset"), old["path"], tr("The same"));
        const QComboBox* format =
            questions.choice("format", tr("Format"), QStringList{QString()} + mo::formatName.all(), old["format"]);
        const QComboBox* unit =
            questions.choice("unit", tr("Unit"), QStringList{QString()} + unitName.all(), old["unit"]);
        const QLineEdit* element =
            questions.line("xml", tr("Or from the element"), old["xml"], tr("For a setting that the standard lacks"));
        const QLineEdit* kept = questions.line("keep", tr("Or keep the node"), old["keep"],
                                               tr("For a maker's node among a list's entries"));
        dialog->ask([=, this] {
            RowKeys keys = old;
            keys.insert({{"mo", type->currentText()},
                         {"leaf", leaf->currentText().trimmed()},
                         {"path", path->text().trimmed()},
                         {"format", format->currentText()},
                         {"unit", unit->currentText()},
                         {"xml", element->text().trimmed()},
                         {"keep", kept->text().trimmed()}});
            keys.remove("drop");
            return putRow(index, drops->isChecked()
                                     ? RowKeys{{"mo", keys["mo"]}, {"leaf", keys["leaf"]}, {"drop", "true"}}
                                     : keys);
        });
    }

    Result<> save(const QByteArray& original, const OpenWorkspace& open)
    {
        TomlEdit changed = m_text;
        for (const auto& option : m_options)
            MCX_CHECK(option(changed));
        MCX_CHECK(offThread(this, [&]() -> Result<> {
            MCX_CHECK(Model::parse(changed.bytes(), m_file));
            if (readFile(m_file, limits::SettingsFileBytes) != original)
                return cannotChange(tr("This file has been changed meanwhile. Nothing was changed; try again"))
                    .in(m_file);
            return writeFile(m_file, changed.bytes());
        }));
        open.watch.refresh();
        return {};
    }

    const QString m_file;
    TomlEdit m_text;
    std::vector<RowKeys> m_keys;
    std::vector<std::function<Result<>(TomlEdit&)>> m_options;
    Rows* m_rows = Rows::create("modelRows", {tr("Type"), tr("Standard path"), tr("On this handset")},
                                tr("With no rows, the layout is the standard's."));
};

} // namespace

void editModel(QWidget* parent, const OpenWorkspace& open, const QString& file)
{
    const Result<QByteArray> bytes = offThread(parent, [&] { return readFile(file, limits::SettingsFileBytes); });
    const Result<TomlEdit> text = bytes ? TomlEdit::of(*bytes, file) : bytes.error();
    if (open.prompts.passes(parent, text))
        new ModelEditor(parent, open, file, *bytes, *text);
}

} // namespace mcx::gui
