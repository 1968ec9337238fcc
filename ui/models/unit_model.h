#pragma once

#include "ui/models/row_model.h"
#include "ui/models/situation.h"

namespace wf::ui {

struct Unit {
    QString key; // the user's URI
    QString name;
    QString alias;
    Status status;
    QString group; // where it talks, waits or has its emergency

    QString describe() const;
    QString tip() const;
    bool operator==(const Unit&) const = default;
};

// Everyone but the user, in the site's order, then those imported. With no directory, then any others heard so far.
class UnitModel : public RowModel<Unit> {
    Q_OBJECT

public:
    explicit UnitModel(const Situation& situation, QObject* parent = nullptr);

private:
    struct Doing {
        Status status;
        QString group;
    };

    void rebuild();
    void followFloors();
    void followFloor(const QString& uri);
    void noteHeard(const QStringList& users);
    void refresh(const QStringList& users);
    // Of these users, or with none given, of all.
    QHash<QString, Doing> whoIsBusy(const QStringList& among = {}) const;
    Unit unitFor(const QString& user) const;

    const Situation& m_situation;
    QHash<QString, Doing> m_busy;
    QHash<QString, int> m_rowOfUser; // a site can have thousands
    QStringList m_heard;
};

} // namespace wf::ui
