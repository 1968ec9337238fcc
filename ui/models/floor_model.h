#pragma once

#include "ui/models/row_model.h"
#include "ui/models/situation.h"

namespace wf::ui {

// Someone who talks on a group, or waits to.
struct Contender {
    QString key; // the user's URI
    QString name;
    QString place; // in the queue
    Status flag;   // emergency, imminent peril or talking over
    QString detail;
    QString position;
    QString time;
    float level = 0;
    bool self = false;
    QString whyNotOverrule;

    QString describe() const;
    QString tip() const;
    bool operator==(const Contender&) const = default;
};

// One group's talkers, or its queue.
class FloorModel : public RowModel<Contender> {
    Q_OBJECT

public:
    enum class Side { Talkers, Queue };

    FloorModel(const Situation& situation, Side side, QObject* parent = nullptr);

    void setGroup(const QString& uri);

private:
    void refresh();
    std::vector<Contender> talkersOf(const Group& group) const;
    std::vector<Contender> queueOf(const Group& group) const;
    QString whyNotOverrule(const Group& group, const wire::FloorPlace& place) const;
    Contender contenderFor(const Group& group, const Speaker& speaker, const wire::FloorPlace* place) const;

    const Situation& m_situation;
    Side m_side;
    QString m_group;
};

} // namespace wf::ui
