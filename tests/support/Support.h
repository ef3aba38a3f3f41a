#pragma once

#include "base/Result.h"
#include "mo/Node.h"

#include <QMap>
#include <QProcess>
#include <QTemporaryDir>

#include <QJsonDocument>
#include <gmock/gmock.h>

void PrintTo(const QString& text, std::ostream* out);
void PrintTo(const QByteArray& bytes, std::ostream* out);
void PrintTo(const QStringList& texts, std::ostream* out);
void PrintTo(const QMap<QString, QString>& leaves, std::ostream* out);

namespace mcx {
void PrintTo(const Finding& finding, std::ostream* out);
}

namespace mcx::test {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::Not;

/// Keeps a test program out of the user's own folders, and fixes the seed of its property tests.
class Isolation {
public:
    Isolation();

private:
    QTemporaryDir m_home;
};

/// The value, or the end of the test.
template <typename T>
T must(Result<T> result)
{
    if (!result)
        throw std::runtime_error(result.error().toText().toStdString());
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}

/// The failure, or the end of the test.
template <typename T>
Finding failureOf(const Result<T>& result)
{
    if (result)
        throw std::runtime_error("This should have failed");
    return result.error();
}

MATCHER_P(Has, part, "")
{
    return arg.contains(part);
}

MATCHER_P(HasCode, code, "")
{
    return std::ranges::count(arg, code, &Finding::code) > 0;
}

QString sourcePath(const QString& relative);
QString programPath(const QString& name);
/// A path in the reference material, which may be absent.
QString sharedPath(const QString& relative);
#define NEEDS_SHARED()                                                                                                 \
    if (!QFile::exists(mcx::test::sharedPath("design.md")))                                                            \
    GTEST_SKIP() << "The reference material is not beside the checkout"

QByteArray contentOf(const QString& file);
/// Replaces text that must be there.
QByteArray replaced(QByteArray text, const QByteArray& before, const QByteArray& after);
void replaceIn(const QString& file, const QByteArray& before, const QByteArray& after);

/// A temporary folder, with a space and an accent in its name.
class Scratch {
public:
    Scratch();
    QString path(const QString& relative = {}) const
    {
        return relative.isEmpty() ? m_folder.path() : m_folder.filePath(relative);
    }
    QString write(const QString& relative, const QByteArray& bytes) const;

private:
    QTemporaryDir m_folder;
};

struct Ran {
    int code;
    QByteArray out;
    QByteArray err;

    QJsonArray array() const;
    QJsonObject object() const;
};
/// Runs mcxconf's command line in this process.
Ran cli(const QStringList& arguments);
/// Runs another program to its end.
Ran tool(const QString& program, const QStringList& arguments, const QByteArray& input = {},
         const QString& folder = {});

/// Runs mcxconf without root's right to open anything.
Ran unprivileged(const QStringList& arguments);

/// As another user, on a laptop that has seen nothing yet.
struct OtherLaptop : Scratch {
    OtherLaptop() { qputenv("XDG_DATA_HOME", path().toUtf8()); }
    ~OtherLaptop() { qputenv("XDG_DATA_HOME", before); }
    Q_DISABLE_COPY_MOVE(OtherLaptop)
    QByteArray before = qgetenv("XDG_DATA_HOME");
};

/// One of our programs, running beside the test.
class Running {
public:
    Running(const QString& program, const QStringList& arguments);
    ~Running();

    QByteArray line();
    QJsonObject event();
    Ran finish();

    QProcess process;
};

using Leaves = QMap<QString, QString>;
Leaves leavesOf(const mo::Node& tree);
/// From the output of --format list.
Leaves leavesOf(const QByteArray& list);
Findings atLeast(Findings findings, Severity severity);

/// Checks a property with RapidCheck.
#define EXPECT_PROPERTY(...) EXPECT_TRUE(rc::check(__VA_ARGS__))

} // namespace mcx::test
