#pragma once

#include "desk/event.h"
#include "trace/quality.h"
#include "ui/panels/recall_panel.h"

namespace wf::signalling {

class QualityModel;

// The Quality tab. While it is hidden it only counts.
class QualityPanel : public ui::ToolPage {
    Q_OBJECT

public:
    explicit QualityPanel(const ui::Situation& situation);

    void apply(const desk::Event& event);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void reset();

    const ui::Situation& m_situation;
    trace::Quality m_quality;
    QualityModel* m_model;
    ui::Label* m_since;
};

} // namespace wf::signalling
