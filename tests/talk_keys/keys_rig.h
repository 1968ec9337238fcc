#pragma once

#include "ui/talk_keys/talk_keys.h"

#include <QTemporaryDir>

namespace wf::talk_keys {

class FakeSource : public Source {
public:
    // As a real source would tell of it.
    void move(const Input& input, bool down, const QString& name = "Key")
    {
        if (down && isChoosing())
            emit offered(input, name);
        if (bound().contains(input))
            emit moved(input, down);
    }
    void tap(const Input& input, const QString& name = "Key")
    {
        move(input, true, name);
        move(input, false, name);
    }
    QString whyNot(const Input& input) const override { return unplugged == input ? "Unplugged" : ""; }
    QString advice() const override { return {}; }

    std::optional<Input> unplugged;

private:
    void drain() override {}
    void adjust() override {}
};

// Talk keys on one source, signed in to a desk that only notes what it is told.
template <class Kind>
struct KeysRig {
    KeysRig(const Bindings& bindings, std::unique_ptr<Kind> made = std::make_unique<Kind>()) : source(made.get())
    {
        BindingFile(folder.path()).write(bindings);
        Sources sources;
        sources.push_back(std::move(made));
        keys.emplace(folder.path(), std::move(sources), [this](const desk::Command& command, const client::Done& done) {
            const auto* press = command.as<command::Press>();
            const command::Key key = press ? press->key : command.as<command::Release>()->key;
            sent += key != command::Key::External ? "?" : press ? "P" : "R";
            if (press)
                answers.push_back(done);
        });
        QObject::connect(&*keys, &TalkKeys::troubled, [this](const QString& message) { troubles << message; });
        keys->apply(event::Registered{});
    }

    QTemporaryDir folder;
    Kind* source;
    QString sent; // P for each Press, R for each Release
    QStringList troubles;
    std::vector<client::Done> answers;
    std::optional<TalkKeys> keys;
};

} // namespace wf::talk_keys
