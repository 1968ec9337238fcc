#include "support/runner.h"
#include "tests/talk_keys/keys_rig.h"
#include "ui/talk_keys/evdev_source.h"

#include <QDir>
#include <QScopeGuard>

#include <fcntl.h>
#include <linux/input.h>
#include <sys/stat.h>
#include <unistd.h>

using namespace wf::talk_keys;

namespace {

// A FIFO where the device node would be, and its description as in sysfs.
class FakePedal {
public:
    FakePedal(const QTemporaryDir& root, const QString& node, const QByteArray& name = "FootSwitch")
        : m_path(QFile::encodeName(root.filePath(node)))
    {
        const QDir description(root.filePath("sys/" + node + "/device"));
        description.mkpath("id");
        const QMap<QString, QByteArray> attributes{{"name", name}, {"id/vendor", "3553"}, {"id/product", "b001"}};
        for (const auto& [attribute, value] : attributes.asKeyValueRange()) {
            QFile file(description.filePath(attribute));
            if (file.open(QIODevice::WriteOnly))
                file.write(value + '\n');
        }
        ::mkfifo(m_path.data(), 0600);
        m_descriptor = ::open(m_path.data(), O_RDWR);
    }
    ~FakePedal()
    {
        ::unlink(m_path.data());
        ::close(m_descriptor);
    }

    void send(quint16 type, quint16 code, int value) const
    {
        const input_event event{.type = type, .code = code, .value = value};
        QCOMPARE(::write(m_descriptor, &event, sizeof event), ssize_t(sizeof event));
    }
    void key(int value, quint16 code = KEY_B) const
    {
        send(EV_KEY, code, value);
        send(EV_SYN, SYN_REPORT, 0);
    }
    void permit(mode_t mode) const { ::chmod(m_path.data(), mode); }

private:
    QByteArray m_path;
    int m_descriptor = -1;
};

std::unique_ptr<EvdevSource> pedalsIn(const QTemporaryDir& root)
{
    return std::make_unique<EvdevSource>(root.path(), root.filePath("sys"));
}

} // namespace

class EvdevTest : public QObject {
    Q_OBJECT

    const Binding m_pedal{{Input::Kind::Pedal, KEY_B, "3553:b001::FootSwitch"}, "Switch 48 on FootSwitch"};

private slots:
    void isBoundByPressingAndThenTalks()
    {
        const QTemporaryDir root;
        const FakePedal pedal(root, "event3");
        KeysRig<EvdevSource> rig({}, pedalsIn(root));
        rig.keys->startChoosing();
        pedal.key(1, BTN_LEFT);
        pedal.key(1);
        QTRY_COMPARE(rig.keys->bindings(), Bindings{m_pedal});
        for (const int value : {2, 2, 0})
            pedal.key(value);
        pedal.key(1, KEY_C);
        for (const int value : {1, 2, 2, 0})
            pedal.key(value);
        QTRY_COMPARE(rig.sent, "PR");
    }

    void isReleasedWhenUnpluggedAndFoundUnderAnotherNumber()
    {
        const QTemporaryDir root;
        std::optional<FakePedal> pedal(std::in_place, root, "event3");
        KeysRig<EvdevSource> rig({m_pedal}, pedalsIn(root));
        pedal->key(1);
        QTRY_COMPARE(rig.sent, "P");
        pedal.reset();
        QTRY_COMPARE(rig.sent, "PR");
        QTRY_VERIFY(rig.troubles.join(' ').contains("Unplugged"));

        const FakePedal keyboard(root, "event3", "Keyboard");
        pedal.emplace(root, "event7");
        QTRY_COMPARE(rig.keys->whyNot(m_pedal.input), "");
        keyboard.key(1);
        keyboard.key(0);
        pedal->key(1);
        QTRY_COMPARE(rig.sent, "PRP");
    }

    void isReleasedByAnOverrun()
    {
        const QTemporaryDir root;
        const FakePedal pedal(root, "event3");
        KeysRig<EvdevSource> rig({m_pedal}, pedalsIn(root));
        pedal.key(1);
        pedal.send(EV_SYN, SYN_DROPPED, 0);
        pedal.key(1);
        pedal.key(2);
        QTRY_COMPARE(rig.sent, "PR");
        pedal.key(1);
        QTRY_COMPARE(rig.sent, "PRP");
    }

    void twoOfOneModelHoldTogether()
    {
        const QTemporaryDir root;
        const FakePedal left(root, "event3");
        const FakePedal right(root, "event4");
        KeysRig<EvdevSource> rig({m_pedal}, pedalsIn(root));
        int moves = 0;
        connect(rig.source, &Source::moved, this, [&] { ++moves; });
        left.key(1);
        QTRY_COMPARE(moves, 1);
        right.key(1);
        right.key(0);
        QTRY_COMPARE(moves, 3);
        QCOMPARE(rig.sent, "P");
        left.key(0);
        QTRY_COMPARE(rig.sent, "PR");
    }

    void tellsOfAMissingPermission()
    {
        // Root may read anything.
        constexpr uid_t nobody = 65534;
        const uid_t user = ::geteuid();
        if (user == 0 && ::seteuid(nobody) != 0)
            QSKIP("Cannot run as an ordinary user");
        const auto restore = qScopeGuard([user] { QCOMPARE(::seteuid(user), 0); });
        const QTemporaryDir root;
        if (!root.isValid())
            QSKIP("An ordinary user has no temporary folder");
        const FakePedal pedal(root, "event3");
        pedal.permit(0);
        KeysRig<EvdevSource> rig({m_pedal}, pedalsIn(root));
        QTRY_VERIFY(rig.troubles.join(' ').contains("No permission"));
        QVERIFY(rig.keys->advice().join(' ').contains("udev rule"));
        pedal.permit(0600);
        QTRY_COMPARE(rig.keys->whyNot(m_pedal.input), "");
        QVERIFY(rig.keys->advice().isEmpty());
    }
};

WF_SUITE(EvdevTest)
#include "evdev_test.moc"
