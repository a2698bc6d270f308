#include "core/studies/noh/maths/synthetic_chanter.h"

#include "core/alignment/phone_set.h"
#include "core/music/cents.h"
#include "core/signal/decibels.h"
#include "core/signal/noise.h"
#include "core/vocoder/sung_audio.h"

#include <map>
#include <numbers>

namespace fushi {
namespace {

constexpr int chantRate = 22050;

struct Articulation {
    std::array<double, 3> formantsHz;
    double levelDb;
    double noiseHz = 0; ///< the centre of an unvoiced sound's hiss
};

Articulation articulationOf(const NohPhone& row, double seconds)
{
    static const std::map<std::string, Articulation> table{
        {"a", {{730, 1150, 2600}, 0}},         {"i", {{290, 2200, 2950}, -3}},
        {"u", {{330, 1250, 2250}, -3}},        {"e", {{470, 1900, 2550}, -1}},
        {"o", {{460, 780, 2600}, -1}},         {"n", {{230, 1500, 2600}, -9}},
        {"m", {{230, 1000, 2300}, -9}},        {"N", {{230, 1200, 2500}, -8}},
        {"r", {{320, 1500, 2400}, -11}},       {"y", {{270, 2150, 2900}, -5}},
        {"g", {{200, 1700, 2300}, -19}},       {"b", {{190, 800, 2200}, -20}},
        {"s", {{320, 1400, 2600}, -19, 6000}}, {"h", {{500, 1000, 2500}, -24, 1100}},
        {"k", {{320, 1500, 2300}, -20, 1700}}, {"t", {{320, 1600, 2600}, -21, 3800}}};
    constexpr double burstSeconds = 0.03;
    Articulation shape = table.at(row.phone);
    const bool isClosed =
        (row.phone == "k" || row.phone == "t") && seconds < row.span->endSeconds - burstSeconds;
    shape.levelDb = isClosed || !row.span->contains(seconds) ? -60 : shape.levelDb;
    return shape;
}

class Chanter final : public Voice {
public:
    explicit Chanter(NohPhones phones) : m_phones(std::move(phones)) {}

    SpectrumLayout layout() const override { return SpectrumLayout::forRate(chantRate); }
    std::unique_ptr<Voice> clone() const override { return std::make_unique<Chanter>(m_phones); }

    const VoiceFrame& frameAt(double seconds) override
    {
        const auto shapeAt = [&](double time) {
            return articulationOf(m_phones[*rowNear(m_phones, time)], time);
        };
        const Articulation now = shapeAt(seconds);
        // The tongue takes longer than the breath.
        std::array<double, 4> formantsHz{0, 0, 0, 3400};
        double levelDb = 0;
        for (int tap = -4; tap <= 4; ++tap) {
            for (std::size_t formant = 0; formant < now.formantsHz.size(); ++formant)
                formantsHz[formant] += shapeAt(seconds + 0.007 * tap).formantsHz[formant] / 9;
            levelDb += shapeAt(seconds + 0.003 * tap).levelDb / 9;
        }
        m_frame = {{}, {}, now.noiseHz == 0 && now.levelDb > -60, 0.01 * dbToAmplitude(2 * levelDb)};
        for (int bin = 0; bin < layout().binCount(); ++bin) {
            const double hz = bin * layout().binHz();
            double power = 1;
            for (const double centreHz : formantsHz)
                power *= std::pow(centreHz, 4) / (std::pow(centreHz * centreHz - hz * hz, 2) +
                                                  std::pow(hz * (70 + 0.03 * centreHz), 2));
            power = now.noiseHz > 0 ? 1 / (1 + std::pow((hz - now.noiseHz) / (0.3 * now.noiseHz), 2))
                                    : (power + 0.002) / (1 + std::pow(hz / 400, 2));
            m_frame.envelope.push_back(static_cast<float>(power));
            m_frame.noiseShare.push_back(m_frame.isVoiced ? static_cast<float>(0.01 + std::pow(hz / 12000, 3))
                                                          : 1);
        }
        return m_frame;
    }

private:
    NohPhones m_phones;
    VoiceFrame m_frame;
};

double chantedCents(const NohPhones& phones, int performer, double seconds)
{
    const int row = *rowNear(phones, seconds);
    const IndexRange phrase = phraseAround(phones, row);
    std::vector<NohPitch> pitches = pitchesOf(phones, phrase)[row - phrase.first];
    pitches.resize(std::max<std::size_t>(pitches.size(), 1));
    const TimeSpan span = *phones[row].span;
    const double share =
        std::clamp(((seconds - span.startSeconds) / span.lengthSeconds() - 0.4) / 0.55, 0.0, 1.0);
    double semitones = std::lerp(pitches.front().semitones, pitches.back().semitones, share * (2 - share));
    if (pitches.size() == NohPhone::mostPitches)
        semitones +=
            (pitches[1].semitones - pitches[0].semitones) * std::pow(std::sin(std::numbers::pi * share), 2);
    const double sincePhrase = std::max(seconds - phones[phrase.first].span->startSeconds, 0.0);
    return 4800 + 130 * performer + (95 + 12 * performer) * semitones + 14 * sincePhrase +
           50 * smoothNoiseAt(0.4 * seconds, performer) - 380 * std::exp(-sincePhrase / 0.16) +
           (120 - 30 * performer) * (1 + 0.3 * smoothNoiseAt(2 * seconds, 5)) *
               std::sin(2 * std::numbers::pi * (5.1 + 0.5 * performer) * seconds);
}

} // namespace

NohPhones timedByPerformer(const NohPhones& phones, int performer)
{
    std::vector<NohPhone> rows = phones.toVector();
    double seconds = 0;
    std::int64_t draw = 0;
    for (NohPhone& row : rows) {
        seconds += row.startsPhrase ? 0.6 : 0;
        const double vowelSeconds =
            0.35 + 0.3 * static_cast<double>(std::max<std::size_t>(row.pitches.size(), 1));
        const double usualSeconds = classOf(row.phone) == PhoneClass::Vowel ? vowelSeconds
                                    : row.phone == "r"                      ? 0.04
                                                                            : 0.11;
        row.span = {seconds,
                    seconds + usualSeconds * (1 + 0.15 * performer + 0.2 * noiseAt(++draw, performer))};
        seconds = row.span->endSeconds;
    }
    return NohPhones(std::move(rows));
}

AudioPointer chantSynthetically(const NohPhones& timed, int performer)
{
    const Song song{std::make_shared<Chanter>(timed), [=](double seconds) {
                        const Articulation shape = articulationOf(timed[*rowNear(timed, seconds)], seconds);
                        return shape.noiseHz == 0 && shape.levelDb > -60
                                   ? centsToHz(chantedCents(timed, performer, std::max(seconds, 0.0)))
                                   : 0;
                    }};
    return sungAudio(song, std::llround((timed[timed.size() - 1].span->endSeconds + 0.5) * chantRate));
}

} // namespace fushi
