#pragma once

#include "ui/models/situation.h"

#include <QAbstractTableModel>
#include <QSet>

#include <deque>

namespace wf::ui {

// What has happened, the newest first. The oldest lines fall off the end.
class ActivityModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { TimeColumn, GroupColumn, WhoColumn, WhatColumn, LengthColumn, ColumnCount };
    static constexpr int capacity = 1000;

    explicit ActivityModel(const Situation& situation);

    // Call it after the situation has had the event.
    void record(const desk::Event& event);

    const Status& whatAt(int row) const { return m_lines[row].what; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Line {
        QString time;
        QString group;
        QString who;
        Status what;
        QString length;
    };

    void recordOwnFloor(const desk::Event& event);
    void recordCalls(const desk::Event& event);
    void recordCall(const QString& what, Ink ink = Ink::Accent, std::chrono::milliseconds length = {});
    bool isEchoOfPatch(const QString& group) const;
    void recordUrgency(const desk::Event& event);
    void recordIncidents(const std::vector<wire::Incident>& open);
    void add(const QString& group, const QString& who, Status what, std::chrono::milliseconds length = {});
    QString nameOf(const QString& user) const;

    const Situation& m_situation;
    std::deque<Line> m_lines;
    std::vector<wire::Incident> m_incidents;
    // The server may repeat these, which is no news.
    QSet<QString> m_granted;
    QSet<QString> m_queued;
    QString m_offlineReason;
    QDateTime m_callConnected;
};

} // namespace wf::ui
