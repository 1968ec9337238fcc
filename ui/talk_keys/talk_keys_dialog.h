#pragma once

#include "ui/dialogs/dialog.h"
#include "ui/talk_keys/binding.h"

#include <QPointer>

namespace wf::talk_keys {

class TalkKeys;

// Lists the global keys and pedals, and binds another by having it pressed.
class TalkKeysDialog : public ui::Dialog {
    Q_OBJECT

public:
    TalkKeysDialog(TalkKeys* keys, QWidget* console);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    struct Row {
        Input input;
        QWidget* panel;
        ui::Label* lamp;
        ui::Button* mode;
    };

    Row makeRowFor(const Binding& binding);
    void showBindings();
    void showState();
    ui::Status lampFor(const Input& input) const;

    QPointer<TalkKeys> m_keys;
    QList<Row> m_rows;
    QBoxLayout* m_list = nullptr;
    ui::Label* m_empty = nullptr;
    ui::Label* m_prompt = nullptr;
    ui::Label* m_advice = nullptr;
    ui::Button* m_add = nullptr;
    QString m_remark;
};

} // namespace wf::talk_keys
