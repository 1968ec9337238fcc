#include "ui/signalling/signalling_panel.h"

#include "trace/pcap.h"
#include "ui/dialogs/file_chooser.h"
#include "ui/input/menus.h"
#include "ui/models/situation.h"
#include "ui/signalling/ladder_view.h"
#include "ui/signalling/message_view.h"

#include <QLineEdit>
#include <QScrollBar>
#include <QSplitter>
#include <QStandardPaths>

namespace wf::signalling {
namespace {

constexpr auto shownInterval = 100ms;

} // namespace

SignallingPanel::SignallingPanel(const ui::Situation& situation, std::shared_ptr<trace::Inbox> inbox)
    : m_situation(situation),
      m_inbox(std::move(inbox)),
      m_model(new LadderModel(m_history, situation, this)),
      m_ladder(new LadderView(*m_model)),
      m_message(new MessageView),
      m_search(new QLineEdit),
      m_filter(new ui::Button("ladderFilter", tr("Filter"))),
      m_pause(new ui::Button("ladderPause", {})),
      m_clear(new ui::Button("ladderClear", tr("Clear"))),
      m_save(new ui::Button("ladderSave", tr("Save pcap…")))
{
    ui::identify(this, "signalling", tr("Signalling"));
    auto* sides = new QSplitter;
    sides->setChildrenCollapsible(false);
    sides->setHandleWidth(ui::px(6));
    sides->addWidget(m_ladder);
    sides->addWidget(m_message);
    sides->setSizes({ui::px(5800), ui::px(4200)});
    ui::makeColumn(this, 0, {0, 0, 0, 2})->addWidget(sides);
    makeTools();

    // Whoever selects a message or scrolls back is reading, and the ladder must hold still.
    connect(m_ladder->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (selected.isEmpty())
                    return;
                m_message->showMessage(m_model->recordAt(selected.first().top()));
                setFollowing(false);
            });
    const QScrollBar* bar = m_ladder->verticalScrollBar();
    connect(bar, &QScrollBar::actionTriggered, this, [this, bar] {
        if (bar->sliderPosition() < bar->maximum())
            setFollowing(false);
    });
    connect(bar, &QScrollBar::rangeChanged, this, [this](int, int last) {
        if (m_following)
            m_ladder->verticalScrollBar()->setValue(last);
    });
    connect(&m_collecting, &QTimer::timeout, this, &SignallingPanel::collect);
    // Enough while it is hidden, and the clock wakes the thread anyway.
    connect(&situation, &ui::Situation::ticked, this, &SignallingPanel::collect);
    showState();
}

void SignallingPanel::makeTools()
{
    ui::identify(m_search, "ladderSearch", tr("Search the messages"));
    m_search->setPlaceholderText(tr("Search"));
    m_search->setMaxLength(200);
    m_search->setMinimumWidth(ui::px(80));
    m_search->setMaximumWidth(ui::px(110));
    m_search->setStyleSheet(QString("QLineEdit { padding: %1px %2px; }").arg(ui::px(4)).arg(ui::px(8)));
    m_filter->setRefusal({}, tr("Choose the protocols and the group to show"));
    m_save->setAccessibleName(tr("Save as pcap"));
    QBoxLayout* row = ui::makeRow(tools(), 6);
    for (QWidget* tool : std::initializer_list<QWidget*>{m_search, m_filter, m_pause, m_clear, m_save}) {
        tool->setFont(ui::textFont(13, tool->font().weight()));
        tool->setFixedHeight(ui::px(28));
        row->addWidget(tool);
    }

    const auto search = [this] {
        Filter filter = m_model->filter();
        filter.words = m_search->text().simplified();
        setFilter(filter);
    };
    m_typing.setSingleShot(true);
    m_typing.setInterval(200ms);
    connect(&m_typing, &QTimer::timeout, this, search);
    connect(m_search, &QLineEdit::textChanged, this, [this] { m_typing.start(); });
    // Out of the field, so that Space talks again.
    connect(m_search, &QLineEdit::returnPressed, this, [this, search] {
        search();
        m_ladder->setFocus();
    });
    connect(m_filter, &ui::Button::clicked, this, &SignallingPanel::offerFilters);
    connect(m_pause, &ui::Button::clicked, this, [this] { setFollowing(!m_following); });
    connect(m_clear, &ui::Button::clicked, this, &SignallingPanel::clear);
    connect(m_save, &ui::Button::clicked, this, &SignallingPanel::chooseFile);
}

void SignallingPanel::showEvent(QShowEvent*)
{
    m_collecting.start(shownInterval);
    collect();
}

void SignallingPanel::hideEvent(QHideEvent*)
{
    m_collecting.stop();
}

void SignallingPanel::collect()
{
    for (net::Traced& message : m_inbox->take())
        m_history.add(std::move(message));
    if (!isVisible())
        return;
    if (m_following)
        m_model->catchUp();
    showState();
}

void SignallingPanel::setFollowing(bool following)
{
    m_following = following;
    if (following) {
        m_ladder->selectionModel()->clear();
        m_message->showHint();
        collect();
        m_ladder->scrollToBottom();
    }
    showState();
}

void SignallingPanel::offerFilters()
{
    QMenu* menu = ui::makeMenu("ladderFilters", this);
    const Filter& now = m_model->filter();
    const auto offer = [&](const QString& name, const QString& text, bool ticked, auto part, auto value) {
        const auto choose = [this, part, value] {
            Filter filter = m_model->filter();
            filter.*part = value;
            setFilter(filter);
        };
        ui::tickChoice(ui::addChoice(menu, name, text, choose), ticked);
    };
    const auto offerGroup = [&](const QString& uri, const QString& text) {
        offer("group:" + uri, text, now.group == uri, &Filter::group, uri);
    };
    offer("sip", tr("SIP"), now.sip, &Filter::sip, !now.sip);
    offer("floor", tr("Floor control"), now.floor, &Filter::floor, !now.floor);
    offer("routine", tr("Registration refreshes and keep-alives"), now.routine, &Filter::routine, !now.routine);
    menu->addSeparator();
    offerGroup({}, tr("All groups"));
    for (const ui::Group& group : m_situation.groups())
        offerGroup(group.entry.uri, group.entry.name);
    offerGroup(directCall, tr("Direct calls"));
    ui::popUpUnder(menu, m_filter);
}

void SignallingPanel::setFilter(const Filter& filter)
{
    if (filter == m_model->filter())
        return;
    m_model->setFilter(filter);
    m_message->showHint();
    m_ladder->scrollToBottom();
    showState();
}

void SignallingPanel::clear()
{
    collect();
    m_history.clear();
    m_model->reload();
    setFollowing(true);
}

void SignallingPanel::chooseFile()
{
    for (ui::FileChooser* open : findChildren<ui::FileChooser*>())
        open->close();
    auto* chooser = new ui::FileChooser(tr("Save as pcap"), tr("Save"), this);
    chooser->setAcceptMode(QFileDialog::AcceptSave);
    chooser->setDefaultSuffix("pcap");
    chooser->setNameFilter(tr("Capture files (*.pcap)"));
    if (const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)); documents.exists())
        chooser->setDirectory(documents);
    chooser->selectFile(m_situation.now().toLocalTime().toString("'signalling-'yyyyMMdd-HHmmss'.pcap'"));
    connect(chooser, &QFileDialog::fileSelected, this, &SignallingPanel::save);
    chooser->present();
}

void SignallingPanel::save(const QString& path)
{
    if (m_saving)
        return;
    collect();
    m_saving.emplace("pcap").post([this, path, records = m_history.records()] {
        m_mailbox.post([this, path, problem = trace::Pcap::save(records, path)] {
            m_saving.reset();
            showState();
            if (!problem.isEmpty()) {
                emit failed(problem);
                return;
            }
            m_ladder->selectionModel()->clear();
            m_message->showNote(tr("Saved as %1").arg(path));
        });
    });
    showState();
}

void SignallingPanel::showState()
{
    const bool empty = m_history.records().empty();
    const QString whyNot = empty ? tr("There are no messages") : QString();
    const Filter& filter = m_model->filter();
    const bool narrowed = !filter.sip || !filter.floor || !filter.group.isEmpty();
    m_ladder->setPlaceholder(empty ? tr("Messages appear here as they are sent and received")
                                   : tr("No message matches the filter"));
    m_filter->setLook(narrowed ? ui::outlined(ui::Ink::Accent) : ui::Look{},
                      narrowed ? ui::Glyph::Check : ui::Glyph::None);
    m_pause->setText(m_following ? tr("Pause") : tr("Follow"));
    m_pause->setLook(m_following ? ui::Look{} : ui::outlined(ui::Ink::Wait));
    m_pause->setRefusal({}, m_following ? tr("Hold the ladder still. Messages are still collected.")
                                        : tr("The ladder is paused. Show new messages again."));
    m_clear->setRefusal(whyNot, tr("Forget the messages so far"));
    m_save->setRefusal(m_saving ? tr("The file is being written") : whyNot,
                       tr("Save all messages, whatever the filter, as a file that Wireshark opens"));
}

} // namespace wf::signalling
