#include "ui/demo/demo_fitting.h"

#include "drill/demo.h"
#include "ui/demo/captions.h"
#include "ui/input/menus.h"
#include "ui/main_window.h"
#include "ui/theme/controls.h"

#include <QCoreApplication>
#include <QMenu>

namespace wf::demo {
namespace {

using drill::Scene;

class DemoFitting final : public ui::Fitting {
    Q_DECLARE_TR_FUNCTIONS(DemoFitting)

public:
    explicit DemoFitting(drill::Demo& demo) : m_demo(demo) {}
    DemoFitting(const DemoFitting&) = delete;
    DemoFitting& operator=(const DemoFitting&) = delete;
    ~DemoFitting() override { delete m_strip; }

    void attach(ui::MainWindow& window, desk::Station& station) override
    {
        m_station = &station;
        m_strip = new QWidget;
        auto* button = new ui::Button("scenario", tr("Scenario"));
        button->setLook(ui::outlined(ui::Ink::Accent), ui::Glyph::More);
        m_title = new ui::Label({}, ui::textFont(13, QFont::DemiBold));
        m_text = new ui::Label({}, ui::textFont(13));
        m_text->setObjectName("caption");
        m_text->setWordWrap(true);
        QBoxLayout* row = ui::makeRow(m_strip, 12, {10, 8, 10, 0});
        row->addWidget(button);
        row->addWidget(m_title);
        row->addWidget(m_text, 1);
        window.addStrip(m_strip);
        window.setCannedPhrase(drill::Demo::cannedPhrase());
        show({});

        QObject::connect(button, &ui::Button::clicked, m_strip, [this, button] { showMenu(button); });
        QObject::connect(&m_demo, &drill::Demo::sceneEnded, m_strip, [this] { show({}); });
    }

private:
    void showMenu(QWidget* button)
    {
        QMenu* menu = ui::makeMenu("scenarioMenu", m_strip);
        const auto add = [&](std::optional<Scene> scene, const QString& name) {
            ui::tickChoice(ui::addChoice(menu, "scene:" + name, captionOf(scene).title, [this, scene] { play(scene); }),
                           scene == m_scene);
        };
        for (int number = 0; const std::string_view name : drill::sceneNames)
            add(static_cast<Scene>(number++), QString::fromLatin1(name));
        menu->addSeparator();
        add({}, {});
        ui::popUpUnder(menu, button);
    }

    void play(std::optional<Scene> scene)
    {
        m_demo.play(scene);
        if (const QString group = scene ? m_demo.groupOf(*scene) : QString(); !group.isEmpty())
            m_station->submit(command::Select{{group}});
        show(scene);
    }

    void show(std::optional<Scene> scene)
    {
        m_scene = scene;
        const Caption caption = captionOf(scene);
        m_title->setText(caption.title);
        m_text->setText(caption.text);
    }

    drill::Demo& m_demo;
    desk::Station* m_station = nullptr;
    QWidget* m_strip = nullptr;
    ui::Label* m_title = nullptr;
    ui::Label* m_text = nullptr;
    std::optional<Scene> m_scene;
};

} // namespace

std::unique_ptr<ui::Fitting> makeFitting(drill::Demo& demo)
{
    return std::make_unique<DemoFitting>(demo);
}

} // namespace wf::demo
