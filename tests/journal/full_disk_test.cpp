#include "keeping.h"
#include "support/process.h"
#include "support/runner.h"
#include "voice/level.h"

#include <cerrno>

#include <sched.h>
#include <sys/mount.h>
#include <unistd.h>

using namespace wf;
using namespace wf::test;
using journal::EntryKind;

// On a small file system that only this process can see.
class FullDiskTest : public QObject {
    Q_OBJECT

public:
    // Here, because a user namespace must be entered before there is a second thread.
    FullDiskTest()
    {
        const QByteArray user = QByteArray::number(getuid());
        const QByteArray group = QByteArray::number(getgid());
        bool entered = unshare(CLONE_NEWNS) == 0;
        if (!entered && unshare(CLONE_NEWUSER | CLONE_NEWNS) == 0) {
            const auto set = [](const char* name, const QByteArray& value) {
                QFile file(QString("/proc/self/") + name);
                return file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && file.write(value) > 0;
            };
            entered =
                set("setgroups", "deny") && set("uid_map", "0 " + user + " 1") && set("gid_map", "0 " + group + " 1");
        }
        if (!entered || mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) != 0)
            m_whyNot = "No mount namespace can be made here: " + qt_error_string(errno);
    }

private:
    void fill() const
    {
        QFile file(m_disk.filePath("ballast"));
        QVERIFY(file.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        QVERIFY(file.write(QByteArray(4 << 20, 'x')) < 4 << 20);
    }

    QTemporaryDir m_disk;
    QString m_whyNot;

private slots:
    void init()
    {
        if (!m_whyNot.isEmpty())
            QSKIP(qPrintable(m_whyNot));
        if (mount("tmpfs", qPrintable(m_disk.path()), "tmpfs", 0, "size=2m") != 0)
            QSKIP(qPrintable("No tmpfs can be mounted here: " + qt_error_string(errno)));
    }
    void cleanup()
    {
        if (m_whyNot.isEmpty())
            umount2(qPrintable(m_disk.path()), MNT_DETACH);
    }

    void aConsoleStartsOnIt()
    {
        fill();
        Rig rig;
        Process console(
            "watchfloor",
            {"--server", rig.server().localUri(), "--user", uri("desk"), "--data", m_disk.path(), "--events"},
            {{"QT_QPA_PLATFORM", "offscreen"}});
        console.next("joined");
        rig.radio("a").run("say " + rig.file(makePhrase(1, 1)));
        console.next("heard");
    }

    void theAlarmSoundsSpeechGoesOnAndNothingIsLost_data()
    {
        QTest::addColumn<QString>("when");
        for (const char* when : {"while working", "at a later start", "at the first start"})
            QTest::newRow(when) << when;
    }

    void theAlarmSoundsSpeechGoesOnAndNothingIsLost()
    {
        QFETCH(QString, when);
        if (when == "at a later start")
            QVERIFY(journal::Store::open(m_disk.path(), journal::Store::Access::Write));
        if (when != "while working")
            fill();
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& desk = rig.radio("desk", "fire", {.journalFolder = m_disk.path()});
        if (when == "while working") {
            desk.next<event::Logged>();
            QCOMPARE(desk.next<event::JournalState>().problem, "");
            QVERIFY(desk.ear->heard().empty());
            fill();
            // Muted, so that the alarm is all there is to hear.
            desk.run("mute fire on");
            a.run("say " + rig.file(makePhrase(9, 1)));
        }
        const QString problem = desk.next<event::JournalState>().problem;
        QVERIFY2(problem.contains("disk is full") && problem.contains(m_disk.path()), qPrintable(problem));
        eventually([&] { return !desk.ear->heard().empty() && !voice::isSilent(desk.ear->heard()); }, "the alarm");
        if (when == "while working")
            desk.next<event::Heard>();

        const Phrase heard = makePhrase(1, 2);
        const Phrase said = makePhrase(2, 2);
        a.run("say " + rig.file(heard));
        desk.hears("a", heard);
        desk.run("say " + rig.file(said));
        a.hears("desk", said);
        QCOMPARE(desk.count<event::JournalState>() + desk.count<event::Logged>(), 0);

        QVERIFY(QFile::remove(m_disk.filePath("ballast")));
        QCOMPARE(desk.next<event::JournalState>().problem, "");
        const auto isSent = [](const event::Logged& logged) { return logged.entry.kind == EntryKind::Sent; };
        const journal::Entry sent = desk.next<event::Logged>(isSent).entry;
        const auto store = journal::Store::open(m_disk.path(), journal::Store::Access::Read);
        QVERIFY(store && matchPhrase(said, speechOf(**store, sent)).whole());
        QVERIFY(matchPhrase(heard, speechOf(**store, entriesIn(**store, {.kind = EntryKind::Heard}).back())).whole());

        desk.run("say " + rig.file(heard));
        QVERIFY(matchPhrase(heard, speechOf(**store, desk.next<event::Logged>(isSent).entry)).whole());
    }
};

WF_SUITE(FullDiskTest)
#include "full_disk_test.moc"
