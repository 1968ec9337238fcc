#include "support/rig.h"
#include "support/runner.h"
#include "ui/live_console.h"
#include "ui/panels/timeline.h"

#include <QComboBox>
#include <QLineEdit>

#include <complex>

namespace wf::test {

// The real widgets over a real journal, with a real radio talking.
class LiveJournalTest : public QObject {
    Q_OBJECT

    static Phrase whistle(double hertz, int seconds)
    {
        Phrase phrase{.seed = static_cast<unsigned>(hertz)};
        for (int at = 0; at < seconds * voice::sampleRate; ++at)
            phrase.samples.push_back(static_cast<qint16>(4000 * std::sin(2 * M_PI * hertz * at / voice::sampleRate)));
        return phrase;
    }

    // Summed over every 20 ms.
    static double amountOf(double hertz, const voice::Samples& sound)
    {
        double amount = 0;
        std::complex<double> sum;
        for (std::size_t at = 0; at < sound.size(); ++at) {
            sum += double(sound[at]) * std::polar(1.0, 2 * M_PI * hertz * double(at) / voice::sampleRate);
            if (at % 320 == 319)
                amount += std::abs(std::exchange(sum, {}));
        }
        return amount;
    }

private slots:
    void aReplayIsDuckedUnderLiveSpeech()
    {
        const QTemporaryDir folder;
        Rig rig;
        Unit& radio = rig.radio("a");
        Unit& self = rig.unit("desk", {.seat = desk::Seat::Console, .journalFolder = folder.path()});
        self.next<event::Joined>();
        radio.run("say " + rig.file(whistle(1000, 1)));
        self.next<event::Logged>([](auto& logged) { return logged.entry.kind == journal::EntryKind::Heard; });
        const auto replayed = [&] {
            self.forget();
            self.ear->forget();
            self.station().submit(command::Replay{});
            self.next<event::Replaying>([](auto& playing) { return !playing.entry; });
            return amountOf(1000, self.ear->heard());
        };
        const double alone = replayed();
        radio.start("say " + rig.file(whistle(2500, 20)));
        eventually([&] { return amountOf(2500, self.ear->heard()) > alone / 20; }, "the live talker");
        const double share = replayed() / alone;
        QVERIFY2(share > 0.03 && share < 0.5, qPrintable(QString::number(share)));
    }

    void aMutedBurstIsSeenCaughtUpOnAndExported()
    {
        const QTemporaryDir folder;
        Rig rig;
        Unit& radio = rig.radio("a");
        Unit& self = rig.unit("desk", {.seat = desk::Seat::Console, .journalFolder = folder.path()});
        ConsoleRig console(std::nullopt, uri("desk"));
        connectWindow(console.window, self);
        self.next<event::Joined>();
        QVERIFY(eventually([&] { return console.rowsOf("tiles").join(' ').contains("Idle"); }));
        console.apply({});
        console.clickTile("fire", &ui::TileLayout::mute);
        QVERIFY(eventually([&] { return console.tile("fire").listening.muted; }));

        const Phrase phrase = makePhrase(1, 4);
        radio.run("say " + rig.file(phrase));
        eventually([&] { return console.textOf("catchUp") == "Catch up · 1"; });
        QVERIFY2(!QTest::currentTestFailed(),
                 qPrintable(console.textOf("journalNotice") + console.rowsOf("log").join('\n')));
        QCOMPARE(console.tile("fire").footer.word, "1 missed");
        const auto* timeline = console.find<ui::Timeline>("timeline");
        QVERIFY(eventually([&] {
            const auto bars = timeline->chart().bars;
            return bars.size() == 1 && bars[0].burst.entry.missed == journal::Missed::Muted;
        }));
        console.showTab(1);
        QCOMPARE(console.rowsOf("log").filter("Unit A · Received · Unheard: muted").size(), 1);

        QTest::keyClick(ConsoleRig::focus(), Qt::Key_F6);
        self.next<event::Replaying>([](auto& playing) { return playing.entry && playing.catchingUp; });
        self.next<event::Replaying>([](auto& playing) { return !playing.entry; });
        QVERIFY(eventually([&] {
            return console.textOf("catchUp") == "Catch up" && console.rowsOf("log").filter("Unheard").isEmpty();
        }));
        self.ear->forget();
        console.clickTile("fire", &ui::TileLayout::replay);
        self.next<event::Replaying>([](auto& playing) { return !playing.entry; });
        QVERIFY(eventually([&] { return matchPhrase(phrase, self.ear->heard()).whole(); }, "the replay"));

        console.click("export");
        console.find<QLineEdit>("path")->setText(folder.filePath("shift"));
        for (const int format : {2, 1, 0}) {
            console.find<QComboBox>("format")->setCurrentIndex(format);
            console.click("startExport");
            const QString saved = "Saved as " + console.textOf("path");
            QVERIFY(eventually([&] { return console.textOf("exportStatus") == saved; }, saved));
        }
        QFile table(folder.filePath("shift.csv"));
        QVERIFY(table.open(QIODevice::ReadOnly) && table.readAll().contains("Unit A"));
        QCOMPARE(QDir(folder.filePath("shift")).entryList({"*.wav"}).size(), 1);
        QVERIFY(QFileInfo(folder.filePath("shift.pdf")).size() > 0);
    }
};

WF_SUITE(LiveJournalTest, QApplication)

} // namespace wf::test

#include "live_journal_test.moc"
