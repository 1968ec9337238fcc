#include "ui/main_window.h"

#include "ui/board/arrangement.h"
#include "ui/board/board.h"
#include "ui/dialogs/address_dialog.h"
#include "ui/dialogs/keys_dialog.h"
#include "ui/frame_pacer.h"
#include "ui/input/commander.h"
#include "ui/input/keyboard.h"
#include "ui/models/activity_model.h"
#include "ui/models/rights.h"
#include "ui/panels/call_strip.h"
#include "ui/panels/emergency_banner.h"
#include "ui/panels/group_panel.h"
#include "ui/panels/header.h"
#include "ui/panels/notice_strip.h"
#include "ui/panels/recall_panel.h"
#include "ui/panels/tone_keys.h"
#include "ui/panels/unit_panel.h"

#include <QDataStream>
#include <QJsonDocument>
#include <QLineEdit>
#include <QScreen>
#include <QSplitter>

namespace wf::ui {
namespace {

constexpr quint32 layoutMark = 0x57464c41; // "WFLA"
constexpr quint16 layoutFormat = 1;
constexpr auto crowdedFrameInterval = 100ms;

} // namespace

MainWindow::MainWindow(const QString& user, QWidget* parent)
    : QWidget(parent),
      m_situation(std::make_unique<Situation>(user)),
      m_commander(std::make_unique<Commander>()),
      m_activity(std::make_unique<ActivityModel>(*m_situation)),
      m_pacer(std::make_unique<FramePacer>(
          *this, [this] { return m_situation->isCrowded(); }, crowdedFrameInterval)),
      m_header(new Header(*m_situation, *m_commander)),
      m_banner(new EmergencyBanner(*m_situation, *m_commander)),
      m_board(new Board(*m_situation, *m_commander)),
      m_call(new CallStrip(*m_situation, *m_commander)),
      m_units(new UnitPanel(*m_situation, *m_commander, m_board->tiles())),
      m_notices(new NoticeStrip(*m_situation, *m_commander)),
      m_recall(new RecallPanel(*m_situation, *m_commander, *m_activity)),
      m_splitter(new QSplitter(Qt::Vertical))
{
    identify(this, "console", tr("Watchfloor"));
    setWindowTitle(tr("Watchfloor"));
    arrange();
    connectParts();
    // A click anywhere takes the focus out of the find field, so that Space talks again.
    setFocusPolicy(Qt::ClickFocus);
    setFocus();
    const QSize smallest(px(1024), px(660));
    setMinimumSize(smallest);
    const QSize wanted(px(1440), px(860));
    const QSize room = screen()->availableSize();
    resize(wanted.boundedTo(room).expandedTo(smallest));
    // Otherwise the title bar would push the talk key off a laptop's screen.
    if (wanted.boundedTo(room) != wanted && smallest.boundedTo(room) == smallest)
        setWindowState(Qt::WindowMaximized);
}

// The widgets refer to the members, so they must go first.
MainWindow::~MainWindow()
{
    m_commander->letGoOfAll();
    delete findChild<Keyboard*>();
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
}

void MainWindow::arrange()
{
    auto* upper = new QWidget;
    QBoxLayout* upperRow = makeRow(upper, 4);
    QBoxLayout* unitColumn = makeColumn(nullptr, 0, {0, 4, 0, 4});
    unitColumn->addWidget(m_units);
    upperRow->addLayout(unitColumn);
    QBoxLayout* callRow = makeRow(nullptr, 0, {4, 0, 6, 4});
    callRow->addWidget(m_call);
    QBoxLayout* boardColumn = makeColumn(nullptr, 2);
    boardColumn->addWidget(m_board, 1);
    boardColumn->addLayout(callRow);
    upperRow->addLayout(boardColumn, 1);

    // A notice takes its room from the bottom panel, so the tiles stay where they are.
    auto* lower = new QWidget;
    lower->setMinimumHeight(px(140));
    lower->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    QBoxLayout* lowerColumn = makeColumn(lower, 3, {0, 0, 6, 0});
    lowerColumn->addWidget(m_notices);
    lowerColumn->addWidget(m_recall, 1);

    m_splitter->setObjectName("splitter");
    m_splitter->addWidget(upper);
    m_splitter->addWidget(lower);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->setHandleWidth(px(4));
    m_splitter->setSizes({px(7320), px(2680)});

    QBoxLayout* groupColumn = makeColumn(nullptr, 0, {0, 4, 0, 0});
    groupColumn->addWidget(new GroupPanel(*m_situation, *m_commander));
    QBoxLayout* middle = makeRow(nullptr, 2);
    middle->addWidget(m_splitter, 1);
    middle->addLayout(groupColumn);
    QBoxLayout* body = makeColumn(nullptr, 4, {10, 8, 10, 10});
    body->addWidget(m_banner);
    body->addLayout(middle, 1);
    QBoxLayout* all = makeColumn(this, 0);
    all->addWidget(m_header);
    all->addLayout(body, 1);
}

void MainWindow::connectParts()
{
    const auto showKeys = [this] { presentOnce<KeysDialog>(this); };
    auto* keyboard = new Keyboard(this, *m_commander);
    connect(keyboard, &Keyboard::tileWanted, m_board, &Board::selectAt);
    connect(keyboard, &Keyboard::toneWanted, m_header->tones(), &ToneKeys::sendTone);
    connect(keyboard, &Keyboard::markerWanted, m_header->tones(), &ToneKeys::toggleMarker);
    connect(keyboard, &Keyboard::catchUpWanted, m_header, &Header::catchUp);
    connect(keyboard, &Keyboard::replayWanted, this, [this] {
        if (const QString whyNot = Rights(*m_situation).whyNotRecall(); whyNot.isEmpty())
            m_commander->send(command::Replay{});
        else
            m_notices->showError({whyNot});
    });
    connect(keyboard, &Keyboard::escaped, this, [this] {
        if (qobject_cast<QLineEdit*>(focusWidget()))
            setFocus();
    });
    connect(keyboard, &Keyboard::acknowledgeWanted, m_banner, &EmergencyBanner::acknowledge);
    connect(keyboard, &Keyboard::answerWanted, m_call, &CallStrip::answer);
    connect(keyboard, &Keyboard::hangUpWanted, m_call, &CallStrip::end);
    connect(keyboard, &Keyboard::findWanted, m_units, &UnitPanel::beginFind);
    connect(keyboard, &Keyboard::escaped, m_units, &UnitPanel::endFind);
    connect(keyboard, &Keyboard::escaped, m_board, &Board::cancelDrag);
    connect(keyboard, &Keyboard::keyListWanted, this, showKeys);

    connect(m_commander.get(), &Commander::commanded, this, &MainWindow::forward);
    connect(&m_board->arrangement(), &Arrangement::edited, this, &MainWindow::layoutChanged);
    connect(m_banner, &EmergencyBanner::groupWanted, m_board, &Board::goTo);
    connect(m_units, &UnitPanel::groupWanted, m_board, &Board::goTo);
    connect(m_units, &UnitPanel::findEnded, this, [this] { setFocus(); });
    connect(m_header, &Header::keyListWanted, this, showKeys);
    connect(m_header, &Header::joinWanted, this, &MainWindow::askForGroup);
    connect(m_header, &Header::talkKeysWanted, this, &MainWindow::talkKeysRequested);
    connect(m_header, &Header::signOutWanted, this, [this] {
        m_commander->letGoOfAll();
        emit signOutRequested();
    });
    connect(m_header, &Header::themeChosen, this, [this](Theme theme) {
        applyTheme(theme);
        emit themeChosen(theme);
    });
}

void MainWindow::apply(const desk::Event& event)
{
    m_pacer->note(event);
    m_situation->apply(event);
    m_activity->record(event);
    if (const auto* levels = event.as<event::Levels>())
        m_header->showLevels(*levels);
    else if (const auto* sound = event.as<event::Sound>())
        m_notices->showSound(*sound);
    else if (const auto* error = event.as<event::Error>())
        m_notices->showError(*error);
    else if (const auto* missing = event.as<event::Missing>())
        m_notices->showError({m_situation->describe(*missing), missing->group});
    else if (const auto* joined = event.as<event::Joined>(); joined && m_askedToJoin.removeAll(joined->group))
        emit joinedByHand(joined->group);
}

void MainWindow::forward(const desk::Command& command)
{
    if (const auto* leave = command.as<command::Leave>())
        emit leftByHand(leave->group);
    emit commanded(command);
}

void MainWindow::askForGroup()
{
    if (const auto* dialog = presentOnce<JoinDialog>(this, m_situation->user())) {
        connect(dialog, &JoinDialog::chosen, this, [this](const QString& uri) {
            m_askedToJoin << uri;
            m_commander->send(command::Join{uri});
        });
    }
}

void MainWindow::addPanel(QWidget* panel, const QString& title)
{
    m_recall->addPanel(panel, title);
}

void MainWindow::addStrip(QWidget* strip)
{
    static_cast<QBoxLayout*>(layout())->insertWidget(1, strip);
}

void MainWindow::setCannedPhrase(const QString& file)
{
    m_notices->setCannedPhrase(file);
}

void MainWindow::setClock(std::function<QDateTime()> clock)
{
    m_situation->setClock(std::move(clock));
}

QByteArray MainWindow::saveLayout() const
{
    const QByteArray body =
        QJsonDocument(QJsonObject{{"geometry", QString::fromLatin1(saveGeometry().toBase64())},
                                  {"split", QString::fromLatin1(m_splitter->saveState().toBase64())},
                                  {"board", m_board->arrangement().save()}})
            .toJson(QJsonDocument::Compact);
    QByteArray layout;
    QDataStream stream(&layout, QIODevice::WriteOnly);
    stream << layoutMark << layoutFormat << qChecksum(body) << body;
    return layout;
}

bool MainWindow::restoreLayout(const QByteArray& layout)
{
    quint32 mark = 0;
    quint16 format = 0;
    quint16 checksum = 0;
    QByteArray body;
    QDataStream stream(layout);
    stream >> mark >> format >> checksum;
    // Before it had a format, a layout began with the geometry and its length.
    if (mark != layoutMark)
        return restoreGeometry(layout.mid(sizeof mark, mark));
    stream >> body;
    const QJsonObject saved = QJsonDocument::fromJson(body).object();
    if (format != layoutFormat || checksum != qChecksum(body) || saved.isEmpty())
        return false;
    restoreGeometry(QByteArray::fromBase64(saved["geometry"].toString().toLatin1()));
    m_splitter->restoreState(QByteArray::fromBase64(saved["split"].toString().toLatin1()));
    m_board->arrangement().restore(saved["board"].toObject());
    return true;
}

// The first and the last control both transmit, so a stray Tab and Enter must not begin there.
bool MainWindow::focusNextPrevChild(bool next)
{
    if (focusWidget() && focusWidget() != this)
        return QWidget::focusNextPrevChild(next);
    setAttribute(Qt::WA_KeyboardFocusChange);
    m_board->focusPages();
    return true;
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    m_commander->letGoOfAll();
    for (QDialog* dialog : findChildren<QDialog*>())
        dialog->close();
    QWidget::closeEvent(event);
    emit closed();
}

} // namespace wf::ui
