#include "client/reasons.h"
#include "support/runner.h"
#include "ui/models/entry_words.h"
#include "ui/models/wording.h"
#include "ui/translations.h"

#include <QDialogButtonBox>
#include <QDirIterator>
#include <QProcess>
#include <QPushButton>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

namespace wf::test {

// Holds the files in translations/ against the text in the source.
class TranslationsTest : public QObject {
    Q_OBJECT

    struct Message {
        QString context;
        QString source;
        QString comment;
        bool plural = false;
        bool finished = true;
        QStringList forms;
    };
    using Catalogue = QMap<QString, Message>;

    static Catalogue read(const QString& path)
    {
        QFile file(path);
        file.open(QIODevice::ReadOnly);
        Catalogue catalogue;
        QString context;
        Message message;
        for (QXmlStreamReader xml(&file); !xml.atEnd();) {
            xml.readNext();
            const QString tag = xml.name().toString();
            if (xml.isEndElement() && tag == "message")
                catalogue.insert(context + ": " + message.source + message.comment, message);
            if (!xml.isStartElement())
                continue;
            if (tag == "name")
                context = xml.readElementText();
            else if (tag == "message")
                message = {.context = context, .plural = xml.attributes().hasAttribute("numerus")};
            else if (tag == "source")
                message.source = xml.readElementText();
            else if (tag == "comment")
                message.comment = xml.readElementText();
            else if (tag == "translation")
                message.finished = !xml.attributes().hasAttribute("type");
            if (tag == (message.plural ? "numerusform" : "translation"))
                message.forms << xml.readElementText();
        }
        return catalogue;
    }

    // %L1 is %1 with the language's decimal mark.
    static QStringList placeholdersIn(const QString& text)
    {
        static const QRegularExpression placeholder(R"(%L?(\d+|n)|\{id\})");
        QStringList found;
        for (const QRegularExpressionMatch& match : placeholder.globalMatch(text))
            found << match.captured().remove('L');
        found.sort();
        return found;
    }

    static QString faultOf(const Message& message)
    {
        if (!message.finished || message.forms.size() != (message.plural ? 2 : 1) || message.forms.contains(QString()))
            return "is missing or unfinished";
        for (const QString& form : message.forms) {
            if (placeholdersIn(form) != placeholdersIn(message.source))
                return "has other placeholders than its source";
        }
        const QString loaded = QCoreApplication::translate(message.context.toUtf8(), message.source.toUtf8(),
                                                           message.comment.toUtf8(), message.plural ? 5 : -1);
        return loaded == QString(message.forms.last()).replace("%n", "5") ? "" : "is not in the program";
    }

    Catalogue m_source;

private slots:
    void initTestCase()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("source.ts");
        QProcess lupdate;
        lupdate.setWorkingDirectory(WF_SOURCE_DIR);
        lupdate.start(WF_LUPDATE, {"-I", ".", "-I", "core", "app", "core", "ui", "-ts", file});
        QVERIFY(lupdate.waitForFinished(120'000));
        m_source = read(file);
        QVERIFY(m_source.size() > 1000);
    }

    void cleanup() { ui::installTranslations("en"); }

    void everyStringIsTranslated_data()
    {
        QTest::addColumn<QString>("language");
        for (const ui::Language& language : ui::languages)
            QTest::newRow(language.code) << language.code;
    }

    // If this fails, build the target update_translations and translate what is new.
    void everyStringIsTranslated()
    {
        QFETCH(QString, language);
        ui::installTranslations(language);
        const Catalogue catalogue = read(WF_SOURCE_DIR "/translations/watchfloor_" + language + ".ts");
        int faults = 0;
        for (const auto& [key, wanted] : m_source.asKeyValueRange()) {
            const QString fault = language == "en" && !wanted.plural ? QString() : faultOf(catalogue.value(key));
            if (!fault.isEmpty() && ++faults <= 20)
                qWarning().noquote() << key << "--" << fault;
        }
        QCOMPARE(faults, 0);
    }

    // Where lupdate takes a class for another, the program would ask for its words under a name that no file has.
    void everyContextIsOneThatTheProgramAsksFor()
    {
        QString code;
        for (const char* folder : {WF_SOURCE_DIR "/app", WF_SOURCE_DIR "/core", WF_SOURCE_DIR "/ui"}) {
            for (QDirIterator files(folder, {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
                 files.hasNext();) {
                QFile file(files.next());
                QVERIFY(file.open(QIODevice::ReadOnly));
                code += QString::fromUtf8(file.readAll());
            }
        }
        static const QRegularExpression naming(
            R"re((?|Q_DECLARE_TR_FUNCTIONS\(([\w:]+)\)|(?:translate|QT_TRANSLATE_NOOP)\(\s*"([\w:]+)"))re");
        static const QRegularExpression object(R"(class (\w+)[^;{]*\{\s*Q_OBJECT)");
        QSet<QString> named;
        QSet<QString> objects;
        for (const QRegularExpressionMatch& match : naming.globalMatch(code))
            named << match.captured(1);
        for (const QRegularExpressionMatch& match : object.globalMatch(code))
            objects << match.captured(1);
        for (const Message& message : std::as_const(m_source)) {
            QVERIFY2(named.contains(message.context) ||
                         (message.context.startsWith("wf::") && objects.contains(message.context.section("::", -1))),
                     qPrintable(message.context));
        }
    }

    void datesNumbersButtonsAndTheServersPhrasesFollow()
    {
        const auto sample = [](const QString& language) {
            ui::installTranslations(language);
            return QStringList{QDate(2026, 3, 14).toString(ui::Wording::dateFormat()),
                               ui::EntryWords::length({.length = 2500ms}),
                               QDialogButtonBox(QDialogButtonBox::Cancel).buttons()[0]->text().remove('&'),
                               client::reasonFor(wire::RevokeCause::Preempted, "Pre-empted by an emergency")}
                .join('|')
                .simplified();
        };
        QCOMPARE(sample("de"), "14.03.2026|2,5 s|Abbrechen|Verdrängt durch einen Notruf");
        QCOMPARE(sample("fr"), "14/03/2026|2,5 s|Annuler|Préempté par une urgence");
        QCOMPARE(sample("en"), "2026-03-14|2.5 s|Cancel|Pre-empted by an emergency");
    }
};

WF_SUITE(TranslationsTest, QApplication)

} // namespace wf::test

#include "translations_test.moc"
