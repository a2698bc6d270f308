#include "core/formats/labels/elan_files.h"

#include <QHash>

#include <cmath>
#include <deque>

namespace fushi {
namespace {

/// It lies between two time slots, or else shares the time of a parent with its siblings.
struct ElanAnnotation {
    QString id;
    QString startSlot;
    QString endSlot;
    QString parent;
    QString previous;
    QString text{};
    int place = 0;
    int siblingCount = 1;
};

struct ElanTier {
    QString name;
    std::vector<ElanAnnotation> annotations{};
};

class ElanDocument {
public:
    explicit ElanDocument(Reading& reading) : m_reading(reading) {}

    void readHeader(XmlReader& xml)
    {
        if (const QString units = xml.attribute("TIME_UNITS"); !units.isEmpty() && units != "milliseconds")
            throw xml.error(Reading::tr("its times are in %1, and not in milliseconds.").arg(quoted(units)));
        bool isFirst = true;
        xml.forEach(u"MEDIA_DESCRIPTOR", [&] {
            const bool hadRecording = !m_reading.content().recordingPath.isEmpty();
            m_reading.lookForRecording(xml.attribute("RELATIVE_MEDIA_URL"));
            m_reading.lookForRecording(xml.attribute("MEDIA_URL"));
            if (std::exchange(isFirst, false) ||
                (!hadRecording && !m_reading.content().recordingPath.isEmpty()))
                m_originMs = xml.optionalNumber("TIME_ORIGIN").value_or(0);
        });
        if (m_originMs != 0)
            m_reading.remark(
                Reading::tr("Its time starts %1 s into the recording, and the labels were moved to match.")
                    .arg(m_originMs / 1000));
    }

    void readSlots(XmlReader& xml)
    {
        xml.forEach(u"TIME_SLOT", [&] {
            m_slotsMs.insert(xml.attribute("TIME_SLOT_ID"), xml.optionalNumber("TIME_VALUE"));
            m_reading.limitCount(m_slotsMs.size(), Reading::Counted::TimeSlots);
        });
    }

    void readTier(XmlReader& xml)
    {
        ElanTier& tier = m_tiers.emplace_back(ElanTier{xml.attribute("TIER_ID")});
        m_reading.limitCount(m_tiers.size(), Reading::Counted::Tiers);
        xml.forEach(u"ANNOTATION", [&] {
            xml.forEachChild([&](const QString& /*kind*/) {
                ElanAnnotation annotation{xml.attribute("ANNOTATION_ID"), xml.attribute("TIME_SLOT_REF1"),
                                          xml.attribute("TIME_SLOT_REF2"), xml.attribute("ANNOTATION_REF"),
                                          xml.attribute("PREVIOUS_ANNOTATION")};
                if (annotation.parent.isEmpty() &&
                    !(m_slotsMs.contains(annotation.startSlot) && m_slotsMs.contains(annotation.endSlot)))
                    throw xml.error(Reading::tr("the annotation names a time slot that does not exist."));
                xml.forEach(u"ANNOTATION_VALUE", [&] { annotation.text = xml.text(); });
                tier.annotations.push_back(std::move(annotation));
                m_reading.limitCount(++m_annotationCount, Reading::Counted::Labels);
            });
        });
        spreadUnalignedSlots(tier);
        placeSiblings(tier);
        for (const ElanAnnotation& annotation : tier.annotations)
            m_annotations.insert(annotation.id, &annotation);
    }

    void addTiers()
    {
        for (const ElanTier& tier : m_tiers) {
            std::vector<Label> labels;
            labels.reserve(tier.annotations.size());
            for (const ElanAnnotation& annotation : tier.annotations)
                labels.push_back({spanOf(annotation, 0), annotation.text.toStdString()});
            m_reading.addLabels(tier.name, std::move(labels));
        }
    }

private:
    /// Slots without a time lie evenly between those with one, as ELAN draws them.
    void spreadUnalignedSlots(const ElanTier& tier)
    {
        QStringList waiting;
        std::optional<double> lastMs;
        for (const ElanAnnotation& annotation : tier.annotations) {
            for (const QString& slot : {annotation.startSlot, annotation.endSlot}) {
                const std::optional<double> ms = m_slotsMs.value(slot);
                if (!ms) {
                    if (!slot.isEmpty() && !waiting.endsWith(slot))
                        waiting << slot;
                    continue;
                }
                const double fromMs = lastMs.value_or(*ms);
                const double stepMs = (*ms - fromMs) / static_cast<double>(waiting.size() + 1);
                for (int number = 0; const QString& unaligned : std::exchange(waiting, {}))
                    m_slotsMs[unaligned] = fromMs + ++number * stepMs;
                lastMs = ms;
            }
        }
        for (const QString& unaligned : waiting)
            m_slotsMs[unaligned] = lastMs;
    }

    static void placeSiblings(ElanTier& tier)
    {
        QHash<QString, ElanAnnotation*> followers;
        for (ElanAnnotation& annotation : tier.annotations) {
            if (!annotation.previous.isEmpty())
                followers.insert(annotation.previous, &annotation);
        }
        for (ElanAnnotation& first : tier.annotations) {
            if (!first.previous.isEmpty())
                continue;
            std::vector<ElanAnnotation*> siblings{&first};
            while (ElanAnnotation* const next = followers.take(siblings.back()->id))
                siblings.push_back(next);
            for (int place = 0; ElanAnnotation* const sibling : siblings) {
                sibling->place = place++;
                sibling->siblingCount = static_cast<int>(siblings.size());
            }
        }
    }

    TimeSpan spanOf(const ElanAnnotation& annotation, int depth) const
    {
        const ElanAnnotation* const parent = m_annotations.value(annotation.parent);
        if (!annotation.parent.isEmpty() && parent != nullptr && depth < XmlReader::mostDepth) {
            const TimeSpan whole = spanOf(*parent, depth + 1);
            const auto boundary = [&](double place) {
                return std::lerp(whole.startSeconds, whole.endSeconds, place / annotation.siblingCount);
            };
            return {boundary(annotation.place), boundary(annotation.place + 1)};
        }
        const std::optional<double> startMs = m_slotsMs.value(annotation.startSlot);
        const std::optional<double> endMs = m_slotsMs.value(annotation.endSlot);
        if (!startMs || !endMs)
            throw m_reading.error(Reading::tr("the annotation %1 has no time, nor has any that it refers to.")
                                      .arg(quoted(annotation.id)));
        return {(m_originMs + *startMs) / 1000, (m_originMs + *endMs) / 1000};
    }

    Reading& m_reading;
    double m_originMs = 0;
    QHash<QString, std::optional<double>> m_slotsMs;
    std::deque<ElanTier> m_tiers; ///< never moves them, as m_annotations points into them
    QHash<QString, const ElanAnnotation*> m_annotations;
    std::size_t m_annotationCount = 0;
};

} // namespace

void readElan(Reading& reading, XmlReader& xml)
{
    ElanDocument document(reading);
    xml.forEachChild([&](const QString& name) {
        if (name == "HEADER")
            document.readHeader(xml);
        else if (name == "TIME_ORDER")
            document.readSlots(xml);
        else if (name == "TIER")
            document.readTier(xml);
    });
    document.addTiers();
}

} // namespace fushi
