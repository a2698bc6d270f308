#include "app/gui/files/notation_dialog.h"

#include "core/notation/rhythm.h"
#include "widgets/controls/control_makers.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace fushi {
namespace {

class NotationDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(NotationDialog)

public:
    NotationDialog(QWidget& window, const Take& take, bool hasStaff)
        : QDialog(&window),
          m_take(take),
          m_form(new QFormLayout(this)),
          m_pitch(makeChoiceBox(tr("Pitch"), {tr("Semitones"), tr("Semitones, with cents as text"),
                                              tr("Exact fractions of a semitone")})),
          m_rhythm(makeChoiceBox(tr("Rhythm"), {})),
          m_pitchNote(makeNote({})),
          m_rhythmNote(makeNote({})),
          m_tempo(makeNumberBox(tr("Tempo"), tr("beats a minute"), Notation::tempoLimits, 2)),
          m_downbeat(makeNumberBox(tr("A bar starts at"), tr("s"), limits::seconds, 3)),
          m_tier(makeChoiceBox(tr("Tier of beats"), {})),
          m_beats(makeNumberBox(tr("Beats in a bar"), {}, Metre::beatsLimits, 0)),
          m_beatType(makeChoiceBox(tr("Note value of a beat"), {})),
          m_metreRow(makeRow({m_beats, new QLabel("/"), m_beatType})),
          m_grid(makeChoiceBox(tr("Grid"), {tr("Quarter notes"), tr("Eighth notes"),
                                            tr("Eighth-note triplets"), tr("Sixteenth notes"),
                                            tr("Sixteenth-note triplets"), tr("Thirty-second notes")})),
          m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
    {
        setWindowTitle(tr("Notation"));
        m_buttons->button(QDialogButtonBox::Ok)->setText(tr("Export…"));
        m_form->addRow(tr("Pitch"), m_pitch);
        m_form->addRow(QString(), m_pitchNote);
        m_form->addRow(tr("Rhythm"), m_rhythm);
        m_form->addRow(QString(), m_rhythmNote);
        m_form->addRow(tr("Tempo"), m_tempo);
        m_form->addRow(tr("A bar starts at"), m_downbeat);
        m_form->addRow(tr("Tier of beats"), m_tier);
        m_form->addRow(tr("Metre"), m_metreRow);
        m_form->addRow(tr("Grid"), m_grid);
        m_form->addRow(m_buttons);
        m_form->setRowVisible(m_pitch, hasStaff);
        m_form->setRowVisible(m_pitchNote, hasStaff);
        m_form->setSizeConstraint(QLayout::SetFixedSize);
        for (QLabel* note : {m_pitchNote, m_rhythmNote}) {
            note->setFixedSize(56 * fontMetrics().averageCharWidth(), 3 * fontMetrics().lineSpacing() + 4);
            note->setAlignment(Qt::AlignTop);
        }
        showNotation(take.notation);
        for (QComboBox* box : {m_pitch, m_rhythm})
            connect(box, &QComboBox::currentIndexChanged, this,
                    [this, hasStaff] { followChoices(hasStaff); });
        connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        followChoices(hasStaff);
    }

    Notation chosen() const
    {
        Notation notation = m_take.notation;
        notation.pitch = static_cast<Notation::Pitch>(m_pitch->currentIndex());
        // Where there is no written score the two are one, and that is no change to save.
        if (rhythm() != Notation::Rhythm::Free || isWrittenOut(m_take.score, notation) ||
            notation.rhythm != Notation::Rhythm::Written)
            notation.rhythm = rhythm();
        if (rhythm() == Notation::Rhythm::Tempo) {
            notation.tempo = m_tempo->value();
            notation.downbeatSeconds = m_downbeat->value();
        }
        if (rhythm() == Notation::Rhythm::Beats)
            notation.beatTier = m_tier->currentText().toStdString();
        notation.metre = {static_cast<int>(m_beats->value()), m_beatType->currentText().toInt()};
        notation.grid = Notation::grids[m_grid->currentIndex()];
        return notation;
    }

private:
    Notation::Rhythm rhythm() const { return static_cast<Notation::Rhythm>(m_rhythm->currentData().toInt()); }

    void showNotation(const Notation& notation)
    {
        using enum Notation::Rhythm;
        if (isWrittenOut(m_take.score, notation))
            m_rhythm->addItem(tr("As in the imported score"), static_cast<int>(Written));
        m_rhythm->addItem(tr("Free, without a metre"), static_cast<int>(Free));
        m_rhythm->addItem(tr("At a steady tempo"), static_cast<int>(Tempo));
        m_rhythm->addItem(tr("On a tier of beats"), static_cast<int>(Beats));
        m_rhythm->setCurrentIndex(std::max(m_rhythm->findData(static_cast<int>(notation.rhythm)), 0));
        m_pitch->setCurrentIndex(static_cast<int>(notation.pitch));
        m_tempo->setValue(notation.tempo);
        m_downbeat->setValue(notation.downbeatSeconds.value_or(m_take.score[0].onsetSeconds));
        std::multimap<int, QString> tiers; // the likeliest first: counted, and then in points
        for (const Tier& tier : m_take.tiers) {
            const bool isCounted = std::ranges::count(tier.marks.toVector(), "1", &Mark::text) > 0;
            if (beatCountOf(tier) >= 2)
                tiers.emplace((isCounted ? 0 : 2) + (tier.kind == Tier::Kind::Points ? 0 : 1),
                              QString::fromStdString(tier.name));
        }
        for (const auto& [rank, name] : tiers)
            m_tier->addItem(name);
        m_tier->setCurrentText(QString::fromStdString(notation.beatTier));
        m_beats->setValue(notation.metre.beats);
        for (const int type : Metre::beatTypes)
            m_beatType->addItem(QString::number(type));
        m_beatType->setCurrentText(QString::number(notation.metre.beatType));
        m_grid->setCurrentIndex(
            static_cast<int>(std::ranges::find(Notation::grids, notation.grid) - Notation::grids.begin()));
    }

    void followChoices(bool hasStaff)
    {
        using enum Notation::Rhythm;
        const QStringList pitchNotes{tr("The singer’s tuning is taken out, and stated under the first bar. "
                                        "Each note is then on its nearest semitone."),
                                     tr("Over each note stands how far it is sung from its semitone, once "
                                        "the singer’s tuning is taken out."),
                                     tr("For programs that read microtones. MuseScore drops the fractions, "
                                        "and shows many notes on a wrong semitone.")};
        const QStringList rhythmNotes{
            tr("With its tempo, metre, note values and spelling."),
            hasStaff ? tr("A bar for each phrase, and one plain note value for each note.")
                     : tr("With no metre, and a tempo that suits the notes’ lengths."),
            tr("In 6/8, 9/8 and 12/8, the tempo counts dotted beats."),
            m_tier->count() > 0 ? tr("Each point is a beat, and one labelled 1 starts a bar.")
                                : tr("The take has no tier of beats yet. Add a point tier, and press Enter "
                                     "on each beat while it plays.")};
        m_pitchNote->setText(pitchNotes[m_pitch->currentIndex()]);
        m_rhythmNote->setText(rhythmNotes[static_cast<int>(rhythm())]);
        m_form->setRowVisible(m_tempo, rhythm() == Tempo);
        m_form->setRowVisible(m_downbeat, rhythm() == Tempo);
        m_form->setRowVisible(m_tier, rhythm() == Beats);
        m_form->setRowVisible(m_metreRow, rhythm() >= Tempo);
        m_form->setRowVisible(m_grid, rhythm() >= Tempo && hasStaff);
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(rhythm() != Beats || m_tier->count() > 0);
    }

    const Take& m_take;
    QFormLayout* m_form;
    QComboBox* m_pitch;
    QComboBox* m_rhythm;
    QLabel* m_pitchNote;
    QLabel* m_rhythmNote;
    QDoubleSpinBox* m_tempo;
    QDoubleSpinBox* m_downbeat;
    QComboBox* m_tier;
    QDoubleSpinBox* m_beats;
    QComboBox* m_beatType;
    QLayout* m_metreRow;
    QComboBox* m_grid;
    QDialogButtonBox* m_buttons;
};

} // namespace

std::optional<Notation> askNotation(QWidget& window, const Take& take, bool hasStaff)
{
    NotationDialog dialog(window, take, hasStaff);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.chosen()) : std::nullopt;
}

} // namespace fushi
