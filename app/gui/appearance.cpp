#include "app/gui/appearance.h"

#include "core/project/language.h"
#include "widgets/controls/fonts.h"
#include "widgets/timeline/theme.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QMessageBox>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>

namespace fushi {
namespace {

struct Appearance {
    Q_DECLARE_TR_FUNCTIONS(Appearance)
};

constexpr auto themeKey = "window/theme";

QPalette paletteOf(QRgb window, QRgb base, QRgb text, QRgb faintText)
{
    QPalette palette{QColor(window), QColor(window)};
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::PlaceholderText, faintText);
    palette.setColor(QPalette::Highlight, 0x2B6FC9);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(base).lightness() < 128 ? 0x7DB8FF : 0x0B57B8);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, 0x8A8E95);
    }
    return palette;
}

QPalette systemPalette()
{
    // Notes and hints are written in this colour, and the usual one is too faint to read at length.
    QPalette palette = QApplication::palette();
    palette.setColor(QPalette::PlaceholderText, withAlpha(palette.color(QPalette::WindowText), 0.68));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, 0x8A8E95);
    return palette;
}

class ClearSwitchStyle final : public QProxyStyle {
public:
    ClearSwitchStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if ((element == PE_PanelButtonTool || element == PE_PanelButtonCommand) &&
            option->state.testFlag(State_On))
            painter->fillRect(option->rect.adjusted(1, 1, -1, -1),
                              withAlpha(option->palette.color(QPalette::Active, QPalette::Highlight), 0.35));
        // Fusion outlines a box in a darker shade of the window, which a dark window hides.
        const bool isBox = element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck;
        if (isBox && option->palette.color(QPalette::Window).lightness() < 128) {
            painter->save();
            painter->setPen(withAlpha(option->palette.color(QPalette::WindowText), 0.5));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }

    /// In a dark window Fusion's groove and handle are as dark as it is.
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override
    {
        const auto* slider = qstyleoption_cast<const QStyleOptionSlider*>(option);
        if (control != CC_Slider || slider == nullptr ||
            option->palette.color(QPalette::Window).lightness() >= 128) {
            QProxyStyle::drawComplexControl(control, option, painter, widget);
            return;
        }
        QStyleOptionSlider lighter = *slider;
        lighter.palette.setColor(QPalette::Button,
                                 option->state.testFlag(State_Enabled) ? 0xA9AEB6 : 0x5A5E66);
        lighter.palette.setColor(QPalette::Window, 0x70757D);
        QProxyStyle::drawComplexControl(control, &lighter, painter, widget);
    }
};

} // namespace

void setUpAppearance()
{
    QApplication::setWindowIcon(QIcon(":/fushi.svg"));
    QApplication::setStyle(new ClearSwitchStyle);
    preferJapaneseGlyphs();
}

void fillLanguageMenu(QMenu& menu, QSettings& settings)
{
    // Each is named, and explained, in itself: the user may not read the present one.
    const QStringList titles{Appearance::tr("&System"), "English", "日本語"};
    const QStringList notices{Appearance::tr("The language changes when Fushi next starts."),
                              "Fushi will be in English when it next starts.",
                              "次回の起動から日本語で表示します。"};
    auto* group = new QActionGroup(&menu);
    for (int index = 0; index < titles.size(); ++index) {
        QAction* action = group->addAction(
            menu.addAction(titles[index], &menu, [&menu, &settings, index, notice = notices[index]] {
                settings.setValue(languageKey, languageNames[index]);
                QMessageBox::information(menu.parentWidget(), Appearance::tr("Fushi"), notice);
            }));
        action->setCheckable(true);
        action->setChecked(settings.value(languageKey, languageNames[0]) == languageNames[index]);
    }
}

void fillThemeMenu(QMenu& menu, QSettings& settings)
{
    struct Choice {
        QString key;
        QString name;
        QPalette palette;
    };
    const QList<Choice> choices{
        {"system", Appearance::tr("&System"), systemPalette()},
        {"light", Appearance::tr("&Light"), paletteOf(0xF0F0F1, 0xFFFFFF, 0x16181C, 0x62666D)},
        {"dark", Appearance::tr("&Dark"), paletteOf(0x2A2D33, 0x1B1D22, 0xE6E8EB, 0xA2A7B0)}};
    auto* group = new QActionGroup(&menu);
    for (const Choice& choice : choices) {
        QAction* action = group->addAction(menu.addAction(choice.name, &menu, [&settings, choice] {
            settings.setValue(themeKey, choice.key);
            QApplication::setPalette(choice.palette);
        }));
        action->setCheckable(true);
        action->setChecked(settings.value(themeKey, "system") == choice.key);
        if (action->isChecked())
            QApplication::setPalette(choice.palette);
    }
}

} // namespace fushi
