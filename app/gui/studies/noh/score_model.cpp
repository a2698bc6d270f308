#include "app/gui/studies/noh/score_model.h"

#include "app/gui/studies/noh/cell_delegate.h"
#include "core/alignment/phone_set.h"
#include "core/files/file_error.h"
#include "core/files/number_text.h"
#include "core/files/time_text.h"
#include "core/reports/labels.h"
#include "core/studies/noh/maths/chant_edits.h"
#include "core/studies/noh/noh_score.h"
#include "widgets/studies/noh/aligning.h"

#include <QColor>
#include <QFont>

namespace fushi {

NohScoreModel::NohScoreModel(Editor& editor, QObject* parent) : QAbstractTableModel(parent), m_editor(editor)
{
    connect(&editor, &Editor::takeChanged, this, &NohScoreModel::follow);
}

void NohScoreModel::follow()
{
    const NohPhones& phones = m_editor.take().study<Chant>().phones;
    if (phones.size() != m_phones.size()) {
        beginResetModel();
        m_phones = phones;
        endResetModel();
    } else if (phones != m_phones) {
        m_phones = phones;
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

QString NohScoreModel::textAt(int row, int column) const
{
    const NohPhone& phone = m_phones[row];
    if (column == Start)
        return phone.span ? numberLabel(phone.span->startSeconds, 2) : QString();
    if (column < FirstPitch)
        return QString::fromStdString(column == PhoneName ? phone.phone : phone.syllable);
    return column - FirstPitch < std::ssize(phone.pitches) ? nohPitchText(phone.pitches[column - FirstPitch])
                                                           : QString();
}

int NohScoreModel::rowAfter(const QModelIndex& index) const
{
    // Pitches are written on vowels.
    const bool isPitch = index.column() >= FirstPitch && index.column() < Start;
    int row = index.row() + (index.column() == Start ? 0 : 1); // a time is checked before the next is typed
    while (isPitch && row + 1 < m_phones.size() && classOf(m_phones[row].phone) != PhoneClass::Vowel)
        ++row;
    return row;
}

QString NohScoreModel::remarkAt(int row, int column) const
{
    const NohPhone& phone = m_phones[row];
    if (column == Start && phone.doubt != PhoneDoubt::None)
        return phone.doubt == PhoneDoubt::Unsung
                   ? tr("This phrase was not found. If it is sung, type where it starts.")
               : phone.doubt == PhoneDoubt::Phrase ? tr("This phrase may not be what is sung here.")
                                                   : tr("This boundary could well lie elsewhere.");
    const int first = phone.syllable.empty() && row > 0 ? row - 1 : row;
    return column == PhoneName && m_phones[first].printed.isGuessed
               ? tr("This reading is a guess, from the old spelling or a repeat mark.")
               : QString();
}

QVariant NohScoreModel::data(const QModelIndex& index, int role) const
{
    const NohPhone& phone = m_phones[index.row()];
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
        if (column == Start && phone.doubt == PhoneDoubt::Unsung)
            return "?";
        return textAt(index.row(), column);
    case Qt::EditRole: return textAt(index.row(), column);
    case Qt::TextAlignmentRole: return static_cast<int>(Qt::AlignCenter);
    case Qt::ToolTipRole: return remarkAt(index.row(), column);
    case Qt::BackgroundRole:
        if (!remarkAt(index.row(), column).isEmpty())
            return column == Start ? QColor(230, 60, 60, 70) : QColor(240, 200, 40, 120);
        return phone.startsPhrase ? QColor(128, 128, 128, 45) : QVariant();
    case Qt::FontRole: {
        QFont font;
        font.setBold(column == Start && phone.isStartFixed);
        return font;
    }
    case NohCellDelegate::choicesRole: {
        QStringList names = column >= FirstPitch && column < Start && phone.mode != NohMode::Kotoba
                                ? nohPitchNames(phone.mode)
                                : QStringList();
        std::ranges::reverse(names);
        return names;
    }
    case NohCellDelegate::nextRowRole: return rowAfter(index);
    default: return {};
    }
}

QVariant NohScoreModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const QStringList titles{tr("Syl."), tr("Phone"), tr("Pitch"), tr("2nd"), tr("3rd"), tr("Start")};
    const QStringList tips{
        tr("The syllable, from the text. A shaded row starts a phrase."),
        tr("Type another phone, several between spaces, or none."),
        tr("Semitones, or a name such as 上, 中 or jo. Leave it empty to stay on the pitch before."),
        tr("The pitch that it moves to."),
        tr("The pitch that a float comes back to."),
        tr("In seconds. A time that you type is fixed, and bold, and the phones around it are aligned "
           "again.")};
    if (orientation == Qt::Vertical || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
        return {};
    return (role == Qt::DisplayRole ? titles : tips).value(section);
}

Qt::ItemFlags NohScoreModel::flags(const QModelIndex& index) const
{
    const bool isEditable = index.isValid() && index.column() != SyllableText &&
                            (index.column() != Start || m_phones[index.row()].span || canAlign(m_editor));
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, isEditable);
}

bool NohScoreModel::setPitch(int row, std::size_t slot, const QString& text)
{
    const NohMode mode = m_phones[row].mode;
    const std::optional<NohPitch> pitch = nohPitchFrom(text, mode);
    if (!text.isEmpty() && (!pitch || mode == NohMode::Kotoba)) {
        m_editor.tell(mode == NohMode::Kotoba ? tr("Kotoba has no pitches.")
                                              : tr("%1 is neither a number of semitones nor one of %2.")
                                                    .arg(quoted(text), nohPitchNames(mode).join(u' ')));
        return false;
    }
    // A second pitch moves from the one that is being sung.
    const IndexRange phrase = phraseAround(m_phones, row);
    std::vector<NohPitch> pitches =
        pitch && slot > 0 ? pitchesOf(m_phones, phrase)[row - phrase.first] : m_phones[row].pitches;
    if (pitch && slot >= pitches.size())
        pitches.push_back(*pitch);
    else if (pitch)
        pitches[slot] = *pitch;
    else if (slot < pitches.size())
        pitches.erase(pitches.begin() + static_cast<std::ptrdiff_t>(slot));
    m_editor.edit(tr("Change Pitch"), [&](Take& take) {
        take.study<Chant>().phones.change(row, [&](NohPhone& phone) { phone.pitches = pitches; });
    });
    return true;
}

bool NohScoreModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    const QString text = value.toString().normalized(QString::NormalizationForm_KC).simplified();
    const int row = index.row();
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    if (text == textAt(row, index.column()))
        return true;
    if (index.column() == PhoneName) {
        std::vector<std::string> names;
        for (const QString& name : text.split(u' ', Qt::SkipEmptyParts))
            names.push_back(name.toStdString());
        m_editor.edit(tr("Change Phone"),
                      [&](Take& take) { replacePhone(take.study<Chant>().phones, row, names); });
    } else if (index.column() != Start) {
        return setPitch(row, index.column() - FirstPitch, text);
    } else if (const std::optional<double> seconds = parseTypedTime(text)) {
        return putBoundary(m_editor, {row, true}, *seconds);
    } else {
        m_editor.tell(tr("%1 is not a number of seconds.").arg(quoted(text)));
        return false;
    }
    return true;
}

} // namespace fushi
