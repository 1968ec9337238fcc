#include "ui/forms/ics309.h"

#include "ui/models/entry_words.h"
#include "ui/models/wording.h"

#include <QLocale>
#include <QPdfWriter>

namespace wf::ui {
namespace {

// Lengths are in dots, a hundred to the inch.
constexpr int formResolution = 100;
constexpr int formTitleHeight = 34;
constexpr int formBoxHeight = 50;
constexpr int formRowHeight = 20;
constexpr int formRowsTop = formTitleHeight + 2 * formBoxHeight + formRowHeight;
constexpr QMargins formPadding(5, 3, 5, 3);
constexpr int formWrapping = Qt::TextWordWrap;

QString formTime(const QDateTime& time, const QString& format = Wording::dateFormat() + " HH:mm")
{
    return time.toLocalTime().toString(format);
}

QStringList formCells(const journal::Entry& entry)
{
    return {formTime(entry.start, Wording::dateFormat() + " HH:mm:ss"), EntryWords::who(entry),
            EntryWords::where(entry), Wording::dotted({EntryWords::message(entry), EntryWords::length(entry)})};
}

class FormSheet {
public:
    explicit FormSheet(QPainter& painter) : m_painter(painter), m_size(painter.viewport().size() - QSize(1, 1)) {}

    int rowsBottom() const { return m_size.height() - formBoxHeight; }

    int heightOf(const QStringList& cells)
    {
        useFont(11);
        int height = formRowHeight;
        for (int column = 0; column < cells.size(); ++column) {
            const QRect room = cell(column, 0, m_size.height()).marginsRemoved(formPadding);
            height = std::max(height, m_painter.boundingRect(room, wrapping(room, cells[column]), cells[column])
                                          .marginsAdded(formPadding)
                                          .height());
        }
        return height;
    }

    void drawRow(const QStringList& cells, int top, int height, QFont::Weight weight = QFont::Normal)
    {
        useFont(11, weight);
        for (int column = 0; column < cells.size(); ++column) {
            const QRect rect = cell(column, top, height);
            const QRect room = rect.marginsRemoved(formPadding);
            m_painter.drawRect(rect);
            m_painter.drawText(room, wrapping(room, cells[column]), cells[column]);
        }
    }

    void drawFrame(const Ics309& form, int page, int pages)
    {
        const int width = m_size.width();
        const int half = width / 2;
        const int second = formTitleHeight + formBoxHeight;
        const QString person = Wording::dotted({form.radioOperator, form.position});
        useFont(18, QFont::Bold);
        m_painter.drawText(QRect(0, 0, width, formTitleHeight), Qt::AlignCenter,
                           Ics309::tr("Communications Log (ICS 309)"));
        drawBox({0, formTitleHeight, half, formBoxHeight}, Ics309::tr("1. Incident name"), form.incident);
        drawBox({half, formTitleHeight, width - half, formBoxHeight}, Ics309::tr("2. Operational period"),
                Ics309::tr("From %1 to %2 %3").arg(formTime(form.from), formTime(form.to), formTime(form.to, "t")));
        drawBox({0, second, half, formBoxHeight}, Ics309::tr("3. Radio operator (name, position)"), person);
        drawBox({half, second, width - half, formBoxHeight}, Ics309::tr("4. Entries"),
                form.filter.isEmpty() ? Ics309::tr("All in the period") : Ics309::tr("Only: %1").arg(form.filter));
        drawRow({Ics309::tr("Time"), Ics309::tr("From"), Ics309::tr("To"), Ics309::tr("Message")},
                formRowsTop - formRowHeight, formRowHeight, QFont::Bold);
        const int last = half + width * 3 / 10;
        drawBox({0, rowsBottom(), half, formBoxHeight}, Ics309::tr("5. Prepared by"), person);
        drawBox({half, rowsBottom(), last - half, formBoxHeight}, Ics309::tr("6. Date and time prepared"),
                formTime(form.prepared));
        drawBox({last, rowsBottom(), width - last, formBoxHeight}, "ICS 309",
                Ics309::tr("Page %1 of %2").arg(page).arg(pages));
    }

private:
    void useFont(int size, QFont::Weight weight = QFont::Normal)
    {
        QFont font = textFont(size, weight);
        font.setPixelSize(size); // paper is not zoomed
        // Alternate forms of : and - could not be searched for or copied.
        font.setStyleStrategy(QFont::PreferNoShaping);
        m_painter.setFont(font);
    }

    // A word that is wider than its cell is broken rather than cut off.
    int wrapping(const QRect& room, const QString& text)
    {
        return m_painter.boundingRect(room, formWrapping, text).width() > room.width() ? Qt::TextWrapAnywhere
                                                                                       : formWrapping;
    }

    QRect cell(int column, int top, int height) const
    {
        const std::array edges{0, 135, 260, 385, m_size.width()};
        return {edges[column], top, edges[column + 1] - edges[column], height};
    }

    void drawBox(const QRect& rect, const QString& title, const QString& text)
    {
        const QRect room = rect.marginsRemoved(formPadding);
        m_painter.drawRect(rect);
        useFont(9, QFont::Bold);
        m_painter.drawText(room, 0, title);
        useFont(12);
        m_painter.drawText(room.adjusted(0, 13, 0, 0), Qt::AlignVCenter | formWrapping, text);
    }

    QPainter& m_painter;
    QSize m_size;
};

} // namespace

bool Ics309::write(QIODevice& file, const std::vector<journal::Entry>& entries,
                   const std::function<bool(int)>& goOn) const
{
    QPdfWriter pdf(&file);
    pdf.setResolution(formResolution);
    pdf.setPageSize(QPageSize(QLocale::system().measurementSystem() == QLocale::ImperialUSSystem ? QPageSize::Letter
                                                                                                 : QPageSize::A4));
    pdf.setPageMargins({14, 12, 14, 12}, QPageLayout::Millimeter);
    pdf.setTitle(Wording::dotted({"ICS 309", incident}));
    pdf.setCreator("Watchfloor");
    QPainter painter;
    if (!painter.begin(&pdf))
        return false;
    FormSheet sheet(painter);

    // Every page says how many there are, so all rows are placed first.
    struct Place {
        int page = 1;
        int top = formRowsTop;
        int height = 0;
    };
    std::vector<Place> places;
    Place place;
    for (const journal::Entry& entry : entries) {
        if (!goOn(0))
            return false;
        place = {place.page, place.top + place.height, sheet.heightOf(formCells(entry))};
        if (place.top + place.height > sheet.rowsBottom())
            place = {place.page + 1, formRowsTop, place.height};
        places.push_back(place);
    }

    std::size_t row = 0;
    for (int page = 1; page <= place.page; ++page) {
        if (!goOn(static_cast<int>(row)) || (page > 1 && !pdf.newPage()))
            return false;
        sheet.drawFrame(*this, page, place.page);
        for (; row < places.size() && places[row].page == page; ++row)
            sheet.drawRow(formCells(entries[row]), places[row].top, places[row].height);
    }
    return painter.end();
}

} // namespace wf::ui
