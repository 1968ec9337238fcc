#pragma once

#include "ui/talk_keys/aggregator.h"
#include "ui/talk_keys/binding_file.h"
#include "ui/talk_keys/source.h"

namespace wf::talk_keys {

using Sources = std::vector<std::unique_ptr<Source>>;

// A Wayland desktop, even where this program runs on its X11 server, which sees only some keys and some releases.
bool isWayland();
// The desktop's keys, and the machine's pedals.
Sources systemSources();

// The global keys and pedals of one sitting: which are bound, choosing another, and transmitting with them.
class TalkKeys : public QObject {
    Q_OBJECT

public:
    TalkKeys(const QString& dataFolder, Sources sources, Submit submit);

    void apply(const desk::Event& event);
    // For commands that the window gives, since Stop ends a toggle too.
    void observe(const desk::Command& command);

    const Bindings& bindings() const { return m_bindings; }
    void remove(const Input& input);
    void setMode(const Input& input, Mode mode);

    // The next press is bound, if it comes within ten seconds. No key transmits meanwhile.
    void startChoosing();
    void stopChoosing();
    bool isChoosing() const { return m_patience.isActive(); }

    const Aggregator& aggregator() const { return m_aggregator; }
    QString whyNot(const Input& input) const;
    // Why changes are not being saved, and what would make more inputs work.
    QStringList advice() const;

signals:
    void bindingsChanged();
    void stateChanged();
    void alreadyBound(const QString& name);
    // For the console's notices: the file cannot be used, or a bound input has stopped working.
    void troubled(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Bindings::iterator find(const Input& input);
    void onMoved(const Input& input, bool down);
    void onOffered(const Input& input, const QString& name);
    void bindChoice();
    void save();
    void listen();
    void checkAvailability();

    BindingFile m_file;
    QString m_fileProblem;
    Bindings m_bindings;
    QList<Input> m_unavailable;
    std::optional<Binding> m_choice;
    QTimer m_patience;
    QTimer m_echoes;
    Aggregator m_aggregator;
    Sources m_sources;
};

} // namespace wf::talk_keys
