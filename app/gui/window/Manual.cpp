#include "gui/window/Manual.h"

#include "base/Files.h"
#include "gui/common/Widgets.h"

#include <QApplication>
#include <QDirIterator>
#include <QListWidget>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace mcx::gui {
namespace {

class ManualPage : public QTextBrowser {
public:
    ManualPage()
    {
        named(this, "manualPage", tr("Manual"));
        document()->setDocumentMargin(16);
        setOpenLinks(false);
        connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
            if (const QUrl target = source().resolved(link);
                target.scheme() == u"qrc" && QFile::exists(':' + target.path()))
                setSource(target);
        });
    }

private:
    QVariant loadResource(int type, const QUrl& name) override
    {
        constexpr int margins = 60;
        const int widest = std::max(300, width() - margins);
        if (type == QTextDocument::ImageResource)
            return QImage(":/docs/images/" + name.fileName()).scaledToWidth(widest, Qt::SmoothTransformation);
        return QTextBrowser::loadResource(type, name);
    }

    /// Qt gives the headings of Markdown no anchors, and its tables no room.
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override
    {
        static const QRegularExpression unwanted(R"([^\w -])");
        QTextBrowser::doSetSource(name, type);
        for (QTextFrame* frame : document()->rootFrame()->childFrames())
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setBorderCollapse(true);
                format.setTopMargin(6);
                format.setBottomMargin(6);
                table->setFormat(format);
            }
        for (QTextBlock block = document()->begin(); block.isValid() && name.hasFragment(); block = block.next())
            if (block.blockFormat().headingLevel() > 0
                && block.text().toLower().remove(unwanted).replace(' ', '-') == name.fragment()) {
                moveCursor(QTextCursor::End);
                setTextCursor(QTextCursor(block));
            }
    }
};

} // namespace

void showManual(QWidget* parent, const QString& page)
{
    // Over a modal dialog, only a child of that can be used.
    auto* dialog = named(new QDialog(QApplication::activeModalWidget() ? QApplication::activeModalWidget() : parent),
                         "manualDialog");
    auto* pages = named(new QListWidget, "manualPages", tr("Manual"));
    auto* text = new ManualPage;
    QStringList files = QDir(":/docs").entryList({"*.md"});
    std::ranges::stable_partition(
        files, [](const QString& file) { return file == u"administrators.md" || file == u"technicians.md"; });
    for (const QString& file : std::as_const(files))
        pages->addItem(QString::fromUtf8(builtIn(":/docs/" + file)).section("# ", 1, 1).section('\n', 0, 0));
    pages->setFixedWidth(pages->sizeHintForColumn(0) + 16);
    QObject::connect(pages, &QListWidget::currentRowChanged, text,
                     [=](int row) { text->setSource("qrc:/docs/" + files.value(row)); });
    QObject::connect(text, &QTextBrowser::sourceChanged, pages, [=](const QUrl& url) {
        const QSignalBlocker quiet(pages);
        pages->setCurrentRow(int(files.indexOf(url.fileName())));
    });
    QLineEdit* search = filterBox("manualSearch", tr("Find on this page"));
    QObject::connect(search, &QLineEdit::returnPressed, text, [=] {
        if (!text->find(search->text())) {
            text->moveCursor(QTextCursor::Start);
            text->find(search->text());
        }
    });
    auto* layout = new QVBoxLayout;
    layout->addLayout(
        inRow({tool("manualBack", "arrow_back", tr("Back"), text, [text] { text->backward(); }), search}));
    layout->addLayout(inRow({pages, text}), 1);
    finishDialog(dialog, tr("Manual (in English)"), layout);
    dialog->findChild<QPushButton*>("cancel")->setAutoDefault(false);
    fitToScreen(dialog, {1000, 700});
    dialog->show();
    pages->setCurrentRow(int(files.indexOf(page)));
}

} // namespace mcx::gui
