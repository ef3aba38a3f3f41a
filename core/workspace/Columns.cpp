#include "workspace/Columns.h"

#include <QRegularExpression>

namespace mcx {
namespace {

QString plainName(const QString& header)
{
    static const QRegularExpression gap(R"([\s\x{A0}_-]+)");
    return header.trimmed().toLower().replace(gap, "_");
}

enum class Words {
    Strong, ///< They name nothing else.
    Weak,
    Loose, ///< A stored fleet may have a column of this name for its templates.
};

/// The column that a header is another word for.
QString synonymOf(const QString& header, Words words)
{
    struct Synonyms {
        QString column;
        std::array<QRegularExpression, 3> patterns;
    };
    const auto whole = [](const QString& pattern) {
        return QRegularExpression(QRegularExpression::anchoredPattern(pattern));
    };
    const auto of = [&](const QString& column, const QString& strong, const QString& weak, const QString& imported) {
        return Synonyms{column, {whole(strong), whole(weak), whole(imported)}};
    };
    static const QString device =
        "(du|del?|d)?(gerat(e|es)?|endgerate?|funkgerate?|appareil|terminal|dispositivo|equipo)";
    static const QString imei = "(" + device + ")?(numero|num|nr|no?|code|codigo)?(de?l?)?imei";
    static const QString user = "(du|del?|d)?(benutzer|nutzer|anwender|teilnehmer|utilisateur|usuario)";
    static const std::vector<Synonyms> all{
        of(column::Imei, "(device|handset|radio|ue|numero|n)?imei(sv|1|no|nr|num|number|nummer|code|id)?", "deviceid",
           imei + "(1|nr|nummer|slot1|sim1|des)?(" + device + ")?"),
        of(column::SecondImei, {}, {}, imei + "(slot|sim)?2|(second|secondary|zweite|deuxieme|segundo)imei"),
        of(column::User, "(mcptt|mc)(user)?(id|uri|identity)|user(id|uri|identity)?|xui(uri)?",
           "sipuri|identity|benutzer|utilisateur|usuario",
           "(nom|nombre|id|identifiant|identite|identificador|identidad)?" + user
               + "(name|id|kennung)?|mcptt(kennung|identitat)|(id|identifiant|identite|identificador|identidad)(de)?"
                 "mcptt|urisip|identitat|identite|identidad"),
        of(column::Role, "(user)?role", "rolle|rol", user + "rolle|role?" + user),
        of(column::Name, {}, {}, "nom(complet)?|nombre(completo)?|anzeigename"),
        of(column::Model, "(device)?model", "modell|modele|modelo", device + "modell|model[eo]" + device),
        of(column::InstanceId, "instance(id)?(urn)?", {},
           "instanz(id|kennung)|(id|identifiant|identificador)de?instanc(e|ia)"),
        of(column::McvideoId, "mcvideo(user)?id", {}, "mcvideokennung|(id|identifiant|identificador)(de)?mcvideo"),
        of(column::McdataId, "mcdata(user)?id", {}, "mcdatakennung|(id|identifiant|identificador)(de)?mcdata"),
    };
    // Decomposed, an accent is no letter, and so goes with the rest of the noise.
    static const QRegularExpression noise(R"(\((?!(?:slot|sim)? ?2\)).*\)|[^\p{L}\p{N}]|º)");
    const QString key = header.toLower().normalized(QString::NormalizationForm_D).remove(noise);
    for (const Synonyms& each : all)
        if (!key.isEmpty() && key.contains(each.patterns[size_t(words)]))
            return each.column;
    return {};
}

} // namespace

bool belongsToHandset(const QString& name)
{
    return QStringList{column::Imei, column::SecondImei, "imei_2", column::InstanceId, column::Model}.contains(name);
}

QStringList knownColumns()
{
    return {column::Imei,  column::SecondImei, column::User,      column::Role,
            column::Model, column::InstanceId, column::McvideoId, column::McdataId};
}

QString columnName(const QString& header)
{
    return columnNames({header}).front();
}

QStringList columnNames(const QStringList& headers, const ColumnHints* hints)
{
    QStringList columns;
    for (const QString& header : headers)
        columns.append(plainName(header));
    QSet<qsizetype> settled;
    for (qsizetype i = 0; hints && i < headers.size(); ++i)
        for (const auto& [column, header] : hints->headers.asKeyValueRange())
            if (isSameHeader(header, headers[i])) {
                assignColumn(columns, i, column);
                settled.insert(i);
            }
    for (const Words words : {Words::Strong, Words::Weak, Words::Loose}) {
        const QStringList taken = columns;
        for (qsizetype i = 0; i < headers.size(); ++i) {
            const QString name = synonymOf(headers[i], words);
            // No stored fleet lacks these two, so taking a loose word for one changes the meaning of none.
            const bool isRequired = name == column::Imei || name == column::User;
            const bool keepsName =
                words == Words::Loose && !isRequired && (!hints || hints->inUse.contains(columns[i]));
            if (!name.isEmpty() && !taken.contains(name) && !settled.contains(i) && !keepsName)
                columns[i] = name;
        }
    }
    return columns;
}

bool isWordFor(const QString& header, const QString& column)
{
    return std::ranges::any_of(std::array{Words::Strong, Words::Weak, Words::Loose},
                               [&](Words words) { return synonymOf(header, words) == column; });
}

bool isSameHeader(const QString& a, const QString& b)
{
    return plainName(a) == plainName(b);
}

void assignColumn(QStringList& columns, qsizetype index, const QString& column)
{
    std::ranges::replace(columns, column, QString(column + (column == column::User ? "_name" : "_in_sheet")));
    columns[index] = column;
}

} // namespace mcx
