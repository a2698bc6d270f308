#include "app/gui/files/figure_dialog.h"

#include "core/files/sentences.h"
#include "widgets/controls/control_makers.h"

#include <QCheckBox>
#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QTimer>

namespace fushi {
namespace {

class FigureDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(FigureDialog)

public:
    FigureDialog(QWidget& window, QSettings& settings, Lanes lanes, TimeSpan span, QString warning)
        : QDialog(&window),
          m_settings(settings),
          m_lanes(printedLanesOf(std::move(lanes))),
          m_span(span),
          m_warning(std::move(warning))
    {
        setWindowTitle(tr("Export Figure"));
        m_timer.setSingleShot(true);
        connect(&m_timer, &QTimer::timeout, this, &FigureDialog::showPreview);
        const FigureOptions usual;
        m_width =
            addNumber("figure/width", tr("Width"), tr("mm"), FigureOptions::sizeLimitsMm, usual.widthMm);
        m_height =
            addNumber("figure/height", tr("Height"), tr("mm"), FigureOptions::sizeLimitsMm, usual.heightMm);
        m_form->addRow(makeRow({presetButton(tr("One Column"), 85, 90),
                                presetButton(tr("Two Columns"), usual.widthMm, usual.heightMm)}));
        m_font =
            addNumber("figure/font", tr("Font size"), tr("pt"), FigureOptions::fontLimits, usual.fontPoints);
        m_rows = addNumber({}, tr("Rows"), {}, FigureOptions::rowLimits, usual.rowCount);
        m_rows->setToolTip(tr("Set the passage in rows of this height, all at one scale. A PDF gets more "
                              "pages as it needs them."));
        m_form->setRowVisible(m_rows, !m_lanes.empty() && !m_lanes.back()->footTicks);
        m_dpi = addNumber("figure/dpi", tr("Resolution of a PNG"), tr("dpi"), FigureOptions::dpiLimits,
                          usual.dpi);
        m_greyscale->setChecked(settings.value("figure/greyscale").toBool());
        connect(m_greyscale, &QCheckBox::toggled, this, [this] { m_timer.start(0); });
        m_form->addRow(m_greyscale);
        addLaneList();
        m_remarks->setForegroundRole(QPalette::WindowText);
        m_form->addRow(m_remarks);
        m_preview->setAccessibleName(tr("Preview"));
        m_preview->setAlignment(Qt::AlignCenter);
        m_preview->setFixedSize(680, 500);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
        QPushButton* copy = buttons->addButton(tr("Copy to Clipboard"), QDialogButtonBox::ActionRole);
        connect(copy, &QPushButton::clicked, this, &FigureDialog::copyToClipboard);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* grid = new QGridLayout(this);
        grid->addLayout(m_form, 0, 0);
        grid->addWidget(m_preview, 0, 1);
        grid->addWidget(buttons, 1, 0, 1, 2);
        m_timer.start(0);
    }

    FigureOptions options() const
    {
        return {
            m_width->value(), m_height->value(),        m_font->value(), static_cast<int>(m_rows->value()),
            m_dpi->value(),   m_greyscale->isChecked(), m_warning};
    }

    Lanes chosenLanes() const
    {
        Lanes chosen;
        for (int row = 0; row < m_laneList->count(); ++row) {
            if (m_laneList->item(row)->checkState() == Qt::Checked)
                chosen.push_back(m_lanes[row]);
        }
        return chosen;
    }

    void remember()
    {
        for (const auto& [key, box] : m_remembered) {
            box->interpretText();
            m_settings.setValue(key, box->value());
        }
        m_rows->interpretText();
        m_settings.setValue("figure/greyscale", m_greyscale->isChecked());
    }

private:
    /// One without a key is not remembered.
    QDoubleSpinBox* addNumber(const QString& key, const QString& label, const QString& unit, Limits limits,
                              double usual)
    {
        QDoubleSpinBox* box = makeNumberBox(label, unit, limits, 0);
        box->setKeyboardTracking(true);
        box->setValue(key.isEmpty() ? usual : m_settings.value(key, usual).toDouble());
        m_form->addRow(label, box);
        connect(box, &QDoubleSpinBox::valueChanged, this, [this] { m_timer.start(150); });
        if (!key.isEmpty())
            m_remembered.emplace_back(key, box);
        return box;
    }

    void addLaneList()
    {
        m_laneList->setAccessibleName(tr("Lanes"));
        m_laneList->setSelectionMode(QAbstractItemView::NoSelection);
        for (const std::shared_ptr<Lane>& lane : m_lanes)
            (new QListWidgetItem(lane->title.simplified(), m_laneList))->setCheckState(Qt::Checked);
        connect(m_laneList, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
            if (chosenLanes().empty()) // a figure needs one
                item->setCheckState(Qt::Checked);
            m_timer.start(0);
        });
        m_laneList->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        m_laneList->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        constexpr int mostRows = 7;
        m_laneList->setFixedHeight(std::clamp(m_laneList->count(), 1, mostRows) *
                                       std::max(m_laneList->sizeHintForRow(0), 0) +
                                   4 * m_laneList->frameWidth());
        m_form->addRow(new QLabel(m_laneList->accessibleName()));
        m_form->addRow(m_laneList);
        const bool hasChoice =
            m_lanes.size() > 1 && std::ranges::none_of(m_lanes, &QString::isEmpty, &Lane::title);
        for (const int row : {m_form->rowCount() - 2, m_form->rowCount() - 1})
            m_form->setRowVisible(row, hasChoice);
    }

    QPushButton* presetButton(const QString& text, double widthMm, double heightMm)
    {
        QPushButton* button = makeButton(makeAction(this, text, {}, tr("%1 mm wide").arg(widthMm), [=, this] {
            m_width->setValue(widthMm);
            m_height->setValue(heightMm);
        }));
        button->setAutoDefault(false);
        return button;
    }

    void showPreview()
    {
        constexpr double mostDpi = 130;
        constexpr double mmPerInch = 25.4;
        Figure figure(chosenLanes(), m_span, options());
        const QSizeF inches = figure.sizeMm() / mmPerInch;
        const double dpi =
            std::min({mostDpi, m_preview->width() / inches.width(), m_preview->height() / inches.height()});
        QImage image = figure.image(dpi * devicePixelRatioF());
        image.setDevicePixelRatio(devicePixelRatioF());
        m_preview->setPixmap(QPixmap::fromImage(image));
        QStringList remarks = figure.remarks();
        if (m_rows->value() > 1)
            remarks.prepend(
                tr("The height is that of each row; all are %1 mm high. A PDF breaks its pages at 250 mm.")
                    .arg(qRound(figure.sizeMm().height())));
        m_remarks->setText(joinedSentences(remarks));
    }

    void copyToClipboard()
    {
        remember();
        Figure figure(chosenLanes(), m_span, options());
        auto* clip = new QMimeData;
        clip->setImageData(figure.image(m_dpi->value()));
        clip->setData("image/svg+xml", figure.svg());
        QGuiApplication::clipboard()->setMimeData(clip);
        reject();
    }

    QSettings& m_settings;
    Lanes m_lanes;
    TimeSpan m_span;
    QString m_warning;
    QTimer m_timer;
    QFormLayout* m_form = new QFormLayout;
    QDoubleSpinBox* m_width;
    QDoubleSpinBox* m_height;
    QDoubleSpinBox* m_font;
    QDoubleSpinBox* m_rows;
    QDoubleSpinBox* m_dpi;
    QCheckBox* m_greyscale = new QCheckBox(tr("Greyscale, for print"));
    QListWidget* m_laneList = new QListWidget;
    QLabel* m_remarks = makeNote({});
    QLabel* m_preview = new QLabel;
    std::vector<std::pair<QString, QDoubleSpinBox*>> m_remembered;
};

} // namespace

std::optional<FigureChoice> askForFigure(QWidget& window, QSettings& settings, const Lanes& lanes,
                                         TimeSpan span, const QString& warning)
{
    FigureDialog dialog(window, settings, lanes, span, warning);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    dialog.remember();
    return FigureChoice{dialog.chosenLanes(), dialog.options()};
}

} // namespace fushi
