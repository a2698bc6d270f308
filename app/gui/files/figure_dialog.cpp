#include "app/gui/files/figure_dialog.h"

#include "widgets/controls/control_makers.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QSettings>

namespace fushi {
namespace {

struct FigureDialog {
    Q_DECLARE_TR_FUNCTIONS(FigureDialog)
};

} // namespace

std::optional<FigureOptions> askFigureOptions(QWidget& window, QSettings& settings)
{
    QDialog dialog(&window);
    dialog.setWindowTitle(FigureDialog::tr("Export Figure"));
    auto* form = new QFormLayout(&dialog);
    form->addRow(makeNote(FigureDialog::tr("The figure shows what is in view.")));
    FigureOptions options;
    const auto addNumber = [&](double FigureOptions::*field, const QString& key, const QString& label,
                               const QString& unit, Limits limits) {
        QDoubleSpinBox* box = makeNumberBox(label, unit, limits, 0);
        box->setValue(settings.value(key, options.*field).toDouble());
        form->addRow(label, box);
        QObject::connect(&dialog, &QDialog::accepted, [&, box, field, key] {
            box->interpretText();
            settings.setValue(key, options.*field = box->value());
        });
    };
    addNumber(&FigureOptions::widthMm, "figure/width", FigureDialog::tr("Width"), FigureDialog::tr("mm"),
              FigureOptions::sizeLimitsMm);
    addNumber(&FigureOptions::heightMm, "figure/height", FigureDialog::tr("Height"), FigureDialog::tr("mm"),
              FigureOptions::sizeLimitsMm);
    addNumber(&FigureOptions::dpi, "figure/dpi", FigureDialog::tr("Resolution of a PNG"),
              FigureDialog::tr("dpi"), FigureOptions::dpiLimits);
    auto* greyscale = new QCheckBox(FigureDialog::tr("Greyscale, for print"));
    greyscale->setChecked(settings.value("figure/greyscale").toBool());
    form->addRow(greyscale);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    options.isGreyscale = greyscale->isChecked();
    settings.setValue("figure/greyscale", options.isGreyscale);
    return options;
}

} // namespace fushi
