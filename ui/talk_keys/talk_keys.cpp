#include "ui/talk_keys/talk_keys.h"

#include "ui/talk_keys/evdev_source.h"
#include "ui/talk_keys/x11_source.h"

#include <QGuiApplication>
#include <QKeyEvent>

namespace wf::talk_keys {

bool isWayland()
{
    return QGuiApplication::platformName().startsWith("wayland") || qgetenv("XDG_SESSION_TYPE") == "wayland";
}

Sources systemSources()
{
    const bool x11 = QGuiApplication::platformName() == "xcb" && !isWayland();
    Sources sources;
    sources.push_back(std::make_unique<X11Source>(x11 ? qgetenv("DISPLAY") : QByteArray()));
    sources.push_back(std::make_unique<EvdevSource>("/dev/input", "/sys/class/input"));
    return sources;
}

TalkKeys::TalkKeys(const QString& dataFolder, Sources sources, Submit submit)
    : m_file(dataFolder), m_aggregator(std::move(submit)), m_sources(std::move(sources))
{
    m_patience.setSingleShot(true);
    m_patience.setInterval(10s);
    m_echoes.setSingleShot(true);
    m_echoes.setInterval(150ms);
    connect(&m_patience, &QTimer::timeout, this, &TalkKeys::stopChoosing);
    connect(&m_echoes, &QTimer::timeout, this, &TalkKeys::bindChoice);
    connect(&m_aggregator, &Aggregator::changed, this, &TalkKeys::stateChanged);
    for (const auto& source : m_sources) {
        connect(source.get(), &Source::moved, this, &TalkKeys::onMoved);
        connect(source.get(), &Source::lost, &m_aggregator, &Aggregator::forget);
        connect(source.get(), &Source::offered, this, &TalkKeys::onOffered);
        connect(source.get(), &Source::availabilityChanged, this, &TalkKeys::checkAvailability, Qt::QueuedConnection);
    }
    if (const auto saved = m_file.read())
        m_bindings = *saved;
    else
        m_fileProblem = saved.error();
    listen();
    // By then the owner is listening.
    QTimer::singleShot(0, this, [this] {
        if (!m_fileProblem.isEmpty())
            emit troubled(m_fileProblem);
        checkAvailability();
    });
}

void TalkKeys::apply(const desk::Event& event)
{
    m_aggregator.apply(event);
}

void TalkKeys::observe(const desk::Command& command)
{
    if (command.is<command::Stop>())
        m_aggregator.stop();
}

Bindings::iterator TalkKeys::find(const Input& input)
{
    return std::ranges::find(m_bindings, input, &Binding::input);
}

void TalkKeys::remove(const Input& input)
{
    m_aggregator.forget(input);
    if (m_bindings.removeIf([&](const Binding& binding) { return binding.input == input; }) > 0)
        save();
}

void TalkKeys::setMode(const Input& input, Mode mode)
{
    const auto binding = find(input);
    if (binding == m_bindings.end() || binding->mode == mode)
        return;
    binding->mode = mode;
    m_aggregator.forget(input);
    save();
}

void TalkKeys::startChoosing()
{
    m_aggregator.setSuspended(true);
    QCoreApplication::instance()->installEventFilter(this);
    m_patience.start();
    listen();
}

void TalkKeys::stopChoosing()
{
    m_patience.stop();
    m_echoes.stop();
    m_choice.reset();
    QCoreApplication::instance()->removeEventFilter(this);
    listen();
    m_aggregator.setSuspended(false);
}

// The key being chosen must not also act in the console, where Space talks. Esc still stops everything.
bool TalkKeys::eventFilter(QObject*, QEvent* event)
{
    return event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape;
}

void TalkKeys::onMoved(const Input& input, bool down)
{
    if (!down)
        m_aggregator.release(input);
    else if (const auto binding = find(input); binding != m_bindings.end())
        m_aggregator.press(*binding, Clock::now());
}

// X11 sees many pedals as keyboards. The pedal itself is the better choice: the keyboard's own key stays free.
void TalkKeys::onOffered(const Input& input, const QString& name)
{
    if (!isChoosing())
        return;
    if (!m_choice)
        m_echoes.start();
    if (!m_choice || (input.kind == Input::Kind::Pedal && m_choice->input.kind != Input::Kind::Pedal))
        m_choice = Binding{input, name};
}

void TalkKeys::bindChoice()
{
    const Binding choice = *m_choice;
    if (find(choice.input) == m_bindings.end()) {
        m_bindings << choice;
        save();
    } else {
        emit alreadyBound(choice.name);
    }
    stopChoosing();
}

void TalkKeys::save()
{
    m_fileProblem = m_file.write(m_bindings);
    emit bindingsChanged();
    listen();
}

void TalkKeys::listen()
{
    QList<Input> bound;
    for (const Binding& binding : std::as_const(m_bindings))
        bound << binding.input;
    for (const auto& source : m_sources)
        source->listen(bound, isChoosing());
    emit stateChanged();
}

void TalkKeys::checkAvailability()
{
    const QList<Input> known = std::exchange(m_unavailable, {});
    for (const Binding& binding : std::as_const(m_bindings)) {
        const QString reason = whyNot(binding.input);
        if (reason.isEmpty())
            continue;
        m_unavailable << binding.input;
        if (!known.contains(binding.input))
            emit troubled(tr("The talk key “%1” does not work: %2").arg(binding.name, reason));
    }
    emit stateChanged();
}

QString TalkKeys::whyNot(const Input& input) const
{
    for (const auto& source : m_sources) {
        if (QString reason = source->whyNot(input); !reason.isEmpty())
            return reason;
    }
    return {};
}

QStringList TalkKeys::advice() const
{
    QStringList all{m_fileProblem};
    for (const auto& source : m_sources)
        all << source->advice();
    all.removeAll(QString());
    return all;
}

} // namespace wf::talk_keys
